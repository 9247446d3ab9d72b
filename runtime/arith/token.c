#include "runtime/arith/token.h"

#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <limits.h>

enum {
    LARGEST_BASE = 64,
    LARGEST_CASELESS_BASE = 36
};

/* Longer spellings come before their prefixes. */
static const struct {
    char text[3];
    bool assigns; /* a following = makes it an assignment */
    bool extra;   /* only with SH2C_F_ARITH_EXTRAS */
    sh2c_operator op;
} arith_spellings[] = {
    {"+", true, false, SH2C_OP_ADD},
    {"-", true, false, SH2C_OP_SUBTRACT},
    {"**", false, true, SH2C_OP_POWER},
    {"*", true, false, SH2C_OP_MULTIPLY},
    {"/", true, false, SH2C_OP_DIVIDE},
    {"%", true, false, SH2C_OP_REMAINDER},
    {"<<", true, false, SH2C_OP_SHIFT_LEFT},
    {"<=", false, false, SH2C_OP_LESS_EQUAL},
    {"<", false, false, SH2C_OP_LESS},
    {">>", true, false, SH2C_OP_SHIFT_RIGHT},
    {">=", false, false, SH2C_OP_GREATER_EQUAL},
    {">", false, false, SH2C_OP_GREATER},
    {"==", false, false, SH2C_OP_EQUAL},
    {"!=", false, false, SH2C_OP_NOT_EQUAL},
    {"&&", false, false, SH2C_OP_AND},
    {"&", true, false, SH2C_OP_BIT_AND},
    {"||", false, false, SH2C_OP_OR},
    {"|", true, false, SH2C_OP_BIT_OR},
    {"^", true, false, SH2C_OP_BIT_XOR},
    {"!", false, false, SH2C_OP_NOT},
    {"~", false, false, SH2C_OP_COMPLEMENT},
    {",", false, true, SH2C_OP_COMMA},
};

/* The digits are 0-9, a-z, A-Z, @ and _; in a base that needs one alphabet, case is ignored. */
static unsigned digit_in_base(char c, unsigned base)
{
    if (c == '@' || c == '_')
        return LARGEST_BASE - (c == '@' ? 2 : 1);
    if (c >= 'A' && c <= 'Z' && base > LARGEST_CASELESS_BASE)
        return LARGEST_CASELESS_BASE + (unsigned)(c - 'A');
    return sh2c_is_name_char(c) ? sh2c_digit_value(c) : LARGEST_BASE;
}

/* Takes 0x, 0 or base# off the front. Returns 0 for a base that there cannot be. */
static unsigned take_base(const sh2c_features *features, const char **at, const char *end)
{
    const char *text = *at;
    if (*text == '0') {
        bool hexadecimal = end - text > 1 && (text[1] == 'x' || text[1] == 'X');
        *at += hexadecimal ? 2 : 0;
        return hexadecimal ? 16 : 8;
    }
    const char *mark = memchr(text, '#', (size_t)(end - text));
    if (!mark || !sh2c_feature_on(features, SH2C_F_ARITH_EXTRAS))
        return 10;
    sh2c_int base;
    *at = mark + 1;
    bool valid = sh2c_parse_exact_int(text, (size_t)(mark - text), &base) && base >= 2 &&
                 base <= LARGEST_BASE && *at < end;
    return valid ? (unsigned)base : 0;
}

const char *sh2c_arith_constant(const sh2c_features *features, sh2c_span text, sh2c_int *number)
{
    const char *at = text.bytes, *end = at + text.size;
    if (at == end || !sh2c_is_digit(*at))
        return "invalid number";
    unsigned base = take_base(features, &at, end);
    if (base == 0)
        return "invalid arithmetic base";
    if (at == end && !sh2c_feature_on(features, SH2C_F_ARITH_EXTRAS))
        return "invalid number";
    sh2c_uint sum = 0;
    for (; at < end; at++) {
        unsigned digit = digit_in_base(*at, base);
        if (digit >= base)
            return "value too great for base";
        if (sh2c_feature_on(features, SH2C_F_ARITH_REALS) &&
            sum > ((sh2c_uint)LLONG_MAX - digit) / base)
            return "number too large";
        sum = sum * base + digit;
    }
    *number = (sh2c_int)sum;
    return NULL;
}

static bool continues_constant(const sh2c_arith_lexer *lexer, const char *at)
{
    if (sh2c_is_name_char(*at))
        return true;
    if (sh2c_feature_on(lexer->features, SH2C_F_ARITH_REALS))
        return *at == '.' || ((*at == '+' || *at == '-') && (at[-1] == 'e' || at[-1] == 'E'));
    return *at == '#' || *at == '@';
}

