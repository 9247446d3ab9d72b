/* UTF-8 whatever the locale. */
#ifndef SH2C_SUPPORT_UTF8_H
#define SH2C_SUPPORT_UTF8_H

#include "runtime/support/buffer.h"

#include <stdint.h>

enum {
    SH2C_LAST_CODE_POINT = 0x10FFFF
};

/* Reads the code point at the start of `size` > 0 bytes, and returns its length. A byte that
 * starts none stands for itself. */
static inline size_t sh2c_utf8_read(const char *bytes, size_t size, uint32_t *c)
{
    unsigned char lead = (unsigned char)*bytes;
    size_t length = lead < 0xC2 || lead > 0xF4 ? 1 : 2 + (lead >= 0xE0) + (lead >= 0xF0);
    *c = lead;
    if (length == 1 || length > size)
        return 1;
    uint32_t point = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 1;
        point = point << 6 | (bytes[i] & 0x3F);
    }
    *c = point;
    return length;
}

/* As UTF-8 was first defined, this reaches 31 bits and does not spare the surrogates. */
static inline void sh2c_utf8_add(sh2c_buffer *out, uint32_t c)
{
    unsigned more = c >= 0x80;
    while (more > 0 && more < 5 && c >> (5 * more + 6))
        more++;
    sh2c_buffer_add_char(out, (char)((more ? 0xFF80U >> more : 0) | c >> 6 * more));
    while (more-- > 0)
        sh2c_buffer_add_char(out, (char)(0x80 | (c >> 6 * more & 0x3F)));
}

#endif
