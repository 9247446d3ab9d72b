/* A terminal's modes, changed for the length of one `read`. */
#ifndef SH2C_BUILTINS_TEXT_TERMINAL_H
#define SH2C_BUILTINS_TEXT_TERMINAL_H

#include "runtime/shell/shell.h"

#include <termios.h>

typedef struct sh2c_terminal_modes {
    int real; /* a descriptor of its own, or -1 when nothing was changed */
    struct termios before;
} sh2c_terminal_modes;

/* Turns off the echo if `silent`, and the gathering of lines if `by_character`. Does nothing
 * unless the script's descriptor `fd` is a terminal. */
void sh2c_terminal_change(sh2c *sh, int fd, bool silent, bool by_character,
                          sh2c_terminal_modes *modes);
void sh2c_terminal_restore(const sh2c_terminal_modes *modes);

#endif
