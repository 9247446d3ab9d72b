#include "runtime/execute/eval.h"

#include "runtime/execute/plain_eval.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/execute/simple.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/support/list.h"
#include "runtime/support/stack.h"
#include "runtime/variables/variables.h"

enum {
    TEXT_DEPTH_LIMIT = 20000
};

typedef struct nested_text {
    sh2c *sh;
    const sh2c_body *body;
} nested_text;

static void run_nested_text(void *data)
{
    const nested_text *text = data;
    text->body->run(text->sh, text->body->arg);
}

sh2c_flow sh2c_run_deeper(sh2c *sh, const sh2c_body *body)
{
    sh2c_execute_state *state = &sh->execute;
    const sh2c_site *site = sh->core.site;
    sh2c_invocation outer = sh2c_invocation_suspend(sh);
    nested_text text = {sh, body};
    bool ran = state->eval_depth < TEXT_DEPTH_LIMIT;
    state->syntax_error = false;
    state->eval_depth++;
    state->trace_depth++;
    ran = ran && sh2c_stack_call(run_nested_text, &text);
    state->trace_depth--;
    state->eval_depth--;
    state->builtin = outer;
    sh->core.site = site;
    if (!ran)
        return sh2c_fail(sh, SH2C_FAULT_RUNAWAY, "maximum nesting level exceeded (%u)",
                         state->eval_depth);
    return sh2c_current_flow(sh);
}

static sh2c_flow run_plain_eval(sh2c *sh, const sh2c_plain_eval *plain)
{
    if (sh2c_run_simple(sh, &plain->command) && !sh2c_text_goes_on(sh, SH2C_TEXT_EVAL))
        return SH2C_STOP;
    return SH2C_GO;
}

static sh2c_flow run_eval_text(sh2c *sh, const void *text)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_plain_eval plain;
    sh2c_flow flow = SH2C_GO;
    if (!sh2c_in_serenity(sh) && sh2c_plain_eval_read(sh, text, &plain))
        flow = run_plain_eval(sh, &plain);
    else if (sh->execute.parser)
        flow = sh->execute.parser->run_text(sh, sh2c_span_of(text), SH2C_TEXT_EVAL);
    else
        flow = sh2c_fail(sh, SH2C_FAULT_RESOURCE, SH2C_NO_PARSER);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

sh2c_flow sh2c_eval_text(sh2c *sh, const char *text)
{
    return sh2c_run_deeper(sh, &(sh2c_body){run_eval_text, text, NULL});
}

sh2c_flow sh2c_eval_each(sh2c *sh, char *const *texts)
{
    int before = sh->core.status;
    bool broken = false;
    sh->core.status = 0;
    sh->execute.iterations++;
    for (; *texts && !broken && sh->unwind == SH2C_UNWIND_NONE; texts++) {
        sh->core.status = before;
        if (sh2c_eval_text(sh, *texts) && sh->unwind == SH2C_UNWIND_ITERATION) {
            broken = sh->unwind_levels > 0;
            sh->unwind = SH2C_UNWIND_NONE;
        }
        broken |= sh->execute.syntax_error && !sh->execute.interactive;
    }
    sh->execute.iterations--;
    return sh2c_current_flow(sh);
}

static char **copy_hook_texts(sh2c *sh, sh2c_variable *var)
{
    sh2c_list texts = {.arena = &sh->scratch};
    sh2c_array *array = sh2c_var_array(sh, var);
    const char *text = array ? NULL : sh2c_var_text(sh, var);
    if (text)
        sh2c_list_add_copy(&texts, text, strlen(text));
    if (array) {
        for (sh2c_cursor at = sh2c_array_start(array); sh2c_array_next(&at);) {
            sh2c_span element = sh2c_value_span(at.value);
            sh2c_list_add_copy(&texts, element.bytes, element.size);
        }
    }
    return texts.items;
}

sh2c_flow sh2c_eval_hook(sh2c *sh, const char *variable, int *status)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    char **texts = copy_hook_texts(sh, sh2c_variable_named(sh, variable));
    int before = sh->core.status;
    unsigned loops = sh->core.loop_depth;
    bool was_in_hook = sh->execute.in_hook;
    sh->core.loop_depth = 0;
    sh->execute.in_hook = true;
    sh2c_flow flow = texts ? sh2c_eval_each(sh, texts) : SH2C_GO;
    sh->execute.in_hook = was_in_hook;
    sh->core.loop_depth = loops;
    sh2c_arena_release(&sh->scratch, mark);
    if (status)
        *status = texts ? sh->core.status : 0;
    if (flow == SH2C_GO)
        sh->core.status = before;
    return flow;
}

static const void *parse_computed_text(sh2c *sh, sh2c_fragment_kind kind, const char *text,
                                       sh2c_arena **arena)
{
    *arena = NULL;
    return sh->execute.parser ? sh->execute.parser->parse_fragment(sh, kind, text, arena) : NULL;
}

const sh2c_word *sh2c_parse_word_text(sh2c *sh, const char *text, sh2c_arena **arena)
{
    return parse_computed_text(sh, SH2C_FRAGMENT_WORD, text, arena);
}

const sh2c_word *sh2c_parse_document_text(sh2c *sh, const char *text, sh2c_arena **arena)
{
    return parse_computed_text(sh, SH2C_FRAGMENT_DOCUMENT, text, arena);
}

const sh2c_assignment *sh2c_parse_assignment_text(sh2c *sh, const char *text, sh2c_arena **arena)
{
    return parse_computed_text(sh, SH2C_FRAGMENT_ASSIGNMENT, text, arena);
}

const sh2c_arith *sh2c_parse_subscript_text(sh2c *sh, const char *text, sh2c_arena **arena)
{
    return parse_computed_text(sh, SH2C_FRAGMENT_SUBSCRIPT, text, arena);
}

bool sh2c_text_goes_on(sh2c *sh, sh2c_text_kind kind)
{
    if (kind == SH2C_TEXT_SCRIPT)
        return sh2c_recover(sh);
    if (sh->unwind != SH2C_UNWIND_ABANDON || !sh2c_has(sh, SH2C_F_EVAL_RECOVERS) ||
        sh->process.depth > 0 || sh->execute.interactive)
        return false;
    sh->unwind = SH2C_UNWIND_NONE;
    return true;
}
