/* Characters. ASCII is handled without the locale, which is loaded only when something needs it:
 * that spares most scripts the cost at start-up. A byte that is not part of a valid character
 * counts as one character and passes through unchanged. */
#ifndef SH2C_SUPPORT_TEXT_H
#define SH2C_SUPPORT_TEXT_H

#include "runtime/support/buffer.h"

#include <stdbool.h>
#include <stdint.h>

static inline bool sh2c_is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool sh2c_is_letter(int c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool sh2c_is_name_start(int c)
{
    return sh2c_is_letter(c) || c == '_';
}

static inline bool sh2c_is_name_char(int c)
{
    return sh2c_is_name_start(c) || sh2c_is_digit(c);
}

static inline bool sh2c_is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool sh2c_same(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

/* The length of the variable name that `text` starts with; 0 for none. */
size_t sh2c_name_length(const char *text);
bool sh2c_is_name(const char *text);
bool sh2c_is_ascii(const char *bytes, size_t size);

/* Says where LC_ALL, LC_*, and LANG are read from, and that they may have changed since they were
 * last read. With a null `lookup`, the thread goes back to the locale it had before. */
typedef const char *sh2c_locale_lookup(void *context, const char *variable);
void sh2c_locale_changed(sh2c_locale_lookup *lookup, void *context);

/* The name in force for a category such as "LC_CTYPE". Does not load the locale. */
const char *sh2c_locale_name(const char *variable);

/* Between these the thread has a host's locale again, and ours stays loaded. Resuming is false,
 * and does nothing, if the last change was for another context. */
void sh2c_locale_suspend(void);
bool sh2c_locale_resume(const void *context);

/* Call before any libc function that depends on the locale. Those below call it themselves. */
void sh2c_locale_need(void);
/* Changes whenever the locale may have, for caches of compiled patterns. */
unsigned sh2c_locale_generation(void);
bool sh2c_locale_is_multibyte(void);
bool sh2c_locale_is_utf8(void);
/* True when strings sort by their bytes, as in C and C.UTF-8. Does not load the locale. */
bool sh2c_locale_sorts_bytewise(void);

enum {
    SH2C_RAW_BYTE = 0x40000000 /* added to a byte that is no character */
};

/* Reads the character at the start of `size` > 0 bytes, and returns its length. */
size_t sh2c_decode_wide(const char *bytes, size_t size, uint32_t *c);

static inline size_t sh2c_decode(const char *bytes, size_t size, uint32_t *c)
{
    *c = (unsigned char)*bytes;
    return *c < 0x80 ? 1 : sh2c_decode_wide(bytes, size, c);
}

/* Appends a character or raw byte. False, with nothing added, if the locale lacks it. */
bool sh2c_encode(sh2c_buffer *out, uint32_t c);

size_t sh2c_char_count(const char *bytes, size_t size);
/* The size in bytes of the first `count` characters, or `size` if there are fewer. */
size_t sh2c_char_offset(const char *bytes, size_t size, size_t count);

uint32_t sh2c_to_upper(uint32_t c);
uint32_t sh2c_to_lower(uint32_t c);

int sh2c_collate(const char *a, const char *b);
/* Sorts by the locale's order, or by bytes. */
void sh2c_sort_collated(char **items, size_t count);
void sh2c_sort_bytewise(char **items, size_t count);

#endif
