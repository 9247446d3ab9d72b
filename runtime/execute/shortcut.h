/* Short ways through the simple commands that fill hot loops.
 *
 * They build no argument vector, so integers are not turned to text and back. Each decides from
 * the command's shape, before anything is expanded, whether it is sure to do as the long way does.
 */
#ifndef SH2C_EXECUTE_SHORTCUT_H
#define SH2C_EXECUTE_SHORTCUT_H

#include "runtime/shell/shell.h"

/* True, with $? set or the shell unwinding, if the command has been carried out. */
bool sh2c_take_shortcut(sh2c *sh, const sh2c_simple *command);

#endif
