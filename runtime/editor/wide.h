/* Text to and from the wide characters that keys and libedit come in. A byte that is no character
 * is carried as a lone surrogate, so that it comes back as it went. */
#ifndef SH2C_EDITOR_WIDE_H
#define SH2C_EDITOR_WIDE_H

#include "runtime/support/buffer.h"

#include <wchar.h>

/* Reads a character from `size` > 0 bytes and returns its length; 0 if they only start one. */
size_t sh2c_widen_char(const char *bytes, size_t size, wchar_t *c);

/* Appends one, unless it is NUL. */
void sh2c_narrow_char(sh2c_buffer *out, wchar_t c);

wchar_t *sh2c_widen(sh2c_arena *arena, const char *text);
char *sh2c_narrow(sh2c_arena *arena, const wchar_t *start, const wchar_t *end);

/* The columns that the characters take on a terminal. */
size_t sh2c_wide_columns(const wchar_t *start, const wchar_t *end);

#endif
