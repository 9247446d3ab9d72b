#include "runtime/execute/shortcut.h"

#include "runtime/builtins/test/test.h"
#include "runtime/execute/function.h"
#include "runtime/execute/simple.h"
#include "runtime/expand/draft.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/split.h"
#include "runtime/support/number.h"

enum {
    SHORTCUT_ARGUMENT_LIMIT = 6
};

static void note_last_argument(sh2c *sh, const char *text)
{
    if (sh2c_has(sh, SH2C_F_LAST_ARGUMENT))
        sh2c_set_last_argument(sh, text);
}

static void run_assignments(sh2c *sh, const sh2c_simple *command)
{
    unsigned substitutions = sh->execute.substitutions;
    for (unsigned i = 0; i < command->assignment_count; i++) {
        if (sh2c_assign_or_raise(sh, &command->assignments[i]))
            return;
    }
    sh->core.status = sh2c_status_of_substitutions(sh, substitutions);
    note_last_argument(sh, "");
}

/* Whether arithmetic can change no variable, and so neither IFS nor a word checked already. */
static bool expression_only_reads(const sh2c_expr *expr)
{
    switch (expr->kind) {
    case SH2C_EXPR_NUMBER:
        return true;
    case SH2C_EXPR_BINARY:
        return expression_only_reads(expr->left) && expression_only_reads(expr->right);
    case SH2C_EXPR_VARIABLE:
        return expr->name->var && (expr->name->var->value.has & SH2C_HAS_INT);
    default:
        return false;
    }
}

/* Whether a word is sure to give one field, without changing anything on the way. */
static bool is_one_quiet_field(sh2c *sh, const sh2c_word *word)
{
    if (word->count != 1)
        return false;
    const sh2c_part *part = word->parts;
    if (part->kind == SH2C_PART_TEXT)
        return !(word->flags & (SH2C_WORD_TILDE | SH2C_WORD_BRACE | SH2C_WORD_GLOB));
    if (part->kind == SH2C_PART_ARITH)
        return part->as.arith->tree && expression_only_reads(part->as.arith->tree) &&
               (part->quoted || sh2c_integers_are_one_field(sh));
    sh2c_value *value = part->kind == SH2C_PART_PARAM ? sh2c_plain_value(sh, part->as.param) : NULL;
    if (!value || part->quoted)
        return value != NULL;
    return value->has & SH2C_HAS_INT ? sh2c_integers_are_one_field(sh)
                                     : sh2c_is_one_field(sh, sh2c_value_span(value));
}

static bool call_with_values(sh2c *sh, const sh2c_simple *command, sh2c_callee *callee)
{
    const sh2c_word *words = command->words + 1;
    size_t count = command->word_count - 1;
    if (count > SHORTCUT_ARGUMENT_LIMIT || callee->builtin)
        return false;
    for (size_t i = 0; i < count; i++) {
        if (!is_one_quiet_field(sh, &words[i]))
            return false;
    }
    sh2c_value args[SHORTCUT_ARGUMENT_LIMIT];
    sh2c_flow flow = SH2C_GO;
    size_t made = 0;
    for (; made < count && flow == SH2C_GO; made++) {
        args[made] = (sh2c_value){0};
        flow = sh2c_expand_value(sh, &words[made], SH2C_AS_WORD, &args[made]);
    }
    if (flow == SH2C_GO && sh2c_function_call(sh, callee, args, count) == SH2C_GO &&
        sh2c_has(sh, SH2C_F_LAST_ARGUMENT))
        sh2c_set_last_argument(sh, count > 0 ? sh2c_value_text(&args[count - 1]) : callee->name);
    while (made > 0)
        sh2c_str_drop(args[--made].text);
    return true;
}

/* The SH2C_IF_* outcomes for which an operator such as -le holds; 0 for any other word. */
static unsigned integer_operator_outcomes(const sh2c *sh, const sh2c_word *word)
{
    sh2c_span text;
    if (!sh2c_word_is_literal(word, &text))
        return 0;
    sh2c_binary_test test = sh2c_test_binary_named(&sh->features, text.bytes);
    return test.comparison == SH2C_COMPARE_INTEGERS ? test.outcomes : 0;
}

/* False if the word is not sure to be one integer, or after an error in its arithmetic. */
static bool peek_integer_operand(sh2c *sh, const sh2c_word *word, sh2c_int *number)
{
    if (!is_one_quiet_field(sh, word))
        return false;
    const sh2c_part *part = word->parts;
    if (part->kind == SH2C_PART_TEXT)
        return sh2c_parse_exact_int(part->as.text, part->size, number);
    sh2c_value result = {0};
    sh2c_value *value =
        part->kind == SH2C_PART_PARAM ? sh2c_plain_value(sh, part->as.param) : &result;
    bool is_integer =
        (value != &result || sh2c_expand_value(sh, word, SH2C_AS_WORD, value) == SH2C_GO) &&
        sh2c_value_as_int(value);
    *number = value->number;
    sh2c_str_drop(result.text);
    return is_integer;
}

static bool compare_integers(sh2c *sh, const sh2c_simple *command, bool bracketed)
{
    const sh2c_word *words = command->words;
    sh2c_span last;
    if (command->word_count != 4U + bracketed ||
        (!bracketed && sh2c_has(sh, SH2C_F_LAST_ARGUMENT)) ||
        (bracketed &&
         (!sh2c_word_is_literal(&words[4], &last) || last.size != 1 || *last.bytes != ']')))
        return false;
    sh2c_binary_test test = {SH2C_COMPARE_INTEGERS, integer_operator_outcomes(sh, &words[2])};
    sh2c_int left = 0;
    sh2c_int right = 0;
    if (!test.outcomes || !peek_integer_operand(sh, &words[1], &left) ||
        !peek_integer_operand(sh, &words[3], &right))
        return sh->unwind != SH2C_UNWIND_NONE;
    sh->core.status = (int)sh2c_test_order(test, left, right);
    note_last_argument(sh, "]");
    return true;
}

bool sh2c_take_shortcut(sh2c *sh, const sh2c_simple *command)
{
    if (sh->core.attention || command->redirect_count > 0)
        return false;
    if (command->word_count == 0) {
        run_assignments(sh, command);
        return true;
    }
    if (!command->name || command->assignment_count > 0)
        return false;
    sh2c_callee *callee = sh2c_callee_bind(sh, command->name);
    if (callee->function)
        return call_with_values(sh, command, callee);
    sh2c_builtin_code *code = callee->builtin ? callee->builtin->run : NULL;
    if (code == sh2c_builtin_bracket || code == sh2c_builtin_test)
        return compare_integers(sh, command, code == sh2c_builtin_bracket);
    return false;
}
