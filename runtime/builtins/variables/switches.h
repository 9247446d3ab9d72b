/* What `set` and `shopt` share: changing options on a script's behalf, and showing them. */
#ifndef SH2C_BUILTINS_VARIABLES_SWITCHES_H
#define SH2C_BUILTINS_VARIABLES_SWITCHES_H

#include "runtime/shell/shell.h"

/* As sh2c_set_option, after forking for a change that a subshell could not undo. */
sh2c_result sh2c_switch_option(sh2c *sh, sh2c_option option, bool on);

/* Prints a line of a table or, when `reusable`, the command that would restore the option. */
void sh2c_print_option(sh2c *sh, sh2c_option_family family, const sh2c_option_spelling *spelling,
                       bool reusable);

#endif
