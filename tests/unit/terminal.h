/* A shell on a pseudo-terminal. Each step waits for the shell's answer, never for a time. */
#ifndef SH2C_TESTS_TERMINAL_H
#define SH2C_TESTS_TERMINAL_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum {
    PATIENCE_MILLISECONDS = 30000
};

#define PROMPT "ready> "
#define INTERRUPT "\003"
#define END_OF_INPUT "\004"
#define SUSPEND "\032"
#define UP "\033[A"
#define DOWN "\033[B"
#define LEFT "\033[D"
#define ESCAPE "\033"
#define TO_START "\001"
#define TO_END "\005"
#define SEARCH "\022"
#define KILL_LINE "\025"
#define KILL_WORD "\027"
#define RUB_OUT "\177"

/* The words that follow `env`: any settings, then a program and its arguments. */
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct session {
    int master;
    pid_t shell;
    char unread[65536];
} session;

static inline _Noreturn void become_shell(const char *terminal, const char *const *words)
{
    const char *argv[32] = {"env",           "-uENV",         "-uHISTFILE",
                            "-uHISTCONTROL", ("PS1=" PROMPT), ("PROMPT=" PROMPT),
                            "TERM=vt100",    "LC_ALL=C.UTF-8"};
    for (size_t i = 0; *words; i++)
        if (!argv[i])
            argv[i] = *words++;
    int slave = setsid() < 0 ? -1 : open(terminal, O_RDWR);
    for (int fd = 0; slave >= 0 && fd <= STDERR_FILENO; fd++)
        dup2(slave, fd);
    if (slave > STDERR_FILENO && close(slave) == 0)
        execvp(argv[0], (char *const *)argv);
    _exit(127);
}

/* Waits for more output. False if none comes. */
static inline bool gather(session *self)
{
    size_t size = strlen(self->unread);
    ssize_t got = -1;
    if (poll(&(struct pollfd){self->master, POLLIN, 0}, 1, PATIENCE_MILLISECONDS) == 1)
        got = read(self->master, self->unread + size, sizeof self->unread - size - 1);
    for (ssize_t i = 0; i < got; i++)
        if (self->unread[size + (size_t)i] == '\0')
            self->unread[size + (size_t)i] = ' '; /* padding for a slow terminal */
    self->unread[size + (got > 0 ? (size_t)got : 0)] = '\0';
    return got > 0;
}

/* Where `text` is in the output, which is left unread. */
static inline const char *await_text(session *self, const char *text)
{
    const char *found;
    while (!(found = strstr(self->unread, text)) && gather(self))
        continue;
    if (!found)
        fail_msg("expected \"%s\" in \"%s\"", text, self->unread);
    return found ? found : self->unread;
}

/* Consumes the output up to and including `text`. */
static inline void expect(session *self, const char *text)
{
    const char *end = await_text(self, text) + strlen(text);
    memmove(self->unread, end, strlen(end) + 1);
}

/* Types, and waits for any answer, which is left unread. */
static inline void press(session *self, const char *keys)
{
    assert_int_equal(write(self->master, keys, strlen(keys)), strlen(keys));
    assert_true(gather(self));
}

static inline void type(session *self, const char *keys, const char *answer)
{
    assert_int_equal(write(self->master, keys, strlen(keys)), strlen(keys));
    expect(self, answer);
}

/* The same, and then the next prompt. */
static inline void command(session *self, const char *keys, const char *answer)
{
    type(self, keys, answer);
    expect(self, PROMPT);
}

static inline void resize(const session *self, unsigned short rows, unsigned short columns)
{
    struct winsize size = {.ws_row = rows, .ws_col = columns};
    assert_return_code(ioctl(self->master, TIOCSWINSZ, &size), 0);
}

static inline void launch(session *self, const char *const *words)
{
    self->unread[0] = '\0';
    self->master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_true(self->master >= 0 && grantpt(self->master) == 0 && unlockpt(self->master) == 0);
    resize(self, 24, 200);
    self->shell = fork();
    if (self->shell == 0)
        become_shell(ptsname(self->master), words);
    assert_true(self->shell > 0);
}

/* The same, as far as the first prompt. */
static inline void start(session *self, const char *const *words)
{
    launch(self, words);
    expect(self, PROMPT);
}

/* Waits for a shell that is ending, and returns what waitpid says of it. */
static inline int await_end(session *self)
{
    int status = 0;
    assert_int_equal(waitpid(self->shell, &status, 0), self->shell);
    close(self->master);
    self->shell = 0;
    return status;
}

/* Ends a shell that is at its prompt. */
static inline void leave(session *self)
{
    type(self, KILL_LINE "exit 5\n", "\n");
    assert_int_equal(WEXITSTATUS(await_end(self)), 5);
}

/* Hanging up must end the shell. */
static inline void hang_up(session *self)
{
    if (self->shell <= 0)
        return;
    close(self->master);
    self->master = -1;
    await_end(self);
}

static inline bool terminal_echoes(const session *self)
{
    struct termios modes;
    assert_return_code(tcgetattr(self->master, &modes), 0);
    return modes.c_lflag & ECHO;
}

static inline void put_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "a");
    assert_true(file && fputs(text, file) >= 0);
    assert_true(file && fclose(file) == 0);
}

static inline bool name_folder(const char *variable, const char *below)
{
    char here[PATH_MAX];
    char path[2 * PATH_MAX];
    return getcwd(here, sizeof here) && snprintf(path, sizeof path, "%s%s", here, below) > 0 &&
           setenv(variable, path, 1) == 0;
}

/* Each test has two sessions to start, and an empty folder that is also its home. The Serenity
 * dialect takes HOME from the user database, so the other folders are named too. */
static inline int enter_test(void **state)
{
    char folder[] = "terminal.XXXXXX";
    *state = calloc(2, sizeof(session));
    bool ready = *state && mkdtemp(folder) && chdir(folder) == 0 && name_folder("HOME", "") &&
                 name_folder("XDG_CONFIG_HOME", "/.config") &&
                 name_folder("XDG_STATE_HOME", "/.local/state");
    return ready ? 0 : -1;
}

static inline int leave_test(void **state)
{
    session *sessions = *state;
    hang_up(&sessions[0]);
    hang_up(&sessions[1]);
    free(sessions);
    return chdir("..");
}

#define TERMINAL_TEST(test) cmocka_unit_test_setup_teardown(test, enter_test, leave_test)

#endif
