/* A recursive-descent parser, with precedence climbing for the binary operators. A function gives
 * null after an error. A hole that touches a neighbour is two operands in a row, and so one. */
#include "runtime/arith/token.h"
#include "runtime/support/stack.h"

#include <string.h>

enum {
    /* Each subscript's text is copied, and those within it again. This bounds the bytes that are
     * copied beyond the text's own size. */
    SUBSCRIPT_COPY_LIMIT = 64 << 20
};

typedef struct arith_parser {
    sh2c_arith_lexer lexer;
    sh2c_arena *arena;
    const char *origin; /* of the whole text, of which a subscript is a piece */
    unsigned depth;
    size_t copy_allowance;
    bool too_deep;
    sh2c_arith_error error;
} arith_parser;

typedef const sh2c_expr *arith_rule(arith_parser *parser);

/* 0 for an operator that is not binary, or is parsed by a rule of its own. */
static const unsigned char arith_precedences[SH2C_OP_COMMA + 1] = {
    [SH2C_OP_OR] = 1,          [SH2C_OP_AND] = 2,           [SH2C_OP_BIT_OR] = 3,
    [SH2C_OP_BIT_XOR] = 4,     [SH2C_OP_BIT_AND] = 5,       [SH2C_OP_EQUAL] = 6,
    [SH2C_OP_NOT_EQUAL] = 6,   [SH2C_OP_LESS] = 7,          [SH2C_OP_LESS_EQUAL] = 7,
    [SH2C_OP_GREATER] = 7,     [SH2C_OP_GREATER_EQUAL] = 7, [SH2C_OP_SHIFT_LEFT] = 8,
    [SH2C_OP_SHIFT_RIGHT] = 8, [SH2C_OP_ADD] = 9,           [SH2C_OP_SUBTRACT] = 9,
    [SH2C_OP_MULTIPLY] = 10,   [SH2C_OP_DIVIDE] = 10,       [SH2C_OP_REMAINDER] = 10,
};

static const sh2c_expr *parse_arith_sequence(arith_parser *parser);
static const sh2c_expr *parse_arith_whole(arith_parser *parser);

static const sh2c_expr *reject_arith(arith_parser *parser, const char *message)
{
    const sh2c_arith_token *token = &parser->lexer.token;
    parser->error.message = token->kind == SH2C_ARITH_BAD ? token->problem : message;
    parser->error.offset = (size_t)(token->start - parser->origin);
    return NULL;
}

static const sh2c_expr *reject_as_too_deep(arith_parser *parser)
{
    parser->too_deep = true;
    return reject_arith(parser, "expression nested too deeply");
}

static sh2c_expr *new_expr(arith_parser *parser, sh2c_expr expr)
{
    return sh2c_arena_copy(parser->arena, &expr, sizeof expr);
}

static bool take_arith_mark(arith_parser *parser, char mark)
{
    if (parser->lexer.token.kind != SH2C_ARITH_MARK || parser->lexer.token.number != mark)
        return false;
    sh2c_arith_advance(&parser->lexer);
    return true;
}

static bool take_arith_operator(arith_parser *parser, sh2c_operator op)
{
    if (parser->lexer.token.kind != SH2C_ARITH_OPERATOR || parser->lexer.token.op != op)
        return false;
    sh2c_arith_advance(&parser->lexer);
    return true;
}

typedef struct nested_arith {
    arith_parser *parser;
    arith_rule *rule;
    const sh2c_expr *expr;
} nested_arith;

static void apply_arith_rule(void *data)
{
    nested_arith *nested = data;
    nested->expr = nested->rule(nested->parser);
}

/* Every recursion that the text can repeat goes through here. */
static const sh2c_expr *parse_arith_nested(arith_parser *parser, arith_rule *rule)
{
    nested_arith nested = {parser, rule, NULL};
    bool room =
        ++parser->depth <= SH2C_ARITH_NESTING_LIMIT && sh2c_stack_call(apply_arith_rule, &nested);
    parser->depth--;
    return room ? nested.expr : reject_as_too_deep(parser);
}

/* Any error but a limit only means that the subscript is a key. */
static bool parse_arith_subscript(arith_parser *parser, sh2c_span text, sh2c_expr *element)
{
    if (text.size > parser->copy_allowance)
        return false;
    parser->copy_allowance -= text.size;
    element->kind = SH2C_EXPR_ELEMENT;
    if (parser->lexer.has_holes && memchr(text.bytes, SH2C_HOLE_MARK, text.size))
        element->number = sh2c_pack_subscript((size_t)(text.bytes - parser->origin), text.size);
    else
        element->key = sh2c_arena_text(parser->arena, text.bytes, text.size);
    arith_parser inner = *parser;
    inner.lexer.limit = text.bytes + text.size;
    inner.lexer.token = (sh2c_arith_token){.end = text.bytes};
    if (text.size > 0)
        element->left = parse_arith_nested(&inner, parse_arith_whole);
    parser->copy_allowance = inner.copy_allowance;
    return !inner.too_deep;
}

