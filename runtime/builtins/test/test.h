/* The primaries of `test` and [[ ]], in one table. Compiled code looks an operator up once, and
 * then applies it to operands that it has expanded itself. */
#ifndef SH2C_BUILTINS_TEST_TEST_H
#define SH2C_BUILTINS_TEST_TEST_H

#include "runtime/shell/shell.h"

/* The values are exit statuses. An error has been reported, and may have started an unwind. */
typedef enum sh2c_verdict {
    SH2C_HOLDS,
    SH2C_FAILS,
    SH2C_BROKEN
} sh2c_verdict;

typedef enum sh2c_comparison {
    SH2C_COMPARE_NONE,
    SH2C_COMPARE_STRINGS,  /* = == != */
    SH2C_COMPARE_ORDER,    /* < > and yash's === !== <= >= */
    SH2C_COMPARE_INTEGERS, /* -eq … */
    SH2C_COMPARE_VERSIONS, /* -veq … */
    SH2C_COMPARE_TIMES,    /* -nt -ot */
    SH2C_COMPARE_FILES,    /* -ef */
    SH2C_COMPARE_REGEX     /* =~ */
} sh2c_comparison;

enum {
    SH2C_IF_LESS = 1,
    SH2C_IF_EQUAL = 2,
    SH2C_IF_GREATER = 4
};

/* A binary operator: how to compare, and the outcomes (SH2C_IF_*) for which it holds. */
typedef struct sh2c_binary_test {
    unsigned char comparison; /* sh2c_comparison */
    unsigned char outcomes;
} sh2c_binary_test;

static inline sh2c_verdict sh2c_verdict_of(bool holds)
{
    return holds ? SH2C_HOLDS : SH2C_FAILS;
}

static inline sh2c_verdict sh2c_verdict_not(sh2c_verdict verdict)
{
    return verdict == SH2C_BROKEN ? verdict : sh2c_verdict_of(verdict == SH2C_FAILS);
}

/* Whether the operator holds for two operands that compare as these numbers do. */
static inline sh2c_verdict sh2c_test_order(sh2c_binary_test test, sh2c_int left, sh2c_int right)
{
    if (left == right)
        return sh2c_verdict_of(test.outcomes & SH2C_IF_EQUAL);
    return sh2c_verdict_of(test.outcomes & (left < right ? SH2C_IF_LESS : SH2C_IF_GREATER));
}

/* The letter of the dialect's unary operator, such as 'f' for "-f"; 0 if it is none. */
char sh2c_test_unary_named(const sh2c_features *features, const char *text);
/* The comparison is SH2C_COMPARE_NONE if the dialect has no such operator. */
sh2c_binary_test sh2c_test_binary_named(const sh2c_features *features, const char *text);
/* For [[ ]], whose operators the parser has already checked against the dialect. */
sh2c_binary_test sh2c_conditional_binary_named(const char *text);

sh2c_verdict sh2c_test_unary(sh2c *sh, char letter, const char *operand);

/* As `test` means it. [[ ]] differs for patterns, arithmetic operands and bash's < and >. */
sh2c_verdict sh2c_test_binary(sh2c *sh, sh2c_binary_test test, const char *left, const char *right);

/* Matches an extended regular expression, and sets BASH_REMATCH where the dialect has it. The
 * subject is followed by a NUL, and may lie in BASH_REMATCH itself. */
sh2c_verdict sh2c_test_regex(sh2c *sh, sh2c_span subject, const char *regex);

#endif
