/* Calling functions. */
#include "runtime/execute/function.h"

#include "runtime/execute/eval.h"
#include "runtime/execute/finish.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/trail.h"

#include <sys/resource.h>

/* A recursion whose arguments or locals grow would fill the memory long before the limit on calls.
 * So past a depth that real scripts do not need, it also has an allowance of memory. */
enum {
    DEEP_CALLS = 12 * 1024,
    CALLS_BETWEEN_WEIGHINGS = 256,
    DEEP_CALL_KILOBYTES = 256 * 1024
};

/* The RETURN trap sees the status from before `return`, and runs before the locals go. */
static sh2c_flow run_trap_of_return(sh2c *sh, const sh2c_function *function, bool returned)
{
    const sh2c_site entry = {.line = function->line, .text = sh->core.site->text};
    int status = sh->core.status;
    int shown = returned ? sh->execute.status_before_return : status;
    sh->core.status = shown;
    sh2c_flow flow = sh2c_run_return_trap(sh, &entry);
    if (flow == SH2C_GO && sh->core.status == shown)
        sh->core.status = status;
    return flow;
}

static sh2c_flow run_function_body(sh2c *sh, const sh2c_function *function)
{
    bool stopped = function->body.run(sh, function->body.arg) == SH2C_STOP;
    if (stopped && sh->unwind != SH2C_UNWIND_RETURN)
        return sh2c_exit_if_fatal(sh);
    sh->unwind = SH2C_UNWIND_NONE;
    return sh2c_may_trap(sh, SH2C_TRAP_RETURN) ? run_trap_of_return(sh, function, stopped)
                                               : SH2C_GO;
}

/* The DEBUG trap also runs on entry. */
static sh2c_flow run_function_with_traps(sh2c *sh, const sh2c_callee *callee,
                                         const sh2c_function *function)
{
    const sh2c_site entry = {.line = function->line, .text = sh->core.site->text};
    sh2c_hidden_traps hidden;
    sh2c_traps_hide(sh, &hidden, callee->traced);
    sh2c_flow flow = sh2c_command_begin(sh, &entry);
    if (flow == SH2C_GO)
        flow = run_function_body(sh, function);
    sh2c_traps_reveal(sh, &hidden);
    return flow;
}

sh2c_flow sh2c_run_return_trap(sh2c *sh, const sh2c_site *site)
{
    if (!sh2c_may_trap(sh, SH2C_TRAP_RETURN))
        return SH2C_GO;
    const sh2c_site *last = sh->core.site;
    sh->core.site = site;
    sh2c_flow flow = sh2c_run_trap(sh, SH2C_TRAP_RETURN, NULL);
    sh->core.site = last;
    if (sh->unwind != SH2C_UNWIND_RETURN)
        return flow;
    sh->unwind = SH2C_UNWIND_NONE;
    return SH2C_GO;
}

static sh2c_flow call_in_new_frame(sh2c *sh, sh2c_callee *callee, sh2c_value *args, size_t count)
{
    sh2c_execute_state *state = &sh->execute;
    sh2c_function *function = callee->function;
    const sh2c_frame frame = {.outer = state->frame,
                              .call_site = sh->core.site,
                              .name = callee->name,
                              .source = function->source,
                              .kind = SH2C_FRAME_FUNCTION,
                              .outer_args = sh->core.args,
                              .outer_arg_count = sh->core.arg_count};
    sh2c_arena *outer_arena = state->tree_arena;
    unsigned outer_tested = state->tested_outside;
    unsigned outer_loops = sh->core.loop_depth;
    sh2c_args_frame outer_args = sh2c_args_push(sh, args, count);
    sh2c_scope scope = sh2c_scope_enter(sh);
    function->refs++;
    state->frame = &frame;
    state->tree_arena = function->arena;
    state->tested_outside = state->tested;
    state->call_depth++;
    if (!sh2c_compat(sh, 43))
        sh->core.loop_depth = 0;

    sh2c_flow flow = sh->process.command_traps ? run_function_with_traps(sh, callee, function)
                                               : run_function_body(sh, function);

    sh->core.loop_depth = outer_loops;
    sh->core.site = sh->core.status == 0 ? frame.call_site
                                         : sh2c_site_of_failure(sh, frame.call_site, sh->core.site);
    state->call_depth--;
    state->tested_outside = outer_tested;
    state->tree_arena = outer_arena;
    state->frame = frame.outer;
    sh2c_scope_leave(sh, scope);
    sh2c_args_pop(sh, outer_args);
    sh2c_function_release(function);
    return flow;
}

typedef struct deferred_call {
    sh2c *sh;
    sh2c_callee *callee;
    sh2c_value *args;
    size_t count;
} deferred_call;

static void make_deferred_call(void *data)
{
    const deferred_call *call = data;
    call_in_new_frame(call->sh, call->callee, call->args, call->count);
}

/* Reaching a limit that the script has set drops just the top-level command. */
static sh2c_flow refuse_deep_call(sh2c *sh, const sh2c_callee *callee)
{
    const sh2c_execute_state *state = &sh->execute;
    sh2c_error(sh, "%s: maximum function nesting level exceeded (%u)", callee->name,
               state->call_depth);
    return state->call_limit && state->call_depth >= state->call_limit
               ? sh2c_stop(sh, SH2C_UNWIND_ABANDON, 1)
               : sh2c_raise(sh, SH2C_FAULT_RUNAWAY);
}

static bool may_call_deeper(sh2c_execute_state *state)
{
    if (state->call_limit)
        return state->call_depth < state->call_limit;
    if (state->call_depth >= SH2C_CALL_DEPTH_LIMIT)
        return false;
    struct rusage usage;
    if (state->call_depth % CALLS_BETWEEN_WEIGHINGS != 0 || getrusage(RUSAGE_SELF, &usage) != 0)
        return true;
    if (state->call_depth == DEEP_CALLS)
        state->deep_call_memory = usage.ru_maxrss;
    return usage.ru_maxrss - state->deep_call_memory < DEEP_CALL_KILOBYTES;
}

sh2c_flow sh2c_function_call(sh2c *sh, sh2c_callee *callee, sh2c_value *args, size_t count)
{
    sh2c_execute_state *state = &sh->execute;
    if ((state->call_limit || state->call_depth >= DEEP_CALLS) && !may_call_deeper(state))
        return refuse_deep_call(sh, callee);
    sh2c_function *function = callee->function;
    if (function->calls < SH2C_HOT_CALLS && ++function->calls == SH2C_HOT_CALLS && state->parser)
        state->parser->heat(sh, function);
    if (!sh2c_stack_low())
        return call_in_new_frame(sh, callee, args, count);
    deferred_call call = {sh, callee, args, count};
    return sh2c_stack_extend(make_deferred_call, &call) ? sh2c_current_flow(sh)
                                                        : refuse_deep_call(sh, callee);
}

sh2c_flow sh2c_function_command(sh2c *sh, const sh2c_site *site, sh2c_callee *callee,
                                sh2c_value *args, size_t count)
{
    sh->core.site = site;
    bool had_err_trap = sh2c_may_trap(sh, SH2C_TRAP_ERR);
    sh2c_tested_enter(sh, site);
    sh2c_flow flow = sh2c_function_call(sh, callee, args, count);
    sh2c_tested_leave(sh, site);
    return flow == SH2C_GO ? sh2c_call_done(sh, site, had_err_trap) : SH2C_STOP;
}
