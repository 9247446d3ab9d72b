/* The interactive shell: prompts, line editing and history, around the interpreter's own loop.
 * Only the two programs link it. */
#ifndef SH2C_REPL_REPL_H
#define SH2C_REPL_REPL_H

#include "runtime/shell/shell.h"

/* Gives the shell its console, prompts and HISTFILE, ahead of the start-up files. */
void sh2c_repl_open(sh2c *sh);

/* Reads and runs commands until the shell is to exit. */
void sh2c_repl_run(sh2c *sh);

/* After the EXIT trap. Does nothing if there is no console. */
void sh2c_repl_close(sh2c *sh);

#endif
