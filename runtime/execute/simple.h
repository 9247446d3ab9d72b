/* Running a command whose words are already expanded. */
#ifndef SH2C_EXECUTE_SIMPLE_H
#define SH2C_EXECUTE_SIMPLE_H

#include "runtime/builtins/builtin.h"
#include "runtime/execute/callee.h"

enum {
    SH2C_RUN_SKIP_FUNCTIONS = 1, /* as `command` does */
    SH2C_RUN_STANDARD_PATH = 2,  /* command -p */
    SH2C_RUN_LAST = 4,           /* nothing follows in this process or subshell */
    SH2C_RUN_SKIP_BUILTINS = 8,  /* yash's `command -e` */
    SH2C_RUN_SKIP_PROGRAMS = 16, /* yash's `command -b` */
    SH2C_RUN_PLAIN = 32          /* special builtins lose their powers, as under `command` */
};

/* Looks argv[0] up, runs it and sets $?. No trap fires for it, and `set -e` does not apply. */
sh2c_flow sh2c_run_argv(sh2c *sh, int argc, char **argv, unsigned how);

/* The same for the words that follow `command` or `builtin`. `operands` is as in sh2c_invocation.
 */
sh2c_flow sh2c_run_operands(sh2c *sh, int argc, char **argv, const sh2c_assignment *const *operands,
                            unsigned how);

/* The same for a name already looked up. */
sh2c_flow sh2c_run_callee(sh2c *sh, sh2c_callee *callee, int argc, char **argv,
                          const sh2c_assignment *const *operands, unsigned how);

/* Writes out what a builtin printed, sets $? and goes back to the outer invocation. */
sh2c_flow sh2c_end_invocation(sh2c *sh, const sh2c_invocation *outer, int status);

/* Runs a builtin's row, and writes out what it printed. */
sh2c_flow sh2c_run_builtin(sh2c *sh, const sh2c_builtin *builtin, int argc, char **argv,
                           const sh2c_assignment *const *operands, bool special);

/* Makes an assignment that lasts, and applies the consequence if it fails. */
sh2c_flow sh2c_assign_or_raise(sh2c *sh, const sh2c_assignment *assignment);

/* The status of a command with no name: that of its last command substitution, if it had one.
 * `before` is what `sh->execute.substitutions` was as it began. */
static inline int sh2c_status_of_substitutions(const sh2c *sh, unsigned before)
{
    return sh->execute.substitutions == before ? 0 : sh->execute.substitution_status;
}

/* Sets bash's `$_`. */
void sh2c_set_last_argument(sh2c *sh, const char *text);

/* For a builtin about to run other commands. Put the result back in `sh->execute.builtin`. */
static inline sh2c_invocation sh2c_invocation_suspend(sh2c *sh)
{
    sh2c_invocation outer = sh->execute.builtin;
    sh->execute.builtin = (sh2c_invocation){0};
    return outer;
}

#endif
