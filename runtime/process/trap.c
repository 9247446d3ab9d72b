#include "runtime/process/trap.h"

#include "runtime/execute/eval.h"
#include "runtime/process/child.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/signals.h"
#include "runtime/shell/error.h"
#include "runtime/variables/variables.h"

#include <stdlib.h>

typedef struct sh2c_trap_text {
    unsigned depth; /* of the subshell that set it */
    char text[];
} sh2c_trap_text;

typedef struct sh2c_traps {
    sh2c_trap_text *actions[SH2C_TRAP_COUNT];
    sh2c_running_trap *running;
    unsigned depth; /* of the subshell that last set any */
    bool exited;    /* that subshell's EXIT trap has begun */
} sh2c_traps;

static const sh2c_site first_line_of_action = {.line = 1};

static bool subshells_inherit(const sh2c *sh, int condition)
{
    if (condition == SH2C_TRAP_ERR)
        return sh->options[SH2C_OPT_ERRTRACE];
    return condition >= SH2C_TRAP_DEBUG && sh->options[SH2C_OPT_FUNCTRACE];
}

static const char *action_at_depth(const sh2c *sh, int condition, unsigned depth)
{
    const sh2c_trap_text *action = sh->process.traps ? sh->process.traps->actions[condition] : NULL;
    if (action && (action->depth == depth || !*action->text || subshells_inherit(sh, condition)))
        return action->text;
    return NULL;
}

/* The action in force here, given subshells, errtrace and functrace; null for none. */
static const char *action_in_force(const sh2c *sh, int condition)
{
    return action_at_depth(sh, condition, sh->process.depth);
}

const char *sh2c_trap_of_process(const sh2c *sh, int signal)
{
    if (!sh->process.traps)
        return NULL;
    const sh2c_subshell *owner = sh->process.subshell;
    while (owner && !owner->forked)
        owner = owner->outer;
    return action_at_depth(sh, signal, owner ? owner->depth : 0);
}

const char *sh2c_trap_listed(const sh2c *sh, int condition)
{
    const sh2c_trap_text *action = sh->process.traps ? sh->process.traps->actions[condition] : NULL;
    return action ? action->text : NULL;
}

bool sh2c_traps_in_force(const sh2c *sh)
{
    if (!sh->process.traps)
        return false;
    bool own = sh->process.traps->depth == sh->process.depth;
    for (int condition = own ? 0 : SH2C_TRAP_DEBUG; condition < SH2C_TRAP_COUNT; condition++) {
        const char *action = action_in_force(sh, condition);
        if (action && *action)
            return true;
    }
    return false;
}

static void note_command_traps(sh2c *sh)
{
    sh->process.command_traps = 0;
    for (int condition = SH2C_TRAP_DEBUG; condition < SH2C_TRAP_COUNT; condition++) {
        if (sh->process.traps->actions[condition])
            sh->process.command_traps |= 1U << (condition - SH2C_TRAP_DEBUG);
    }
    sh2c_attend(sh, SH2C_ATTEND_DEBUG, sh2c_may_trap(sh, SH2C_TRAP_DEBUG));
}

/* They were kept only so that `trap` could list them. */
static void drop_traps_of_parent(sh2c *sh, sh2c_traps *traps)
{
    for (int condition = 0; condition < SH2C_TRAP_COUNT; condition++) {
        if (!action_in_force(sh, condition)) {
            free(traps->actions[condition]);
            traps->actions[condition] = NULL;
        }
    }
    traps->depth = sh->process.depth;
    traps->exited = false;
}

void sh2c_trap_set(sh2c *sh, int condition, const char *action)
{
    if (!sh->process.traps)
        sh->process.traps = sh2c_alloc_zeroed(sizeof *sh->process.traps);
    sh2c_traps *traps = sh->process.traps;
    sh2c_trap_text *text = NULL;
    if (action) {
        size_t size = strlen(action) + 1;
        text = sh2c_alloc(sizeof *text + size);
        text->depth = sh->process.depth;
        memcpy(text->text, action, size);
    }
    if (traps->depth != sh->process.depth)
        drop_traps_of_parent(sh, traps);
    free(traps->actions[condition]);
    traps->actions[condition] = text;
    note_command_traps(sh);
    if (sh2c_is_signal(condition))
        sh2c_signal_claim(sh, condition);
    else if (condition == SH2C_TRAP_EXIT && action && !sh->process.hosted &&
             sh2c_has(sh, SH2C_F_EXIT_TRAP_ON_SIGNAL))
        sh2c_signals_watch_fatal(sh);
}

const sh2c_running_trap *sh2c_current_trap(const sh2c *sh)
{
    return sh->process.traps ? sh->process.traps->running : NULL;
}

static bool trap_is_running(const sh2c *sh, int condition)
{
    for (const sh2c_running_trap *trap = sh2c_current_trap(sh); trap; trap = trap->outer) {
        if (trap->condition == condition)
            return true;
    }
    return false;
}