static const sh2c_expr *parse_arith_variable(arith_parser *parser)
{
    const sh2c_arith_token *token = &parser->lexer.token;
    sh2c_expr *expr = new_expr(parser, (sh2c_expr){.kind = SH2C_EXPR_VARIABLE});
    expr->name = SH2C_NEW(parser->arena, sh2c_name);
    expr->name->text = sh2c_arena_text(parser->arena, token->name.bytes, token->name.size);
    if (token->subscript.bytes && !parse_arith_subscript(parser, token->subscript, expr))
        return reject_as_too_deep(parser);
    sh2c_arith_advance(&parser->lexer);
    return expr;
}

static const sh2c_expr *parse_arith_constant(arith_parser *parser)
{
    const sh2c_arith_token *token = &parser->lexer.token;
    sh2c_expr expr = {.kind = token->kind == SH2C_ARITH_HOLE ? SH2C_EXPR_HOLE : SH2C_EXPR_NUMBER,
                      .number = token->number};
    if (token->kind == SH2C_ARITH_REAL) {
        double real;
        expr.key =
            sh2c_arena_text(parser->arena, token->start, (size_t)(token->end - token->start));
        if (parser->lexer.has_holes || !sh2c_arith_real_constant(expr.key, &real))
            return reject_arith(parser, "invalid number");
    }
    sh2c_arith_advance(&parser->lexer);
    return new_expr(parser, expr);
}

/* primary: constant | variable | ( sequence ) */
static const sh2c_expr *parse_arith_primary(arith_parser *parser)
{
    sh2c_arith_token_kind kind = parser->lexer.token.kind;
    if (kind == SH2C_ARITH_NAME)
        return parse_arith_variable(parser);
    if (kind == SH2C_ARITH_NUMBER || kind == SH2C_ARITH_REAL || kind == SH2C_ARITH_HOLE)
        return parse_arith_constant(parser);
    if (!take_arith_mark(parser, '('))
        return reject_arith(parser, "syntax error: operand expected");
    const sh2c_expr *inner = parse_arith_nested(parser, parse_arith_sequence);
    return !inner || take_arith_mark(parser, ')') ? inner : reject_arith(parser, "missing `)'");
}

static bool is_assignable_expr(const sh2c_expr *expr)
{
    return expr->kind == SH2C_EXPR_VARIABLE || expr->kind == SH2C_EXPR_ELEMENT;
}

static const sh2c_expr *new_step(arith_parser *parser, sh2c_expr_kind kind, sh2c_int step,
                                 const sh2c_expr *target)
{
    if (!sh2c_feature_on(parser->lexer.features, SH2C_F_ARITH_STEPS))
        return reject_arith(parser, "`++' and `--' are not supported");
    if (!is_assignable_expr(target))
        return reject_arith(parser, "`++' and `--' need a variable");
    return new_expr(parser, (sh2c_expr){.kind = kind, .number = step, .left = target});
}

/* postfix: primary [++ | --] */
static const sh2c_expr *parse_arith_postfix(arith_parser *parser)
{
    const sh2c_expr *expr = parse_arith_primary(parser);
    if (!expr || parser->lexer.token.kind != SH2C_ARITH_STEP)
        return expr;
    expr = new_step(parser, SH2C_EXPR_POSTFIX, parser->lexer.token.number, expr);
    sh2c_arith_advance(&parser->lexer);
    return expr;
}

static sh2c_operator as_unary_operator(const sh2c_arith_token *token)
{
    if (token->kind != SH2C_ARITH_OPERATOR)
        return SH2C_OP_NONE;
    if (token->op == SH2C_OP_ADD || token->op == SH2C_OP_SUBTRACT)
        return token->op == SH2C_OP_ADD ? SH2C_OP_PLUS : SH2C_OP_NEGATE;
    return token->op == SH2C_OP_NOT || token->op == SH2C_OP_COMPLEMENT ? token->op : SH2C_OP_NONE;
}

/* unary: (+ | - | ! | ~ | ++ | --) unary | postfix */
static const sh2c_expr *parse_arith_unary(arith_parser *parser)
{
    sh2c_operator op = as_unary_operator(&parser->lexer.token);
    sh2c_int step = parser->lexer.token.kind == SH2C_ARITH_STEP ? parser->lexer.token.number : 0;
    if (op == SH2C_OP_NONE && !step)
        return parse_arith_postfix(parser);
    sh2c_arith_advance(&parser->lexer);
    const sh2c_expr *operand = parse_arith_nested(parser, parse_arith_unary);
    if (!operand)
        return NULL;
    if (step)
        return new_step(parser, SH2C_EXPR_PREFIX, step, operand);
    return new_expr(parser, (sh2c_expr){.kind = SH2C_EXPR_UNARY, .op = op, .left = operand});
}

