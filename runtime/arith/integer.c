/* Evaluating a tree in integers. */
#include "runtime/arith/evaluate.h"
#include "runtime/arith/token.h"
#include "runtime/expand/protect.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/compat.h"

sh2c_int sh2c_power(sh2c_int base, sh2c_int exponent)
{
    sh2c_int product = 1;
    for (; exponent > 0; exponent >>= 1) {
        if (exponent & 1)
            product = sh2c_multiply(product, base);
        base = sh2c_multiply(base, base);
    }
    return product;
}

sh2c_int sh2c_evaluation_fail(sh2c_evaluation *run, const char *message)
{
    if (run->result == SH2C_OK) {
        sh2c_error(run->sh, "%s", message);
        run->result = SH2C_FAILED;
    }
    return 0;
}

sh2c_int sh2c_evaluation_reject(sh2c_evaluation *run, const char *not_a_number)
{
    sh2c_error(run->sh, "`%.*s': not a valid number", sh2c_quoted_size(strlen(not_a_number)),
               not_a_number);
    run->result = SH2C_FAILED;
    return 0;
}

sh2c_value *sh2c_evaluation_read(sh2c_evaluation *run, const sh2c_place *place)
{
    sh2c *sh = run->sh;
    sh2c_value *value = sh2c_place_get(sh, place);
    if (!value && !sh->unwind && sh->options[SH2C_OPT_NOUNSET] && !sh2c_var_has_value(place->var))
        sh2c_fail(sh, SH2C_FAULT_UNSET, "%s: unbound variable", place->var->name);
    if (!value && sh->unwind)
        run->result = SH2C_STOPPED;
    return value;
}

bool sh2c_arith_signed_constant(const sh2c *sh, sh2c_span text, sh2c_int *number)
{
    const char *at = text.bytes, *end = at + text.size;
    while (at < end && sh2c_is_arith_blank(&sh->features, *at))
        at++;
    while (at < end && sh2c_is_arith_blank(&sh->features, end[-1]))
        end--;
    *number = 0;
    if (at == end)
        return true;
    bool negative = *at == '-';
    at += negative || *at == '+';
    if (sh2c_arith_constant(&sh->features, (sh2c_span){at, (size_t)(end - at)}, number))
        return false;
    *number = negative ? sh2c_negate(*number) : *number;
    return true;
}

static sh2c_int read_integer_at(sh2c_evaluation *run, const sh2c_place *place)
{
    sh2c_value *value = sh2c_evaluation_read(run, place);
    if (!value)
        return 0;
    if (sh2c_value_as_int(value))
        return value->number;
    sh2c_int number = 0;
    if (sh2c_has(run->sh, SH2C_F_ARITH_RECURSIVE))
        run->result = sh2c_arith_text(run->sh, sh2c_value_span(value), &number);
    else if (!sh2c_arith_signed_constant(run->sh, sh2c_value_span(value), &number))
        sh2c_evaluation_reject(run, sh2c_value_text(value));
    return number;
}

static inline sh2c_int integer_operand(sh2c_evaluation *run, const sh2c_expr *expr)
{
    if (expr->kind == SH2C_EXPR_NUMBER)
        return expr->number;
    if (expr->kind == SH2C_EXPR_VARIABLE) {
        const sh2c_var *var = expr->name->var;
        if (var && (var->value.has & SH2C_HAS_INT))
            return var->value.number;
    }
    return sh2c_evaluate_integer(run, expr);
}

/* The text of a subscript, with its holes filled in. */
static sh2c_span filled_subscript(sh2c_evaluation *run, const sh2c_expr *element, bool protects)
{
    sh2c_subscript_piece pieces[SH2C_ARITH_PREPARED_PARTS];
    size_t count = sh2c_subscript_pieces(run->word, element, pieces);
    sh2c_buffer text = {.arena = &run->sh->scratch};
    for (size_t i = 0; i < count; i++) {
        sh2c_span piece =
            pieces[i].text.bytes ? pieces[i].text : sh2c_value_span(&run->holes[pieces[i].part]);
        if (protects && !pieces[i].text.bytes)
            sh2c_protect(&text, piece);
        else
            sh2c_buffer_add(&text, piece.bytes, piece.size);
    }
    const char *bytes = sh2c_buffer_text(&text);
    return (sh2c_span){bytes, text.size};
}

/* What fills the holes has been expanded once, which since bash 5.2 is enough. */
static void apply_filled_subscript(sh2c_evaluation *run, const sh2c_expr *element,
                                   sh2c_place *place)
{
    bool keyed = place->var->attributes & SH2C_ASSOCIATIVE;
    bool expands_again = sh2c_compat(run->sh, 51);
    place->key = filled_subscript(run, element, !keyed && !expands_again);
    if (expands_again)
        run->result = sh2c_place_subscript(run->sh, place, place->key);
    else if (keyed)
        place->kind = SH2C_PLACE_KEY;
    else
        run->result = sh2c_place_expanded_subscript(run->sh, place, place->key);
}

static void apply_arith_subscript(sh2c_evaluation *run, const sh2c_expr *element, sh2c_place *place)
{
    bool keyed = place->var->attributes & SH2C_ASSOCIATIVE;
    if (!keyed && element->left && (element->key || !run->text_in_holes)) {
        place->kind = SH2C_PLACE_INDEX;
        place->index = integer_operand(run, element->left);
    } else if (!element->key) {
        apply_filled_subscript(run, element, place);
    } else if (run->is_protected) {
        run->result = sh2c_place_unexpanded_subscript(run->sh, place, sh2c_span_of(element->key));
    } else {
        run->result = sh2c_place_subscript(run->sh, place, sh2c_span_of(element->key));
    }
}

