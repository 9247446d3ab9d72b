/* An operand of `declare` or its kin, taken apart, and what `set -x` shows of it. */
#ifndef SH2C_BUILTINS_VARIABLES_OPERAND_H
#define SH2C_BUILTINS_VARIABLES_OPERAND_H

#include "runtime/variables/compound.h"

/* name, name[subscript], and either with =value or +=value. */
typedef struct sh2c_declared {
    const char *text;
    sh2c_variable *var; /* null if the text has none of those forms */
    sh2c_span subscript;
    const char *value;   /* null for none */
    sh2c_compound *list; /* stands for the value when that was written as a list */
    sh2c_write_mode mode;
} sh2c_declared;

/* As the assignment that it is. */
sh2c_flow sh2c_trace_declared_value(sh2c *sh, const sh2c_declared *operand);
/* A command that has lists is traced after them, and so only once they are expanded. */
sh2c_flow sh2c_trace_declared_lists(sh2c *sh, const sh2c_declared *operands, int argc, char **argv,
                                    int first);

#endif
