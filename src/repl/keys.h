/* Handing the shell's keymap to libedit. */
#ifndef SH2C_REPL_KEYS_H
#define SH2C_REPL_KEYS_H

#include "runtime/shell/shell.h"
#include "src/repl/libedit.h"

/* The commands that the editor adds to libedit, for bindings that it carries out itself: one for
 * vi's command mode, and one for the other two. */
#define SH2C_BOUND_KEY L"sh2c-bound"
#define SH2C_BOUND_VI_KEY L"sh2c-bound-vi"

/* Starts afresh in the mode that the options choose. The user's .editrc comes after the shell's
 * usual keys, and what `bind` has been told comes last. */
void sh2c_keys_install(sh2c *sh, const sh2c_libedit *edit, EditLine *line);

#endif
