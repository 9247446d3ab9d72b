/* Small standard utilities, run in the process to spare the cost of starting a program.
 *
 * A utility either does the whole job exactly as GNU's would, or declines having consumed no input
 * and written no output, and the real program is then run as usual. It declines unusual options,
 * every error, and any input that is large or is neither in memory nor a regular file. So it always
 * ends, never waits for input, and is safe in an unforked subshell. */
#ifndef SH2C_UTILITIES_UTILITY_H
#define SH2C_UTILITIES_UTILITY_H

#include "runtime/utilities/state.h"

#include <sh2c/abi.h>
#include <stdbool.h>

typedef struct sh2c_utility sh2c_utility;

enum {
    SH2C_UTILITY_DECLINED = -1
};

/* The mode called "auto", "always" or "never". The one in force is `sh->utilities.mode`. */
bool sh2c_utilities_mode_named(const char *name, sh2c_utilities_mode *mode);

/* The utility of this name, or null. It needs no handle, so the compiler can ask. */
const sh2c_utility *sh2c_utility_named(const char *name);

/* The utility that may stand in for the command `name`, which PATH resolved to `path` (null when
 * it was not found); or null. This may make system calls: keep the answer with the hashed path. */
const sh2c_utility *sh2c_utility_for(sh2c *sh, const char *name, const char *path);

/* Runs a utility, with the command's redirections and assignments in force, and writes its output.
 * Returns its status or SH2C_UTILITY_DECLINED. As after a builtin, check sh2c_current_flow. */
int sh2c_utility_run(sh2c *sh, const sh2c_utility *utility, int argc, char **argv);

/* Whether the command `name` would now be given to a utility: no function or builtin hides it, and
 * the mode and PATH allow it. Makes no system call in the steady state. */
bool sh2c_utility_active(sh2c *sh, const char *name);

/* Frees what the utilities and the regular expressions have cached. */
void sh2c_utilities_free(sh2c *sh);

#endif
