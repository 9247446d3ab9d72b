/* What happens around every command: the DEBUG trap before it; and after it PIPESTATUS, the ERR
 * trap, `set -e` and the traps of pending signals. */
#ifndef SH2C_EXECUTE_FINISH_H
#define SH2C_EXECUTE_FINISH_H

#include "runtime/shell/shell.h"

/* Under extdebug, a trap that fails sets `*skip`, unless that is null. */
sh2c_flow sh2c_run_debug_trap(sh2c *sh, const sh2c_site *site, bool *skip);

/* Notes the site and runs the DEBUG trap. Commands that bash runs no DEBUG trap for (subshells,
 * pipelines, redirected compounds) just set `sh->core.site`. */
static inline sh2c_flow sh2c_command_begin(sh2c *sh, const sh2c_site *site)
{
    sh->core.site = site;
    return sh->core.attention & SH2C_ATTEND_DEBUG ? sh2c_run_debug_trap(sh, site, NULL) : SH2C_GO;
}

/* With $? set and not 0: the ERR trap and `set -e`, unless the failure is tested. */
sh2c_flow sh2c_command_failed(sh2c *sh, const sh2c_site *site);

/* As a function unwinds: if an error is ending the shell, runs the EXIT trap while the locals last,
 * in the dialects that do. Always SH2C_STOP. */
sh2c_flow sh2c_exit_if_fatal(sh2c *sh);

/* Whether `set -n` keeps commands from being run. */
static inline bool sh2c_only_reading(const sh2c *sh)
{
    return sh->options[SH2C_OPT_NOEXEC] && !sh->execute.interactive;
}

/* Sets PIPESTATUS, where the dialect has it. */
void sh2c_set_pipe_status(sh2c *sh, const int *statuses, size_t count);

/* For a pipeline, which sets PIPESTATUS itself: everything else that follows a command. */
sh2c_flow sh2c_pipeline_done(sh2c *sh, const sh2c_site *site);
/* Call with $? set, unless unwinding. */
sh2c_flow sh2c_command_done(sh2c *sh, const sh2c_site *site);
/* The same for a command that may have set the ERR trap, which then does not run for it. */
sh2c_flow sh2c_call_done(sh2c *sh, const sh2c_site *site, bool had_err_trap);

/* Carry SH2C_SITE_TESTED into the functions, substitutions and texts that a command runs. */
static inline void sh2c_tested_enter(sh2c *sh, const sh2c_site *site)
{
    sh->execute.tested += site->flags & SH2C_SITE_TESTED;
}

static inline void sh2c_tested_leave(sh2c *sh, const sh2c_site *site)
{
    sh->execute.tested -= site->flags & SH2C_SITE_TESTED;
}

/* The site to be at after a call or a pipeline has failed. A trap finds there the line of the
 * whole, and for BASH_COMMAND a copy of the text of the last command in it. */
const sh2c_site *sh2c_site_of_failure(sh2c *sh, const sh2c_site *whole, const sh2c_site *last);

#endif
