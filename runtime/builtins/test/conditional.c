/* [[ … ]]: expanding each primary's operands as it is reached. */
#include "runtime/arith/arith.h"
#include "runtime/builtins/test/test.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/trace.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/protect.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/support/text.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/variables.h"

/* A part of the expression on its way to a verdict. */
typedef struct conditional_part {
    sh2c *sh;
    const sh2c_test *test;
    bool negated; /* directly under a `!`, which the trace shows */
    sh2c_verdict verdict;
} conditional_part;

/* `left` is null for a unary operator. */
static sh2c_flow conditional_trace(const conditional_part *part, const char *left,
                                   const char *right)
{
    if (!sh2c_tracing(part->sh) || !sh2c_has(part->sh, SH2C_F_TRACE_CONDITIONALS))
        return SH2C_GO;
    const char *shown = left && !*left ? "''" : left;
    return sh2c_trace(part->sh, "[[ %s%s%s%s %s ]]", part->negated ? "! " : "", left ? shown : "",
                      left ? " " : "", part->test->op, *right ? right : "''");
}

/* Expands an operand that will be read as a variable or as arithmetic. A subscript in it is
 * expanded again then, so what was substituted in one is protected. */
static sh2c_flow conditional_expand_reference(sh2c *sh, const sh2c_word *word, sh2c_value *out)
{
    if (!sh2c_needs_protection(sh, word))
        return sh2c_expand_value(sh, word, SH2C_AS_WORD, out);
    sh2c_span text;
    SH2C_TRY(sh2c_expand_protected(sh, word, NULL, &text));
    sh2c_value_set_bytes(out, text.bytes, text.size);
    return SH2C_GO;
}

static sh2c_verdict conditional_is_set(const conditional_part *part)
{
    sh2c_value name = {0};
    sh2c_verdict verdict = SH2C_BROKEN;
    if (!conditional_expand_reference(part->sh, &part->test->left, &name) &&
        !conditional_trace(part, NULL, sh2c_value_text(&name)))
        verdict = sh2c_test_unary(part->sh, 'v', sh2c_value_text(&name));
    sh2c_value_release(&name);
    return verdict;
}

static sh2c_verdict conditional_unary(const conditional_part *part)
{
    if (part->test->op[1] == 'v')
        return conditional_is_set(part);
    sh2c_span operand;
    if (sh2c_expand_string(part->sh, &part->test->left, SH2C_AS_WORD, &operand) ||
        conditional_trace(part, NULL, operand.bytes))
        return SH2C_BROKEN;
    return sh2c_test_unary(part->sh, part->test->op[1], operand.bytes);
}

/* An error in the arithmetic only makes the primary false. */
static sh2c_verdict conditional_compare_values(const conditional_part *part, sh2c_binary_test test,
                                               sh2c_value *left, sh2c_value *right)
{
    sh2c *sh = part->sh;
    if (conditional_expand_reference(sh, &part->test->left, left) ||
        conditional_expand_reference(sh, &part->test->right, right) ||
        (sh2c_tracing(sh) &&
         conditional_trace(part, sh2c_value_text(left), sh2c_value_text(right))))
        return SH2C_BROKEN;
    sh2c_int a;
    sh2c_int b;
    if (sh2c_arith_value(sh, left, &a) || sh2c_arith_value(sh, right, &b))
        return SH2C_FAILS;
    return sh2c_test_order(test, a, b);
}

static sh2c_verdict conditional_arithmetic(const conditional_part *part, sh2c_binary_test test)
{
    sh2c_value left = {0};
    sh2c_value right = {0};
    sh2c_verdict verdict = conditional_compare_values(part, test, &left, &right);
    sh2c_value_release(&left);
    sh2c_value_release(&right);
    return verdict;
}

static sh2c_verdict conditional_pattern(const conditional_part *part, sh2c_binary_test test,
                                        sh2c_span subject)
{
    sh2c *sh = part->sh;
    unsigned flags = sh2c_match_flags(sh) |
                     (sh2c_has(sh, SH2C_F_CONDITIONAL_EXTGLOB) ? SH2C_PATTERN_EXTENDED : 0);
    bool matched;
    if (sh2c_tracing(sh)) {
        sh2c_span text;
        if (sh2c_expand_pattern(sh, &part->test->right, &text) ||
            conditional_trace(part, subject.bytes, text.bytes))
            return SH2C_BROKEN;
        matched = sh2c_pattern_match(
            sh2c_pattern_cached(&sh->expand.patterns, text.bytes, text.size, flags), subject.bytes,
            subject.size);
    } else if (sh2c_expand_match(sh, &part->test->right, flags, subject, &matched)) {
        return SH2C_BROKEN;
    }
    return sh2c_test_order(test, matched, true);
}

