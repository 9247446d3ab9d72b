/* ${math expression}: the arithmetic of the other dialects, on the variables of this one. */
#include "runtime/arith/evaluate.h"
#include "runtime/arith/parse.h"
#include "runtime/serenity/immediate.h"
#include "runtime/support/stack.h"

typedef struct calculation {
    sh2c_evaluation run;
    const sh2c_datum *holes; /* each a number */
} calculation;

static sh2c_int calculate(calculation *c, const sh2c_expr *expr);

static sh2c_int read_math_variable(calculation *c, const sh2c_expr *variable)
{
    sh2c *sh = c->run.sh;
    if (variable->kind != SH2C_EXPR_VARIABLE)
        return sh2c_evaluation_fail(&c->run, "math: a variable cannot have a subscript");
    const sh2c_symbol *symbol = sh2c_symbol_of(sh, variable->name);
    if (SH2C_IS_NUMBER(symbol->head.value))
        return SH2C_NUMBER_OF(symbol->head.value);
    sh2c_datum string = sh2c_datum_join(sh, sh2c_symbol_read(sh, symbol), sh2c_span_of(" "));
    sh2c_int number = 0;
    if (!string)
        c->run.result = SH2C_FAILED;
    else if (!sh2c_datum_as_number(string, &number) &&
             !sh2c_arith_signed_constant(sh, sh2c_span_of(sh2c_datum_text(sh, string)), &number))
        sh2c_evaluation_reject(&c->run, sh2c_datum_text(sh, string));
    sh2c_datum_drop(string);
    return number;
}

static sh2c_int write_math_variable(calculation *c, const sh2c_expr *variable, sh2c_int number)
{
    sh2c *sh = c->run.sh;
    if (variable->kind != SH2C_EXPR_VARIABLE)
        return read_math_variable(c, variable);
    if (c->run.result == SH2C_OK)
        sh2c_symbol_assign(sh, sh2c_symbol_of(sh, variable->name), sh2c_datum_of_number(number));
    return number;
}

static sh2c_int calculate_binary(calculation *c, const sh2c_expr *expr)
{
    sh2c_int left = calculate(c, expr->left);
    if (sh2c_short_circuits(expr->op, left))
        return left != 0;
    return sh2c_apply_binary(&c->run, expr->op, left, calculate(c, expr->right));
}

SH2C_ON_MORE_STACK(calculate_deeply, sh2c_int, calculate, calculation *, const sh2c_expr *)

static sh2c_int calculate(calculation *c, const sh2c_expr *expr)
{
    if (c->run.result != SH2C_OK)
        return 0;
    if (sh2c_stack_low()) {
        sh2c_int number;
        return calculate_deeply(c, expr, &number)
                   ? number
                   : sh2c_evaluation_fail(&c->run, "math: the expression is nested too deeply");
    }
    switch ((sh2c_expr_kind)expr->kind) {
    case SH2C_EXPR_NUMBER:
        return expr->number;
    case SH2C_EXPR_HOLE:
        return SH2C_NUMBER_OF(c->holes[expr->number]);
    case SH2C_EXPR_VARIABLE:
    case SH2C_EXPR_ELEMENT:
        return read_math_variable(c, expr);
    case SH2C_EXPR_UNARY:
        return sh2c_apply_unary(expr->op, calculate(c, expr->left));
    case SH2C_EXPR_BINARY:
        return calculate_binary(c, expr);
    case SH2C_EXPR_CHOICE:
        return calculate(c, calculate(c, expr->left) ? expr->right : expr->third);
    case SH2C_EXPR_ASSIGN:
        return write_math_variable(c, expr->left,
                                   expr->op == SH2C_OP_NONE ? calculate(c, expr->right)
                                                            : calculate_binary(c, expr));
    case SH2C_EXPR_PREFIX:
    case SH2C_EXPR_POSTFIX: {
        sh2c_int old = calculate(c, expr->left);
        sh2c_int stepped = write_math_variable(c, expr->left, sh2c_add(old, expr->number));
        return expr->kind == SH2C_EXPR_PREFIX ? stepped : old;
    }
    }
    return 0;
}

static sh2c_datum result_of_formula(sh2c *sh, const sh2c_expr *formula, const sh2c_datum *holes)
{
    calculation c = {{.sh = sh}, holes};
    sh2c_int number = calculate(&c, formula);
    return c.run.result == SH2C_OK ? sh2c_datum_of_number(number) : 0;
}

static sh2c_datum result_of_math_text(sh2c *sh, const sh2c_term *parts, const sh2c_datum *holes,
                                      size_t count)
{
    sh2c_buffer text = {.arena = &sh->scratch};
    for (size_t i = 0; i < count; i++) {
        if (holes[i])
            sh2c_datum_spell(holes[i], &text);
        else
            sh2c_buffer_add(&text, parts[i].text, parts[i].size);
    }
    sh2c_arith_error error;
    const sh2c_expr *formula = sh2c_arith_parse(&sh->scratch, &sh->features,
                                                sh2c_span_of(sh2c_buffer_text(&text)), &error);
    return formula ? result_of_formula(sh, formula, holes)
                   : sh2c_term_refuse(sh, "math", text.bytes, error.message);
}

/* What was parsed ahead stands for the text when every hole in it turns out to be a number. */
sh2c_datum sh2c_immediate_math(sh2c *sh, const sh2c_term *call)
{
    bool has_parts = call->items->kind == SH2C_TERM_STRING;
    const sh2c_term *parts = has_parts ? call->items->items : call->items;
    size_t count = has_parts ? call->items->count : 1, filled = 0;
    sh2c_datum *holes = sh2c_arena_alloc(&sh->scratch, count * sizeof *holes), result = 0;
    bool stands = call->formula != NULL;
    for (; filled < count; filled++) {
        bool is_hole = parts[filled].kind != SH2C_TERM_TEXT;
        holes[filled] = is_hole ? sh2c_term_string(sh, &parts[filled]) : 0;
        if (is_hole && !holes[filled])
            break;
        stands &= !is_hole || SH2C_IS_NUMBER(holes[filled]);
    }
    if (filled == count)
        result = stands ? result_of_formula(sh, call->formula, holes)
                        : result_of_math_text(sh, parts, holes, count);
    while (filled > 0)
        sh2c_datum_drop(holes[--filled]);
    return result;
}
