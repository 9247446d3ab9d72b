/* The Serenity dialect where no script can reach: history designators, and a host. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "runtime/support/memory.h"
#include "src/interp/serenity/interp.h"

#include <sh2c/sh2c.h>

static const char *const past[] = {"cp 'a b' (c d) e", "make all", "echo ${length x} last"};

static size_t count_past(void *context)
{
    (void)context;
    return SH2C_COUNT(past);
}

static const char *past_entry(void *context, size_t index)
{
    (void)context;
    return past[index];
}

static void assert_history(const char *line, bool expands, const char *expected)
{
    const sh2c_serenity_history history = {.count = count_past, .entry = past_entry};
    sh2c_buffer out = {0};
    char quote = 0;
    assert_int_equal(
        sh2c_serenity_expand_history(&history, (sh2c_span){line, strlen(line)}, &quote, &out),
        expands);
    assert_string_equal(sh2c_buffer_text(&out), expected);
    sh2c_buffer_free(&out);
}

static void designators_select_events_and_words(void **state)
{
    static const char *const cases[][2] = {
        {"!! | wc", "echo ${length x} last | wc"},
        {"!2; !-2; !ma; !?ke?", "make all; make all; make all; make all"},
        {"!1:0 !1^ !1:2 !1$ !$", "cp 'a b' (c d) e last"},
        {"!1:1-2", "'a b' (c d)"},
        {"!1:-1", "cp 'a b'"},
        {"!1:2*", "(c d) e"},
        {"!1:1-", "'a b' (c d)"},
        {"x !* \"!2:$\"", "x ${length x} last \"all\""},
        {"[!2:2*] !2:2*", "[!2:2*] "},
        {"a!b '!!' \\!! ! != # !!", "a!b '!!' \\!! ! != # !!"},
    };
    (void)state;
    for (size_t i = 0; i < SH2C_COUNT(cases); i++)
        assert_history(cases[i][0], true, cases[i][1]);
    assert_history("x !9", false, "!9: event not found");
    assert_history("!rm:1", false, "!rm:1: event not found");
    assert_history("!2:5", false, "!2:5: the event has no such word");
}

typedef struct typist {
    const char *const *lines;
    sh2c_buffer remembered;
    bool interrupted;
} typist;

static bool type_line(void *context, bool continuing, sh2c_span *line)
{
    typist *self = context;
    (void)continuing;
    if (!*self->lines)
        return false;
    *line = (sh2c_span){*self->lines, strlen(*self->lines)};
    self->lines++;
    return true;
}

static void remember_typed(void *context, sh2c_span command)
{
    sh2c_buffer_add(&((typist *)context)->remembered, command.bytes, command.size);
}

static int type_commands(sh2c *sh, int argc, char **argv, void *data)
{
    typist *self = data;
    const sh2c_serenity_history history = {count_past, past_entry, remember_typed, self};
    (void)argc, (void)argv;
    sh->execute.interactive = true;
    sh2c_serenity_use_history(sh, &history);
    sh2c_serenity_run_input(sh, &(sh2c_serenity_input){type_line, self, &self->interrupted});
    sh2c_serenity_use_history(sh, NULL);
    sh->execute.interactive = false;
    return 0;
}

static void typed_commands_use_and_feed_history(void **state)
{
    static const char *const lines[] = {"!none\n", "if true {\n", "got=(!2:1 '\n", "!!') }\n",
                                        NULL};
    typist self = {.lines = lines};
    sh2c *sh = sh2c_new();
    (void)state;
    assert_int_equal(sh2c_set_dialect(sh, "serenity"), 0);
    sh2c_define(sh, "typing", type_commands, &self);
    assert_int_equal(sh2c_eval(sh, "typing 2>/dev/null"), 0);
    assert_string_equal(sh2c_get(sh, "got"), "all \n!!");
    assert_string_equal(sh2c_buffer_text(&self.remembered), "if true {\ngot=(all '\n!!') }\n");
    sh2c_buffer_free(&self.remembered);
    sh2c_free(sh);
}

static void host_shares_variables_and_functions(void **state)
{
    sh2c *sh = sh2c_new();
    (void)state;
    assert_int_equal(sh2c_set_dialect(sh, "serenity"), 0);
    assert_int_equal(sh2c_set(sh, "given", "a b"), 0);
    assert_int_equal(sh2c_eval(sh, "all=($given c); add(x) { all=($all $x); return 5 }"), 0);
    assert_int_equal(sh2c_call(sh, (const char *const[]){"add", "d", NULL}), 5);
    assert_string_equal(sh2c_get(sh, "all"), "a b c d");
    assert_int_equal(sh2c_set(sh, "all", "new"), 0);
    assert_int_equal(sh2c_eval(sh, "test $all = new && exit 9"), 9);

    assert_int_equal(sh2c_set_dialect(sh, "bash"), 0);
    assert_int_equal(sh2c_eval(sh, "[[ -z $all ]]"), 0);
    assert_int_equal(sh2c_call(sh, (const char *const[]){"add", "e", NULL}), 5);
    assert_string_equal(sh2c_get(sh, "all"), "new e");
    assert_int_equal(sh2c_set(sh, "all", NULL), 0);
    assert_null(sh2c_get(sh, "all"));
    sh2c_free(sh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(designators_select_events_and_words),
        cmocka_unit_test(typed_commands_use_and_feed_history),
        cmocka_unit_test(host_shares_variables_and_functions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
