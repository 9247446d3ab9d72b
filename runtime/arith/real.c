/* Evaluating a tree where there is floating point. An operation on two integers is still done in
 * integers, and a variable stays text until an operator needs its number. */
#include "runtime/arith/evaluate.h"
#include "runtime/arith/token.h"
#include "runtime/support/stack.h"
#include "runtime/support/text.h"

#include <float.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef enum quantity_kind {
    QUANTITY_INTEGER,
    QUANTITY_REAL,
    QUANTITY_TEXT
} quantity_kind;

typedef struct quantity {
    quantity_kind kind;
    union {
        sh2c_int integer;
        double real;
        const char *text; /* on the scratch stack */
    };
} quantity;

enum {
    REAL_TEXT_ROOM = 40
};

static quantity integer_quantity(sh2c_int integer)
{
    return (quantity){QUANTITY_INTEGER, .integer = integer};
}

static quantity real_quantity(double real)
{
    return (quantity){QUANTITY_REAL, .real = real};
}

/* The decimal point is always a period, so conversions are made in the C locale. */
static locale_t enter_c_locale(void)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        sh2c_no_memory();
    return uselocale(plain);
}

static void leave_c_locale(locale_t outer)
{
    freelocale(uselocale(outer));
}

bool sh2c_arith_real_constant(const char *text, double *real)
{
    char *end;
    locale_t outer = enter_c_locale();
    *real = strtod(text, &end);
    leave_c_locale(outer);
    return end != text && !*end;
}

static void quantity_to_value(quantity from, sh2c_value *value)
{
    if (from.kind == QUANTITY_INTEGER) {
        sh2c_value_set_int(value, from.integer);
    } else if (from.kind == QUANTITY_TEXT) {
        sh2c_value_set_text(value, from.text);
    } else {
        char text[REAL_TEXT_ROOM];
        locale_t outer = enter_c_locale();
        snprintf(text, sizeof text, "%.*g", DBL_DIG, from.real);
        leave_c_locale(outer);
        sh2c_value_set_text(value, text);
    }
}

static quantity as_number(sh2c_evaluation *run, quantity from)
{
    if (from.kind != QUANTITY_TEXT)
        return from;
    quantity number = integer_quantity(0);
    size_t size = strlen(from.text);
    if (run->result != SH2C_OK || size == 0)
        return number;
    if (!sh2c_is_space(from.text[size - 1]) &&
        sh2c_arith_signed_constant(run->sh, (sh2c_span){from.text, size}, &number.integer))
        return number;
    number.kind = QUANTITY_REAL;
    if (sh2c_arith_real_constant(from.text, &number.real))
        return number;
    return integer_quantity(sh2c_evaluation_reject(run, from.text));
}

static double as_real(quantity number)
{
    return number.kind == QUANTITY_REAL ? number.real : (double)number.integer;
}

/* Beyond the range of integers, and for what is not a number, the least of them. */
static sh2c_int as_truncated(quantity number)
{
    if (number.kind == QUANTITY_INTEGER)
        return number.integer;
    bool fits = number.real >= (double)LLONG_MIN && number.real < -(double)LLONG_MIN;
    return fits ? (sh2c_int)number.real : LLONG_MIN;
}

/* fmod, by long division in base 2, in which every step is exact. */
static double real_remainder(double a, double b)
{
    if (!isfinite(a) || isnan(b) || b == 0)
        return -NAN;
    double rest = signbit(a) ? -a : a, divisor = signbit(b) ? -b : b, multiple = divisor;
    while (multiple * 2 <= rest)
        multiple *= 2;
    while (rest >= divisor) {
        if (rest >= multiple)
            rest -= multiple;
        multiple /= 2;
    }
    return signbit(a) ? -rest : rest;
}

static quantity apply_to_numbers(sh2c_evaluation *run, sh2c_operator op, quantity left,
                                 quantity right)
{
    if (left.kind == QUANTITY_INTEGER && right.kind == QUANTITY_INTEGER)
        return integer_quantity(sh2c_apply_binary(run, op, left.integer, right.integer));
    double a = as_real(left), b = as_real(right);
    switch (op) {
    case SH2C_OP_MULTIPLY:
        return real_quantity(a * b);
    case SH2C_OP_DIVIDE:
        return real_quantity(a / b);
    case SH2C_OP_REMAINDER:
        return real_quantity(real_remainder(a, b));
    case SH2C_OP_ADD:
        return real_quantity(a + b);
    case SH2C_OP_SUBTRACT:
        return real_quantity(a - b);
    case SH2C_OP_LESS:
        return integer_quantity(a < b);
    case SH2C_OP_LESS_EQUAL:
        return integer_quantity(a <= b);
    case SH2C_OP_GREATER:
        return integer_quantity(a > b);
    case SH2C_OP_GREATER_EQUAL:
        return integer_quantity(a >= b);
    case SH2C_OP_EQUAL:
        return integer_quantity(a == b);
    case SH2C_OP_NOT_EQUAL:
        return integer_quantity(a != b);
    case SH2C_OP_AND:
    case SH2C_OP_OR:
        return integer_quantity(b != 0);
    default:
        return integer_quantity(
            sh2c_apply_binary(run, op, as_truncated(left), as_truncated(right)));
    }
}

