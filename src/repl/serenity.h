/* The Serenity dialect keeps its own variables and functions, and expands its own history events.
 * This is the session's way to them. */
#ifndef SH2C_REPL_SERENITY_H
#define SH2C_REPL_SERENITY_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* Lets event designators refer to the session's history, and commands be added to it. */
void sh2c_repl_serenity_open(sh2c *sh);

/* Appends the names that start with `prefix` of its functions, or else of its variables. */
void sh2c_repl_serenity_names(sh2c *sh, bool functions, const char *prefix, sh2c_list *names);

/* Appends a function's definition. False if there is none of that name. */
bool sh2c_repl_serenity_definition(sh2c *sh, const char *name, sh2c_buffer *out);

#endif
