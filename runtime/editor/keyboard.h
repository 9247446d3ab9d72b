/* Waiting for a key, while staying awake to signals and to the size of the window. */
#ifndef SH2C_EDITOR_KEYBOARD_H
#define SH2C_EDITOR_KEYBOARD_H

#include "runtime/shell/shell.h"

#include <limits.h>
#include <wchar.h>

typedef struct sh2c_keyboard {
    int fd;
    unsigned rows, columns; /* as last seen; 0 when unknown */
    char held[MB_LEN_MAX];  /* bytes read that no key has used yet */
    size_t held_count;
} sh2c_keyboard;

typedef enum sh2c_key_event {
    SH2C_KEY_PRESSED,
    SH2C_KEY_RESIZED,
    SH2C_KEY_SIGNAL, /* one is pending: act on it, then ask again */
    SH2C_KEY_END
} sh2c_key_event;

/* Reads no further than the key, since what follows a line may be for the command. */
sh2c_key_event sh2c_keyboard_read(sh2c *sh, sh2c_keyboard *keyboard, wchar_t *key);

/* Brings `rows` and `columns` up to date. True if they have changed. */
bool sh2c_keyboard_measure(sh2c_keyboard *keyboard);

#endif
