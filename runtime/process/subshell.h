/* Subshells, which run in the shell's own process until they need one of their own.
 *
 * The undo trail takes back what an unforked subshell does. Before anything that it cannot take
 * back, or that could tell the difference, call sh2c_own_process. */
#ifndef SH2C_PROCESS_SUBSHELL_H
#define SH2C_PROCESS_SUBSHELL_H

#include "runtime/shell/shell.h"

sh2c_flow sh2c_fork_late(sh2c *sh);

/* Forks if the innermost subshell has not yet. The child goes on with SH2C_GO. The parent gets
 * SH2C_STOP with SH2C_UNWIND_FORKED, and must run nothing on its way out. A failure stops too. */
static inline sh2c_flow sh2c_own_process(sh2c *sh)
{
    return sh->process.unforked ? sh2c_fork_late(sh) : SH2C_GO;
}

/* A stage of a pipeline may run ahead: unforked, before the stages after it have started. Call this
 * when `process.ahead` is set and the shell is about to wait for something that one of those might
 * have to do. It forks that stage, with the same results as sh2c_own_process. */
sh2c_flow sh2c_stop_running_ahead(sh2c *sh);

/* For an error already reported that nothing may catch: ends every unforked subshell deeper than
 * `depth`, and then the shell or subshell around those. Always SH2C_STOP. */
sh2c_flow sh2c_end_subshells(sh2c *sh, unsigned depth, int status);

/* Stops a recursion that would nest too many shell processes, given this many more. */
sh2c_flow sh2c_allow_generations(sh2c *sh, unsigned more);

/* Whether this is the process of a pipeline's stage or of a background job. */
bool sh2c_runs_alongside(const sh2c *sh);

/* Whether the subshell, or the shell, ends with a command that is marked as the last. */
bool sh2c_nothing_follows(const sh2c *sh);

/* $(…): runs `body`, and appends its output to `text`, less NULs and final newlines. `text` may
 * be on the scratch stack. Leaves $? alone and gives the status in `status`. */
sh2c_flow sh2c_capture(sh2c *sh, const sh2c_body *body, sh2c_buffer *text, int *status);

/* As sh2c_capture, but keeps the final newlines. */
sh2c_flow sh2c_capture_whole(sh2c *sh, const sh2c_body *body, sh2c_buffer *text, int *status);

/* <(…), or >(…) when `to_process`: starts `body` and appends the name of a descriptor to `path`.
 * The descriptor lasts until the enclosing sh2c_fd_restore. */
sh2c_flow sh2c_substitute_process(sh2c *sh, const sh2c_body *body, bool to_process,
                                  sh2c_buffer *path);

/* Starts `body` with a pipe for its output or input, and gives the shell's end. Null after an
 * error, or when unwinding. */
sh2c_channel *sh2c_start_piped_process(sh2c *sh, const sh2c_body *body, bool to_process);

/* Runs `body` in a real child as a foreground job, and sets $?. */
sh2c_flow sh2c_run_forked(sh2c *sh, const sh2c_body *body);

#endif