static const sh2c_expr *new_operation(arith_parser *parser, sh2c_expr_kind kind, sh2c_operator op,
                                      const sh2c_expr *left, const sh2c_expr *right)
{
    if (!right)
        return NULL;
    return new_expr(parser, (sh2c_expr){.kind = kind, .op = op, .left = left, .right = right});
}

/* power: unary [** power] */
static const sh2c_expr *parse_arith_power(arith_parser *parser)
{
    const sh2c_expr *base = parse_arith_unary(parser);
    if (!base || !take_arith_operator(parser, SH2C_OP_POWER))
        return base;
    return new_operation(parser, SH2C_EXPR_BINARY, SH2C_OP_POWER, base,
                         parse_arith_nested(parser, parse_arith_power));
}

/* binary: power {operator power}, for operators that bind tighter than `above` */
static const sh2c_expr *parse_arith_binary(arith_parser *parser, unsigned above)
{
    const sh2c_arith_token *token = &parser->lexer.token;
    const sh2c_expr *left = parse_arith_power(parser);
    while (left && token->kind == SH2C_ARITH_OPERATOR && arith_precedences[token->op] > above) {
        sh2c_operator op = token->op;
        sh2c_arith_advance(&parser->lexer);
        left = new_operation(parser, SH2C_EXPR_BINARY, op, left,
                             parse_arith_binary(parser, arith_precedences[op]));
    }
    return left;
}

/* choice: binary [? sequence : choice] */
static const sh2c_expr *parse_arith_choice(arith_parser *parser)
{
    sh2c_expr choice = {.kind = SH2C_EXPR_CHOICE, .left = parse_arith_binary(parser, 0)};
    if (!choice.left || !take_arith_mark(parser, '?'))
        return choice.left;
    choice.right = parse_arith_nested(parser, parse_arith_sequence);
    if (!choice.right)
        return NULL;
    if (!take_arith_mark(parser, ':'))
        return reject_arith(parser, "`:' expected for conditional expression");
    choice.third = parse_arith_nested(parser, parse_arith_choice);
    return choice.third ? new_expr(parser, choice) : NULL;
}

/* assignment: variable (= | op=) assignment | choice */
static const sh2c_expr *parse_arith_assignment(arith_parser *parser)
{
    bool bare = parser->lexer.token.kind == SH2C_ARITH_NAME ||
                sh2c_feature_on(parser->lexer.features, SH2C_F_ARITH_STEPS_RESERVED);
    const sh2c_expr *target = parse_arith_choice(parser);
    if (!target || parser->lexer.token.kind != SH2C_ARITH_ASSIGN)
        return target;
    if (!bare || !is_assignable_expr(target))
        return reject_arith(parser, "attempted assignment to non-variable");
    sh2c_operator op = parser->lexer.token.op;
    sh2c_arith_advance(&parser->lexer);
    return new_operation(parser, SH2C_EXPR_ASSIGN, op, target,
                         parse_arith_nested(parser, parse_arith_assignment));
}

/* sequence: assignment {, assignment} */
static const sh2c_expr *parse_arith_sequence(arith_parser *parser)
{
    const sh2c_expr *expr = parse_arith_assignment(parser);
    while (expr && take_arith_operator(parser, SH2C_OP_COMMA))
        expr = new_operation(parser, SH2C_EXPR_BINARY, SH2C_OP_COMMA, expr,
                             parse_arith_assignment(parser));
    return expr;
}

static const sh2c_expr *parse_arith_whole(arith_parser *parser)
{
    sh2c_arith_advance(&parser->lexer);
    if (parser->lexer.token.kind == SH2C_ARITH_END &&
        sh2c_feature_on(parser->lexer.features, SH2C_F_ARITH_BLANK_IS_ZERO))
        return new_expr(parser, (sh2c_expr){.kind = SH2C_EXPR_NUMBER});
    const sh2c_expr *expr = parse_arith_sequence(parser);
    if (expr && parser->lexer.token.kind != SH2C_ARITH_END)
        return reject_arith(parser, "syntax error in expression");
    return expr;
}

static arith_parser new_arith_parser(sh2c_arena *arena, const sh2c_features *features,
                                     sh2c_span text)
{
    return (arith_parser){
        .lexer = {.features = features, .limit = text.bytes + text.size, .token.end = text.bytes},
        .arena = arena,
        .origin = text.bytes,
        .copy_allowance = text.size + SUBSCRIPT_COPY_LIMIT};
}

const sh2c_expr *sh2c_arith_parse(sh2c_arena *arena, const sh2c_features *features, sh2c_span text,
                                  sh2c_arith_error *error)
{
    arith_parser parser = new_arith_parser(arena, features, text);
    const sh2c_expr *expr = parse_arith_whole(&parser);
    *error = parser.error;
    return expr;
}

const sh2c_expr *sh2c_arith_parse_holed(sh2c_arena *arena, const sh2c_features *features,
                                        sh2c_span text)
{
    arith_parser parser = new_arith_parser(arena, features, text);
    parser.lexer.has_holes = true;
    return parse_arith_whole(&parser);
}
