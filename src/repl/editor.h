/* The line editor: libedit's keys and display, with the shell's history, completion and signals. */
#ifndef SH2C_REPL_EDITOR_H
#define SH2C_REPL_EDITOR_H

#include "runtime/builtins/console/console.h"
#include "runtime/history/history.h"

typedef struct sh2c_editor sh2c_editor;

/* For the terminal on the shell's standard input and standard error. Null without libedit. */
sh2c_editor *sh2c_editor_new(sh2c *sh, const sh2c_history *history);
/* Accepts null. */
void sh2c_editor_free(sh2c_editor *editor);

/* Edits a line that starts out as `offer`, and appends it with its newline to `typed`. One that
 * came from the history may have newlines within. The terminal's modes are left as they were.
 * The line is given up at the `deadline`, by sh2c_input_clock, unless that is 0. */
sh2c_typed sh2c_editor_read(sh2c_editor *editor, const char *prompt, const char *offer,
                            sh2c_int deadline, sh2c_buffer *typed);

#endif
