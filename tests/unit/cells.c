/* Values, arrays and cells, and the invariants that generated code relies on. */
#include "runtime/shell/lifecycle.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/trail.h"

#include <setjmp.h>
#include <stdint.h>

#include <cmocka.h>

static int start_shell(sh2c *sh, void *data)
{
    (void)data;
    char *environment[] = {"GIVEN=1", "odd-name=2", "IFS=x", NULL};
    sh2c_start(sh, environment);
    return 0;
}

static int make_shell(void **state)
{
    *state = sh2c_create(SH2C_BASH);
    return *state ? sh2c_enter(*state, start_shell, NULL) : -1;
}

static int free_shell(void **state)
{
    sh2c_destroy(*state);
    return 0;
}

static sh2c_variable *variable_with(sh2c *sh, const char *name, const char *text)
{
    sh2c_variable *var = sh2c_variable_named(sh, name);
    assert_int_equal(sh2c_var_set_text(sh, var, text), SH2C_OK);
    return var;
}

static bool environment_has(sh2c *sh, const char *entry)
{
    char **at = sh2c_environment(sh);
    while (*at && strcmp(*at, entry) != 0)
        at++;
    return *at;
}

static void only_exact_decimals_are_integers(void **state)
{
    (void)state;
    static const char *const others[] = {"007", "+7", "-0", "", " 1", "9223372036854775808"};
    sh2c_value value = {0};
    for (size_t i = 0; i < SH2C_COUNT(others); i++) {
        sh2c_value_set_text(&value, others[i]);
        assert_false(sh2c_value_as_int(&value));
    }
    sh2c_value_set_int(&value, INT64_MIN);
    assert_string_equal(sh2c_value_text(&value), "-9223372036854775808");
    sh2c_value_append(&value, "x", 1);
    assert_int_equal(value.has, SH2C_HAS_TEXT);
    sh2c_value_release(&value);
}

static void appending_leaves_a_sharer_alone(void **state)
{
    (void)state;
    sh2c_value value = {0};
    sh2c_value_set_text(&value, "ab");
    sh2c_value shared = sh2c_value_share(&value);
    for (int i = 0; i < 12; i++)
        sh2c_value_append(&value, value.text->bytes, value.text->size);
    assert_string_equal(sh2c_value_text(&shared), "ab");
    assert_int_equal(strspn(sh2c_value_text(&value), "ab"), 2 << 12);
    assert_true(sh2c_value_is_ascii(&value));
    sh2c_value_append(&value, "\xC3", 1);
    assert_false(sh2c_value_is_ascii(&value));
    sh2c_value_release(&value);
    sh2c_value_release(&shared);
}

static void short_texts_may_overlap_their_destination(void **state)
{
    (void)state;
    static const char alphabet[] = "abcdefghijklmnopqrstuvwxyz";
    sh2c_value value = {0};
    sh2c_value_set_text(&value, alphabet);
    for (size_t i = 1; i < sizeof alphabet; i++) {
        sh2c_value_set_bytes(&value, value.text->bytes + 1, value.text->size - 1);
        assert_string_equal(sh2c_value_text(&value), alphabet + i);
    }
    sh2c_value_release(&value);
}

static void one_character_is_shared_until_it_changes(void **state)
{
    (void)state;
    sh2c_value first = {0}, second = {0};
    sh2c_value_set_text(&first, "x");
    sh2c_value_set_text(&second, "x");
    assert_ptr_equal(first.text, second.text);
    sh2c_value_append(&first, "y", 1);
    assert_string_equal(sh2c_value_text(&second), "x");
    sh2c_value_set_text(&second, "z");
    sh2c_value_release(&first);
    sh2c_value_set_text(&first, "x");
    assert_string_equal(sh2c_value_text(&first), "x");
    sh2c_value_release(&first);
    sh2c_value_release(&second);
}

