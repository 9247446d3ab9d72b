/* Arithmetic as C expressions.
 *
 * An expression reads variables straight from their cells, which is sound wherever it ends up
 * because assignments are deferred until the command's other steps are done. */
#include "src/codegen/operand.h"

#include "runtime/arith/parse.h"
#include "runtime/support/text.h"
#include "src/codegen/literal.h"
#include "src/codegen/record.h"

#include <stdlib.h>

enum {
    EXPRESSION_WIDTH = 120 /* a longer one goes in a temporary, which also bounds nesting */
};

typedef struct evaluation {
    sh2c_attempt *attempt;
    const sh2c_word *word;
    bool has_bases; /* taken out of the word, so that it no longer spells its keys */
    sh2c_operand holes[SH2C_ARITH_PREPARED_PARTS];
    sh2c_number_reader *read; /* null for the variables of the Bourne dialects */
} evaluation;

static const char *evaluate(evaluation *e, const sh2c_expr *expr);

static bool is_positive_constant(const char *code)
{
    return *code >= '1' && *code <= '9';
}

static const char *quotient(sh2c_attempt *attempt, bool remainder, const char *a, const char *b)
{
    if (is_positive_constant(b))
        return sh2c_c(attempt->gen, "(%s %c %s)", a, remainder ? '%' : '/', b);
    if (*b == '0')
        return sh2c_decline(attempt, "it divides by zero");
    a = sh2c_pin(attempt, a);
    b = sh2c_pin(attempt, b);
    sh2c_guard(attempt, "%s != 0", b);
    return sh2c_c(attempt->gen, "sh2c_%s(%s, %s)", remainder ? "remainder" : "divide", a, b);
}

static const char *combine(sh2c_attempt *attempt, sh2c_operator op, const char *a, const char *b)
{
    static const char *const calls[SH2C_OP_COMMA] = {[SH2C_OP_POWER] = "power",
                                                     [SH2C_OP_MULTIPLY] = "multiply",
                                                     [SH2C_OP_ADD] = "add",
                                                     [SH2C_OP_SUBTRACT] = "subtract",
                                                     [SH2C_OP_SHIFT_LEFT] = "shift_left",
                                                     [SH2C_OP_SHIFT_RIGHT] = "shift_right"};
    static const char *const symbols[SH2C_OP_COMMA] = {
        [SH2C_OP_LESS] = "<",           [SH2C_OP_LESS_EQUAL] = "<=", [SH2C_OP_GREATER] = ">",
        [SH2C_OP_GREATER_EQUAL] = ">=", [SH2C_OP_EQUAL] = "==",      [SH2C_OP_NOT_EQUAL] = "!=",
        [SH2C_OP_BIT_AND] = "&",        [SH2C_OP_BIT_XOR] = "^",     [SH2C_OP_BIT_OR] = "|"};

    if (op == SH2C_OP_COMMA)
        return b;
    if (op == SH2C_OP_DIVIDE || op == SH2C_OP_REMAINDER)
        return quotient(attempt, op == SH2C_OP_REMAINDER, a, b);
    if (op == SH2C_OP_POWER && !is_positive_constant(b)) {
        b = sh2c_pin(attempt, b);
        sh2c_guard(attempt, "%s >= 0", b);
    }
    if (calls[op])
        return sh2c_c(attempt->gen, "sh2c_%s(%s, %s)", calls[op], a, b);
    return sh2c_c(attempt->gen, "(%s %s %s)", a, symbols[op], b);
}

static const char *unary(evaluation *e, const sh2c_expr *expr)
{
    const char *operand = evaluate(e, expr->left);
    switch (expr->op) {
    case SH2C_OP_NEGATE:
        return sh2c_c(e->attempt->gen, "sh2c_negate(%s)", operand);
    case SH2C_OP_NOT:
        return sh2c_c(e->attempt->gen, "(%s == 0)", operand);
    case SH2C_OP_COMPLEMENT:
        return sh2c_c(e->attempt->gen, "(~(sh2c_int)%s)", operand);
    default:
        return operand;
    }
}

static const char *read_variable(sh2c_attempt *attempt, const sh2c_name *name)
{
    const char *variable = sh2c_variable_symbol(attempt->gen, name);
    const char *assigned = sh2c_deferred_value(attempt, variable);
    return assigned ? assigned
                    : sh2c_as_int(attempt, (sh2c_operand){SH2C_OPERAND_VARIABLE, variable});
}

static const char *write_variable(sh2c_attempt *attempt, const sh2c_name *name, const char *number)
{
    number = sh2c_pin(attempt, number);
    sh2c_defer(attempt, sh2c_int_target(attempt, name), number);
    return number;
}

