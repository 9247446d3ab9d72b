/* [[ … ]] */
#include "src/syntax/grammar.h"
#include "src/syntax/report.h"

/* A test being filled in, and the [[ that it is part of. */
typedef struct {
    sh2c_test *test;
    const sh2c_opening *opening;
} test_in_progress;

static void parse_test_alternatives(sh2c_parser *p, void *data);
static void parse_test_term(sh2c_parser *p, void *data);

static sh2c_test *parse_subtest(sh2c_parser *p, sh2c_grammar_rule *rule,
                                const sh2c_opening *opening)
{
    test_in_progress inner = {SH2C_NEW(p->arena, sh2c_test), opening};
    sh2c_descend(p, rule, &inner);
    return inner.test;
}

static const sh2c_token *peek_test_token(sh2c_parser *p)
{
    return SH2C_PARSES(p, TEST_SPANS_LINES) ? sh2c_skip_newlines(p, SH2C_AT_TEST)
                                            : sh2c_peek_token(p, SH2C_AT_TEST);
}

static bool is_unary_test_operator(const sh2c_parser *p, const char *text)
{
    if (!text || text[0] != '-' || text[1] == '\0' || text[2] != '\0')
        return false;
    return strchr("bcdefGghkLNnOoprSstuwxz", text[1]) ||
           (SH2C_PARSES(p, TEST_VARIABLE_OPERATORS) && strchr("avR", text[1]));
}

/* The binary operator that the token is; null if it is none. */
static const char *binary_test_operator(const sh2c_parser *p, const sh2c_token *token)
{
    static const struct {
        char text[5];
        bool is_order_operator;
    } operators[] = {{"==", false},  {"!=", false},  {"=", false},   {"=~", false},  {"-eq", false},
                     {"-ne", false}, {"-lt", false}, {"-le", false}, {"-gt", false}, {"-ge", false},
                     {"-nt", false}, {"-ot", false}, {"-ef", false}, {"===", true},  {"!==", true},
                     {"-veq", true}, {"-vne", true}, {"-vlt", true}, {"-vle", true}, {"-vgt", true},
                     {"-vge", true}};
    char first = p->input.bytes[token->start];
    if (token->kind == SH2C_TOKEN_REDIRECT && first == '<' && token->redirect == SH2C_REDIRECT_READ)
        return "<";
    if (token->kind == SH2C_TOKEN_REDIRECT && first == '>' &&
        token->redirect == SH2C_REDIRECT_WRITE)
        return ">";
    for (size_t i = 0; token->literal && i < SH2C_COUNT(operators); i++) {
        if (sh2c_same(token->literal, operators[i].text) &&
            (!operators[i].is_order_operator || SH2C_PARSES(p, TEST_ORDER_OPERATORS)))
            return token->literal;
    }
    return NULL;
}

static bool ends_test(const sh2c_token *token)
{
    return token->literal && sh2c_same(token->literal, "]]");
}

static sh2c_word parse_test_operand(sh2c_parser *p, sh2c_word_place place,
                                    const sh2c_opening *opening)
{
    if (ends_test(sh2c_peek_token(p, place)))
        sh2c_unexpected_token(p, "an operand", opening);
    return sh2c_expect_word(p, place, "an operand", opening);
}

static void set_test_operator(sh2c_test *test, sh2c_test_kind kind, const char *text)
{
    test->kind = kind;
    memcpy(test->op, text, strlen(text) + 1);
}

static sh2c_word_place place_after_operator(const char *op)
{
    if (sh2c_same(op, "=~"))
        return SH2C_AT_REGEX;
    return op[0] == '=' || op[0] == '!' ? SH2C_AT_PATTERN : SH2C_AT_TEST;
}

