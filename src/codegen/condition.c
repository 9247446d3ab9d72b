/* `test` and [[ ]] as C conditions. Tests of files are left to the general call, since the system
 * call costs far more than it does. */
#include "src/codegen/operand.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"

enum {
    CONDITION_DEPTH_LIMIT = 10
};

static const char *unusual_test(sh2c_attempt *attempt)
{
    return sh2c_decline(attempt, "its operator has no specialised form");
}

/* C's operator for -eq and its kin; null for any other. */
static const char *integer_relation(const char *op)
{
    static const char *const relations[][2] = {{"-eq", "=="}, {"-ne", "!="}, {"-lt", "<"},
                                               {"-le", "<="}, {"-gt", ">"},  {"-ge", ">="}};
    for (size_t i = 0; i < SH2C_COUNT(relations); i++)
        if (sh2c_same(op, relations[i][0]))
            return relations[i][1];
    return NULL;
}

static const char *negated(sh2c_attempt *attempt, const char *condition, bool negate)
{
    return negate ? sh2c_c(attempt->gen, "(!%s)", condition) : condition;
}

static const char *filled_code(sh2c_attempt *attempt, sh2c_operand operand)
{
    operand = sh2c_looked_at(attempt, operand);
    switch (operand.kind) {
    case SH2C_OPERAND_LITERAL:
        return *operand.code ? "1" : "0";
    case SH2C_OPERAND_INT:
        return "1";
    case SH2C_OPERAND_SPAN:
        return sh2c_c(attempt->gen, "(%s.size != 0)", operand.code);
    default:
        return sh2c_c(attempt->gen, "SH2C_IS_FILLED(%s)", operand.code);
    }
}

static const char *operator_at(sh2c_attempt *attempt, const sh2c_word *word)
{
    const char *text = sh2c_word_constant(&attempt->gen->arena, word);
    return text ? text : "";
}

static const char *integer_test(sh2c_attempt *attempt, const sh2c_word *words)
{
    const char *relation = integer_relation(operator_at(attempt, &words[1]));
    if (!relation)
        return unusual_test(attempt);
    const char *left = sh2c_int_field(attempt, &words[0]);
    return sh2c_c(attempt->gen, "(%s %s %s)", left, relation, sh2c_int_field(attempt, &words[2]));
}

static const char *binary_test(sh2c_attempt *attempt, const sh2c_word *words)
{
    const char *op = operator_at(attempt, &words[1]);
    bool doubled =
        sh2c_same(op, "==") && sh2c_feature_on(&attempt->gen->features, SH2C_F_TEST_EXTENSIONS);
    if (!doubled && !sh2c_name_among(op, " = != "))
        return integer_test(attempt, words);
    sh2c_operand left = sh2c_field_operand(attempt, &words[0]);
    sh2c_operand right = sh2c_field_operand(attempt, &words[2]);
    return negated(attempt, sh2c_equal_code(attempt, left, right), *op == '!');
}

/* With integers for operands, no operand can be taken for an operator. */
static const char *joined_integer_tests(sh2c_attempt *attempt, const sh2c_word *words, size_t count)
{
    sh2c_buffer code = {.arena = &attempt->gen->arena};
    sh2c_buffer_format(&code, "((%s", integer_test(attempt, words));
    for (size_t i = 3; i < count && !attempt->declined; i += 4) {
        const char *op = operator_at(attempt, &words[i]);
        if (!sh2c_name_among(op, " -a -o "))
            return unusual_test(attempt);
        sh2c_buffer_format(&code, op[1] == 'a' ? " && %s" : ") || (%s",
                           integer_test(attempt, &words[i + 1]));
    }
    sh2c_buffer_add_text(&code, "))");
    return sh2c_buffer_text(&code);
}

const char *sh2c_test_code(sh2c_attempt *attempt, const sh2c_word *words, size_t count)
{
    if (count == 1)
        return filled_code(attempt, sh2c_field_operand(attempt, words));
    const char *first = count > 0 ? operator_at(attempt, words) : "";
    if (count == 2 && sh2c_name_among(first, " -n -z ! "))
        return negated(attempt, sh2c_test_code(attempt, words + 1, 1), !sh2c_same(first, "-n"));
    if (sh2c_same(first, "!") &&
        (count == 4 || (count == 3 && sh2c_name_among(operator_at(attempt, &words[1]), " -n -z "))))
        return negated(attempt, sh2c_test_code(attempt, words + 1, count - 1), true);
    if (count == 3)
        return binary_test(attempt, words);
    return count % 4 == 3 ? joined_integer_tests(attempt, words, count) : unusual_test(attempt);
}