static sh2c_text key_of(evaluation *e, const sh2c_expr *element)
{
    if (e->has_bases)
        return (sh2c_text){sh2c_decline(e->attempt, "it has both a key and a computed base"), "0"};
    sh2c_operand operands[SH2C_ARITH_PREPARED_PARTS] = {{SH2C_OPERAND_LITERAL, element->key}};
    sh2c_subscript_piece pieces[SH2C_ARITH_PREPARED_PARTS];
    size_t count = element->key ? 1 : sh2c_subscript_pieces(e->word, element, pieces);
    for (size_t i = 0; i < count && !element->key; i++) {
        sh2c_span text = pieces[i].text;
        operands[i] = e->holes[pieces[i].part];
        if (text.bytes)
            operands[i].code = sh2c_arena_text(&e->attempt->gen->arena, text.bytes, text.size);
    }
    return sh2c_inert_key(e->attempt, sh2c_joined(e->attempt, operands, count));
}

static sh2c_subscripted locate(evaluation *e, const sh2c_expr *element)
{
    sh2c_subscripted place = {.variable = sh2c_variable_symbol(e->attempt->gen, element->name)};
    if (sh2c_takes_keys(e->attempt, element->name, element->left))
        place.key = key_of(e, element);
    else
        place.index = sh2c_pin(e->attempt, evaluate(e, element->left));
    return place;
}

static const char *read_number_at(sh2c_attempt *attempt, const sh2c_subscripted *place)
{
    const char *value = sh2c_read_element(attempt, place, "SH2C_REQUIRED");
    const char *number = sh2c_new_number(attempt);
    sh2c_guard(attempt, "(SH2C_VALUE_IS_INT(%s) ? SH2C_LET(%s, %s->number) : (%s = 0, !%s->has))",
               value, number, value, number, value);
    return number;
}

static const char *write_number_at(sh2c_attempt *attempt, const sh2c_subscripted *place,
                                   const char *number)
{
    number = sh2c_pin(attempt, number);
    const char *store =
        sh2c_write_element(attempt, place, (sh2c_operand){SH2C_OPERAND_INT, number}, false);
    sh2c_list_add(&attempt->element_stores, (char *)store);
    attempt->stores_made++;
    return number;
}

static const char *assign(evaluation *e, const sh2c_expr *expr)
{
    const char *number = evaluate(e, expr->right);
    if (expr->left->kind == SH2C_EXPR_VARIABLE)
        return write_variable(e->attempt, expr->left->name, number);
    sh2c_subscripted place = locate(e, expr->left);
    return write_number_at(e->attempt, &place, number);
}

/* op=, ++ and --. */
static const char *update(evaluation *e, const sh2c_expr *expr)
{
    sh2c_attempt *attempt = e->attempt;
    bool is_element = expr->left->kind == SH2C_EXPR_ELEMENT;
    unsigned stores = attempt->stores_made;
    sh2c_subscripted place = is_element ? locate(e, expr->left) : (sh2c_subscripted){0};
    const char *old =
        is_element ? read_number_at(attempt, &place) : read_variable(attempt, expr->left->name);
    const char *number =
        expr->kind == SH2C_EXPR_ASSIGN
            ? combine(attempt, expr->op, old, evaluate(e, expr->right))
            : combine(attempt, SH2C_OP_ADD, old, sh2c_c_int(attempt->gen, expr->number));
    if (is_element && attempt->stores_made != stores)
        return sh2c_decline(attempt, "it assigns while updating an element");
    number = is_element ? write_number_at(attempt, &place, number)
                        : write_variable(attempt, expr->left->name, number);
    return expr->kind == SH2C_EXPR_POSTFIX ? old : number;
}

static bool assigns(const sh2c_expr *expr)
{
    return expr->kind == SH2C_EXPR_ASSIGN || expr->kind == SH2C_EXPR_PREFIX ||
           expr->kind == SH2C_EXPR_POSTFIX;
}

/* Gives each variable that a branch may assign a temporary of its own, holding its present value,
 * for the branch to overwrite if it is taken. */
static void prepare_branch(sh2c_attempt *attempt, const sh2c_expr *expr)
{
    if (!expr)
        return;
    if (assigns(expr) && expr->left->kind == SH2C_EXPR_ELEMENT) {
        sh2c_decline(attempt, "it assigns to an element conditionally");
    } else if (assigns(expr)) {
        const char *merged = sh2c_new_number(attempt);
        sh2c_guard(attempt, "SH2C_LET(%s, %s)", merged, read_variable(attempt, expr->left->name));
        write_variable(attempt, expr->left->name, merged);
    }
    prepare_branch(attempt, expr->left);
    prepare_branch(attempt, expr->right);
    prepare_branch(attempt, expr->third);
}

