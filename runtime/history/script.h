/* The history of a script that has asked for one with `set -o history`. */
#ifndef SH2C_HISTORY_SCRIPT_H
#define SH2C_HISTORY_SCRIPT_H

#include "runtime/shell/shell.h"

/* Not for -c, whose text must not be expanded merely because SHELLOPTS came from a prompt. */
static inline bool sh2c_script_keeps_history(const sh2c *sh)
{
    return sh->options[SH2C_OPT_HISTORY] && !sh->builtins.console && !sh->execute.from_string;
}

/* Records the lines of a top-level command of the main script, before it runs. False if the caller
 * is not to run it: under `set -H` it had references to the history, and their expansion has been
 * run or refused in its place. The shell may then be unwinding. */
bool sh2c_script_history_admit(sh2c *sh, sh2c_span lines);

#endif
