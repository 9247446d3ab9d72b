/* A parsed sed script: the commands s, p and d, each with up to two addresses. */
#ifndef SH2C_UTILITIES_SED_H
#define SH2C_UTILITIES_SED_H

#include "runtime/utilities/task.h"

typedef enum sh2c_sed_address_kind {
    SH2C_SED_NO_ADDRESS,
    SH2C_SED_LINE,
    SH2C_SED_LAST_LINE,
    SH2C_SED_MATCH
} sh2c_sed_address_kind;

typedef struct sh2c_sed_address {
    sh2c_sed_address_kind kind;
    size_t line;
    const sh2c_regex_program *program;
} sh2c_sed_address;

typedef struct sh2c_sed_command {
    struct sh2c_sed_command *next;
    sh2c_sed_address from, to;
    bool negated;
    bool in_range; /* changes as the script runs */
    char name;

    /* For s. The replacement is as it was written, and has been checked. */
    const sh2c_regex_program *program;
    sh2c_span replacement;
    size_t occurrence;
    bool global, print;
} sh2c_sed_command;

/* Parses a script onto the scratch stack and hangs its commands on `end`. Returns the new end of
 * the list, or null to decline. `flags` are for its regular expressions. */
sh2c_sed_command **sh2c_sed_parse(sh2c_task *task, const char *script, unsigned flags,
                                  sh2c_sed_command **end);

#endif
