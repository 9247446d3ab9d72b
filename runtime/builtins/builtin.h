/* The table of builtins, and what they share: usage errors and number operands.
 *
 * Each family keeps its rows in its own rows.def:
 *   BUILTIN("name", function, dialects, flags, "usage", "one-line summary")
 * The usage starts with the name. A name may have several rows, for different dialects, and a
 * function may serve several rows. This header declares every function that a row names. */
#ifndef SH2C_BUILTINS_BUILTIN_H
#define SH2C_BUILTINS_BUILTIN_H

#include "runtime/shell/shell.h"

/* Returns the status; after starting an unwind, anything. `argv` ends with a null. Its items may
 * be reordered, but their text may be constant. The caller releases the scratch stack. */
typedef int sh2c_builtin_code(sh2c *sh, int argc, char **argv);

enum {
    SH2C_SPECIAL = 1,      /* special in POSIX's sense */
    SH2C_UNFORKED = 2,     /* may run in an unforked subshell, and forks by itself when it must */
    SH2C_DECLARES = 4,     /* operands that look like assignments are expanded as such */
    SH2C_SUBSTITUTE = 8,   /* in yash's POSIX mode, runs only when PATH has a program of the name */
    SH2C_CONSOLE_ONLY = 16 /* only an interactive shell has it */
};

typedef struct sh2c_builtin {
    const char *name;
    sh2c_builtin_code *run;
    unsigned dialects; /* SH2C_IN_* */
    unsigned flags;
    const char *usage, *summary;
} sh2c_builtin;

#define BUILTIN(name, function, dialects, flags, usage, summary) sh2c_builtin_code function;
#include "runtime/builtins/all.def"
#undef BUILTIN

/* The dialect's builtin of that name, or null. A linear search: callers keep the answer. */
const sh2c_builtin *sh2c_builtin_find(const sh2c_features *features, const char *name);

/* The shell's builtins in order of name: the one after `previous`, or the first for null. */
const sh2c_builtin *sh2c_builtin_next(const sh2c *sh, const sh2c_builtin *previous);

static inline bool sh2c_builtin_is_offered(const sh2c *sh, const sh2c_builtin *builtin)
{
    return !(builtin->flags & SH2C_CONSOLE_ONLY) || sh->builtins.console;
}

enum {
    SH2C_USAGE_STATUS = 2
};

/* The status of a builtin that could not do its work, where the dialects disagree about it. */
static inline int sh2c_builtin_error_status(const sh2c *sh)
{
    return sh2c_has(sh, SH2C_F_BUILTIN_ERROR_IS_2) ? 2 : 1;
}

/* Reports wrong usage of the builtin `name`, adds its usage line, and applies what the dialect
 * does about an error in a special builtin. Returns SH2C_USAGE_STATUS. */
int sh2c_usage_error(sh2c *sh, const char *name, const char *format, ...) SH2C_PRINTF(3, 4);

/* Writes the builtin's usage and summary to standard output. */
void sh2c_builtin_describe(sh2c *sh, const sh2c_builtin *builtin);

/* Reads an integer from `least` to `most`. Otherwise reports "TEXT: invalid WHAT". */
bool sh2c_number_operand(sh2c *sh, const char *text, const char *what, sh2c_int least,
                         sh2c_int most, sh2c_int *number);

/* Reads the number of an open descriptor, as for `read -u`. Otherwise reports why not. */
bool sh2c_descriptor_operand(sh2c *sh, const char *text, int *fd);

#endif
