/* Evaluating arithmetic: 64-bit integers that wrap, and in yash floating point too.
 *
 * SH2C_FAILED is an error in the arithmetic itself, already reported: `$(( ))` then applies the
 * consequence of an expansion error, while `(( ))` and `let` only fail. These functions leave the
 * scratch stack as they found it. */
#ifndef SH2C_ARITH_ARITH_H
#define SH2C_ARITH_ARITH_H

#include "runtime/shell/error.h"

/* How much of a text that is at fault a message quotes. */
static inline int sh2c_quoted_size(size_t size)
{
    const int limit = 200;
    return size < (size_t)limit ? (int)size : limit;
}

/* Applies the consequence of an error in arithmetic or a subscript to what has failed. */
static inline sh2c_flow sh2c_expansion_flow(sh2c *sh, sh2c_result result)
{
    if (result == SH2C_FAILED)
        return sh2c_raise(sh, SH2C_FAULT_ARITHMETIC);
    return result == SH2C_OK ? SH2C_GO : SH2C_STOP;
}

/* Expands and evaluates, where an integer is needed: (( )), a subscript, an offset. */
sh2c_result sh2c_arith_eval(sh2c *sh, const sh2c_arith *arith, sh2c_int *result);

/* The same for $(( )), replacing the contents of `out`. Only in yash can that be text. */
sh2c_result sh2c_arith_expand(sh2c *sh, const sh2c_arith *arith, sh2c_value *out);

/* Evaluates text that has already been expanded; its parse is cached. Blank text is 0. */
sh2c_result sh2c_arith_text(sh2c *sh, sh2c_span text, sh2c_int *result);

/* The same for a value, which is usually an integer already. */
static inline sh2c_result sh2c_arith_value(sh2c *sh, sh2c_value *value, sh2c_int *result)
{
    if (!sh2c_value_as_int(value))
        return sh2c_arith_text(sh, sh2c_value_span(value), result);
    *result = value->number;
    return SH2C_OK;
}

#endif