static void cells_stay_put_while_the_table_grows(void **state)
{
    sh2c *sh = *state;
    sh2c_variable *first = variable_with(sh, "v0", "v0");
    for (int i = 1; i < 5000; i++) {
        const char *name = sh2c_arena_format(&sh->scratch, "v%d", i);
        assert_null(sh2c_lookup(sh, name));
        variable_with(sh, name, name);
    }
    assert_ptr_equal(sh2c_variable_named(sh, "v0"), first);
    assert_string_equal(sh2c_lookup(sh, "v2500"), "v2500");
}

static void appending_seldom_grows_the_string(void **state)
{
    (void)state;
    sh2c_value value = {0};
    size_t growths = 0, capacity = 0;
    for (int i = 0; i < 1000000; i++) {
        sh2c_value_append(&value, "x", 1);
        growths += value.text->capacity != capacity;
        capacity = value.text->capacity;
    }
    assert_in_range(growths, 1, 40);
    sh2c_value_release(&value);
}

static void assert_array_matches(sh2c_array *array, const bool *present, sh2c_int size,
                                 sh2c_int stride)
{
    sh2c_cursor at = sh2c_array_start(array);
    for (sh2c_int i = 0; i < size; i++) {
        assert_int_equal(sh2c_array_get(array, i * stride) != NULL, present[i]);
        if (present[i]) {
            assert_true(sh2c_array_next(&at));
            assert_int_equal(at.index, i * stride);
            assert_int_equal(at.value->number, i);
        }
    }
    assert_false(sh2c_array_next(&at));
}

static void arrays_agree_with_a_model_at_every_density(void **state)
{
    (void)state;
    enum {
        SIZE = 3000
    };
    uint64_t seed = 1;
    for (sh2c_int stride = 1; stride < 1000; stride *= 3) {
        bool present[SIZE] = {0};
        sh2c_array *array = sh2c_array_new(false);
        for (int step = 1; step <= 20000; step++) {
            seed = seed * 6364136223846793005U + 1442695040888963407U;
            sh2c_int i = (sh2c_int)((seed >> 33) % SIZE);
            present[i] = (seed >> 20) % 4 != 0;
            if (present[i])
                sh2c_value_set_int(sh2c_array_put(array, i * stride), i);
            else
                sh2c_array_remove(array, i * stride);
            if (step % 2500 == 0)
                assert_array_matches(array, present, SIZE, stride);
        }
        sh2c_array *clone = sh2c_array_clone(array);
        sh2c_array_drop(array);
        assert_array_matches(clone, present, SIZE, stride);
        sh2c_array_drop(clone);
    }
}

static void a_reused_array_starts_empty(void **state)
{
    (void)state;
    for (int round = 0; round < 4; round++) {
        sh2c_array *map = sh2c_array_new(true), *list = sh2c_array_new(false);
        sh2c_value_set_text(sh2c_assoc_put(map, sh2c_span_of(round % 2 ? "a" : "b")), "x");
        sh2c_value_set_text(sh2c_array_put(list, round), "x");
        assert_null(sh2c_assoc_get(map, sh2c_span_of(round % 2 ? "b" : "a")));
        assert_int_equal(map->count + list->count, 2);
        assert_int_equal(sh2c_array_last(list), round);
        sh2c_array_drop(map);
        sh2c_array_drop(list);
    }
}

static void attributes_close_the_scalar_fast_path(void **state)
{
    sh2c *sh = *state;
    static const unsigned unusual[] = {SH2C_EXPORTED, SH2C_READONLY, SH2C_INTEGER, SH2C_UPPERCASE};
    sh2c_variable *var = variable_with(sh, "x", "1");
    for (size_t i = 0; i < SH2C_COUNT(unusual); i++) {
        assert_true(sh2c_var_is_plain(sh, var));
        sh2c_var_change_attributes(sh, var, unusual[i], 0);
        assert_false(sh2c_var_is_plain(sh, var));
        sh2c_var_change_attributes(sh, var, 0, unusual[i]);
    }
    sh2c_set_option(sh, SH2C_OPT_ALLEXPORT, true);
    assert_false(sh2c_var_is_plain(sh, var));
    assert_false(sh2c_var_is_plain(sh, variable_with(sh, "IFS", ":")));
    assert_int_equal(variable_with(sh, "RANDOM", "1")->head.value.has, 0);
}