static const char *conditional_number(sh2c_attempt *attempt, const sh2c_word *word)
{
    if (!sh2c_feature_on(&attempt->gen->features, SH2C_F_CONDITIONAL_ARITHMETIC))
        return sh2c_as_int(attempt, sh2c_string_operand(attempt, word));
    return sh2c_word_arith_code(attempt, word);
}

static const char *conditional_match(sh2c_attempt *attempt, const sh2c_test *test)
{
    sh2c_operand subject = sh2c_string_operand(attempt, &test->left);
    sh2c_shape shape =
        sh2c_pattern_shape(attempt, &test->right,
                           sh2c_feature_on(&attempt->gen->features, SH2C_F_CONDITIONAL_EXTGLOB));
    if (!shape.constant && !shape.stars)
        return sh2c_equal_code(attempt, subject, shape.text);
    return sh2c_match_code(attempt, sh2c_as_span(attempt, subject), &shape);
}

static const char *conditional_binary(sh2c_attempt *attempt, const sh2c_test *test)
{
    const char *relation = integer_relation(test->op);
    if (relation) {
        const char *left = conditional_number(attempt, &test->left);
        return sh2c_c(attempt->gen, "(%s %s %s)", left, relation,
                      conditional_number(attempt, &test->right));
    }
    if (sh2c_name_among(test->op, " = == != "))
        return negated(attempt, conditional_match(attempt, test), *test->op == '!');
    if (!sh2c_name_among(test->op, " < > "))
        return unusual_test(attempt);
    const char *left = sh2c_as_value(attempt, sh2c_string_operand(attempt, &test->left));
    const char *right = sh2c_as_value(attempt, sh2c_string_operand(attempt, &test->right));
    return sh2c_c(attempt->gen, "(sh2c_fast_collate(%s, %s) %s 0)", left, right, test->op);
}

static const char *conditional_logic(sh2c_attempt *attempt, const sh2c_test *test)
{
    const char *first = sh2c_conditional_code(attempt, test->first);
    const char *result = sh2c_new_number(attempt);
    size_t guards = attempt->guards.count;
    sh2c_guard(attempt, "SH2C_LET(%s, %s)", result, sh2c_conditional_code(attempt, test->second));
    sh2c_guard(attempt, "(%s(%s = %s) || %s)", test->kind == SH2C_TEST_AND ? "!" : "", result,
               first, sh2c_guards_since(attempt, guards));
    return result;
}

static const char *is_set_code(sh2c_attempt *attempt, const sh2c_word *word)
{
    sh2c_subscripted place = sh2c_place_named(attempt, word);
    if (!sh2c_is_whole_variable(&place))
        return sh2c_c(attempt->gen, "(%s->has != 0)",
                      sh2c_read_element(attempt, &place, "SH2C_OPTIONAL"));
    const char *value = sh2c_new_value(attempt);
    sh2c_guard(attempt, "(%s = SH2C_SCALAR(%s, SH2C_OPTIONAL))", value, place.variable);
    return sh2c_c(attempt->gen, "(%s->has != 0)", value);
}

static const char *conditional_node(sh2c_attempt *attempt, const sh2c_test *test)
{
    switch ((sh2c_test_kind)test->kind) {
    case SH2C_TEST_UNARY:
        if (sh2c_same(test->op, "-v"))
            return is_set_code(attempt, &test->left);
        if (!sh2c_name_among(test->op, " -n -z "))
            return unusual_test(attempt);
        return negated(attempt, filled_code(attempt, sh2c_string_operand(attempt, &test->left)),
                       test->op[1] == 'z');
    case SH2C_TEST_BINARY:
        return conditional_binary(attempt, test);
    case SH2C_TEST_NOT:
    case SH2C_TEST_GROUP:
        return negated(attempt, sh2c_conditional_code(attempt, test->first),
                       test->kind == SH2C_TEST_NOT);
    default:
        return conditional_logic(attempt, test);
    }
}

const char *sh2c_conditional_code(sh2c_attempt *attempt, const sh2c_test *test)
{
    if (attempt->depth == CONDITION_DEPTH_LIMIT)
        return sh2c_decline(attempt, "it is deeply nested");
    attempt->depth++;
    const char *code = conditional_node(attempt, test);
    attempt->depth--;
    return attempt->stores_made > 0 ? sh2c_decline(attempt, "it assigns inside [[ ]]") : code;
}
