#include "runtime/editor/keyboard.h"

#include "runtime/editor/wide.h"
#include "runtime/io/input.h"
#include "runtime/process/signals.h"

#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    KEYBOARD_USUAL_COLUMNS = 80,
    KEYBOARD_MOST_MACROS = 100
};

static volatile sig_atomic_t keyboard_resumed;

bool sh2c_keyboard_measure(sh2c_keyboard *keyboard)
{
    struct winsize size;
    if (ioctl(keyboard->fd, TIOCGWINSZ, &size) != 0 ||
        (size.ws_row == keyboard->rows && size.ws_col == keyboard->columns))
        return false;
    keyboard->rows = size.ws_row;
    keyboard->columns = size.ws_col;
    return true;
}

size_t sh2c_keyboard_width(const sh2c_keyboard *keyboard)
{
    return keyboard->columns > 1 ? keyboard->columns : KEYBOARD_USUAL_COLUMNS;
}

static void keyboard_wake_up(int signal)
{
    if (signal == SIGCONT)
        keyboard_resumed = true;
}

/* Signals are blocked but during ppoll, so none slips in between the look and the sleep. */
static sh2c_key_event keyboard_sleep(sh2c *sh, sh2c_keyboard *keyboard, const sigset_t *mask)
{
    for (keyboard_resumed = false; !keyboard_resumed;) {
        if (sh->core.attention & SH2C_ATTEND_SIGNAL)
            return SH2C_KEY_SIGNAL;
        if (sh2c_keyboard_measure(keyboard))
            return SH2C_KEY_RESIZED;
        struct timespec limit;
        if (keyboard->deadline && !sh2c_time_left(keyboard->deadline, &limit))
            return SH2C_KEY_TIMEOUT;
        int ready = ppoll(&(struct pollfd){keyboard->fd, POLLIN, 0}, 1,
                          keyboard->deadline ? &limit : NULL, mask);
        if (ready > 0 && !keyboard_resumed)
            return SH2C_KEY_PRESSED;
        if (ready < 0 && errno != EINTR)
            return SH2C_KEY_END;
    }
    return SH2C_KEY_RESUMED;
}

/* Without a trap, these signals are caught only here: they must not interrupt other commands. */
sh2c_key_event sh2c_keyboard_await(sh2c *sh, sh2c_keyboard *keyboard)
{
    static const int signals[] = {SIGWINCH, SIGCONT};
    const struct sigaction waking = {.sa_handler = keyboard_wake_up};
    struct sigaction outer[SH2C_COUNT(signals)];
    bool borrowed[SH2C_COUNT(signals)];
    sigset_t all;
    sigset_t mask;
    if (sigfillset(&all) != 0 || sigprocmask(SIG_BLOCK, &all, &mask) != 0)
        return SH2C_KEY_END;
    for (size_t i = 0; i < SH2C_COUNT(signals); i++)
        borrowed[i] = !sh2c_signal_is_caught(sh, signals[i]) &&
                      sigaction(signals[i], &waking, &outer[i]) == 0;
    sh2c_key_event event = keyboard_sleep(sh, keyboard, &mask);
    for (size_t i = 0; i < SH2C_COUNT(signals); i++)
        if (borrowed[i])
            (void)sigaction(signals[i], &outer[i], NULL);
    (void)sigprocmask(SIG_SETMASK, &mask, NULL);
    return event;
}

static bool keyboard_take_held_key(sh2c_keyboard *keyboard, wchar_t *key)
{
    size_t count = keyboard->held_count;
    size_t length = count > 0 ? sh2c_widen_char(keyboard->held, count, key) : 0;
    keyboard->held_count -= length;
    memmove(keyboard->held, keyboard->held + length, keyboard->held_count);
    return length > 0;
}

sh2c_key_event sh2c_keyboard_read(sh2c *sh, sh2c_keyboard *keyboard, wchar_t *key)
{
    if (keyboard->macro && *keyboard->macro) {
        *key = *keyboard->macro++;
        return SH2C_KEY_PRESSED;
    }
    keyboard->macro = NULL;
    keyboard->macro_count = 0;
    while (!keyboard_take_held_key(keyboard, key)) {
        sh2c_key_event event = sh2c_keyboard_await(sh, keyboard);
        if (event != SH2C_KEY_PRESSED)
            return event;
        ssize_t got = read(keyboard->fd, keyboard->held + keyboard->held_count, 1);
        if (got > 0)
            keyboard->held_count++;
        else if (got == 0 || (errno != EINTR && errno != EAGAIN))
            return SH2C_KEY_END;
    }
    return SH2C_KEY_PRESSED;
}

bool sh2c_keyboard_is_ahead(const sh2c_keyboard *keyboard)
{
    return (keyboard->macro && *keyboard->macro) ||
           poll(&(struct pollfd){keyboard->fd, POLLIN, 0}, 1, 0) > 0;
}

bool sh2c_keyboard_play(sh2c *sh, sh2c_keyboard *keyboard, const char *text)
{
    const wchar_t *rest = keyboard->macro ? keyboard->macro : L"";
    keyboard->macro = NULL;
    if (++keyboard->macro_count > KEYBOARD_MOST_MACROS)
        return false;
    sh2c_arena *arena = &sh->scratch;
    keyboard->macro =
        sh2c_widen(arena, sh2c_arena_format(arena, "%s%s", text,
                                            sh2c_narrow(arena, rest, rest + wcslen(rest))));
    return true;
}
