/* `test` and `[`: working out which words are operators.
 *
 * Up to four words are read by POSIX's rules, which go by their number. More than that, and the
 * cases those rules leave open, are read by the grammar below. Every primary is evaluated, even
 * where -a or -o has already settled the result. */
#include "runtime/builtins/test/test.h"

#include "runtime/builtins/builtin.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"

enum {
    TEST_NESTING_LIMIT = 10000
};

typedef struct test_parser {
    sh2c *sh;
    char **at, **end;
    unsigned depth;
    sh2c_verdict inner; /* of the group just read */
} test_parser;

static bool test_word_is(const char *word, char c)
{
    return word[0] == c && !word[1];
}

static bool test_word_joins(const char *word, char letter)
{
    return word[0] == '-' && word[1] == letter && !word[2];
}

/* Whether the last word is a -a or -o that the dialect lets end an expression. */
static bool test_dangles(const sh2c *sh, const char *last)
{
    return sh2c_has(sh, SH2C_F_TEST_DANGLING_JOINER) &&
           (test_word_joins(last, 'a') || test_word_joins(last, 'o'));
}

static sh2c_verdict test_refuse(sh2c *sh, const char *word, const char *problem)
{
    sh2c_error(sh, "%s%s%s", word ? word : "", word ? ": " : "", problem);
    return SH2C_BROKEN;
}

static sh2c_verdict test_disjunction(test_parser *parser);

static void test_group_inside(void *data)
{
    test_parser *parser = data;
    parser->inner = test_disjunction(parser);
}

/* group: '(' disjunction ')' */
static sh2c_verdict test_group(test_parser *parser)
{
    parser->at++;
    bool room = ++parser->depth <= TEST_NESTING_LIMIT && sh2c_stack_call(test_group_inside, parser);
    parser->depth--;
    if (!room)
        return test_refuse(parser->sh, NULL, "parentheses are nested too deeply");
    if (parser->inner == SH2C_BROKEN)
        return SH2C_BROKEN;
    if (parser->at == parser->end || !test_word_is(*parser->at++, ')'))
        return test_refuse(parser->sh, NULL, "`)' expected");
    return parser->inner;
}

/* Whether the next `count` words may be taken as one primary. */
static bool test_primary_fits(const test_parser *parser, ptrdiff_t count)
{
    if (parser->end - parser->at <= count)
        return parser->end - parser->at == count;
    const char *next = parser->at[count];
    return !sh2c_has(parser->sh, SH2C_F_TEST_LOOKS_AHEAD) || test_word_is(next, ')') ||
           test_word_joins(next, 'a') || test_word_joins(next, 'o');
}

/* primary: group | word binary word | unary word | word */
static sh2c_verdict test_primary(test_parser *parser)
{
    sh2c *sh = parser->sh;
    char **words = parser->at;
    if (words == parser->end && test_dangles(sh, words[-1]))
        return SH2C_FAILS;
    if (words == parser->end)
        return test_refuse(sh, NULL, "argument expected");
    if (test_word_is(words[0], '('))
        return test_group(parser);
    if (test_primary_fits(parser, 3)) {
        sh2c_binary_test binary = sh2c_test_binary_named(&sh->features, words[1]);
        if (binary.comparison != SH2C_COMPARE_NONE) {
            parser->at += 3;
            return sh2c_test_binary(sh, binary, words[0], words[2]);
        }
    }
    char unary = sh2c_test_unary_named(&sh->features, words[0]);
    if (unary && test_primary_fits(parser, 2)) {
        parser->at += 2;
        return sh2c_test_unary(sh, unary, words[1]);
    }
    parser->at++;
    return sh2c_verdict_of(*words[0]);
}

/* negation: '!'* primary */
static sh2c_verdict test_negation(test_parser *parser)
{
    bool negated = false;
    for (; parser->at < parser->end && test_word_is(*parser->at, '!'); parser->at++)
        negated = !negated;
    sh2c_verdict verdict = test_primary(parser);
    return negated ? sh2c_verdict_not(verdict) : verdict;
}