static quantity apply_to_number(sh2c_operator op, quantity operand)
{
    if (operand.kind == QUANTITY_INTEGER || op == SH2C_OP_COMPLEMENT)
        return integer_quantity(sh2c_apply_unary(op, as_truncated(operand)));
    if (op == SH2C_OP_NOT)
        return integer_quantity(operand.real == 0);
    return real_quantity(op == SH2C_OP_NEGATE ? -operand.real : operand.real);
}

static quantity load_quantity(sh2c_evaluation *run, const sh2c_expr *variable)
{
    sh2c_place place = {.var = sh2c_bind(run->sh, variable->name)};
    sh2c_value *value = &place.var->head.value;
    if (!sh2c_value_is_set(value))
        value = sh2c_evaluation_read(run, &place);
    if (!value || sh2c_value_as_int(value))
        return integer_quantity(value ? value->number : 0);
    sh2c_span text = sh2c_value_span(value);
    return (quantity){QUANTITY_TEXT,
                      .text = sh2c_arena_text(&run->sh->scratch, text.bytes, text.size)};
}

static quantity save_quantity(sh2c_evaluation *run, const sh2c_expr *variable, quantity saved)
{
    if (run->result == SH2C_OK) {
        sh2c_value value = {0};
        quantity_to_value(saved, &value);
        run->result =
            sh2c_var_write(run->sh, sh2c_bind(run->sh, variable->name), &value, SH2C_REPLACE);
        sh2c_str_drop(value.text);
    }
    return saved;
}

static quantity evaluate_quantity(sh2c_evaluation *run, const sh2c_expr *expr);

static quantity evaluate_number(sh2c_evaluation *run, const sh2c_expr *expr)
{
    return as_number(run, evaluate_quantity(run, expr));
}

static quantity evaluate_real_binary(sh2c_evaluation *run, const sh2c_expr *expr)
{
    quantity left = evaluate_number(run, expr->left);
    if (sh2c_short_circuits(expr->op, as_real(left) != 0))
        return integer_quantity(as_real(left) != 0);
    return apply_to_numbers(run, expr->op, left, evaluate_number(run, expr->right));
}

static quantity evaluate_real_step(sh2c_evaluation *run, const sh2c_expr *expr)
{
    quantity old = evaluate_number(run, expr->left);
    quantity stepped = apply_to_numbers(run, SH2C_OP_ADD, old, integer_quantity(expr->number));
    save_quantity(run, expr->left, stepped);
    return expr->kind == SH2C_EXPR_PREFIX ? stepped : old;
}

static quantity evaluate_real_constant(const sh2c_expr *expr)
{
    double real;
    if (expr->key && sh2c_arith_real_constant(expr->key, &real))
        return real_quantity(real);
    return integer_quantity(expr->number);
}

SH2C_ON_MORE_STACK(evaluate_deep_quantity, quantity, evaluate_quantity, sh2c_evaluation *,
                   const sh2c_expr *)

static quantity evaluate_quantity(sh2c_evaluation *run, const sh2c_expr *expr)
{
    if (run->result != SH2C_OK)
        return integer_quantity(0);
    if (sh2c_stack_low()) {
        quantity value;
        return evaluate_deep_quantity(run, expr, &value)
                   ? value
                   : integer_quantity(sh2c_evaluation_fail(run, "expression nested too deeply"));
    }
    switch ((sh2c_expr_kind)expr->kind) {
    case SH2C_EXPR_NUMBER:
        return evaluate_real_constant(expr);
    case SH2C_EXPR_HOLE:
    case SH2C_EXPR_ELEMENT:
        return integer_quantity(sh2c_evaluate_integer(run, expr));
    case SH2C_EXPR_VARIABLE:
        return load_quantity(run, expr);
    case SH2C_EXPR_UNARY:
        return apply_to_number(expr->op, evaluate_number(run, expr->left));
    case SH2C_EXPR_BINARY:
        return evaluate_real_binary(run, expr);
    case SH2C_EXPR_CHOICE:
        return evaluate_quantity(run, as_real(evaluate_number(run, expr->left)) != 0 ? expr->right
                                                                                     : expr->third);
    case SH2C_EXPR_ASSIGN:
        return save_quantity(run, expr->left,
                             expr->op == SH2C_OP_NONE ? evaluate_quantity(run, expr->right)
                                                      : evaluate_real_binary(run, expr));
    case SH2C_EXPR_PREFIX:
    case SH2C_EXPR_POSTFIX:
        return evaluate_real_step(run, expr);
    }
    return integer_quantity(0);
}

void sh2c_evaluate_real(sh2c_evaluation *run, const sh2c_expr *expr, sh2c_value *out)
{
    quantity_to_value(evaluate_quantity(run, expr), out);
}

sh2c_int sh2c_evaluate_truncated(sh2c_evaluation *run, const sh2c_expr *expr)
{
    return as_truncated(evaluate_number(run, expr));
}