static sh2c_verdict conditional_binary(const conditional_part *part)
{
    sh2c *sh = part->sh;
    sh2c_binary_test test = sh2c_conditional_binary_named(part->test->op);
    if (test.comparison == SH2C_COMPARE_INTEGERS && sh2c_has(sh, SH2C_F_CONDITIONAL_ARITHMETIC))
        return conditional_arithmetic(part, test);

    sh2c_span left;
    if (sh2c_expand_string(sh, &part->test->left, SH2C_AS_WORD, &left))
        return SH2C_BROKEN;
    if (test.comparison == SH2C_COMPARE_STRINGS)
        return conditional_pattern(part, test, left);

    sh2c_span right;
    bool regex = test.comparison == SH2C_COMPARE_REGEX;
    bool quotes_matter = regex && !sh2c_compat(sh, 31);
    if ((quotes_matter ? sh2c_expand_regex(sh, &part->test->right, &right)
                       : sh2c_expand_string(sh, &part->test->right, SH2C_AS_WORD, &right)) ||
        conditional_trace(part, left.bytes, right.bytes))
        return SH2C_BROKEN;
    if (regex)
        return sh2c_test_regex(sh, left, right.bytes);
    if (test.comparison == SH2C_COMPARE_ORDER && !sh2c_compat(sh, 40))
        return sh2c_test_order(test, sh2c_collate(left.bytes, right.bytes), 0);
    return sh2c_test_binary(sh, test, left.bytes, right.bytes);
}

static sh2c_verdict conditional_verdict(sh2c *sh, const sh2c_test *test, bool negated);

static void conditional_decide(void *data)
{
    conditional_part *part = data;
    sh2c *sh = part->sh;
    const sh2c_test *test = part->test;
    switch ((sh2c_test_kind)test->kind) {
    case SH2C_TEST_UNARY:
        part->verdict = conditional_unary(part);
        break;
    case SH2C_TEST_BINARY:
        part->verdict = conditional_binary(part);
        break;
    case SH2C_TEST_NOT:
        part->verdict = conditional_verdict(sh, test->first, !part->negated);
        part->verdict = sh2c_has(sh, SH2C_F_CONDITIONAL_ERROR_IS_FALSE)
                            ? sh2c_verdict_of(part->verdict != SH2C_HOLDS)
                            : sh2c_verdict_not(part->verdict);
        break;
    case SH2C_TEST_GROUP:
        part->verdict = conditional_verdict(sh, test->first, false);
        break;
    case SH2C_TEST_AND:
        part->verdict = conditional_verdict(sh, test->first, false);
        if (part->verdict == SH2C_HOLDS)
            part->verdict = conditional_verdict(sh, test->second, false);
        break;
    case SH2C_TEST_OR:
        part->verdict = conditional_verdict(sh, test->first, false);
        if (part->verdict == SH2C_FAILS || (part->verdict == SH2C_BROKEN && !sh->unwind &&
                                            sh2c_has(sh, SH2C_F_CONDITIONAL_ERROR_IS_FALSE)))
            part->verdict = conditional_verdict(sh, test->second, false);
        break;
    }
}

static sh2c_verdict conditional_verdict(sh2c *sh, const sh2c_test *test, bool negated)
{
    conditional_part part = {sh, test, negated, SH2C_BROKEN};
    if (!sh2c_stack_call(conditional_decide, &part))
        sh2c_fail(sh, SH2C_FAULT_RESOURCE, "[[: the expression is nested too deeply");
    return sh->unwind ? SH2C_BROKEN : part.verdict;
}

sh2c_flow sh2c_run_conditional(sh2c *sh, const sh2c_conditional *command)
{
    SH2C_TRY(sh2c_command_begin(sh, &command->site));
    sh2c_tested_enter(sh, &command->site);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_verdict verdict = conditional_verdict(sh, command->test, false);
    sh2c_arena_release(&sh->scratch, mark);
    sh2c_tested_leave(sh, &command->site);
    SH2C_TRY(sh2c_current_flow(sh));
    sh->core.status = (int)verdict;
    return sh2c_command_done(sh, &command->site);
}
