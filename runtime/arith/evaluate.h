/* Walking trees of arithmetic. For this folder, and for the `math` of the Serenity dialect. */
#ifndef SH2C_ARITH_EVALUATE_H
#define SH2C_ARITH_EVALUATE_H

#include "runtime/arith/arith.h"
#include "runtime/variables/variables.h"

#include <sh2c/abi/integer.h>

/* Once `result` is not SH2C_OK, values mean nothing and nothing more is done. */
typedef struct sh2c_evaluation {
    sh2c *sh;
    sh2c_result result;
    const sh2c_word *word; /* what the holes stand in */
    sh2c_value *holes;     /* by part */
    bool text_in_holes;    /* a hole within a subscript is not an integer */
    bool is_protected;     /* the text has been through sh2c_expand_protected */
} sh2c_evaluation;

sh2c_int sh2c_evaluate_integer(sh2c_evaluation *run, const sh2c_expr *expr);

/* The same where there is floating point. The result may also be a variable's text. */
void sh2c_evaluate_real(sh2c_evaluation *run, const sh2c_expr *expr, sh2c_value *out);
/* That, with any fraction cut off. */
sh2c_int sh2c_evaluate_truncated(sh2c_evaluation *run, const sh2c_expr *expr);

/* Reports the error and returns 0. */
sh2c_int sh2c_evaluation_fail(sh2c_evaluation *run, const char *message);
sh2c_int sh2c_evaluation_reject(sh2c_evaluation *run, const char *not_a_number);

/* The value at a place, or null when it is unset, which `set -u` makes an error. */
sh2c_value *sh2c_evaluation_read(sh2c_evaluation *run, const sh2c_place *place);

/* Reads an optional sign and an integer constant, with blanks around. */
bool sh2c_arith_signed_constant(const sh2c *sh, sh2c_span text, sh2c_int *number);

static inline sh2c_int sh2c_apply_unary(sh2c_operator op, sh2c_int a)
{
    switch (op) {
    case SH2C_OP_NEGATE:
        return sh2c_negate(a);
    case SH2C_OP_NOT:
        return !a;
    case SH2C_OP_COMPLEMENT:
        return ~a;
    default:
        return a;
    }
}

/* For the comma, && and ||, `b` is the deciding operand. */
static inline sh2c_int sh2c_apply_binary(sh2c_evaluation *run, sh2c_operator op, sh2c_int a,
                                         sh2c_int b)
{
    switch (op) {
    case SH2C_OP_POWER:
        return b < 0 ? sh2c_evaluation_fail(run, "exponent less than 0") : sh2c_power(a, b);
    case SH2C_OP_MULTIPLY:
        return sh2c_multiply(a, b);
    case SH2C_OP_DIVIDE:
        return b == 0 ? sh2c_evaluation_fail(run, "division by 0") : sh2c_divide(a, b);
    case SH2C_OP_REMAINDER:
        return b == 0 ? sh2c_evaluation_fail(run, "division by 0") : sh2c_remainder(a, b);
    case SH2C_OP_ADD:
        return sh2c_add(a, b);
    case SH2C_OP_SUBTRACT:
        return sh2c_subtract(a, b);
    case SH2C_OP_SHIFT_LEFT:
        return sh2c_shift_left(a, b);
    case SH2C_OP_SHIFT_RIGHT:
        return sh2c_shift_right(a, b);
    case SH2C_OP_LESS:
        return a < b;
    case SH2C_OP_LESS_EQUAL:
        return a <= b;
    case SH2C_OP_GREATER:
        return a > b;
    case SH2C_OP_GREATER_EQUAL:
        return a >= b;
    case SH2C_OP_EQUAL:
        return a == b;
    case SH2C_OP_NOT_EQUAL:
        return a != b;
    case SH2C_OP_BIT_AND:
        return a & b;
    case SH2C_OP_BIT_XOR:
        return a ^ b;
    case SH2C_OP_BIT_OR:
        return a | b;
    case SH2C_OP_AND:
    case SH2C_OP_OR:
        return b != 0;
    default:
        return b;
    }
}

/* Whether && or || is decided by its left operand. */
static inline bool sh2c_short_circuits(sh2c_operator op, bool left)
{
    return op == (left ? SH2C_OP_OR : SH2C_OP_AND);
}

#endif