/* The guards of a prepared branch, as an expression that also sets `result`. */
static const char *branch(evaluation *e, const sh2c_expr *expr, const char *result,
                          const char *suffix)
{
    sh2c_attempt *attempt = e->attempt;
    sh2c_deferred before[SH2C_DEFERRED_LIMIT];
    memcpy(before, attempt->deferred, sizeof before);
    size_t guards = attempt->guards.count;
    sh2c_guard(attempt, "SH2C_LET(%s, %s%s)", result, evaluate(e, expr), suffix);

    const char *after[SH2C_DEFERRED_LIMIT];
    for (unsigned i = 0; i < attempt->deferred_count; i++) {
        after[i] = attempt->deferred[i].number;
        if (after[i] != before[i].number)
            after[i] = sh2c_pin(attempt, sh2c_c(attempt->gen, "+%s", after[i]));
    }
    for (unsigned i = 0; i < attempt->deferred_count && !attempt->declined; i++)
        if (after[i] != before[i].number)
            sh2c_guard(attempt, "SH2C_LET(%s, %s)", before[i].number, after[i]);
    memcpy(attempt->deferred, before, sizeof before);
    return sh2c_guards_since(attempt, guards);
}

static const char *logical(evaluation *e, const sh2c_expr *expr)
{
    const char *left = evaluate(e, expr->left);
    const char *result = sh2c_new_number(e->attempt);
    prepare_branch(e->attempt, expr->right);
    const char *right = branch(e, expr->right, result, " != 0");
    sh2c_guard(e->attempt, "(%s(%s = %s != 0) || %s)", expr->op == SH2C_OP_AND ? "!" : "", result,
               left, right);
    return result;
}

static const char *choice(evaluation *e, const sh2c_expr *expr)
{
    const char *condition = evaluate(e, expr->left);
    const char *result = sh2c_new_number(e->attempt);
    prepare_branch(e->attempt, expr->right);
    prepare_branch(e->attempt, expr->third);
    const char *first = branch(e, expr->right, result, "");
    const char *second = branch(e, expr->third, result, "");
    sh2c_guard(e->attempt, "(%s != 0 ? %s : %s)", condition, first, second);
    return result;
}

static const char *evaluate_node(evaluation *e, const sh2c_expr *expr)
{
    switch ((sh2c_expr_kind)expr->kind) {
    case SH2C_EXPR_NUMBER:
        return sh2c_c_int(e->attempt->gen, expr->number);
    case SH2C_EXPR_HOLE:
        return sh2c_as_int(e->attempt, e->holes[expr->number]);
    case SH2C_EXPR_VARIABLE:
        return read_variable(e->attempt, expr->name);
    case SH2C_EXPR_ELEMENT: {
        sh2c_subscripted place = locate(e, expr);
        return read_number_at(e->attempt, &place);
    }
    case SH2C_EXPR_UNARY:
        return unary(e, expr);
    case SH2C_EXPR_BINARY: {
        if (expr->op == SH2C_OP_AND || expr->op == SH2C_OP_OR)
            return logical(e, expr);
        const char *left = evaluate(e, expr->left);
        return combine(e->attempt, expr->op, left, evaluate(e, expr->right));
    }
    case SH2C_EXPR_CHOICE:
        return choice(e, expr);
    default:
        return expr->kind == SH2C_EXPR_ASSIGN && expr->op == SH2C_OP_NONE ? assign(e, expr)
                                                                          : update(e, expr);
    }
}

static const char *evaluate(evaluation *e, const sh2c_expr *expr)
{
    if (e->attempt->declined)
        return "0";
    if (e->read && expr->kind == SH2C_EXPR_VARIABLE)
        return e->read(e->attempt, expr->name);
    if (e->read && (expr->kind == SH2C_EXPR_ELEMENT || expr->kind >= SH2C_EXPR_ASSIGN))
        return sh2c_decline(e->attempt, "its arithmetic assigns, or has a subscript");
    const char *code = evaluate_node(e, expr);
    return strlen(code) > EXPRESSION_WIDTH ? sh2c_pin(e->attempt, code) : code;
}

/* The tree stands for the text only if every hole but a key is an integer, even in a branch that
 * is not taken. */
