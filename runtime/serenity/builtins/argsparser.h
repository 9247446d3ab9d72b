/* What argsparser_parse is told of a script's options and positional arguments. It is all on the
 * scratch stack. */
#ifndef SH2C_SERENITY_BUILTINS_ARGSPARSER_H
#define SH2C_SERENITY_BUILTINS_ARGSPARSER_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

typedef enum sh2c_argument_type {
    SH2C_ARGUMENT_STRING,
    SH2C_ARGUMENT_BOOL,
    SH2C_ARGUMENT_I32,
    SH2C_ARGUMENT_U32,
    SH2C_ARGUMENT_DOUBLE,
    SH2C_ARGUMENT_SIZE
} sh2c_argument_type;

typedef struct sh2c_argument_rule {
    const char *variable, *long_name, *value_name, *help;
    char short_name;
    sh2c_argument_type type;
    bool is_positional, is_list;
    sh2c_int least, most; /* for a positional argument */
    sh2c_list values;     /* that it has been given */
} sh2c_argument_rule;

typedef struct sh2c_argument_rules {
    sh2c_argument_rule *items;
    size_t count, capacity;
    const char *help;
    bool stops_at_operand;
} sh2c_argument_rules;

/* Reads words up to a `--`, and gives those after it. Null after reporting a fault. */
char **sh2c_argument_rules_read(sh2c *sh, sh2c_argument_rules *rules, char **words);
void sh2c_argument_rules_describe(const sh2c_argument_rules *rules, const char *program,
                                  sh2c_buffer *out);

#endif
