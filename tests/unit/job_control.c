/* Job control, on a pseudo-terminal. Each step waits for the shell's answer, never for a time. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum {
    PATIENCE_MILLISECONDS = 30000
};

#define PROMPT "ready> "
#define INTERRUPT "\003"
#define SUSPEND "\032"

typedef struct session {
    int master;
    pid_t shell;
    char unread[4096];
} session;

static _Noreturn void become_shell(const char *terminal)
{
    int slave = setsid() < 0 ? -1 : open(terminal, O_RDWR);
    for (int fd = 0; slave >= 0 && fd <= STDERR_FILENO; fd++)
        dup2(slave, fd);
    if (slave > STDERR_FILENO && close(slave) == 0 && setenv("PS1", PROMPT, 1) == 0 &&
        setenv("TERM", "dumb", 1) == 0)
        execlp("sh2c-sh", "sh2c-sh", "--norc", "--noediting", "-i", (char *)NULL);
    _exit(127);
}

/* Consumes the output up to and including `text`. */
static void expect(session *self, const char *text)
{
    const char *found;
    while (!(found = strstr(self->unread, text))) {
        size_t size = strlen(self->unread);
        ssize_t got = -1;
        if (poll(&(struct pollfd){self->master, POLLIN, 0}, 1, PATIENCE_MILLISECONDS) == 1)
            got = read(self->master, self->unread + size, sizeof self->unread - size - 1);
        if (got <= 0) {
            fail_msg("expected \"%s\" in \"%s\"", text, self->unread);
            return;
        }
        self->unread[size + (size_t)got] = '\0';
    }
    found += strlen(text);
    memmove(self->unread, found, strlen(found) + 1);
}

static void type(session *self, const char *keys, const char *answer)
{
    assert_int_equal(write(self->master, keys, strlen(keys)), strlen(keys));
    expect(self, answer);
}

/* The same, and then the next prompt. */
static void command(session *self, const char *keys, const char *answer)
{
    type(self, keys, answer);
    expect(self, PROMPT);
}

static int start_session(void **state)
{
    session *self = calloc(1, sizeof *self);
    *state = self;
    if (!self)
        return -1;
    self->master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (self->master < 0 || grantpt(self->master) != 0 || unlockpt(self->master) != 0)
        return -1;
    self->shell = fork();
    if (self->shell == 0)
        become_shell(ptsname(self->master));
    if (self->shell < 0)
        return -1;
    expect(self, PROMPT);
    return 0;
}

/* Hanging up must end the shell. */
static int end_session(void **state)
{
    session *self = *state;
    close(self->master);
    int result = waitpid(self->shell, NULL, 0) == self->shell ? 0 : -1;
    free(self);
    return result;
}

static bool terminal_echoes(const session *self)
{
    struct termios modes;
    assert_return_code(tcgetattr(self->master, &modes), 0);
    return modes.c_lflag & ECHO;
}

static void a_pipeline_is_stopped_and_resumed(void **state)
{
    session *self = *state;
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
    session *self = *state;
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        type(self, commands[i], "go0");
        command(self, INTERRUPT, "\n");
        command(self, "echo $?-${x:-untouched}\n", "130-untouched");
    }
}

static void modes_follow_the_job(void **state)
{
    session *self = *state;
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
    session *self = *state;
    command(self, "sleep 60 &\n", "[1] ");
    command(self, "kill %1; while kill -0 $! 2>/dev/null; do :; done\n", "[1]+  Terminated");
    command(self, "kill -TERM $$; kill -QUIT $$; kill -TSTP $$; echo alive$?\n", "alive0");
    command(self, "./missing; /; echo again$?\n", "again126");
    assert_int_equal(tcgetpgrp(self->master), self->shell);
}

int main(void)
{
#define SESSION_TEST(test) cmocka_unit_test_setup_teardown(test, start_session, end_session)
    const struct CMUnitTest tests[] = {
        SESSION_TEST(a_pipeline_is_stopped_and_resumed),
        SESSION_TEST(an_interrupt_cancels_the_whole_command),
        SESSION_TEST(modes_follow_the_job),
        SESSION_TEST(jobs_are_announced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
