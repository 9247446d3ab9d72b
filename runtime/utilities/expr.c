/* expr, for 64-bit integers and ASCII patterns. Every value is a string, and null declines. */
#include "runtime/utilities/task.h"

#include "runtime/support/number.h"

#include <limits.h>

enum {
    EXPR_MAX_ARGUMENTS = 200 /* which bounds the recursion */
};

/* The binary operators, from the loosest binding to the tightest. */
typedef enum expr_level {
    EXPR_OR,
    EXPR_AND,
    EXPR_COMPARISON,
    EXPR_SUM,
    EXPR_PRODUCT,
    EXPR_MATCH,
    EXPR_NO_OPERATOR
} expr_level;

static const char *evaluate_expr(sh2c_task *task, expr_level loosest);

static expr_level expr_level_of(const char *word)
{
    if (!word || !word[0])
        return EXPR_NO_OPERATOR;
    if (word[1])
        return word[1] == '=' && !word[2] && strchr("<>=!", word[0]) ? EXPR_COMPARISON
                                                                     : EXPR_NO_OPERATOR;
    switch (word[0]) {
    case '|':
        return EXPR_OR;
    case '&':
        return EXPR_AND;
    case '<':
    case '=':
    case '>':
        return EXPR_COMPARISON;
    case '+':
    case '-':
        return EXPR_SUM;
    case '*':
    case '/':
    case '%':
        return EXPR_PRODUCT;
    case ':':
        return EXPR_MATCH;
    default:
        return EXPR_NO_OPERATOR;
    }
}

/* Whether the value is an optional minus and then nothing but digits up to `highest`. */
static bool is_expr_numeral(const char *value, char highest)
{
    const char *digits = value + (*value == '-'), *end = digits;
    while (*end >= '0' && *end <= highest)
        end++;
    return end > digits && !*end;
}

static bool is_expr_false(const char *value)
{
    return !*value || is_expr_numeral(value, '0');
}

static bool read_expr_integer(const char *value, sh2c_int *number)
{
    return is_expr_numeral(value, '9') && sh2c_parse_int(value, number);
}

static const char *expr_integer(sh2c_task *task, sh2c_int number)
{
    char *text = sh2c_arena_alloc(&task->sh->scratch, SH2C_INT_ROOM);
    sh2c_format_int(text, number);
    return text;
}

static const char *calculate_expr(sh2c_task *task, const char *left, char op, const char *right)
{
    sh2c_int a, b, result;
    if (!read_expr_integer(left, &a) || !read_expr_integer(right, &b))
        return NULL;
    bool failed;
    if (op == '+') {
        failed = __builtin_add_overflow(a, b, &result);
    } else if (op == '-') {
        failed = __builtin_sub_overflow(a, b, &result);
    } else if (op == '*') {
        failed = __builtin_mul_overflow(a, b, &result);
    } else {
        failed = b == 0 || a == LLONG_MIN;
        result = failed ? 0 : op == '/' ? a / b : a % b;
    }
    return failed ? NULL : expr_integer(task, result);
}

static const char *compare_expr(sh2c_task *task, const char *left, const char *op,
                                const char *right)
{
    int order;
    if (is_expr_numeral(left, '9') && is_expr_numeral(right, '9')) {
        sh2c_int a, b;
        if (!sh2c_parse_int(left, &a) || !sh2c_parse_int(right, &b))
            return NULL;
        order = (a > b) - (a < b);
    } else {
        order = strcmp(left, right);
        if ((*op == '<' || *op == '>') && task->host->locale(task) != SH2C_LOCALE_BYTEWISE)
            return NULL;
    }
    bool holds = *op == '!' ? order != 0 : strchr(op, order < 0 ? '<' : order > 0 ? '>' : '=') != 0;
    return holds ? "1" : "0";
}

/* The text of the first group, or if the pattern has none the length of the match. */
static const char *match_expr(sh2c_task *task, const char *text, const char *pattern)
{
    sh2c_span subject = {text, strlen(text)};
    const sh2c_regex_program *program = sh2c_task_regex(task, pattern, SH2C_REGEX_BASIC);
    if (!program || subject.size > SH2C_TASK_INPUT_LIMIT || !sh2c_is_ascii(text, subject.size))
        return NULL;
    sh2c_regex_group groups[SH2C_REGEX_MAX_GROUPS];
    bool matched = sh2c_task_search(task, program, subject, 0, groups) && groups[0].start == 0;
    if (program->group_count == 1)
        return expr_integer(task, matched ? groups[0].end : 0);
    if (!matched || groups[1].start < 0)
        return "";
    return sh2c_arena_text(&task->sh->scratch, text + groups[1].start,
                           (size_t)(groups[1].end - groups[1].start));
}