/* name[], name[@] and name[*] get a warning and count as 0. */
static inline bool names_no_element(const sh2c_place *place)
{
    return place->key.bytes && !(place->var->attributes & SH2C_ASSOCIATIVE) &&
           (place->kind == SH2C_PLACE_ALL || place->key.size == 0);
}

static inline bool locate_operand(sh2c_evaluation *run, const sh2c_expr *expr, sh2c_place *place)
{
    *place = (sh2c_place){.var = sh2c_bind(run->sh, expr->name)};
    if (place->var->attributes & SH2C_NAMEREF)
        run->result = sh2c_locate(run->sh, place->var, NULL, place);
    if (expr->kind == SH2C_EXPR_ELEMENT && run->result == SH2C_OK)
        apply_arith_subscript(run, expr, place);
    if (run->result == SH2C_OK && names_no_element(place)) {
        place->kind = SH2C_PLACE_ALL;
        sh2c_report_bad_subscript(run->sh, place);
        return false;
    }
    return run->result == SH2C_OK;
}

/* The element, when it is set and in a vector. */
static inline sh2c_value *direct_element(const sh2c_place *place)
{
    const sh2c_vector *vector = place->var->head.vector;
    if (place->kind != SH2C_PLACE_INDEX || !vector || (sh2c_uint)place->index >= vector->length)
        return NULL;
    return vector->items[place->index].has ? &vector->items[place->index] : NULL;
}

static inline sh2c_int load_integer(sh2c_evaluation *run, const sh2c_place *place)
{
    const sh2c_value *value =
        place->kind == SH2C_PLACE_WHOLE ? &place->var->head.value : direct_element(place);
    return value && (value->has & SH2C_HAS_INT) ? value->number : read_integer_at(run, place);
}

static inline sh2c_int save_integer(sh2c_evaluation *run, const sh2c_place *place, sh2c_int number)
{
    sh2c *sh = run->sh;
    if (run->result != SH2C_OK)
        return 0;
    sh2c_value *element = direct_element(place);
    if (place->kind == SH2C_PLACE_WHOLE) {
        run->result = sh2c_var_set_int(sh, place->var, number);
    } else if (element && place->var->head.vector_epoch == sh->core.epoch) {
        sh2c_value_set_int(element, number);
    } else {
        sh2c_value value = {.number = number, .has = SH2C_HAS_INT};
        run->result = sh2c_place_write(sh, place, &value, SH2C_REPLACE);
        sh2c_str_drop(value.text);
    }
    return number;
}

static sh2c_int evaluate_integer_assignment(sh2c_evaluation *run, const sh2c_expr *expr)
{
    sh2c_place place;
    if (expr->op == SH2C_OP_NONE) {
        sh2c_int number = integer_operand(run, expr->right);
        if (run->result || !locate_operand(run, expr->left, &place))
            return number;
        return save_integer(run, &place, number);
    }
    if (!locate_operand(run, expr->left, &place))
        return 0;
    sh2c_int old = load_integer(run, &place);
    sh2c_int operand = integer_operand(run, expr->right);
    return save_integer(run, &place, sh2c_apply_binary(run, expr->op, old, operand));
}

static sh2c_int evaluate_integer_step(sh2c_evaluation *run, const sh2c_expr *expr)
{
    sh2c_place place;
    if (!sh2c_has(run->sh, SH2C_F_ARITH_STEPS)) /* it was parsed before POSIX mode began */
        return sh2c_evaluation_fail(run, "`++' and `--' are not supported");
    if (!locate_operand(run, expr->left, &place))
        return 0;
    sh2c_int old = load_integer(run, &place);
    sh2c_int stepped = save_integer(run, &place, sh2c_add(old, expr->number));
    return expr->kind == SH2C_EXPR_PREFIX ? stepped : old;
}

static sh2c_int evaluate_integer_variable(sh2c_evaluation *run, const sh2c_expr *expr)
{
    sh2c_place place;
    return locate_operand(run, expr, &place) ? load_integer(run, &place) : 0;
}

SH2C_ON_MORE_STACK(evaluate_deep_integer, sh2c_int, sh2c_evaluate_integer, sh2c_evaluation *,
                   const sh2c_expr *)

sh2c_int sh2c_evaluate_integer(sh2c_evaluation *run, const sh2c_expr *expr)
{
    if (run->result != SH2C_OK)
        return 0;
    if (sh2c_stack_low()) {
        sh2c_int number;
        return evaluate_deep_integer(run, expr, &number)
                   ? number
                   : sh2c_evaluation_fail(run, "expression nested too deeply");
    }
    switch ((sh2c_expr_kind)expr->kind) {
    case SH2C_EXPR_NUMBER:
        return expr->number;
    case SH2C_EXPR_HOLE:
        return run->holes[expr->number].number;
    case SH2C_EXPR_VARIABLE:
    case SH2C_EXPR_ELEMENT:
        return evaluate_integer_variable(run, expr);
    case SH2C_EXPR_UNARY:
        return sh2c_apply_unary(expr->op, integer_operand(run, expr->left));
    case SH2C_EXPR_BINARY: {
        sh2c_int left = integer_operand(run, expr->left);
        if (sh2c_short_circuits(expr->op, left))
            return left != 0;
        return sh2c_apply_binary(run, expr->op, left, integer_operand(run, expr->right));
    }
    case SH2C_EXPR_CHOICE:
        return integer_operand(run, integer_operand(run, expr->left) ? expr->right : expr->third);
    case SH2C_EXPR_ASSIGN:
        return evaluate_integer_assignment(run, expr);
    case SH2C_EXPR_PREFIX:
    case SH2C_EXPR_POSTFIX:
        return evaluate_integer_step(run, expr);
    }
    return 0;
}
