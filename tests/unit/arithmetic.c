/* The parser of arithmetic: the shape of its trees, its errors, and what it leaves to run time. */
#include "runtime/arith/parse.h"
#include "runtime/support/buffer.h"

#include <setjmp.h>
#include <sh2c/abi/integer.h>
#include <stdint.h>

#include <cmocka.h>

static sh2c_arena arena;
static sh2c_arith_error error;

static int clear_arena(void **state)
{
    (void)state;
    sh2c_arena_clear(&arena);
    return 0;
}

static const sh2c_expr *parsed(sh2c_dialect dialect, const char *text)
{
    sh2c_features features;
    sh2c_features_init(&features, dialect, false);
    return sh2c_arith_parse(&arena, &features, (sh2c_span){text, strlen(text)}, &error);
}

/* The tree for `before`, an expansion and `after`. */
static const sh2c_expr *prepared(sh2c_dialect dialect, const char *before, const char *after)
{
    sh2c_features features;
    sh2c_features_init(&features, dialect, false);
    const sh2c_part parts[] = {{.size = (unsigned)strlen(before), .as.text = before},
                               {.kind = SH2C_PART_PARAM},
                               {.size = (unsigned)strlen(after), .as.text = after}};
    sh2c_arith arith = {.word = {.parts = parts, .count = SH2C_COUNT(parts)}};
    sh2c_arith_prepare(&arena, &features, &arith);
    return arith.tree;
}

static void operators_bind_and_associate_as_in_c(void **state)
{
    (void)state;
    const sh2c_expr *tree = parsed(SH2C_BASH, "a = 1 - 2 - 3 * 4 ** 5 ** 6");
    assert_int_equal(tree->kind, SH2C_EXPR_ASSIGN);
    assert_string_equal(tree->left->name->text, "a");
    assert_int_equal(tree->right->left->op, SH2C_OP_SUBTRACT);
    assert_int_equal(tree->right->right->op, SH2C_OP_MULTIPLY);
    assert_int_equal(tree->right->right->right->right->op, SH2C_OP_POWER);
}

static void each_dialect_has_its_own_syntax(void **state)
{
    (void)state;
    assert_int_equal(parsed(SH2C_BASH, "--a")->kind, SH2C_EXPR_PREFIX);
    assert_int_equal(parsed(SH2C_POSIX, "--a")->kind, SH2C_EXPR_UNARY);
    assert_int_equal(parsed(SH2C_BASH, "64#_")->number, 63);
    assert_null(parsed(SH2C_POSIX, "64#_"));
    assert_string_equal(parsed(SH2C_YASH, "1.5e-3")->key, "1.5e-3");
    assert_null(parsed(SH2C_BASH, "1.5e-3"));
}

static void a_subscript_need_not_be_arithmetic(void **state)
{
    (void)state;
    const sh2c_expr *element = parsed(SH2C_BASH, "m['a ] b']");
    assert_string_equal(element->key, "'a ] b'");
    assert_null(element->left);
    assert_non_null(parsed(SH2C_BASH, "m[i + 1]")->left);
}

static void an_error_points_at_its_token(void **state)
{
    (void)state;
    assert_null(parsed(SH2C_BASH, "1 + * 2"));
    assert_int_equal(error.offset, 4);
    assert_null(parsed(SH2C_BASH, "1 + 09"));
    assert_string_equal(error.message, "value too great for base");
}

static void nesting_has_a_limit(void **state)
{
    (void)state;
    sh2c_buffer text = {.arena = &arena};
    sh2c_buffer_repeat(&text, '!', SH2C_ARITH_NESTING_LIMIT + 1);
    sh2c_buffer_add_char(&text, '1');
    assert_non_null(parsed(SH2C_BASH, sh2c_buffer_text(&text) + 1));
    assert_null(parsed(SH2C_BASH, sh2c_buffer_text(&text)));
    assert_string_equal(error.message, "expression nested too deeply");
}

static void only_a_whole_operand_can_be_a_hole(void **state)
{
    (void)state;
    const sh2c_expr *hole = prepared(SH2C_BASH, "1 + ", "")->right;
    assert_int_equal(hole->kind, SH2C_EXPR_HOLE);
    assert_int_equal(hole->number, 1);
    assert_null(prepared(SH2C_BASH, "a[", "]")->key);
    assert_null(prepared(SH2C_BASH, "1", ""));
    assert_null(prepared(SH2C_BASH, "x", ""));
    assert_null(prepared(SH2C_BASH, "", "#1"));
    assert_null(prepared(SH2C_BASH, "", " = 1"));
    assert_null(prepared(SH2C_BASH, "\1\x81 + ", ""));
    assert_null(prepared(SH2C_YASH, "", " * 1.5"));
}

static void powers_wrap(void **state)
{
    (void)state;
    assert_int_equal(sh2c_power(0, 0), 1);
    assert_int_equal(sh2c_power(-3, 3), -27);
    assert_int_equal(sh2c_power(2, 63), INT64_MIN);
    assert_int_equal(sh2c_power(-1, INT64_MAX), -1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_bind_and_associate_as_in_c),
        cmocka_unit_test(each_dialect_has_its_own_syntax),
        cmocka_unit_test(a_subscript_need_not_be_arithmetic),
        cmocka_unit_test(an_error_points_at_its_token),
        cmocka_unit_test(nesting_has_a_limit),
        cmocka_unit_test(only_a_whole_operand_can_be_a_hole),
        cmocka_unit_test(powers_wrap),
    };
    return cmocka_run_group_tests(tests, NULL, clear_arena);
}
