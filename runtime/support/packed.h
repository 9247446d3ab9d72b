/* Short strings packed into one word, in the forms that <sh2c/abi/serenity.h> describes. The
 * parser packs the constants of a script, and the runtime everything else. */
#ifndef SH2C_SUPPORT_PACKED_H
#define SH2C_SUPPORT_PACKED_H

#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <sh2c/abi.h>

/* The low byte of a short string has its tag and its size; the others are its bytes. */
enum {
    SH2C_PACKED_TAG = 4,
    SH2C_PACKED_SIZE_SHIFT = 3,
    SH2C_PACKED_MOST = 7,
    SH2C_PACKED_EMPTY = SH2C_PACKED_TAG
};

/* 0 if the string does not fit. */
static inline sh2c_datum sh2c_pack(const char *bytes, size_t size)
{
    sh2c_int number;
    if (size > 0 && (sh2c_is_digit(*bytes) || *bytes == '-') &&
        sh2c_parse_exact_int(bytes, size, &number) && SH2C_NUMBER_FITS(number))
        return SH2C_PACK_NUMBER(number);
    if (size > SH2C_PACKED_MOST)
        return 0;
    sh2c_datum packed = SH2C_PACKED_TAG | size << SH2C_PACKED_SIZE_SHIFT;
    for (size_t i = 0; i < size; i++)
        packed |= (sh2c_datum)(unsigned char)bytes[i] << 8 * (i + 1);
    return packed;
}

/* Writes the string and a NUL, and returns its size. */
static inline size_t sh2c_unpack(sh2c_datum packed, char room[SH2C_INT_ROOM])
{
    if (SH2C_IS_NUMBER(packed))
        return sh2c_format_int(room, SH2C_NUMBER_OF(packed));
    for (size_t i = 0; i < SH2C_PACKED_MOST; i++)
        room[i] = (char)(packed >> 8 * (i + 1));
    room[SH2C_PACKED_MOST] = '\0';
    return packed >> SH2C_PACKED_SIZE_SHIFT & SH2C_PACKED_MOST;
}

#endif
