#include "runtime/support/number.h"

#include "runtime/support/text.h"

#include <limits.h>

size_t sh2c_format_int(char *out, long long number)
{
    unsigned long long rest = (unsigned long long)number;
    size_t size = 1;
    if (number < 0) {
        rest = 0 - rest;
        *out = '-';
        size++;
    }
    for (unsigned long long bound = 10; rest >= bound; bound *= 10) /* 10^19 still fits */
        size++;
    char *at = out + size;
    *at = '\0';
    do
        *--at = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    return size;
}

/* Digits and nothing else, as a number of the given sign. */
static bool parse_magnitude(const char *at, const char *end, bool negative, long long *number)
{
    unsigned long long limit = (unsigned long long)LLONG_MAX + negative;
    unsigned long long total = 0;
    if (at == end)
        return false;
    for (; at < end; at++) {
        if (!sh2c_is_digit(*at) || total > LLONG_MAX / 10)
            return false;
        total = total * 10 + (unsigned)(*at - '0');
    }
    if (total > limit)
        return false;
    *number = (long long)(negative ? 0 - total : total);
    return true;
}

bool sh2c_parse_exact_int(const char *bytes, size_t size, long long *number)
{
    if (size == 0)
        return false;
    bool negative = bytes[0] == '-';
    if (size > 1 && bytes[negative] == '0')
        return false;
    return parse_magnitude(bytes + negative, bytes + size, negative, number);
}

bool sh2c_parse_int(const char *text, long long *number)
{
    while (sh2c_is_space(*text))
        text++;
    bool negative = *text == '-';
    if (negative || *text == '+')
        text++;
    const char *end = text + strlen(text);
    while (end > text && sh2c_is_space(end[-1]))
        end--;
    return parse_magnitude(text, end, negative, number);
}

int sh2c_parse_count(const char *text)
{
    long long number = 0;
    if (!parse_magnitude(text, text + strlen(text), false, &number) || number > INT_MAX)
        return -1;
    return (int)number;
}

unsigned sh2c_digit_value(char c)
{
    if (sh2c_is_digit(c))
        return (unsigned)(c - '0');
    return sh2c_is_letter(c) ? (unsigned)((c | ' ') - 'a') + 10 : 36;
}
