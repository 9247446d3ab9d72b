/* What the operators of ${…} do to text that is already expanded. The general expansion and
 * compiled code both come here. A span returned points into the span given. */
#ifndef SH2C_EXPAND_EDIT_H
#define SH2C_EXPAND_EDIT_H

#include "runtime/pattern/pattern.h"
#include "runtime/variables/value.h"

#include <sh2c/abi/word.h>

/* The families of operators: - = ? and +; # and %; and /. */
static inline bool sh2c_op_tests(sh2c_param_op op)
{
    return op >= SH2C_PARAM_DEFAULT && op <= SH2C_PARAM_ALTERNATIVE;
}

static inline bool sh2c_op_trims(sh2c_param_op op)
{
    return op >= SH2C_PARAM_SHORT_PREFIX && op <= SH2C_PARAM_LONG_SUFFIX;
}

static inline bool sh2c_op_replaces(sh2c_param_op op)
{
    return op >= SH2C_PARAM_REPLACE_FIRST && op <= SH2C_PARAM_REPLACE_WHOLE;
}

/* ${x#p} and its kin: `op` is SH2C_PARAM_SHORT_PREFIX to SH2C_PARAM_LONG_SUFFIX. */
sh2c_span sh2c_trim(sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op);

/* What a match is replaced with. In a template, & is the match and a backslash escapes & or
 * itself, as under patsub_replacement. */
typedef struct sh2c_replacement {
    sh2c_span text;
    bool is_template;
} sh2c_replacement;

/* Appends ${x/p/r}: `op` is SH2C_PARAM_REPLACE_FIRST to SH2C_PARAM_REPLACE_WHOLE. */
void sh2c_replace(sh2c_buffer *out, sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op,
                  sh2c_replacement with);

/* Appends ${x^p}: `op` is SH2C_PARAM_UPPER_FIRST to SH2C_PARAM_TOGGLE_ALL. A null pattern matches
 * every character. */
void sh2c_change_case(sh2c_buffer *out, sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op);

#define SH2C_TO_END 0x7fffffffffffffffLL /* the length of a slice that has none */

/* ${x:offset:length}, in characters; either number counts from the end when negative. `ascii`
 * says that the text is known to be ASCII. False for the error of an end before the start. */
bool sh2c_slice(sh2c_span text, bool ascii, sh2c_int offset, sh2c_int length, sh2c_span *out);

#endif
