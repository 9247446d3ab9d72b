/* LINES and COLUMNS, which follow the terminal under bash's `checkwinsize`. */
#ifndef SH2C_EDITOR_WINDOW_H
#define SH2C_EDITOR_WINDOW_H

#include "runtime/shell/shell.h"

void sh2c_window_measure(sh2c *sh);

/* Call before a prompt, and once a program or a `( )` has ended in the foreground. A script whose
 * standard error is no terminal finds that out once. */
static inline void sh2c_window_check(sh2c *sh)
{
    if (!sh->builtins.windowless && sh->options[SH2C_OPT_CHECKWINSIZE])
        sh2c_window_measure(sh);
}

#endif