/* primary = unary word | word [ binary word ] */
static void parse_test_primary(sh2c_parser *p, sh2c_test *test, const sh2c_opening *opening)
{
    if (is_unary_test_operator(p, p->token.literal)) {
        set_test_operator(test, SH2C_TEST_UNARY, p->token.literal);
        sh2c_drop_token(p);
        test->left = parse_test_operand(p, SH2C_AT_TEST, opening);
        return;
    }
    test->left = parse_test_operand(p, SH2C_AT_TEST, opening);
    const sh2c_token *next = sh2c_peek_token(p, SH2C_AT_TEST);
    const char *op = binary_test_operator(p, next);
    if (op) {
        set_test_operator(test, SH2C_TEST_BINARY, op);
        sh2c_drop_token(p);
        test->right = parse_test_operand(p, place_after_operator(op), opening);
    } else if (next->kind == SH2C_TOKEN_AND || next->kind == SH2C_TOKEN_OR ||
               next->kind == SH2C_TOKEN_CLOSE || ends_test(next)) {
        set_test_operator(test, SH2C_TEST_UNARY, "-n");
        test->right.spelling = test->left.spelling; /* tells printing that no -n was written */
    } else {
        sh2c_unexpected_token(p, "an operator or `]]`", opening);
    }
}

/* term = '!' term | '(' alternatives ')' | primary */
static void parse_test_term(sh2c_parser *p, void *data)
{
    const test_in_progress *in = data;
    const sh2c_token *token = peek_test_token(p);
    if (token->keyword == SH2C_KEYWORD_NOT) {
        sh2c_drop_token(p);
        in->test->kind = SH2C_TEST_NOT;
        in->test->first = parse_subtest(p, parse_test_term, in->opening);
    } else if (token->kind == SH2C_TOKEN_OPEN) {
        sh2c_opening group = {"(", token->start};
        sh2c_drop_token(p);
        in->test->kind = SH2C_TEST_GROUP;
        in->test->first = parse_subtest(p, parse_test_alternatives, in->opening);
        if (!sh2c_accept_token(p, SH2C_AT_TEST, SH2C_TOKEN_CLOSE))
            sh2c_unexpected_token(p, "`)`", &group);
    } else {
        parse_test_primary(p, in->test, in->opening);
    }
}

/* If `connective` follows, makes the test so far the first operand of `kind`. */
static void parse_test_connective(sh2c_parser *p, const test_in_progress *in,
                                  sh2c_token_kind connective, sh2c_test_kind kind,
                                  sh2c_grammar_rule *rest)
{
    if (peek_test_token(p)->kind != connective)
        return;
    sh2c_drop_token(p);
    const sh2c_test *first = sh2c_arena_copy(p->arena, in->test, sizeof *in->test);
    *in->test = (sh2c_test){.kind = kind, .first = first};
    in->test->second = parse_subtest(p, rest, in->opening);
}

/* terms = term [ '&&' terms ] */
static void parse_test_terms(sh2c_parser *p, void *data)
{
    parse_test_term(p, data);
    parse_test_connective(p, data, SH2C_TOKEN_AND, SH2C_TEST_AND, parse_test_terms);
}

/* alternatives = terms [ '||' alternatives ] */
static void parse_test_alternatives(sh2c_parser *p, void *data)
{
    parse_test_terms(p, data);
    parse_test_connective(p, data, SH2C_TOKEN_OR, SH2C_TEST_OR, parse_test_alternatives);
}

/* '[[' alternatives ']]' */
void sh2c_parse_conditional(sh2c_parser *p, sh2c_node *node)
{
    if (!SH2C_PARSES(p, DOUBLE_BRACKET))
        sh2c_unexpected_token(p, NULL, NULL);
    sh2c_opening opening = sh2c_take_opener(p);
    node->kind = SH2C_NODE_CONDITIONAL;
    node->as.conditional.test = parse_subtest(p, parse_test_alternatives, &opening);
    if (!ends_test(sh2c_peek_token(p, SH2C_AT_TEST)))
        sh2c_unexpected_token(p, "`]]`", &opening);
    sh2c_drop_token(p);
}
