/* The life of a shell handle: making one, entering the library through it, and ending. */
#ifndef SH2C_SHELL_LIFECYCLE_H
#define SH2C_SHELL_LIFECYCLE_H

#include "runtime/shell/shell.h"

/* A handle with nothing in it yet but its dialect and default options, so that a command line
 * can be applied before sh2c_start. Null when there is no memory. */
sh2c *sh2c_create(sh2c_dialect dialect);
void sh2c_destroy(sh2c *sh);

/* Every way into the library goes through this: it marks the stack, and catches running out of
 * memory, which is reported and gives status 2. Entries nest. Returns what `work` does. */
typedef int sh2c_work(sh2c *sh, void *data);
int sh2c_enter(sh2c *sh, sh2c_work *work, void *data);

/* Imports the environment, functions too, and sets the shell's own variables. Call it once,
 * inside sh2c_enter. With the `privileged` option on, it trusts nothing that it imports. */
void sh2c_start(sh2c *sh, char **environment);

/* Gives up set-user-ID and set-group-ID privileges, if there are any. False if that failed. */
bool sh2c_drop_privileges(void);

void sh2c_set_arg0(sh2c *sh, const char *name);
/* Sets $1… to the null-ended `args`, which may itself be null. */
void sh2c_set_arguments(sh2c *sh, char *const *args);

/* Starts a main script: sets $0, the name in messages and the outermost BASH_SOURCE to `path`,
 * and $1… to the null-ended `args`. */
void sh2c_begin_script(sh2c *sh, const char *path, char *const *args);
/* Sources a file if it exists. Only `exit` in it stops the shell. */
sh2c_flow sh2c_source_if_present(sh2c *sh, const char *path);
/* Reads BASH_ENV, or ENV when interactive, as the dialect does before its first command. */
sh2c_flow sh2c_read_startup_file(sh2c *sh);

/* After a top-level command stopped: true, with the unwinding over, if the next one is to run. */
bool sh2c_recover(sh2c *sh);

/* Ends any unwinding, runs the EXIT trap, puts descriptors right, and gives the exit status. */
int sh2c_finish(sh2c *sh);
/* The same without the EXIT trap, for a shell that a host will enter again. */
int sh2c_come_to_rest(sh2c *sh);

#endif
