#include "runtime/execute/finish.h"

#include "runtime/process/trap.h"
#include "runtime/variables/variables.h"

sh2c_flow sh2c_run_debug_trap(sh2c *sh, const sh2c_site *site, bool *skip)
{
    int verdict = 0;
    sh2c_tested_enter(sh, site);
    sh2c_flow flow = sh2c_run_trap(sh, SH2C_TRAP_DEBUG, &verdict);
    sh2c_tested_leave(sh, site);
    if (flow == SH2C_STOP || verdict == 0 || !sh->options[SH2C_OPT_EXTDEBUG])
        return flow;
    if (verdict == 2 && sh->execute.call_depth + sh->execute.source_depth > 0)
        return sh2c_stop(sh, SH2C_UNWIND_RETURN, verdict);
    if (skip)
        *skip = true;
    return SH2C_GO;
}

const sh2c_site *sh2c_site_of_failure(sh2c *sh, const sh2c_site *whole, const sh2c_site *last)
{
    sh2c_execute_state *state = &sh->execute;
    if (!sh2c_failure_may_be_trapped(sh) || !last->text || sh2c_current_trap(sh))
        return whole;
    if (last != &state->failed_call) {
        state->failed_text.size = 0;
        sh2c_buffer_add_text(&state->failed_text, last->text);
    }
    state->failed_call =
        (sh2c_site){whole->line, whole->flags, sh2c_buffer_text(&state->failed_text)};
    return &state->failed_call;
}

/* Unlike `set -e`, yash's errreturn ignores conditions outside the function or subshell. */
static bool failure_returns(const sh2c *sh, const sh2c_site *site)
{
    bool at_prompt = sh->execute.interactive && sh->process.depth == 0 &&
                     sh->execute.call_depth + sh->execute.source_depth == 0 &&
                     !sh2c_current_trap(sh);
    return sh->options[SH2C_OPT_ERRRETURN] && !at_prompt &&
           sh->execute.tested == sh->execute.tested_outside &&
           (!(site->flags & SH2C_SITE_TESTED) || (site->flags & SH2C_SITE_TESTED_OUTSIDE));
}

sh2c_flow sh2c_exit_if_fatal(sh2c *sh)
{
    if (sh->unwind == SH2C_UNWIND_EXIT && sh->execute.exit_is_error && sh->execute.catchers == 0 &&
        !sh2c_has(sh, SH2C_F_ERROR_UNWINDS_FIRST))
        return sh2c_exit_shell(sh, sh->core.status);
    return SH2C_STOP;
}

static sh2c_flow answer_failure(sh2c *sh, const sh2c_site *site, bool trapped)
{
    if (!(site->flags & SH2C_SITE_TESTED) && sh->execute.tested == 0) {
        if (trapped) {
            if (sh->core.site != &sh->execute.failed_call || sh->core.site->line != site->line)
                sh->core.site = site;
            SH2C_TRY(sh2c_run_trap(sh, SH2C_TRAP_ERR, NULL));
        }
        if (sh->options[SH2C_OPT_ERREXIT]) {
            if (sh->process.subshell || !sh2c_has(sh, SH2C_F_ERREXIT_UNWINDS_FIRST))
                return sh2c_exit_shell(sh, sh->core.status);
            sh->execute.exit_is_error = false;
            return sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
        }
    }
    return failure_returns(sh, site) ? sh2c_stop(sh, SH2C_UNWIND_RETURN, sh->core.status) : SH2C_GO;
}

sh2c_flow sh2c_command_failed(sh2c *sh, const sh2c_site *site)
{
    return answer_failure(sh, site, sh2c_may_trap(sh, SH2C_TRAP_ERR));
}

sh2c_flow sh2c_poll_signals(sh2c *sh)
{
    return sh2c_run_pending_traps(sh);
}

void sh2c_set_pipe_status(sh2c *sh, const int *statuses, size_t count)
{
    if (!sh2c_has(sh, SH2C_F_STATUS_ARRAY))
        return;
    sh2c_variable *var = sh2c_known(sh, SH2C_VAR_PIPESTATUS);
    if (var->attributes & SH2C_READONLY)
        return;
    sh2c_array *array = sh2c_array_new(false);
    for (size_t i = 0; i < count; i++)
        sh2c_value_set_int(sh2c_array_push(array), statuses[i]);
    sh2c_var_set_array(sh, var, array);
}

/* PIPESTATUS nearly always has one element already, and often the right one. */
static void set_lone_pipe_status(sh2c *sh)
{
    const sh2c_var *head = &sh2c_known(sh, SH2C_VAR_PIPESTATUS)->head;
    int status = sh->core.status;
    if (head->vector && head->vector->length == 1) {
        sh2c_value *element = head->vector->items;
        if ((element->has & SH2C_HAS_INT) && element->number == status)
            return;
        if (element->has && head->vector_epoch == sh->core.epoch) {
            sh2c_value_set_int(element, status);
            return;
        }
    }
    sh2c_set_pipe_status(sh, &status, 1);
}

/* `set -n` drops the rest of the top-level command, and the readers run no further one. */
static sh2c_flow attend_after_command(sh2c *sh)
{
    SH2C_TRY(sh2c_run_pending_traps(sh));
    return sh2c_only_reading(sh) && !sh2c_has(sh, SH2C_F_NOEXEC_FINISHES_LINE)
               ? sh2c_stop(sh, SH2C_UNWIND_ABANDON, sh->core.status)
               : SH2C_GO;
}

sh2c_flow sh2c_pipeline_done(sh2c *sh, const sh2c_site *site)
{
    if (sh->core.attention)
        SH2C_TRY(attend_after_command(sh));
    return sh->core.status != 0 ? sh2c_command_failed(sh, site) : SH2C_GO;
}

sh2c_flow sh2c_call_done(sh2c *sh, const sh2c_site *site, bool had_err_trap)
{
    if (sh2c_has(sh, SH2C_F_STATUS_ARRAY))
        set_lone_pipe_status(sh);
    if (sh->core.attention)
        SH2C_TRY(attend_after_command(sh));
    return sh->core.status != 0 ? answer_failure(sh, site, had_err_trap) : SH2C_GO;
}

sh2c_flow sh2c_command_done(sh2c *sh, const sh2c_site *site)
{
    return sh2c_call_done(sh, site, sh2c_may_trap(sh, SH2C_TRAP_ERR));
}
