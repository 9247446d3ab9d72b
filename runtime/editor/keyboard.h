/* Waiting for a key, while staying awake to signals, the time and the size of the window. */
#ifndef SH2C_EDITOR_KEYBOARD_H
#define SH2C_EDITOR_KEYBOARD_H

#include "runtime/shell/shell.h"

#include <limits.h>
#include <wchar.h>

typedef struct sh2c_keyboard {
    int fd;                 /* the kernel's */
    sh2c_int deadline;      /* by sh2c_input_clock, or 0 for none */
    unsigned rows, columns; /* as last seen; 0 when unknown */
    char held[MB_LEN_MAX];  /* bytes read that no key has used yet */
    size_t held_count;
    const wchar_t *macro; /* keys to come before any that are typed, or null */
    unsigned macro_count; /* since a key was last typed */
} sh2c_keyboard;

typedef enum sh2c_key_event {
    SH2C_KEY_PRESSED,
    SH2C_KEY_RESIZED,
    SH2C_KEY_RESUMED, /* after a stop, in which the terminal has been someone else's */
    SH2C_KEY_SIGNAL,  /* one is pending: act on it, then ask again */
    SH2C_KEY_TIMEOUT,
    SH2C_KEY_END
} sh2c_key_event;

/* Waits as for a key, and reads nothing. */
sh2c_key_event sh2c_keyboard_await(sh2c *sh, sh2c_keyboard *keyboard);

/* Reads no further than the key, since what follows a line may be for the command. */
sh2c_key_event sh2c_keyboard_read(sh2c *sh, sh2c_keyboard *keyboard, wchar_t *key);

/* Whether another key is there already. */
bool sh2c_keyboard_is_ahead(const sh2c_keyboard *keyboard);

/* Makes `text` the next keys, on the scratch stack. False, with all such keys dropped, when macros
 * have been leading to one another for too long. */
bool sh2c_keyboard_play(sh2c *sh, sh2c_keyboard *keyboard, const char *text);

/* Brings `rows` and `columns` up to date. True if they have changed. */
bool sh2c_keyboard_measure(sh2c_keyboard *keyboard);
/* The width to draw for, known or not: at least two columns. */
size_t sh2c_keyboard_width(const sh2c_keyboard *keyboard);

#endif
