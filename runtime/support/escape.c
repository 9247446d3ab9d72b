#include "runtime/support/escape.h"

#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/support/utf8.h"

enum {
    ESCAPE_NOT_SIMPLE = -1
};

/* The byte that a backslash and one more character stand for. */
static int simple_escape(char letter, unsigned escapes)
{
    static const char letters[] = "abfnrtv\\";
    static const char meanings[] = "\a\b\f\n\r\t\v\\";
    const char *known = memchr(letters, letter, sizeof letters - 1);
    if (known)
        return meanings[known - letters];
    if ((letter == 'e' && (escapes & SH2C_ESCAPE_E)) ||
        (letter == 'E' && (escapes & SH2C_ESCAPE_CAPITAL_E)))
        return '\033';
    if ((letter == '\'' || letter == '"' || letter == '?') && (escapes & SH2C_ESCAPE_QUOTES))
        return letter;
    return ESCAPE_NOT_SIMPLE;
}

static uint32_t escape_digits(const char **at, const char *end, unsigned base, size_t most)
{
    uint32_t value = 0;
    for (; most > 0 && *at < end && sh2c_digit_value(**at) < base; most--)
        value = value * base + sh2c_digit_value(*(*at)++);
    return value;
}

static bool add_escaped_byte(sh2c_buffer *out, uint32_t value, unsigned escapes)
{
    if ((value & 0xff) == 0 && (escapes & SH2C_ESCAPE_NUL_ENDS))
        return false;
    sh2c_buffer_add_char(out, (char)value);
    return true;
}

static bool add_code_point(sh2c_buffer *out, uint32_t c, unsigned escapes)
{
    if (c < 0x80)
        return add_escaped_byte(out, c, escapes);
    if (c > INT32_MAX)
        return true;
    if (sh2c_locale_is_utf8())
        sh2c_utf8_add(out, c);
    else if (c >= SH2C_RAW_BYTE || !sh2c_encode(out, c))
        sh2c_buffer_format(out, c > 0xffff ? "\\U%08X" : "\\u%04X", c);
    return true;
}

static uint32_t control_escape(const char **at, const char *end)
{
    unsigned char c = (unsigned char)*(*at)++;
    if (c == '\\' && *at < end && **at == '\\')
        (*at)++;
    return c == '?' ? 0x7f : c & 0x1f;
}

static uint32_t braced_hex_escape(const char **at, const char *end)
{
    ++*at;
    uint32_t value = escape_digits(at, end, 16, SIZE_MAX);
    *at += *at < end && **at == '}';
    return value;
}

bool sh2c_unescape_one(sh2c_buffer *out, const char **at, const char *end, unsigned escapes)
{
    if (++*at == end)
        return add_escaped_byte(out, '\\', escapes);
    char letter = *(*at)++;
    int simple = simple_escape(letter, escapes);
    if (simple != ESCAPE_NOT_SIMPLE)
        return add_escaped_byte(out, (uint32_t)simple, escapes);
    if (letter == '0' && (escapes & SH2C_ESCAPE_ZERO_OCTAL))
        return add_escaped_byte(out, escape_digits(at, end, 8, 3), escapes);
    if (letter == 'c' && (escapes & SH2C_ESCAPE_CUT))
        return false;
    if (letter == 'c' && (escapes & SH2C_ESCAPE_CONTROL) && *at < end)
        return add_escaped_byte(out, control_escape(at, end), escapes);
    if (letter == 'x' && (escapes & SH2C_ESCAPE_BRACED_HEX) && *at < end && **at == '{')
        return add_escaped_byte(out, braced_hex_escape(at, end), escapes);
    if (*at < end && sh2c_digit_value(**at) < 16) {
        if (letter == 'x' && (escapes & SH2C_ESCAPE_HEX))
            return add_escaped_byte(out, escape_digits(at, end, 16, 2), escapes);
        if ((letter == 'u' || letter == 'U') && (escapes & SH2C_ESCAPE_UNICODE))
            return add_code_point(out, escape_digits(at, end, 16, letter == 'u' ? 4 : 8), escapes);
    }
    --*at;
    if (sh2c_digit_value(letter) < 8 && (escapes & SH2C_ESCAPE_OCTAL))
        return add_escaped_byte(out, escape_digits(at, end, 8, 3), escapes);
    return add_escaped_byte(out, '\\', escapes);
}

bool sh2c_unescape(sh2c_buffer *out, const char *bytes, size_t size, unsigned escapes)
{
    const char *end = bytes + size;
    while (bytes < end) {
        const char *backslash = memchr(bytes, '\\', (size_t)(end - bytes));
        const char *plain_end = backslash ? backslash : end;
        sh2c_buffer_add(out, bytes, (size_t)(plain_end - bytes));
        bytes = plain_end;
        if (backslash && !sh2c_unescape_one(out, &bytes, end, escapes))
            return false;
    }
    return true;
}
