/* Saying what a name would run: the work of `type`, `command -v` and `command -V`. */
#ifndef SH2C_BUILTINS_CONTROL_IDENTIFY_H
#define SH2C_BUILTINS_CONTROL_IDENTIFY_H

#include "runtime/execute/alias.h"

/* What a name can be. */
enum {
    SH2C_MEANS_ALIAS = 1,
    SH2C_MEANS_KEYWORD = 2,
    SH2C_MEANS_FUNCTION = 4,
    SH2C_MEANS_BUILTIN = 8,
    SH2C_MEANS_PROGRAM = 16,
    SH2C_MEANS_ANYTHING = 31
};

typedef enum sh2c_wording {
    SH2C_WORDING_SENTENCE, /* type, command -V */
    SH2C_WORDING_REUSABLE, /* command -v */
    SH2C_WORDING_KIND,     /* type -t */
    SH2C_WORDING_PATH      /* type -p */
} sh2c_wording;

typedef struct sh2c_inquiry {
    unsigned meanings; /* those to look for */
    sh2c_wording wording;
    bool all; /* not only the one that would run */
    bool standard_path;
} sh2c_inquiry;

/* Describes each of the null-ended names, and returns the builtin's status. */
int sh2c_identify(sh2c *sh, const sh2c_inquiry *inquiry, char *const *names);

/* Writes `name=value`, or the command that would define it. */
void sh2c_print_alias(sh2c *sh, const sh2c_alias *alias, bool as_command);

#endif
