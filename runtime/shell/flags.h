/* The options of `set` as they come on a command line or a #! line. */
#ifndef SH2C_SHELL_FLAGS_H
#define SH2C_SHELL_FLAGS_H

#include "runtime/shell/shell.h"

/* Applies the word at `*words`, such as "-eu" or "+o", and moves past it and any names that it
 * takes. The words end with a null. False after reporting an error. */
bool sh2c_apply_option_word(sh2c *sh, char *const **words);

/* Applies the options of a #! line, such as "-eu" or "-o pipefail". False after an error. */
bool sh2c_apply_option_text(sh2c *sh, const char *text);

#endif
