/* The tree walker: control flow around the runtime's general calls. */
#include "src/interp/heat.h"

#include "runtime/execute/finish.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"

static sh2c_flow walk_compound(sh2c *sh, const sh2c_node *node);

/* The site of a command that expands words itself; otherwise null. */
static const sh2c_site *site_of_expansions(const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        return &node->as.simple.site;
    case SH2C_NODE_FOR:
        return &node->as.each.head.site;
    case SH2C_NODE_CASE:
        return &node->as.match.head.site;
    case SH2C_NODE_CONDITIONAL:
        return &node->as.conditional.site;
    case SH2C_NODE_REDIRECTED:
        return &node->as.block.site;
    default:
        return NULL;
    }
}

/* In an interactive yash, an error fails just the command that it happens in. */
static sh2c_flow catch_typed_error(sh2c *sh, const sh2c_node *node)
{
    const sh2c_site *site = site_of_expansions(node);
    if (!site || sh->unwind != SH2C_UNWIND_ABANDON || !sh->execute.exit_is_error ||
        !sh2c_has(sh, SH2C_F_TYPED_ERROR_IS_LOCAL))
        return SH2C_STOP;
    sh->unwind = SH2C_UNWIND_NONE;
    sh->execute.exit_is_error = false;
    return sh2c_command_done(sh, site);
}

static inline sh2c_flow walk_node(sh2c *sh, const sh2c_node *node)
{
    sh2c_flow flow = node->kind == SH2C_NODE_SIMPLE ? sh2c_run_simple(sh, &node->as.simple)
                                                    : walk_compound(sh, node);
    return flow == SH2C_STOP && sh->execute.interactive ? catch_typed_error(sh, node) : flow;
}

static sh2c_flow walk_negation(sh2c *sh, const sh2c_node *node)
{
    SH2C_TRY(walk_node(sh, node->as.inner));
    sh->core.status = sh->core.status == 0;
    return SH2C_GO;
}

static sh2c_flow walk_chain(sh2c *sh, const sh2c_node *node)
{
    const sh2c_link *links = node->as.chain.links;
    for (size_t i = 0; i < node->as.chain.count; i++) {
        if (i == 0 || links[i].on_failure == (sh->core.status != 0))
            SH2C_TRY(walk_node(sh, links[i].command));
    }
    return SH2C_GO;
}

static sh2c_flow walk_sequence(sh2c *sh, const sh2c_node *node)
{
    for (size_t i = 0; i < node->as.sequence.count; i++)
        SH2C_TRY(walk_node(sh, node->as.sequence.items[i]));
    return SH2C_GO;
}

/* yash allows an empty condition, which holds. */
static bool condition_held(const sh2c *sh, const sh2c_node *condition)
{
    return sh->core.status == 0 || sh2c_is_empty_list(condition);
}

static sh2c_flow walk_choice(sh2c *sh, const sh2c_node *node)
{
    for (size_t i = 0; i < node->as.choice.count; i++) {
        const sh2c_branch *branch = &node->as.choice.branches[i];
        SH2C_TRY(walk_node(sh, branch->condition));
        if (condition_held(sh, branch->condition))
            return walk_node(sh, branch->body);
    }
    if (node->as.choice.otherwise)
        return walk_node(sh, node->as.choice.otherwise);
    sh->core.status = 0;
    return SH2C_GO;
}

static sh2c_loop_action action_after(sh2c *sh, sh2c_flow flow)
{
    return flow == SH2C_GO ? SH2C_LOOP_CONTINUE : sh2c_loop_catch(sh);
}

static sh2c_flow flow_after_loop(sh2c_loop_action action)
{
    return action == SH2C_LOOP_STOP ? SH2C_STOP : SH2C_GO;
}

/* The compiled loop counts itself in `loop_depth`. */
static sh2c_flow finish_loop_compiled(sh2c *sh, sh2c_compiled compiled)
{
    sh->core.loop_depth--;
    sh2c_flow flow = compiled.run(sh, compiled.node);
    sh->core.loop_depth++;
    return flow;
}

