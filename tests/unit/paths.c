/* Paths as text, as --bundle works them out. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "src/analysis/paths.h"

static sh2c_arena arena;

static void tidying(void **state)
{
    (void)state;
    assert_string_equal(sh2c_path_tidy(&arena, ""), ".");
    assert_string_equal(sh2c_path_tidy(&arena, "a/.."), ".");
    assert_string_equal(sh2c_path_tidy(&arena, "./a//b/./c/../"), "a/b");
    assert_string_equal(sh2c_path_tidy(&arena, "a/../../../b"), "../../b");
    assert_string_equal(sh2c_path_tidy(&arena, "//../a/..."), "/a/...");
    assert_string_equal(sh2c_path_tidy(&arena, "/a/.."), "/");
}

static void parents(void **state)
{
    (void)state;
    assert_string_equal(sh2c_path_parent(&arena, "a"), ".");
    assert_string_equal(sh2c_path_parent(&arena, "/a"), "/");
    assert_string_equal(sh2c_path_parent(&arena, "/"), "/");
    assert_string_equal(sh2c_path_parent(&arena, "a/b//"), "a");
    assert_string_equal(sh2c_marked_parent(&arena, SH2C_OWN_PATH), SH2C_OWN_FOLDER);
    assert_string_equal(sh2c_marked_parent(&arena, SH2C_OWN_FOLDER), SH2C_OWN_FOLDER "/..");
}

static void marks(void **state)
{
    (void)state;
    assert_string_equal(sh2c_path_unmarked(&arena, SH2C_OWN_FOLDER), ".");
    assert_string_equal(sh2c_path_unmarked(&arena, SH2C_OWN_FOLDER "/x/../../y"), "../y");
    assert_string_equal(sh2c_path_unmarked(&arena, "/etc//x"), "/etc/x");
    assert_null(sh2c_path_unmarked(&arena, SH2C_OWN_PATH ".conf"));
    assert_null(sh2c_path_unmarked(&arena, SH2C_OWN_FOLDER "-data/x"));
    assert_null(sh2c_path_unmarked(&arena, "/tmp/" SH2C_OWN_FOLDER));
}

static void ways_between(void **state)
{
    (void)state;
    assert_string_equal(sh2c_path_between(&arena, "/a/b", "/a/b/c"), "c");
    assert_string_equal(sh2c_path_between(&arena, "/a/b", "/a/bc"), "../bc");
    assert_string_equal(sh2c_path_between(&arena, "/a/b", "/x/y"), "../../x/y");
    assert_string_equal(sh2c_path_between(&arena, "/", "/x"), "x");
}

static int free_arena(void **state)
{
    (void)state;
    sh2c_arena_clear(&arena);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tidying),
        cmocka_unit_test(parents),
        cmocka_unit_test(marks),
        cmocka_unit_test(ways_between),
    };
    return cmocka_run_group_tests(tests, NULL, free_arena);
}
