#include "runtime/expand/split.h"
#include "runtime/support/text.h"
#include "runtime/variables/value.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

static sh2c_ifs digested(const char *value)
{
    sh2c_ifs ifs = {0};
    sh2c_ifs_set(&ifs, value, strlen(value));
    return ifs;
}

/* `expected` has each field in angle brackets. */
static void check_split(const char *separators, const char *text, const char *expected)
{
    sh2c_arena arena = {0};
    sh2c_ifs ifs = digested(separators);
    sh2c_list fields = {.arena = &arena};
    sh2c_splitter splitter = sh2c_split_begin(&ifs, sh2c_span_of(text), NULL);
    for (sh2c_span field; sh2c_split_next(&splitter, &field);)
        sh2c_list_add_copy(&fields, field.bytes, field.size);
    sh2c_buffer shown = {.arena = &arena};
    for (size_t i = 0; i < fields.count; i++)
        sh2c_buffer_format(&shown, "<%s>", fields.items[i]);
    assert_string_equal(sh2c_buffer_text(&shown), expected);
    sh2c_buffer_free(&ifs.text);
    sh2c_arena_clear(&arena);
}

/* Takes one field and then the rest, as `read first rest` does. */
static void check_rest(const char *text, const char *protect, const char *expected)
{
    sh2c_ifs ifs = digested(" :");
    sh2c_splitter splitter = sh2c_split_begin(&ifs, sh2c_span_of(text), protect);
    sh2c_span field;
    assert_true(sh2c_split_next(&splitter, &field));
    field = sh2c_split_rest(&splitter);
    assert_int_equal(field.size, strlen(expected));
    assert_memory_equal(field.bytes, expected, field.size);
    assert_false(sh2c_split_next(&splitter, &field));
    sh2c_buffer_free(&ifs.text);
}

static void white_space_collapses(void **state)
{
    (void)state;
    check_split(" \t\n", "", "");
    check_split(" \t\n", " \n ", "");
    check_split(" \t\n", "  a \t b\n", "<a><b>");
    check_split("\n", " a \n\n b ", "< a >< b >");
}

static void other_separators_each_end_a_field(void **state)
{
    (void)state;
    check_split(":", ":", "<>");
    check_split(":", ":a::b:", "<><a><><b>");
    check_split(" :", " a : b :: c : ", "<a><b><><c>");
    check_split("*", "a*b?", "<a><b?>");
}

static void an_empty_ifs_splits_nothing(void **state)
{
    (void)state;
    check_split("", " a b ", "< a b >");
}

static const char *utf8_locale(void *context, const char *variable)
{
    (void)context;
    (void)variable;
    return "C.UTF-8";
}

static void separators_are_characters(void **state)
{
    (void)state;
    sh2c_locale_changed(utf8_locale, NULL);
    check_split("é", "aébèc\xC3", "<a><bèc\xC3>");
    sh2c_ifs ifs = digested("é:");
    assert_int_equal(sh2c_ifs_joiner(&ifs).size, strlen("é"));
    sh2c_buffer_free(&ifs.text);
    sh2c_locale_changed(NULL, NULL);
}

static void the_rest_keeps_its_separators(void **state)
{
    (void)state;
    check_rest("a", NULL, "");
    check_rest("a b : ", NULL, "b");
    check_rest("a b::", NULL, "b::");
    check_rest("a:b  c  ", NULL, "b  c");
}

static void protected_bytes_separate_nothing(void **state)
{
    (void)state;
    check_rest("a b c", "\0\1\0\0", "c");
    check_rest("a b c ", "\0\0\0\0\0\1", "b c ");
}

static void digits_in_ifs_are_noticed(void **state)
{
    (void)state;
    sh2c_ifs ifs = digested(" :");
    assert_false(ifs.splits_integers);
    sh2c_ifs_set(&ifs, "-", 1);
    assert_true(ifs.splits_integers);
    sh2c_buffer_free(&ifs.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(white_space_collapses),
        cmocka_unit_test(other_separators_each_end_a_field),
        cmocka_unit_test(an_empty_ifs_splits_nothing),
        cmocka_unit_test(separators_are_characters),
        cmocka_unit_test(the_rest_keeps_its_separators),
        cmocka_unit_test(protected_bytes_separate_nothing),
        cmocka_unit_test(digits_in_ifs_are_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
