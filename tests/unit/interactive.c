/* A session on a terminal: start-up files, prompts, the history's file, and leaving. */
#include "tests/unit/terminal.h"

#include <sys/stat.h>

#define SAVED ".local/state/sh2c/bash.history"

static const char *const dialects[] = {"posix", "bash", "yash", "serenity"};

static const char *contents(const char *path)
{
    static char text[4096];
    int fd = open(path, O_RDONLY);
    ssize_t size = fd < 0 ? -1 : read(fd, text, sizeof text - 1);
    assert_true(size >= 0 && close(fd) == 0);
    text[size > 0 ? size : 0] = '\0';
    return text;
}

static void greets(session *self, const char *const *words, const char *greeting)
{
    launch(self, words);
    expect(self, greeting);
    hang_up(self);
}

static void each_dialect_has_its_start_up_file(void **state)
{
    assert_true(mkdir(".config", 0700) == 0 && mkdir(".config/sh2c", 0700) == 0);
    put_file(".bashrc", "PS1=theirs:\n");
    put_file("chosen", "PS1=chosen:\n");
    greets(*state, WORDS("sh2c-sh"), PROMPT);
    greets(*state, WORDS("sh2c-sh", "--norc", "-c", "exec -a bash sh2c-sh"), "theirs:");
    for (size_t i = 0; i < sizeof dialects / sizeof *dialects; i++) {
        char path[64];
        snprintf(path, sizeof path, ".config/sh2c/%s.rc", dialects[i]);
        put_file(path, "PS1=own:\nPROMPT=own:\n");
        greets(*state, WORDS("sh2c", "--dialect", dialects[i]), "own:");
        greets(*state, WORDS("sh2c", "--dialect", dialects[i], "--norc"), PROMPT);
    }
    greets(*state, WORDS("XDG_CONFIG_HOME=", "sh2c"), "own:");
    greets(*state, WORDS("XDG_CONFIG_HOME=/nonexistent", "sh2c"), PROMPT);
    greets(*state, WORDS("sh2c", "--rcfile", "chosen"), "chosen:");
    greets(*state, WORDS("ENV=$HOME/chosen", "sh2c", "--dialect=posix"), "chosen:");
}

static void prompts_are_expanded(void **state)
{
    session *self = *state;
    start(self, WORDS("sh2c"));
    type(self, "PS1='\\w:\\!:$n ' PS2=more: PS0='go$n' PROMPT_COMMAND='n=$((n + 1))'\r", "~:2:1 ");
    type(self, "echo 'a\r", "more:");
    type(self, "b'\r", "go1a\r\nb\r\n~:3:2 ");
    hang_up(self);
    start(self, WORDS("sh2c", "--dialect=serenity"));
    type(self, "PROMPT='\\X\\u@ \\j $x\\\\'\r", "@ 0 $x\\");
    type(self, "if true {\r", "\n> ");
    type(self, "echo in$?side }\r", "in0side");
}

static void errors_never_end_the_shell(void **state)
{
    static const char *const mistakes[] = {"fi )\r",        "echo ${none?}\r",  "echo $((1 / 0))\r",
                                           ". ./missing\r", "exec ./missing\r", "shift 9\r",
                                           ": <missing\r"};
    session *self = *state;
    for (size_t i = 0; i < sizeof dialects / sizeof *dialects; i++) {
        start(self, WORDS("sh2c", "--dialect", dialects[i]));
        for (size_t j = 0; j < sizeof mistakes / sizeof *mistakes; j++)
            command(self, mistakes[j], "\n");
        type(self, "exit 3\r", "\n");
        assert_int_equal(WEXITSTATUS(await_end(self)), 3);
    }
}

static void functions_are_emitted_and_builtins_listed(void **state)
{
    session *self = *state;
    for (size_t i = 0; i < sizeof dialects / sizeof *dialects; i++) {
        start(self, WORDS("sh2c", "--dialect", dialects[i]));
        command(self, "greet() { echo hello; }\r", "\n");
        type(self, "sh2c-emit greet\r", "#include <sh2c/abi.h>");
        command(self, "", "hello");
        command(self, "sh2c-emit missing\r", "missing: no such function");
        type(self, "help\r", " cd [");
        command(self, "", " sh2c-emit name");
        leave(self);
    }
}

static void two_shells_and_a_kill_lose_nothing(void **state)
{
    session *one = *state;
    session *two = one + 1;
    start(one, WORDS("sh2c"));
    start(two, WORDS("sh2c"));
    command(one, "echo one$?\r", "one0");
    command(two, "echo 'two\\\rlines'$?\r", "lines0");
    command(one, "history -n; history 1\r", "3  echo 'two\\\r\nlines'$?");
    type(two, "kill -9 $$\r", "\n");
    assert_int_equal(WTERMSIG(await_end(two)), SIGKILL);

    start(two, WORDS("sh2c"));
    command(two, "history\r",
            "1  echo one$?\r\n    2  echo 'two\\\r\nlines'$?\r\n"
            "    3  history -n; history 1\r\n    4  kill -9 $$\r\n");
    struct stat file;
    assert_return_code(stat(SAVED, &file), 0);
    assert_int_equal(file.st_mode & 0777, 0600);
}