static const char *slice_expr(sh2c_task *task, const char *text, const char *from, const char *most)
{
    sh2c_int start, count, size = (sh2c_int)strlen(text);
    if (!read_expr_integer(from, &start) || !read_expr_integer(most, &count))
        return NULL;
    if (start < 1 || start > size || count < 1)
        return "";
    if (count > size - start)
        count = size - start + 1;
    return sh2c_arena_text(&task->sh->scratch, text + start - 1, (size_t)count);
}

static const char *evaluate_expr_primary(sh2c_task *task);

/* The operands of a keyword, which counts characters and so needs them to be bytes. */
static bool take_expr_operands(sh2c_task *task, const char **operands, int count)
{
    for (int i = 0; i < count; i++) {
        operands[i] = evaluate_expr_primary(task);
        if (!operands[i] || !sh2c_is_ascii(operands[i], strlen(operands[i])))
            return false;
    }
    return true;
}

/* primary: ( expression ) | + word | length primary | match primary primary
 *        | index primary primary | substr primary primary primary | word */
static const char *evaluate_expr_primary(sh2c_task *task)
{
    const char *word = sh2c_task_shift(task);
    const char *of[3];
    if (!word || sh2c_is_digit(*word))
        return word;
    if (sh2c_same(word, "(")) {
        const char *value = evaluate_expr(task, EXPR_OR);
        const char *closing = sh2c_task_shift(task);
        return closing && sh2c_same(closing, ")") ? value : NULL;
    }
    if (sh2c_same(word, "+"))
        return sh2c_task_shift(task);
    if (sh2c_same(word, "length"))
        return take_expr_operands(task, of, 1) ? expr_integer(task, (sh2c_int)strlen(of[0])) : NULL;
    if (sh2c_same(word, "match"))
        return take_expr_operands(task, of, 2) ? match_expr(task, of[0], of[1]) : NULL;
    if (sh2c_same(word, "substr"))
        return take_expr_operands(task, of, 3) ? slice_expr(task, of[0], of[1], of[2]) : NULL;
    if (sh2c_same(word, "index")) {
        if (!take_expr_operands(task, of, 2))
            return NULL;
        const char *found = strpbrk(of[0], of[1]);
        return expr_integer(task, found ? found - of[0] + 1 : 0);
    }
    return sh2c_same(word, ")") ? NULL : word;
}

static const char *apply_expr_operator(sh2c_task *task, const char *left, const char *op,
                                       const char *right)
{
    switch (expr_level_of(op)) {
    case EXPR_OR:
        return !is_expr_false(left) ? left : !is_expr_false(right) ? right : "0";
    case EXPR_AND:
        return is_expr_false(left) || is_expr_false(right) ? "0" : left;
    case EXPR_COMPARISON:
        return compare_expr(task, left, op, right);
    case EXPR_MATCH:
        return match_expr(task, left, right);
    default:
        return calculate_expr(task, left, *op, right);
    }
}

/* expression: primary (operator primary)*, taking the operators from `loosest` up */
static const char *evaluate_expr(sh2c_task *task, expr_level loosest)
{
    const char *value = evaluate_expr_primary(task);
    while (value) {
        expr_level level = expr_level_of(task->args[0]);
        if (level == EXPR_NO_OPERATOR || level < loosest)
            break;
        const char *op = sh2c_task_shift(task);
        const char *right = evaluate_expr(task, level + 1);
        value = right ? apply_expr_operator(task, value, op, right) : NULL;
    }
    return value;
}

int sh2c_utility_expr(sh2c_task *task)
{
    if (task->count == 0 || task->count > EXPR_MAX_ARGUMENTS)
        return SH2C_UTILITY_DECLINED;
    if (strncmp(task->args[0], "--", 2) == 0 && (task->count == 1 || !task->args[0][2]))
        return SH2C_UTILITY_DECLINED;
    const char *value = evaluate_expr(task, EXPR_OR);
    if (!value || task->count > 0 || sh2c_task_exhausted(task))
        return SH2C_UTILITY_DECLINED;
    sh2c_task_put_line(task, value, strlen(value));
    return is_expr_false(value);
}
