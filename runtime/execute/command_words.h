/* Expanding the words of a simple command, which depends on what the first of them names. */
#ifndef SH2C_EXECUTE_COMMAND_WORDS_H
#define SH2C_EXECUTE_COMMAND_WORDS_H

#include "runtime/execute/callee.h"
#include "runtime/support/list.h"

typedef struct sh2c_command_words {
    sh2c_list fields;
    const sh2c_assignment **operands; /* as in sh2c_invocation */
    sh2c_list keywords;               /* name=value, taken from among the words by `set -k` */
    sh2c_callee *callee;              /* of the first field; may be null */
} sh2c_command_words;

/* `out` starts empty, with its lists on the scratch stack. */
sh2c_flow sh2c_expand_command_words(sh2c *sh, const sh2c_simple *command, sh2c_command_words *out);

#endif