static void a_foreign_history_is_read_and_left_alone(void **state)
{
    static const char theirs[] = "#1700000000\necho old$?\nls\n";
    session *self = *state;
    put_file("theirs", theirs);
    launch(self, WORDS("HISTFILE=theirs", "sh2c"));
    command(self, "", "theirs is in another format");
    command(self, "!echo\r", "old0");
    command(self, "history -w theirs\r", "another format");
    leave(self);
    assert_string_equal(contents("theirs"), theirs);
    assert_non_null(strstr(contents(SAVED), "\t10\techo old$?\n"));
}

static void serenity_has_event_designators(void **state)
{
    session *self = *state;
    start(self, WORDS("sh2c", "--dialect=serenity"));
    command(self, "echo a b c$?\r", "c0");
    command(self, "echo !!:2-$ !1^\r", "\nb c0 a\r");
    command(self, "!?$?\r", "\n");
    command(self, "!nothing\r", "nothing");
    command(self, "history\r", "2  echo b c$? a");
    leave(self);
}

static void leaving_heeds_stopped_jobs_and_ignoreeof(void **state)
{
    session *self = *state;
    start(self, WORDS("sh2c"));
    command(self, "IGNOREEOF=1\r", "\n");
    command(self, "sh -c 'kill -STOP $$'\r", "Stopped");
    command(self, END_OF_INPUT, "use `exit'");
    command(self, END_OF_INPUT, "There are stopped jobs.");
    type(self, END_OF_INPUT, "\n");
    assert_true(WIFEXITED(await_end(self)));
}

static void an_idle_shell_leaves(void **state)
{
    session *self = *state;
    for (int plain = 0; plain < 2; plain++) {
        start(self, WORDS("sh2c-sh", plain ? "--noediting" : "--norc"));
        type(self, "TMOUT=1\n", "within TMOUT seconds");
        assert_true(WIFEXITED(await_end(self)));
    }
}

static void a_word_resumes_a_stopped_job(void **state)
{
    session *self = *state;
    start(self, WORDS("sh2c"));
    command(self, "auto_resume=substring\r", "\n");
    command(self, "sh -c 'kill -STOP $$; echo resumed$?'\r", "Stopped");
    command(self, "STOP\r", "resumed0");
    command(self, "STOP\r", "command not found");
    leave(self);
}

static void a_stopped_job_ends_its_loops(void **state)
{
    static const char *const loops[][3] = {
        {"bash", "for i in a b; do while :; do sh -c 'kill -TSTP 0'; done; done; echo out$?\r",
         "out148"},
        {"posix", "while :; do true | sh -c 'kill -TSTP 0'; done; echo out$?\r", "out148"},
        {"serenity", "loop { sh -c 'kill -TSTP 0' }; echo out$?\r", "out126"},
    };
    session *self = *state;
    for (size_t i = 0; i < sizeof loops / sizeof *loops; i++) {
        start(self, WORDS("sh2c", "--dialect", loops[i][0]));
        command(self, loops[i][1], loops[i][2]);
        command(self, "exit\r", "There are stopped jobs.");
        hang_up(self);
    }
}

/* The loops announce themselves only after they have had time to turn hot. */
static void compiled_loops_and_subshells_obey_the_keyboard(void **state)
{
    session *self = *state;
    start(self, WORDS("sh2c", "--engine=auto"));
    command(self, "spin() { for ((i = 0; ; i++)); do ((i != 99999)) || echo hot$? >&2; done; }\r",
            "\n");
    type(self, "spin; x=after\r", "hot1");
    command(self, INTERRUPT, "\n");
    type(self, "x=$(spin)\r", "hot1");
    command(self, SUSPEND INTERRUPT, "\n");
    command(self, "echo $?-${x:-untouched}-$(jobs)-\r", "130-untouched--");
    type(self, "(x=inner; spin)\r", "hot1");
    command(self, SUSPEND, "Stopped");
    command(self, "echo $?-${x:-untouched}\r", "148-untouched");
    command(self, "kill -9 %1; disown -a\r", "\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMINAL_TEST(each_dialect_has_its_start_up_file),
        TERMINAL_TEST(prompts_are_expanded),
        TERMINAL_TEST(errors_never_end_the_shell),
        TERMINAL_TEST(functions_are_emitted_and_builtins_listed),
        TERMINAL_TEST(two_shells_and_a_kill_lose_nothing),
        TERMINAL_TEST(a_foreign_history_is_read_and_left_alone),
        TERMINAL_TEST(serenity_has_event_designators),
        TERMINAL_TEST(leaving_heeds_stopped_jobs_and_ignoreeof),
        TERMINAL_TEST(an_idle_shell_leaves),
        TERMINAL_TEST(a_word_resumes_a_stopped_job),
        TERMINAL_TEST(a_stopped_job_ends_its_loops),
        TERMINAL_TEST(compiled_loops_and_subshells_obey_the_keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
