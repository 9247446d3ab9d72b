/* What a tilde prefix stands for. */
#ifndef SH2C_EXPAND_TILDE_H
#define SH2C_EXPAND_TILDE_H

#include "runtime/shell/shell.h"

/* The folder for the text after a tilde: nothing, a user, +, - or a place in the folder stack.
 * Null when there is none. It is good until a variable changes or the scratch stack is released. */
const char *sh2c_tilde_folder(sh2c *sh, const char *prefix, size_t size);

/* Adds to the table of home folders that yash's `hash -d` lists. */
void sh2c_remember_home(sh2c *sh, const char *user, const char *home);

#endif
