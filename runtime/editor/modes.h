/* A terminal's modes, changed for the length of one `read`. */
#ifndef SH2C_EDITOR_MODES_H
#define SH2C_EDITOR_MODES_H

#include "runtime/shell/shell.h"

#include <termios.h>

typedef struct sh2c_terminal_modes {
    int real; /* a descriptor of its own, or -1 when nothing was changed */
    struct termios before, wanted;
} sh2c_terminal_modes;

/* Turns off the echo if `silent`, and the gathering of lines if `by_character`. Does nothing
 * unless the script's descriptor `fd` is a terminal. A signal that ends the shell unwinds it from
 * now on, so that the modes get restored. It may fork late. */
sh2c_flow sh2c_modes_change(sh2c *sh, int fd, bool silent, bool by_character,
                            sh2c_terminal_modes *modes);
void sh2c_modes_restore(const sh2c_terminal_modes *modes);

/* This fails only for a terminal that has hung up, which has no modes left to set. */
void sh2c_modes_set(int real, const struct termios *modes);

#endif