static sh2c_flow walk_while(sh2c *sh, const sh2c_node *node)
{
    const sh2c_node *condition = node->as.loop.condition;
    sh2c_heat heat = sh2c_heat_begin(sh, node);
    sh2c_loop_action action = SH2C_LOOP_CONTINUE;
    int status = 0;
    while (action == SH2C_LOOP_CONTINUE) {
        /* Compiled code that runs no round gives 0, so it takes over only when that is right. */
        if (sh2c_heat_round(&heat) && status == 0) {
            sh2c_compiled compiled = sh2c_heat_compile(sh, &heat, node);
            if (compiled.run)
                return finish_loop_compiled(sh, compiled);
        }
        sh2c_flow flow =
            sh2c_is_empty_list(condition) ? sh2c_poll_signals(sh) : walk_node(sh, condition);
        if (flow == SH2C_GO && condition_held(sh, condition) != (node->kind == SH2C_NODE_WHILE)) {
            sh->core.status = status;
            break;
        }
        action = action_after(sh, flow == SH2C_GO ? walk_node(sh, node->as.loop.body) : flow);
        status = sh2c_is_empty_list(node->as.loop.body) ? 0 : sh->core.status;
    }
    return flow_after_loop(action);
}

static sh2c_clause_result walk_loop_clause(sh2c *sh, const sh2c_arith_command *clause)
{
    return clause ? sh2c_run_clause(sh, clause) : SH2C_CLAUSE_NONZERO;
}

static bool clause_failed(sh2c_clause_result result)
{
    return result == SH2C_CLAUSE_ERROR || result == SH2C_CLAUSE_STOP;
}

static sh2c_flow walk_counted(sh2c *sh, const sh2c_node *node)
{
    sh2c_heat heat = sh2c_heat_begin(sh, node);
    sh2c_clause_result result = walk_loop_clause(sh, node->as.counted.start);
    int status = 0;
    while (!clause_failed(result)) {
        if (sh2c_heat_round(&heat) && status == 0) {
            sh2c_compiled compiled = sh2c_heat_compile(sh, &heat, node);
            if (compiled.run)
                return finish_loop_compiled(sh, compiled);
        }
        result = walk_loop_clause(sh, node->as.counted.condition);
        if (result == SH2C_CLAUSE_ZERO)
            sh->core.status = status;
        if (result != SH2C_CLAUSE_NONZERO)
            break;
        sh2c_loop_action action = action_after(sh, walk_node(sh, node->as.counted.body));
        if (action != SH2C_LOOP_CONTINUE)
            return flow_after_loop(action);
        status = sh->core.status;
        result = walk_loop_clause(sh, node->as.counted.step);
    }
    return result == SH2C_CLAUSE_STOP ? flow_after_loop(sh2c_loop_catch(sh)) : SH2C_GO;
}

static sh2c_flow walk_rounds_of_each(sh2c *sh, const sh2c_node *node, sh2c_iterator *iterator)
{
    sh2c_heat heat = sh2c_heat_begin(sh, node);
    sh2c_compiled body = {sh2c_interpret, node->as.each.body};
    sh2c_loop_action action = SH2C_LOOP_CONTINUE;
    while (action == SH2C_LOOP_CONTINUE) {
        sh2c_step step = node->kind == SH2C_NODE_FOR ? sh2c_for_next(sh, iterator)
                                                     : sh2c_select_next(sh, iterator);
        if (step == SH2C_STEP_END)
            break;
        if (sh2c_heat_round(&heat)) {
            sh2c_compiled compiled = sh2c_heat_compile(sh, &heat, node);
            body = compiled.run ? compiled : body;
        }
        action = action_after(sh, step == SH2C_STEP_ITEM ? body.run(sh, body.node) : SH2C_STOP);
    }
    return flow_after_loop(action);
}

static sh2c_flow walk_each(sh2c *sh, const sh2c_node *node)
{
    sh2c_iterator *iterator = sh2c_for_begin(sh, &node->as.each.head);
    if (!iterator)
        return SH2C_STOP;
    sh->core.loop_depth++;
    sh2c_flow flow = walk_rounds_of_each(sh, node, iterator);
    sh->core.loop_depth--;
    sh2c_for_end(sh, iterator);
    return flow;
}

