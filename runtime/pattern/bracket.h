/* Bracket expressions. One is kept as its text, and remembers its answer for each ASCII
 * character, so compiling costs nothing and only other characters ever need the locale. */
#ifndef SH2C_PATTERN_BRACKET_H
#define SH2C_PATTERN_BRACKET_H

#include "runtime/support/text.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    SH2C_BRACKET_UNASKED,
    SH2C_BRACKET_LACKS,
    SH2C_BRACKET_HAS
};

enum {
    SH2C_LONGEST_NAMED_MEMBER = 34 /* as in [:alpha:], brackets and all */
};

typedef struct sh2c_bracket {
    const char *text; /* from [ to ] */
    size_t size;
    bool ignores_case, collates, by_bytes;
    unsigned char answers[128];
} sh2c_bracket;

/* As sh2c_decode, or else taking every byte for a character. */
static inline size_t sh2c_decode_unless(bool by_bytes, const char *bytes, size_t size, uint32_t *c)
{
    if ((unsigned char)*bytes < 0x80 || !by_bytes)
        return sh2c_decode(bytes, size, c);
    *c = SH2C_RAW_BYTE + (uint32_t)(unsigned char)*bytes;
    return 1;
}

/* The size of the expression that starts at the [ in text[0], or 0 if it is never closed. */
size_t sh2c_bracket_size(const char *text, size_t size);

/* The ASCII members of a POSIX class, as pairs of first and last; null for another name. */
const char *sh2c_class_ranges(const char *name, size_t size);

bool sh2c_bracket_ask(sh2c_bracket *bracket, uint32_t c);

static inline bool sh2c_bracket_has(sh2c_bracket *bracket, uint32_t c)
{
    if (c < sizeof bracket->answers && bracket->answers[c] != SH2C_BRACKET_UNASKED)
        return bracket->answers[c] == SH2C_BRACKET_HAS;
    return sh2c_bracket_ask(bracket, c);
}

#endif
