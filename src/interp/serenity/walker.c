/* Walking a tree. Only control flow is here: what a command does is the runtime's business. */
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "src/interp/serenity/interp.h"
#include "src/interp/state.h"

enum {
    HOT_BODY_RUNS = 20000 /* take about as long to interpret as compiling a body would save */
};

static sh2c_flow interpret_children(sh2c *sh, const sh2c_statement *sequence)
{
    for (size_t i = 0; i < sequence->count; i++)
        SH2C_TRY(sh2c_serenity_interpret(sh, sequence->children[i]));
    return SH2C_GO;
}

static sh2c_flow interpret_repeated_body(sh2c *sh, const sh2c_statement *body)
{
    sh2c_statement_heat *heat = body->heat;
    if (heat->runs < HOT_BODY_RUNS && ++heat->runs == HOT_BODY_RUNS) {
        const sh2c_accelerator *accelerator = sh2c_interp_state_of(sh)->accelerator;
        if (accelerator && accelerator->compile_serenity && body->count > 0)
            heat->compiled = accelerator->compile_serenity(sh, body);
    }
    return heat->compiled ? heat->compiled(sh, NULL) : interpret_children(sh, body);
}

static sh2c_flow interpret_chain(sh2c *sh, const sh2c_statement *chain, bool while_true)
{
    for (size_t i = 0; i < chain->count && (i == 0 || (sh->core.status == 0) == while_true); i++)
        SH2C_TRY(sh2c_serenity_interpret(sh, chain->children[i]));
    return SH2C_GO;
}

static sh2c_flow interpret_branches(sh2c *sh, const sh2c_statement *choice)
{
    size_t i = 0;
    for (; i + 1 < choice->count; i += 2) {
        SH2C_TRY(sh2c_serenity_interpret(sh, choice->children[i]));
        if (sh->core.status == 0)
            return sh2c_serenity_interpret(sh, choice->children[i + 1]);
    }
    return i < choice->count ? sh2c_serenity_interpret(sh, choice->children[i]) : SH2C_GO;
}

static sh2c_flow interpret_rounds(sh2c *sh, const sh2c_serenity_for *head,
                                  const sh2c_statement *body)
{
    sh2c_serenity_loop *loop = sh2c_serenity_loop_begin(sh, head);
    while (sh2c_serenity_loop_next(sh, loop))
        interpret_repeated_body(sh, body);
    return sh2c_serenity_loop_end(sh, loop);
}

static sh2c_flow interpret_arms(sh2c *sh, const sh2c_statement *match)
{
    int arm = sh2c_serenity_choose(sh, &match->as.match);
    if (arm >= 0)
        sh2c_serenity_interpret(sh, match->children[arm]);
    return sh2c_serenity_leave(sh);
}

SH2C_ON_MORE_STACK(interpret_deep_statement, sh2c_flow, sh2c_serenity_interpret, sh2c *,
                   const sh2c_statement *)

sh2c_flow sh2c_serenity_interpret(sh2c *sh, const void *statement)
{
    const sh2c_statement *it = statement;
    if (sh2c_stack_low()) {
        sh2c_flow flow;
        return interpret_deep_statement(sh, it, &flow)
                   ? flow
                   : sh2c_fail(sh, SH2C_FAULT_RESOURCE, "commands are nested too deeply");
    }
    switch (it->kind) {
    case SH2C_STATEMENT_COMMAND:
        return sh2c_serenity_run_command(sh, &it->as.command);
    case SH2C_STATEMENT_ASSIGNMENT:
        return sh2c_serenity_run_assignment(sh, &it->as.assignment);
    case SH2C_STATEMENT_FUNCTION:
        return sh2c_serenity_run_definition(sh, &it->as.function);
    case SH2C_STATEMENT_SEQUENCE:
        return it->heat ? interpret_repeated_body(sh, it) : interpret_children(sh, it);
    case SH2C_STATEMENT_ALL:
    case SH2C_STATEMENT_ANY:
        return interpret_chain(sh, it, it->kind == SH2C_STATEMENT_ALL);
    case SH2C_STATEMENT_PIPELINE:
        return sh2c_run_pipeline(sh, &it->as.pipeline);
    case SH2C_STATEMENT_MERGED:
        return sh2c_serenity_run_merged(sh, &it->as.block.body);
    case SH2C_STATEMENT_SUBSHELL:
        return sh2c_run_subshell(sh, &it->as.block);
    case SH2C_STATEMENT_BACKGROUND:
        return sh2c_run_background(sh, &it->as.block);
    case SH2C_STATEMENT_IF:
        return interpret_branches(sh, it);
    case SH2C_STATEMENT_FOR:
        return interpret_rounds(sh, &it->as.each, it->children[0]);
    case SH2C_STATEMENT_LOOP:
        return interpret_rounds(sh, NULL, it->children[0]);
    case SH2C_STATEMENT_MATCH:
        return interpret_arms(sh, it);
    case SH2C_STATEMENT_BREAK:
    case SH2C_STATEMENT_CONTINUE:
        return sh2c_serenity_jump(sh, it->kind == SH2C_STATEMENT_CONTINUE);
    }
    return SH2C_GO;
}
