/* The temporary folder of a build, and the programs that run in it.
 *
 * There is one at a time. While it is open, a signal that would end sh2c is passed on to the
 * running program instead; closing removes the folder, and only then lets that signal act. */
#ifndef SH2C_BACKEND_WORKSPACE_H
#define SH2C_BACKEND_WORKSPACE_H

#include "runtime/support/buffer.h"

#include <stdbool.h>

bool sh2c_workspace_open(void);
void sh2c_workspace_close(void);

/* True once such a signal has come: whatever is waiting should give up. */
bool sh2c_workspace_interrupted(void);

/* The path of a file in the folder. */
char *sh2c_workspace_path(sh2c_arena *arena, const char *name);

/* Runs a program found on PATH, with no shell, reading the file `input`. What it prints is added
 * to `log`. Returns its wait status, or -1 after reporting that it could not be run. */
int sh2c_workspace_run(char *const argv[], const char *input, sh2c_buffer *log);

#endif
