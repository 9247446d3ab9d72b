/* The line editor of `read -e`. It needs only libc, so a compiled program has it too. It has
 * emacs's keys, the history and the completion of file names. */
#ifndef SH2C_EDITOR_LINE_EDITOR_H
#define SH2C_EDITOR_LINE_EDITOR_H

#include "runtime/editor/modes.h"
#include "runtime/io/input.h"

typedef struct sh2c_line_editor sh2c_line_editor;

/* An editor on the scratch stack, for a terminal whose echo and gathering of lines are off in
 * `modes`. Its first line has the prompt, and starts out as `offer`. With `silent`, what is typed
 * does not show. */
sh2c_line_editor *sh2c_line_editor_new(sh2c *sh, const sh2c_terminal_modes *modes,
                                       const char *prompt, const char *offer, bool silent);

/* As sh2c_input_take, but the piece is a whole line, and `most` counts characters. After a signal
 * the next call goes on with the same line. At the deadline, what was typed is the last piece. */
sh2c_input_result sh2c_line_editor_take(sh2c_line_editor *editor, const sh2c_input_request *request,
                                        sh2c_span *piece);

#endif
