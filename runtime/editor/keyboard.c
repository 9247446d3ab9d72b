#include "runtime/editor/keyboard.h"

#include "runtime/editor/wide.h"
#include "runtime/process/signals.h"

#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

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

static void keyboard_wake_up(int signal)
{
    (void)signal;
}

/* Signals are blocked but during ppoll, so none slips in between the look and the sleep. */
static sh2c_key_event keyboard_sleep_until_event(sh2c *sh, sh2c_keyboard *keyboard,
                                                 const sigset_t *mask)
{
    for (;;) {
        if (sh->core.attention & SH2C_ATTEND_SIGNAL)
            return SH2C_KEY_SIGNAL;
        if (sh2c_keyboard_measure(keyboard))
            return SH2C_KEY_RESIZED;
        if (ppoll(&(struct pollfd){keyboard->fd, POLLIN, 0}, 1, NULL, mask) > 0)
            return SH2C_KEY_PRESSED;
        if (errno != EINTR)
            return SH2C_KEY_END;
    }
}

/* Without a trap, SIGWINCH is caught only here: it must not interrupt the user's commands. */
static sh2c_key_event keyboard_await_event(sh2c *sh, sh2c_keyboard *keyboard)
{
    sigset_t all;
    sigset_t mask;
    struct sigaction outer;
    if (sigfillset(&all) != 0 || sigprocmask(SIG_BLOCK, &all, &mask) != 0)
        return SH2C_KEY_END;
    bool borrowed =
        !sh2c_signal_is_caught(sh, SIGWINCH) &&
        sigaction(SIGWINCH, &(struct sigaction){.sa_handler = keyboard_wake_up}, &outer) == 0;
    sh2c_key_event event = keyboard_sleep_until_event(sh, keyboard, &mask);
    if (borrowed)
        (void)sigaction(SIGWINCH, &outer, NULL);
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
    while (!keyboard_take_held_key(keyboard, key)) {
        sh2c_key_event event = keyboard_await_event(sh, keyboard);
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
