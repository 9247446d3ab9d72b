/* The `eval` that portable scripts use in place of arrays, read without the parser.
 *
 * Its text differs on every round, so no cache would help. It is one assignment whose value is
 * plain text, $name, $1, ${name}, ${name-text} or ${name:-text}, perhaps in double quotes. */
#ifndef SH2C_EXECUTE_PLAIN_EVAL_H
#define SH2C_EXECUTE_PLAIN_EVAL_H

#include "runtime/shell/shell.h"

/* The command, with everything that it points to but its strings, which are on the scratch stack.
 */
typedef struct sh2c_plain_eval {
    sh2c_simple command;
    sh2c_assignment assignment;
    sh2c_name target, source;
    sh2c_part part, fallback_part;
    sh2c_param param;
    sh2c_word fallback;
} sh2c_plain_eval;

/* False for any other text, and when the parser might see or show more than that in it. */
bool sh2c_plain_eval_read(sh2c *sh, const char *text, sh2c_plain_eval *plain);

#endif