static void scan_arith_constant(sh2c_arith_lexer *lexer, sh2c_arith_token *token)
{
    do
        token->end++;
    while (token->end < lexer->limit && continues_constant(lexer, token->end));
    sh2c_span text = {token->start, (size_t)(token->end - token->start)};
    token->problem = sh2c_arith_constant(lexer->features, text, &token->number);
    if (!token->problem)
        token->kind = SH2C_ARITH_NUMBER;
    else if (sh2c_feature_on(lexer->features, SH2C_F_ARITH_REALS))
        token->kind = SH2C_ARITH_REAL;
}

/* The bracket that closes the one at `at`, or null. */
static const char *closing_arith_bracket(const char *at, const char *limit)
{
    for (size_t depth = 0; at < limit; at++) {
        if (*at == '[') {
            depth++;
        } else if (*at == ']' && --depth == 0) {
            return at;
        } else if (*at == '\\' && at + 1 < limit) {
            at++;
        } else if (*at == '\'' || *at == '"') {
            const char *partner = memchr(at + 1, *at, (size_t)(limit - at - 1));
            at = partner ? partner : at;
        }
    }
    return NULL;
}

static void scan_arith_name(sh2c_arith_lexer *lexer, sh2c_arith_token *token)
{
    while (token->end < lexer->limit && sh2c_is_name_char(*token->end))
        token->end++;
    token->name = (sh2c_span){token->start, (size_t)(token->end - token->start)};
    if (token->end < lexer->limit && *token->end == '[' &&
        sh2c_feature_on(lexer->features, SH2C_F_ARITH_EXTRAS)) {
        const char *close = closing_arith_bracket(token->end, lexer->limit);
        token->problem = "bad array subscript";
        if (!close)
            return;
        token->subscript = (sh2c_span){token->end + 1, (size_t)(close - token->end - 1)};
        token->end = close + 1;
    }
    token->kind = SH2C_ARITH_NAME;
}

static const char *skip_arith_blanks(const sh2c_arith_lexer *lexer, const char *at)
{
    while (at < lexer->limit && sh2c_is_arith_blank(lexer->features, *at))
        at++;
    return at;
}

/* Away from a variable, a doubled sign is just two signs. */
static bool is_arith_step(const sh2c_arith_lexer *lexer, const char *at, bool after_name)
{
    if ((*at != '+' && *at != '-') || at + 1 == lexer->limit || at[1] != *at)
        return false;
    if (sh2c_feature_on(lexer->features, SH2C_F_ARITH_STEPS_RESERVED))
        return true;
    const char *next = skip_arith_blanks(lexer, at + 2);
    return sh2c_feature_on(lexer->features, SH2C_F_ARITH_STEPS) &&
           (after_name || (next < lexer->limit && sh2c_is_name_start(*next)));
}

static void scan_arith_operator(sh2c_arith_lexer *lexer, sh2c_arith_token *token)
{
    const char *at = token->start;
    for (size_t i = 0; i < SH2C_COUNT(arith_spellings); i++) {
        const char *text = arith_spellings[i].text;
        if (*at != text[0] || (text[1] && (at + 1 == lexer->limit || at[1] != text[1])) ||
            (arith_spellings[i].extra && !sh2c_feature_on(lexer->features, SH2C_F_ARITH_EXTRAS)))
            continue;
        at += text[1] ? 2 : 1;
        bool assigns = arith_spellings[i].assigns && at < lexer->limit && *at == '=';
        token->kind = assigns ? SH2C_ARITH_ASSIGN : SH2C_ARITH_OPERATOR;
        token->op = arith_spellings[i].op;
        token->end = at + assigns;
        return;
    }
    token->end++;
    token->number = (unsigned char)*at;
    token->problem = "syntax error: invalid arithmetic operator";
    if (*at == '=')
        token->kind = SH2C_ARITH_ASSIGN;
    else if (*at && strchr("()?:", *at))
        token->kind = SH2C_ARITH_MARK;
}

void sh2c_arith_advance(sh2c_arith_lexer *lexer)
{
    sh2c_arith_token *token = &lexer->token;
    bool after_name = token->kind == SH2C_ARITH_NAME;
    const char *at = skip_arith_blanks(lexer, token->end);
    *token = (sh2c_arith_token){.kind = SH2C_ARITH_BAD, .start = at, .end = at};
    if (at == lexer->limit) {
        token->kind = SH2C_ARITH_END;
    } else if (sh2c_is_digit(*at) ||
               (*at == '.' && sh2c_feature_on(lexer->features, SH2C_F_ARITH_REALS))) {
        scan_arith_constant(lexer, token);
    } else if (sh2c_is_name_start(*at)) {
        scan_arith_name(lexer, token);
    } else if (lexer->has_holes && *at == SH2C_HOLE_MARK) {
        token->kind = SH2C_ARITH_HOLE;
        token->number = (unsigned char)at[1] - SH2C_HOLE_BASE;
        token->end += SH2C_HOLE_SIZE;
    } else if (is_arith_step(lexer, at, after_name)) {
        token->kind = SH2C_ARITH_STEP;
        token->number = *at == '+' ? 1 : -1;
        token->end += 2;
    } else {
        scan_arith_operator(lexer, token);
    }
}
