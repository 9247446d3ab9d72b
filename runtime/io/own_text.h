/* A compiled script's own text, for when it reads $0: for its usage, a payload after `exit`, or the
 * names of its functions. The file of that name is the executable, so the text stands in for it. */
#ifndef SH2C_IO_OWN_TEXT_H
#define SH2C_IO_OWN_TEXT_H

#include "runtime/shell/shell.h"

/* Whether the path leads to the running program, and that has its text with it. */
bool sh2c_is_own_path(sh2c *sh, const char *path);

/* A new descriptor at the start of the text, close-on-exec; -1 with errno set if there is none. */
int sh2c_open_own_text(sh2c *sh);

/* If the command reads text, gives it the name of a descriptor in place of each operand that is the
 * program's path. The descriptors last until the enclosing sh2c_fd_restore. */
void sh2c_lend_own_text(sh2c *sh, char **argv);

#endif
