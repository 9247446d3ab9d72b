/* The environment: what the shell inherits, and what its children get. */
#ifndef SH2C_VARIABLES_ENVIRONMENT_H
#define SH2C_VARIABLES_ENVIRONMENT_H

#include "runtime/shell/shell.h"

/* Makes an exported variable of each entry, and then sets the shell's own variables. Call it once.
 * `environment` may be null. */
void sh2c_environment_import(sh2c *sh, char *const *environment);
void sh2c_environment_free(sh2c *sh);

/* NAME=value for each exported variable, each exported function and each foreign entry, ended by
 * a null. It is rebuilt only after a change, and is good until the next call. */
char **sh2c_environment(sh2c *sh);

/* Says that an exported function has changed. Variables see to this themselves. */
static inline void sh2c_environment_changed(sh2c *sh)
{
    sh->variables.environment = NULL;
}

/* Inherited entries whose names no variable can have, such as BASH_FUNC_f%%, are passed on as they
 * came. They are sh->variables.foreign[0…foreign_count-1]; this takes one out of that list. */
void sh2c_environment_remove_foreign(sh2c *sh, size_t index);

#endif