static sh2c_flow walk_loop(sh2c *sh, const sh2c_node *node)
{
    sh->core.loop_depth++;
    sh2c_flow flow = node->kind == SH2C_NODE_COUNT ? walk_counted(sh, node) : walk_while(sh, node);
    sh->core.loop_depth--;
    return flow;
}

static sh2c_flow walk_arms(sh2c *sh, const sh2c_node *node, sh2c_value *subject)
{
    int count = (int)node->as.match.count;
    int arm = sh2c_case_find(sh, subject, node->as.match.arms, 0, count);
    if (arm == count)
        sh->core.status = 0;
    while (arm >= 0 && arm < count) {
        const sh2c_arm_body *body = &node->as.match.bodies[arm++];
        if (body->body)
            SH2C_TRY(walk_node(sh, body->body));
        else
            sh->core.status = 0;
        if (body->end == SH2C_ARM_BREAK)
            break;
        if (body->end == SH2C_ARM_RESUME)
            arm = sh2c_case_find(sh, subject, node->as.match.arms, arm, count);
    }
    return arm < 0 ? SH2C_STOP : SH2C_GO;
}

static sh2c_flow walk_case(sh2c *sh, const sh2c_node *node)
{
    sh2c_value subject = {0};
    sh2c_flow flow = sh2c_case_begin(sh, &node->as.match.head, &subject);
    if (flow == SH2C_GO)
        flow = walk_arms(sh, node, &subject);
    sh2c_value_release(&subject);
    return flow;
}

SH2C_ON_MORE_STACK(walk_deep_compound, sh2c_flow, walk_compound, sh2c *, const sh2c_node *)

static sh2c_flow walk_compound(sh2c *sh, const sh2c_node *node)
{
    if (sh2c_stack_low()) {
        sh2c_flow flow;
        return walk_deep_compound(sh, node, &flow)
                   ? flow
                   : sh2c_fail(sh, SH2C_FAULT_RUNAWAY, "commands are nested too deeply");
    }
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        return sh2c_run_simple(sh, &node->as.simple);
    case SH2C_NODE_PIPELINE:
        return sh2c_run_pipeline(sh, &node->as.pipeline);
    case SH2C_NODE_NOT:
        return walk_negation(sh, node);
    case SH2C_NODE_AND_OR:
        return walk_chain(sh, node);
    case SH2C_NODE_SEQUENCE:
        return walk_sequence(sh, node);
    case SH2C_NODE_GROUP:
        return walk_node(sh, node->as.inner);
    case SH2C_NODE_SUBSHELL:
        return sh2c_run_subshell(sh, &node->as.block);
    case SH2C_NODE_BACKGROUND:
        return sh2c_run_background(sh, &node->as.block);
    case SH2C_NODE_COPROCESS:
        return sh2c_run_coprocess(sh, &node->as.block);
    case SH2C_NODE_TIMED:
        return sh2c_run_timed(sh, &node->as.block);
    case SH2C_NODE_REDIRECTED:
        return sh2c_run_redirected(sh, &node->as.block);
    case SH2C_NODE_IF:
        return walk_choice(sh, node);
    case SH2C_NODE_WHILE:
    case SH2C_NODE_UNTIL:
    case SH2C_NODE_COUNT:
        return walk_loop(sh, node);
    case SH2C_NODE_FOR:
    case SH2C_NODE_SELECT:
        return walk_each(sh, node);
    case SH2C_NODE_CASE:
        return walk_case(sh, node);
    case SH2C_NODE_ARITH:
        return sh2c_run_arith(sh, &node->as.arith);
    case SH2C_NODE_CONDITIONAL:
        return sh2c_run_conditional(sh, &node->as.conditional);
    case SH2C_NODE_DEFINITION:
        return sh2c_run_definition(sh, &node->as.definition);
    }
    return SH2C_GO;
}

sh2c_flow sh2c_interpret(sh2c *sh, const void *node)
{
    return walk_node(sh, node);
}