static sh2c_flow run_trap_action(sh2c *sh, int condition, const char *action, int *status)
{
    sh2c_traps *traps = sh->process.traps;
    sh2c_execute_state *execute = &sh->execute;
    sh2c_running_trap running = {traps->running,    condition,           sh->core.status,
                                 sh->process.depth, execute->call_depth, sh->core.site};
    sh2c_invocation builtin = execute->builtin;
    unsigned tested = execute->tested;
    unsigned substitutions = execute->substitutions;
    unsigned loop_depth = sh->core.loop_depth;
    bool outlives_last = sh->process.outlives_last;
    sh2c_variable *pipe_status = sh2c_known(sh, SH2C_VAR_PIPESTATUS);
    sh2c_array *statuses =
        sh2c_has(sh, SH2C_F_COMMAND_TRAPS) ? sh2c_var_hold_array(sh, pipe_status) : NULL;

    traps->running = &running;
    execute->builtin = (sh2c_invocation){0};
    execute->tested = condition == SH2C_TRAP_DEBUG ? tested : 0;
    sh->process.outlives_last = true;
    if (condition < SH2C_TRAP_DEBUG && sh2c_has(sh, SH2C_F_TRAP_LINES_FROM_ONE))
        sh->core.site = &first_line_of_action;
    if (sh2c_has(sh, SH2C_F_TRAP_HIDES_LOOPS))
        sh->core.loop_depth = 0;
    sh2c_flow flow = sh2c_eval_text(sh, action);
    if (!flow && execute->syntax_error && !execute->interactive &&
        sh2c_has(sh, SH2C_F_TRAP_SYNTAX_EXITS))
        flow = sh2c_raise_fatal(sh, sh->core.status);
    execute->syntax_error = false;
    sh->core.loop_depth = loop_depth;
    traps->running = running.outer;
    execute->builtin = builtin;
    execute->tested = tested;
    execute->substitutions = substitutions;
    sh->process.outlives_last = outlives_last;

    if (sh->unwind == SH2C_UNWIND_ABANDON ||
        (sh->unwind == SH2C_UNWIND_RETURN && sh2c_has(sh, SH2C_F_RETURN_ENDS_TRAP))) {
        sh->unwind = SH2C_UNWIND_NONE;
        flow = SH2C_GO;
    }
    if (status)
        *status = sh->core.status;
    if (!flow) {
        sh->core.status = running.status;
        sh->core.site = running.site;
    }
    if (statuses && !(pipe_status->attributes & SH2C_READONLY))
        sh2c_var_set_array(sh, pipe_status, statuses);
    else
        sh2c_array_drop(statuses);
    return flow;
}

/* A simple command in a pipeline or in the background gets its traps from the parent shell. */
static bool is_parents_command(const sh2c *sh)
{
    const sh2c_subshell *subshell = sh->process.subshell;
    return subshell && subshell->kind >= SH2C_SUBSHELL_STAGE && subshell->simple &&
           &subshell->simple->site == sh->core.site;
}

sh2c_flow sh2c_run_trap(sh2c *sh, int condition, int *status)
{
    const char *action = action_in_force(sh, condition);
    if (status)
        *status = 0;
    if (!action || !*action ||
        (condition >= SH2C_TRAP_DEBUG &&
         (trap_is_running(sh, condition) || is_parents_command(sh))))
        return SH2C_GO;
    return run_trap_action(sh, condition, action, status);
}

void sh2c_run_exit_trap(sh2c *sh)
{
    sh->unwind = SH2C_UNWIND_NONE;
    const char *action = action_in_force(sh, SH2C_TRAP_EXIT);
    sh2c_traps *traps = sh->process.traps;
    if (!action || !*action || traps->exited)
        return;
    int status = sh->core.status;
    unsigned loop_depth = sh->core.loop_depth;
    traps->exited = true;
    sh->core.loop_depth = 0;
    if (run_trap_action(sh, SH2C_TRAP_EXIT, action, NULL) && sh->unwind != SH2C_UNWIND_EXIT)
        sh->core.status = status;
    sh->unwind = SH2C_UNWIND_NONE;
    sh->core.loop_depth = loop_depth;
    sh2c_trap_set(sh, SH2C_TRAP_EXIT, NULL);
    traps->exited = false;
}

sh2c_flow sh2c_exit_shell(sh2c *sh, int status)
{
    sh->core.status = status;
    sh2c_run_exit_trap(sh);
    sh->execute.exit_is_error = false;
    return sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
}

void sh2c_traps_hide(sh2c *sh, sh2c_hidden_traps *hidden, bool traced)
{
    *hidden = (sh2c_hidden_traps){0};
    sh2c_traps *traps = sh->process.traps;
    if (!traps)
        return;
    for (int condition = SH2C_TRAP_DEBUG; condition < SH2C_TRAP_COUNT; condition++) {
        if (subshells_inherit(sh, condition) || (traced && condition != SH2C_TRAP_ERR))
            continue;
        hidden->actions[condition - SH2C_TRAP_DEBUG] = traps->actions[condition];
        traps->actions[condition] = NULL;
    }
    note_command_traps(sh);
}

void sh2c_traps_reveal(sh2c *sh, sh2c_hidden_traps *hidden)
{
    sh2c_traps *traps = sh->process.traps;
    if (!traps)
        return;
    for (int condition = SH2C_TRAP_DEBUG; condition < SH2C_TRAP_COUNT; condition++) {
        sh2c_trap_text *action = hidden->actions[condition - SH2C_TRAP_DEBUG];
        if (traps->actions[condition])
            free(action); /* the function has set one, which stays */
        else
            traps->actions[condition] = action;
    }
    note_command_traps(sh);
}

void sh2c_traps_resume(sh2c *sh)
{
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        if (sh->process.traps->actions[signal])
            sh2c_signal_update(sh, signal);
    }
}

void sh2c_traps_abandon(sh2c *sh)
{
    sh2c_traps *traps = sh->process.traps;
    if (!traps)
        return;
    traps->running = NULL;
    if (traps->exited)
        sh2c_trap_set(sh, SH2C_TRAP_EXIT, NULL);
    traps->exited = false;
}

void sh2c_traps_free(sh2c *sh)
{
    for (int condition = 0; sh->process.traps && condition < SH2C_TRAP_COUNT; condition++)
        free(sh->process.traps->actions[condition]);
    free(sh->process.traps);
    sh->process.traps = NULL;
    sh->process.command_traps = 0;
    sh2c_attend(sh, SH2C_ATTEND_DEBUG, false);
}
