/* When a running shell gives a command to a utility. */
#include "runtime/shell/shell.h"
#include "runtime/utilities/utility.h"

#include <sh2c/sh2c.h>

#include <setjmp.h>
#include <stdint.h>

#include <cmocka.h>

static int open_shell(void **state)
{
    *state = sh2c_new();
    return *state ? sh2c_eval(*state, "PATH=/usr/bin:/bin; unset POSIXLY_CORRECT") : -1;
}

static int close_shell(void **state)
{
    sh2c_free(*state);
    return 0;
}

static void auto_stands_in_for_system_tools_only(void **state)
{
    sh2c *sh = *state;
    assert_null(sh2c_utility_for(sh, "sed", "/opt/bin/sed"));
    assert_null(sh2c_utility_for(sh, "sed", "/usr/bin/gsed"));
    assert_null(sh2c_utility_for(sh, "sed", NULL));
    assert_false(sh2c_utility_active(sh, "sort"));
    if (!sh2c_utility_active(sh, "seq"))
        skip(); /* this system's tools are not GNU's */
    assert_int_equal(sh2c_eval(sh, "seq() { :; }"), 0);
    assert_false(sh2c_utility_active(sh, "seq"));
}

static void always_needs_no_tool_until_it_hands_over(void **state)
{
    sh2c *sh = *state;
    sh->utilities.mode = SH2C_UTILITIES_ALWAYS;
    assert_int_equal(sh2c_eval(sh, "PATH=/nowhere; last=$(seq 3 | tail -n 1 | tr 0-9 a-j)"), 0);
    assert_string_equal(sh2c_get(sh, "last"), "d");
    assert_int_equal(sh2c_eval(sh, "seq -f %g 1 2>/dev/null"), 127);
    assert_int_equal(sh2c_eval(sh, "POSIXLY_CORRECT=1 seq 0 2>/dev/null"), 127);
}

static void never_leaves_everything_to_programs(void **state)
{
    sh2c *sh = *state;
    sh->utilities.mode = SH2C_UTILITIES_NEVER;
    assert_false(sh2c_utility_active(sh, "seq"));
}

#define SHELL_TEST(test) cmocka_unit_test_setup_teardown(test, open_shell, close_shell)

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(auto_stands_in_for_system_tools_only),
        SHELL_TEST(always_needs_no_tool_until_it_hands_over),
        SHELL_TEST(never_leaves_everything_to_programs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
