/* Where the history and the interactive shell find the user's wishes: variables, and folders for
 * its files. */
#ifndef SH2C_BUILTINS_CONSOLE_SETTINGS_H
#define SH2C_BUILTINS_CONSOLE_SETTINGS_H

#include "runtime/shell/shell.h"

/* Results are on the scratch stack. */

/* The value of a variable, or null when it is unset. */
const char *sh2c_setting(sh2c *sh, const char *name);
/* Sets a variable that is unset. */
void sh2c_setting_default(sh2c *sh, const char *name, const char *value);

/* The dialect's start-up file and its default history file, whether or not they exist. Null when
 * there is no home folder. */
const char *sh2c_default_rcfile(sh2c *sh);
const char *sh2c_default_history_file(sh2c *sh);

#endif
