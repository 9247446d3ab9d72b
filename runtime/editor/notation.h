/* Keys as `bind` writes them: "\C-a", "\e[A", Control-a, Meta-Rubout. */
#ifndef SH2C_EDITOR_NOTATION_H
#define SH2C_EDITOR_NOTATION_H

#include "runtime/support/buffer.h"

#include <stdbool.h>

/* Appends the keys that the text at `*at` stands for, as far as `closer` or the end, and moves
 * there. Meta is an Escape in front of the key. */
void sh2c_keys_decode(sh2c_buffer *out, const char **at, char closer);

/* Appends the key that has this name. False if there is none. */
bool sh2c_keys_named(sh2c_buffer *out, const char *name);

/* Appends the keys in double quotes. */
void sh2c_keys_print(sh2c_buffer *out, const char *keys);

#endif