static void require_integer_holes(evaluation *e, const sh2c_expr *expr)
{
    if (!expr ||
        (expr->kind == SH2C_EXPR_ELEMENT && sh2c_takes_keys(e->attempt, expr->name, expr->left)))
        return;
    if (expr->kind == SH2C_EXPR_HOLE)
        e->holes[expr->number] =
            (sh2c_operand){SH2C_OPERAND_INT, sh2c_as_int(e->attempt, e->holes[expr->number])};
    require_integer_holes(e, expr->left);
    require_integer_holes(e, expr->right);
    require_integer_holes(e, expr->third);
}

/* The base that text ends by announcing, as 16# and 0x do, with the size of that; else 0. */
static unsigned announced_base(const sh2c_attempt *attempt, const sh2c_part *text, unsigned *size)
{
    const char *end = text->as.text + text->size, *start = end;
    while (start > text->as.text && (sh2c_is_name_char(start[-1]) || start[-1] == '#'))
        start--;
    *size = (unsigned)(end - start);
    if (sh2c_same(start, "0x") || sh2c_same(start, "0X"))
        return 16;
    char *mark;
    unsigned long base = *start == '0' ? 0 : strtoul(start, &mark, 10);
    bool valid = base >= 2 && base <= 36 && sh2c_same(mark, "#");
    return valid && sh2c_feature_on(&attempt->gen->features, SH2C_F_ARITH_EXTRAS) ? (unsigned)base
                                                                                  : 0;
}

/* A copy of the word, parsed ahead without the bases before its holes, which go in `bases`. */
static sh2c_arith without_bases(sh2c_attempt *attempt, const sh2c_word *word, unsigned *bases)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_part *parts = sh2c_arena_copy(&gen->arena, word->parts, word->count * sizeof *parts);
    for (unsigned i = 1, size; i < word->count; i++) {
        sh2c_part *before = &parts[i - 1];
        if (before->kind != SH2C_PART_TEXT || parts[i].kind == SH2C_PART_TEXT)
            continue;
        bases[i] = announced_base(attempt, before, &size);
        before->size -= bases[i] ? size : 0;
        before->as.text = sh2c_arena_text(&gen->arena, before->as.text, before->size);
        if (bases[i] && before->size == 0 && i > 1)
            sh2c_decline(attempt, "a base follows an expansion");
    }
    sh2c_arith arith = {.word = {.parts = parts, .count = word->count}};
    sh2c_arith_prepare(&gen->arena, &gen->features, &arith);
    return arith;
}

static sh2c_operand digits_in_base(sh2c_attempt *attempt, sh2c_operand digits, unsigned base)
{
    sh2c_text text = sh2c_as_text(attempt, digits);
    const char *number = sh2c_new_number(attempt);
    sh2c_guard(attempt, "sh2c_fast_parse_digits(%s, %s, %u, &%s)", text.bytes, text.size, base,
               number);
    return (sh2c_operand){SH2C_OPERAND_INT, number};
}

const char *sh2c_arith_code(sh2c_attempt *attempt, const sh2c_arith *arith)
{
    unsigned bases[SH2C_ARITH_PREPARED_PARTS] = {0};
    bool short_enough = arith->word.count <= SH2C_ARITH_PREPARED_PARTS;
    sh2c_arith parsed = *arith;
    if (!parsed.tree && short_enough && !attempt->has_computed_names)
        parsed = without_bases(attempt, &arith->word, bases);
    if (!parsed.tree || !short_enough)
        return sh2c_decline(attempt, "its arithmetic cannot be parsed ahead");
    evaluation e = {.attempt = attempt, .word = &parsed.word, .has_bases = !arith->tree};
    for (unsigned i = 0; i < parsed.word.count; i++) {
        e.holes[i] = sh2c_part_operand(attempt, &parsed.word.parts[i]);
        if (bases[i])
            e.holes[i] = digits_in_base(attempt, e.holes[i], bases[i]);
    }
    require_integer_holes(&e, parsed.tree);
    return evaluate(&e, parsed.tree);
}

const char *sh2c_word_arith_code(sh2c_attempt *attempt, const sh2c_word *word)
{
    if ((word->flags & SH2C_WORD_TILDE) || attempt->has_computed_names)
        return sh2c_decline(attempt, "its arithmetic cannot be parsed ahead");
    sh2c_arith arith = {.word = *word};
    sh2c_arith_prepare(&attempt->gen->arena, &attempt->gen->features, &arith);
    return sh2c_arith_code(attempt, &arith);
}

const char *sh2c_formula_code(sh2c_attempt *attempt, const sh2c_expr *formula,
                              const char *const *holes, unsigned count, sh2c_number_reader *read)
{
    evaluation e = {.attempt = attempt, .read = read};
    for (unsigned i = 0; i < count; i++)
        e.holes[i] = (sh2c_operand){SH2C_OPERAND_INT, holes[i]};
    return evaluate(&e, formula);
}
