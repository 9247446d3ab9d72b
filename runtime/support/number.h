/* Decimal integers to and from text, without the locale or errno. */
#ifndef SH2C_SUPPORT_NUMBER_H
#define SH2C_SUPPORT_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

enum {
    SH2C_INT_ROOM = 24 /* holds any 64-bit integer and a NUL */
};

/* Writes the number and a NUL, and returns the length. */
size_t sh2c_format_int(char *out, long long number);

/* True only for the very text that sh2c_format_int would write. */
bool sh2c_parse_exact_int(const char *bytes, size_t size, long long *number);

/* As builtins take numbers: blanks around, an optional sign, digits, and no overflow. */
bool sh2c_parse_int(const char *text, long long *number);

/* Digits alone, up to INT_MAX, as for a descriptor. Returns -1 for anything else. */
int sh2c_parse_count(const char *text);

/* The value of a digit in bases up to 36, or 36 for any other character. */
unsigned sh2c_digit_value(char c);

#endif
