/* Job control, on a pseudo-terminal. */
#include "tests/unit/terminal.h"

static session *start_plainly(void **state)
{
    start(*state, WORDS("sh2c-sh", "--norc", "--noediting", "-i"));
    return *state;
}

static void a_pipeline_is_stopped_and_resumed(void **state)
{
    session *self = start_plainly(state);
    type(self, "env cat | env sed -u 's/^/got /'\nfirst\n", "got first");
    assert_int_not_equal(tcgetpgrp(self->master), self->shell);
    command(self, SUSPEND, "[1]+  Stopped");
    assert_int_equal(tcgetpgrp(self->master), self->shell);
    command(self, "echo status=$?\n", "status=148");
    command(self, "exit\n", "There are stopped jobs.");
    command(self, "bg; wait %1; jobs\n", "Stopped");
    type(self, "fg\nsecond\n", "got second");
    command(self, INTERRUPT, "\n");
    command(self, "echo status=$? jobs=$(jobs | wc -l)\n", "status=130 jobs=0");
}

static void an_interrupt_cancels_the_whole_command(void **state)
{
    static const char *const commands[] = {
        "echo go$?; while :; do :; done; x=after\n",
        "x=$(echo go$? >&2; while :; do :; done; echo after)\n",
        "(echo go$?; while :; do :; done); x=after\n",
        "for i in 1 2; do sh -c 'echo go$?; exec sleep 60'; x=after; done\n",
        "eval 'echo go$?; while :; do :; done'; x=after\n",
        "f() { echo go$?; read -r; x=after; }; f; x=after\n",
        "sleep 60 & echo go$?; wait; x=after\n",
    };
    session *self = start_plainly(state);
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        type(self, commands[i], "go0");
        command(self, INTERRUPT, "\n");
        command(self, "echo $?-${x:-untouched}\n", "130-untouched");
    }
}

static void an_interrupted_substitution_cancels_the_command(void **state)
{
    static const char *const dialects[] = {"--dialect=posix", "--dialect=bash", "--dialect=yash"};
    for (size_t i = 0; i < sizeof dialects / sizeof *dialects; i++) {
        session *self = *state;
        start(self, WORDS("sh2c-sh", dialects[i], "--norc", "--noediting", "-i"));
        command(self, ": $(sh -c 'kill -INT $$'); x=after\n", "\n");
        command(self, "echo ${x:-untouched}$((1 + 1))\n", "untouched2");
        hang_up(self);
    }
}

static void an_old_shell_goes_on_after_an_interrupt(void **state)
{
    session *self = start_plainly(state);
    command(self, "shopt -s compat32\n", "\n");
    command(self, "sh -c 'kill -INT $$'; echo after$?\n", "after130");
}

static void modes_follow_the_job(void **state)
{
    session *self = start_plainly(state);
    command(self, "sh -c 'stty -echo; kill -STOP $$; echo back$?; read x; kill -9 $$'\n",
            "Stopped");
    assert_true(terminal_echoes(self));
    type(self, "fg\n", "back0");
    assert_false(terminal_echoes(self));
    command(self, "\n", "Killed");
    assert_true(terminal_echoes(self));
    command(self, "stty -echo\n", "\n");
    assert_false(terminal_echoes(self));
}

static void jobs_are_announced(void **state)
{
    session *self = start_plainly(state);
    command(self, "sleep 60 &\n", "[1] ");
    command(self, "kill %1; while kill -0 $! 2>/dev/null; do :; done\n", "[1]+  Terminated");
    command(self, "kill -TERM $$; kill -QUIT $$; kill -TSTP $$; echo alive$?\n", "alive0");
    command(self, "./missing; /; echo again$?\n", "again126");
    assert_int_equal(tcgetpgrp(self->master), self->shell);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMINAL_TEST(a_pipeline_is_stopped_and_resumed),
        TERMINAL_TEST(an_interrupt_cancels_the_whole_command),
        TERMINAL_TEST(an_interrupted_substitution_cancels_the_command),
        TERMINAL_TEST(an_old_shell_goes_on_after_an_interrupt),
        TERMINAL_TEST(modes_follow_the_job),
        TERMINAL_TEST(jobs_are_announced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
