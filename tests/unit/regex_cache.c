/* The regex cache, and the cases that it passes to libc. */
#include "runtime/pattern/regex.h"

#include "runtime/shell/shell.h"
#include "runtime/support/text.h"

#include <setjmp.h>
#include <stdio.h>

#include <cmocka.h>

static sh2c shell;

static void expect_match(const char *pattern, const char *subject, size_t group, int start, int end)
{
    sh2c_regex *regex = sh2c_regex_get(&shell, pattern, SH2C_REGEX_EXTENDED);
    assert_non_null(regex);
    assert_true(group < sh2c_regex_group_count(regex));
    assert_true(sh2c_regex_test(regex, subject, strlen(subject)));
    const sh2c_regex_group *groups = sh2c_regex_match(regex, subject, strlen(subject));
    assert_non_null(groups);
    assert_int_equal(groups[group].start, start);
    assert_int_equal(groups[group].end, end);
}

static void entries_are_kept_by_pattern_and_flags(void **state)
{
    (void)state;
    sh2c_regex *extended = sh2c_regex_get(&shell, "a+", SH2C_REGEX_EXTENDED);
    assert_true(sh2c_regex_test(extended, "a", 1));
    assert_false(sh2c_regex_test(sh2c_regex_get(&shell, "a+", SH2C_REGEX_BASIC), "a", 1));
    assert_true(sh2c_regex_test(sh2c_regex_get(&shell, "a+", SH2C_REGEX_IGNORE_CASE), "A+", 2));
    assert_ptr_equal(sh2c_regex_get(&shell, "a+", SH2C_REGEX_EXTENDED), extended);
    assert_null(sh2c_regex_get(&shell, "(a", SH2C_REGEX_EXTENDED));
    assert_null(sh2c_regex_get(&shell, "(a", SH2C_REGEX_EXTENDED));
}

static bool is_excessive(const char *opening, const char *closing, int count, unsigned flags)
{
    sh2c_buffer pattern = {0};
    for (int i = 0; i < count; i++)
        sh2c_buffer_add_text(&pattern, opening);
    sh2c_buffer_add_char(&pattern, 'a');
    for (int i = 0; i < count; i++)
        sh2c_buffer_add_text(&pattern, closing);
    bool excessive = sh2c_regex_excess(sh2c_buffer_text(&pattern), flags) != NULL;
    sh2c_buffer_free(&pattern);
    return excessive;
}

static void what_would_overwhelm_libc_is_refused(void **state)
{
    (void)state;
    assert_false(is_excessive("(", ")", 1024, SH2C_REGEX_EXTENDED));
    assert_true(is_excessive("(", ")", 1025, SH2C_REGEX_EXTENDED));
    assert_false(is_excessive("(", ")", 1025, SH2C_REGEX_BASIC));
    assert_true(is_excessive("\\(", "\\)", 1025, SH2C_REGEX_BASIC));
    assert_false(is_excessive("[]([:alpha:](]\\(", "", 2000, SH2C_REGEX_EXTENDED));
    assert_true(is_excessive("(", ")+", 20, SH2C_REGEX_EXTENDED));
    assert_true(is_excessive("a?", "", 20000, SH2C_REGEX_EXTENDED));
    assert_false(is_excessive("", "{1,10000}", 1, SH2C_REGEX_EXTENDED));
    assert_true(is_excessive("", "{2000}", 2, SH2C_REGEX_EXTENDED));
    assert_true(is_excessive("", "\\{2000,\\}", 2, SH2C_REGEX_BASIC));
}

static void the_cache_is_bounded(void **state)
{
    (void)state;
    for (int i = 0; i < 1000; i++) {
        char pattern[16];
        int size = snprintf(pattern, sizeof pattern, "x%d", i);
        expect_match(pattern, pattern, 0, 0, size);
    }
    assert_true(shell.utilities.regexes.count < 300);
}

static void libc_does_what_the_fast_matcher_cannot(void **state)
{
    (void)state;
    expect_match("(a)|(b)", "b", 1, -1, -1);
    expect_match("x(a*)*y", "-xaay", 0, 1, 5);
    expect_match("a(b)",
                 "\xff"
                 "ab",
                 1, 2, 3);
    char many[2000] = "";
    memset(many, 'a', sizeof many - 1);
    expect_match("^(a|b)*$", many, 1, sizeof many - 2, sizeof many - 1);
}

static const char *look_up_locale(void *name, const char *variable)
{
    return sh2c_same(variable, "LC_ALL") ? name : NULL;
}

static void a_change_of_locale_is_noticed(void **state)
{
    (void)state;
    static char utf8[] = "C.UTF-8", turkish[] = "tr_TR.UTF-8";
    expect_match("^.", "\xc3\xa9", 0, 0, 1);
    sh2c_locale_changed(look_up_locale, turkish);
    expect_match("^.", "ab", 0, 0, 1);
    sh2c_locale_changed(look_up_locale, utf8);
    expect_match("^.", "\xc3\xa9", 0, 0, sh2c_locale_is_utf8() ? 2 : 1);
    sh2c_locale_changed(NULL, NULL);
}

static int forget_regexes(void **state)
{
    (void)state;
    sh2c_regex_forget(&shell);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(entries_are_kept_by_pattern_and_flags),
        cmocka_unit_test(what_would_overwhelm_libc_is_refused),
        cmocka_unit_test(the_cache_is_bounded),
        cmocka_unit_test(libc_does_what_the_fast_matcher_cannot),
        cmocka_unit_test(a_change_of_locale_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, forget_regexes);
}