static bool test_skip_joiner(test_parser *parser, char letter)
{
    if (parser->at == parser->end || !test_word_joins(*parser->at, letter))
        return false;
    parser->at++;
    return true;
}

/* conjunction: negation ('-a' negation)* */
static sh2c_verdict test_conjunction(test_parser *parser)
{
    sh2c_verdict verdict = test_negation(parser);
    while (verdict != SH2C_BROKEN && test_skip_joiner(parser, 'a')) {
        sh2c_verdict next = test_negation(parser);
        if (next != SH2C_HOLDS)
            verdict = next;
    }
    return verdict;
}

/* disjunction: conjunction ('-o' conjunction)* */
static sh2c_verdict test_disjunction(test_parser *parser)
{
    sh2c_verdict verdict = test_conjunction(parser);
    while (verdict != SH2C_BROKEN && test_skip_joiner(parser, 'o')) {
        sh2c_verdict next = test_conjunction(parser);
        if (next != SH2C_FAILS)
            verdict = next;
    }
    return verdict;
}

static sh2c_verdict test_by_grammar(sh2c *sh, char **words, int count)
{
    test_parser parser = {.sh = sh, .at = words, .end = words + count};
    sh2c_verdict verdict = test_disjunction(&parser);
    if (verdict != SH2C_BROKEN && parser.at < parser.end)
        return test_refuse(sh, NULL, "too many arguments");
    return verdict;
}

static sh2c_verdict test_two_words(sh2c *sh, char **words)
{
    if (test_word_is(words[0], '!'))
        return sh2c_verdict_of(!*words[1]);
    char unary = sh2c_test_unary_named(&sh->features, words[0]);
    if (unary)
        return sh2c_test_unary(sh, unary, words[1]);
    return test_dangles(sh, words[1]) ? test_by_grammar(sh, words, 2)
                                      : test_refuse(sh, words[0], "unary operator expected");
}

static sh2c_verdict test_three_words(sh2c *sh, char **words)
{
    sh2c_binary_test binary = sh2c_test_binary_named(&sh->features, words[1]);
    if (binary.comparison != SH2C_COMPARE_NONE)
        return sh2c_test_binary(sh, binary, words[0], words[2]);
    if (test_word_joins(words[1], 'a'))
        return sh2c_verdict_of(*words[0] && *words[2]);
    if (test_word_joins(words[1], 'o'))
        return sh2c_verdict_of(*words[0] || *words[2]);
    if (test_word_is(words[0], '!'))
        return sh2c_verdict_not(test_two_words(sh, words + 1));
    if (test_word_is(words[0], '(') && test_word_is(words[2], ')'))
        return sh2c_verdict_of(*words[1]);
    return test_dangles(sh, words[2]) ? test_by_grammar(sh, words, 3)
                                      : test_refuse(sh, words[1], "binary operator expected");
}

static sh2c_verdict test_words(sh2c *sh, char **words, int count)
{
    if (count <= 1)
        return sh2c_verdict_of(count == 1 && *words[0]);
    if (count == 2)
        return test_two_words(sh, words);
    if (count == 3)
        return test_three_words(sh, words);
    if (count == 4 && test_word_is(words[0], '!'))
        return sh2c_verdict_not(test_three_words(sh, words + 1));
    if (count == 4 && test_word_is(words[0], '(') && test_word_is(words[3], ')'))
        return test_two_words(sh, words + 1);
    return test_by_grammar(sh, words, count);
}

int sh2c_builtin_test(sh2c *sh, int argc, char **argv)
{
    return (int)test_words(sh, argv + 1, argc - 1);
}

int sh2c_builtin_bracket(sh2c *sh, int argc, char **argv)
{
    if (!test_word_is(argv[argc - 1], ']'))
        return (int)test_refuse(sh, NULL, "missing `]'");
    return (int)test_words(sh, argv + 1, argc - 2);
}
