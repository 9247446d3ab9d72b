/* The options of `set` and `shopt`, in one table for every dialect.
 *
 * Read one as sh->options[SH2C_OPT_…]. Change one only through sh2c_set_option, which keeps the
 * features and the attention bits in step, and lets an unforked subshell undo the change. */
#ifndef SH2C_SHELL_OPTIONS_H
#define SH2C_SHELL_OPTIONS_H

#include "runtime/support/buffer.h"
#include "runtime/support/dialect.h"

#include <sh2c/abi/value.h>

typedef enum sh2c_option {
#define OPTION(id, name, letter, flags, yash_name) SH2C_OPT_##id,
#include "runtime/shell/options.def"
#undef OPTION
    SH2C_OPTION_COUNT
} sh2c_option;

enum {
    SH2C_OPTION_POSIX = 1,         /* `set -o` has it in the posix dialect */
    SH2C_OPTION_BASH = 2,          /* `set -o` has it in bash */
    SH2C_OPTION_SHOPT = 4,         /* `shopt` has it */
    SH2C_OPTION_INVERSE = 8,       /* yash's name means the opposite */
    SH2C_OPTION_FIXED = 16,        /* only the command line can change it */
    SH2C_OPTION_RARE = 32,         /* away from its default, it raises SH2C_ATTEND_OPTION */
    SH2C_OPTION_ON_IN_BASH = 64,   /* its default */
    SH2C_OPTION_ON_ELSEWHERE = 128 /* its default in the other dialects */
};

/* Chooses the dialect: its features, its options at their defaults, and its special variables.
 * Call it after sh2c_variables_init. Choosing the current dialect again changes nothing. */
void sh2c_use_dialect(sh2c *sh, sh2c_dialect dialect);

void sh2c_set_option(sh2c *sh, sh2c_option option, bool on);

bool sh2c_option_is_fixed(sh2c_option option);

/* An option as the dialect spells it. */
typedef struct sh2c_option_spelling {
    const char *name;
    sh2c_option option;
    bool inverse; /* turning the name on turns the option off */
} sh2c_option_spelling;

typedef enum sh2c_option_family {
    SH2C_SET_OPTIONS,
    SH2C_SHOPT_OPTIONS
} sh2c_option_family;

typedef enum sh2c_option_match {
    SH2C_OPTION_FOUND,
    SH2C_OPTION_UNKNOWN,
    SH2C_OPTION_AMBIGUOUS
} sh2c_option_match;

/* Finds the name that follows -o, or shopt's. yash ignores case and punctuation, and takes any
 * unique prefix and a leading "no". */
sh2c_option_match sh2c_find_option(const sh2c *sh, sh2c_option_family family, const char *name,
                                   sh2c_option_spelling *found);

/* The option that -letter turns on, fixed ones included. */
bool sh2c_find_option_letter(const sh2c *sh, char letter, sh2c_option *option);

/* Fills `out` in the order that the dialect lists them, and returns how many there are. */
size_t sh2c_list_options(const sh2c *sh, sh2c_option_family family,
                         sh2c_option_spelling out[SH2C_OPTION_COUNT]);

static inline bool sh2c_spelling_is_on(const bool *options, const sh2c_option_spelling *spelling)
{
    return options[spelling->option] != spelling->inverse;
}

/* Appends the names of the options that are on, between colons, as in SHELLOPTS and BASHOPTS. */
void sh2c_option_names(const sh2c *sh, sh2c_option_family family, sh2c_buffer *out);

/* Appends $-. */
void sh2c_option_letters(const sh2c *sh, sh2c_buffer *out);

#endif
