/* Running a command whose words are already expanded. */
#ifndef SH2C_EXECUTE_SIMPLE_H
#define SH2C_EXECUTE_SIMPLE_H

#include "runtime/shell/shell.h"

enum {
    SH2C_RUN_SKIP_FUNCTIONS = 1, /* as `command` does: special builtins lose their powers too */
    SH2C_RUN_STANDARD_PATH = 2,  /* command -p */
    SH2C_RUN_LAST = 4            /* nothing follows in this process or subshell */
};

/* Looks argv[0] up, runs it and sets $?. No trap fires for it, and `set -e` does not apply. */
sh2c_flow sh2c_run_argv(sh2c *sh, int argc, char **argv, unsigned how);

/* Runs a builtin's row, and writes out what it printed. */
sh2c_flow sh2c_run_builtin(sh2c *sh, const struct sh2c_builtin *builtin, int argc, char **argv,
                           bool special);

/* For a child whose execve gave ENOEXEC, in a process of its own: runs the file as a script of a
 * new shell, and gives the status to exit with. */
int sh2c_run_plain_script(sh2c *sh, const char *path, char *const *argv, char **environment);

#endif
