/* Commands that are neither functions nor builtins: finding the program, and running it. */
#ifndef SH2C_EXECUTE_PROGRAM_H
#define SH2C_EXECUTE_PROGRAM_H

#include "runtime/execute/callee.h"

#include <errno.h>

enum {
    SH2C_CANNOT_RUN_STATUS = 126,
    SH2C_NOT_FOUND_STATUS = 127
};

/* Sets $?. `callee` may be null; `how` is a set of SH2C_RUN_*. */
sh2c_flow sh2c_run_program(sh2c *sh, sh2c_callee *callee, int argc, char **argv, unsigned how);

/* The code of a body, for an sh2c_program whose execve gave ENOEXEC: a new shell takes this one's
 * process, and runs the file as a script. Always SH2C_STOP. */
sh2c_flow sh2c_become_script(sh2c *sh, const void *arg);

static inline int sh2c_exec_failure_status(int error)
{
    return error == ENOENT ? SH2C_NOT_FOUND_STATUS : SH2C_CANNOT_RUN_STATUS;
}

/* Says why execve failed with `error`, and returns the command's status. */
int sh2c_report_exec_failure(sh2c *sh, const char *name, const char *path, int error);

#endif
