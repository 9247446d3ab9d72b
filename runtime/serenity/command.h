/* Running commands whose words are already evaluated. */
#ifndef SH2C_SERENITY_COMMAND_H
#define SH2C_SERENITY_COMMAND_H

#include "runtime/serenity/symbol.h"

/* Counted, since a function may be redefined while it runs. */
typedef struct sh2c_symbol_function {
    unsigned refs;
    const sh2c_serenity_function *definition;
    const char *source; /* the file that defined it */
} sh2c_symbol_function;

/* Accepts null. */
void sh2c_symbol_function_drop(sh2c_symbol_function *function);
/* Runs the symbol's function, and takes over the flat list of its arguments. */
sh2c_flow sh2c_symbol_call(sh2c *sh, sh2c_symbol *symbol, sh2c_items *arguments);
/* Appends the whole definition. */
void sh2c_serenity_function_print(sh2c_buffer *out, const sh2c_serenity_function *function);
bool sh2c_serenity_has_function(sh2c *sh, const char *name);

/* For a builtin that runs another command: runs the null-ended words, of which there is at least
 * one, and sets $?. It may reorder them. `how` is a set of SH2C_RUN_*. */
sh2c_flow sh2c_serenity_run_words(sh2c *sh, int count, char **words, unsigned how);
/* See sh2c_serenity_hook. */
sh2c_flow sh2c_serenity_run_argv(sh2c *sh, char *const *argv);

#endif