static void a_held_array_closes_the_vector_fast_path(void **state)
{
    sh2c *sh = *state;
    assert_int_equal(sh2c_assign_text(sh, "a[0]", "old", 3), SH2C_OK);
    sh2c_variable *var = sh2c_variable_named(sh, "a");
    assert_int_equal(var->head.vector_epoch, sh->core.epoch);
    sh2c_array *held = sh2c_var_hold_array(sh, var);
    assert_int_not_equal(var->head.vector_epoch, sh->core.epoch);
    assert_int_equal(sh2c_assign_text(sh, "a[0]", "new", 3), SH2C_OK);
    assert_string_equal(sh2c_value_text(sh2c_array_get(held, 0)), "old");
    assert_string_equal(sh2c_value_text(var->head.vector->items), "new");
    sh2c_array_drop(held);
}

static void the_trail_undoes_scopes_and_subshells(void **state)
{
    sh2c *sh = *state;
    sh2c_variable *var = variable_with(sh, "x", "global");
    sh2c_scope scope = sh2c_scope_enter(sh);
    assert_int_equal(sh2c_make_local(sh, var), SH2C_OK);
    assert_null(sh2c_var_text(sh, var));
    variable_with(sh, "x", "local");
    for (int round = 0; round < 2; round++) {
        sh2c_checkpoint checkpoint;
        sh2c_trail_begin(sh, &checkpoint);
        assert_false(sh2c_var_is_plain(sh, var));
        variable_with(sh, "x", "subshell");
        assert_true(sh2c_var_is_plain(sh, var));
        sh2c_set_option(sh, SH2C_OPT_XTRACE, true);
        sh2c_trail_rollback(sh, &checkpoint);
        assert_string_equal(sh2c_var_text(sh, var), "local");
        assert_int_equal(sh->core.attention, 0);
    }
    sh2c_scope_leave(sh, scope);
    assert_string_equal(sh2c_var_text(sh, var), "global");
}

static void the_environment_is_rebuilt_only_after_a_change(void **state)
{
    sh2c *sh = *state;
    assert_true(environment_has(sh, "odd-name=2"));
    assert_true(environment_has(sh, "IFS= \t\n"));
    variable_with(sh, "private", "1");
    assert_non_null(sh->variables.environment);
    variable_with(sh, "GIVEN", "2");
    assert_null(sh->variables.environment);
    assert_true(environment_has(sh, "GIVEN=2"));
    assert_false(environment_has(sh, "private=1"));
}

static void a_new_dialect_brings_its_own_variables(void **state)
{
    sh2c *sh = *state;
    variable_with(sh, "mine", "kept");
    sh2c_use_dialect(sh, SH2C_POSIX);
    assert_null(sh2c_lookup(sh, "RANDOM"));
    assert_null(sh2c_lookup(sh, "BASH_VERSION"));
    variable_with(sh, "UID", "free");
    sh2c_use_dialect(sh, SH2C_BASH);
    assert_non_null(sh2c_lookup(sh, "RANDOM"));
    assert_string_equal(sh2c_lookup(sh, "mine"), "kept");
}

#define SHELL_TEST(test) cmocka_unit_test_setup_teardown(test, make_shell, free_shell)

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_exact_decimals_are_integers),
        cmocka_unit_test(appending_leaves_a_sharer_alone),
        cmocka_unit_test(appending_seldom_grows_the_string),
        cmocka_unit_test(arrays_agree_with_a_model_at_every_density),
        cmocka_unit_test(a_reused_array_starts_empty),
        cmocka_unit_test(short_texts_may_overlap_their_destination),
        cmocka_unit_test(one_character_is_shared_until_it_changes),
        SHELL_TEST(cells_stay_put_while_the_table_grows),
        SHELL_TEST(attributes_close_the_scalar_fast_path),
        SHELL_TEST(a_held_array_closes_the_vector_fast_path),
        SHELL_TEST(the_trail_undoes_scopes_and_subshells),
        SHELL_TEST(the_environment_is_rebuilt_only_after_a_change),
        SHELL_TEST(a_new_dialect_brings_its_own_variables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
