#include "runtime/expand/quote.h"

#include "runtime/support/text.h"

#include <wctype.h>

static bool is_printable_char(uint32_t c)
{
    return c < 0x80 ? c >= ' ' && c != 0x7F : c < SH2C_RAW_BYTE && iswprint((wint_t)c);
}

static bool has_unprintable(const char *bytes, size_t size)
{
    for (size_t at = 0; at < size;) {
        uint32_t c = 0;
        at += sh2c_decode(bytes + at, size - at, &c);
        if (!is_printable_char(c))
            return true;
    }
    return false;
}

static bool is_one_of(const char *characters, char c)
{
    return c != '\0' && strchr(characters, c);
}

/* Whether bash would take this byte for something other than itself. */
static bool is_special_at(const char *bytes, size_t at)
{
    if (bytes[at] == '~')
        return at == 0 || bytes[at - 1] == '=' || bytes[at - 1] == ':';
    if (bytes[at] == '#')
        return at == 0;
    return !sh2c_is_name_char(bytes[at]) && is_one_of(" \t\n'\"\\|&;()<>!{}*[?]^$`", bytes[at]);
}

static bool needs_quotes(const char *bytes, size_t size)
{
    for (size_t at = 0; at < size; at++)
        if (is_special_at(bytes, at))
            return true;
    return size == 0;
}

static bool needs_yash_quotes(const char *bytes, size_t size)
{
    for (size_t at = 0; at < size;) {
        uint32_t c = 0;
        at += sh2c_decode(bytes + at, size - at, &c);
        bool plain = c < 0x80 ? sh2c_is_name_char((int)c) || is_one_of("-./", (char)c)
                              : c < SH2C_RAW_BYTE && iswalnum((wint_t)c);
        if (!plain)
            return true;
    }
    return false;
}

static void quote_ansi(sh2c_buffer *out, const char *bytes, size_t size)
{
    static const char named[] = "\a\b\033\f\n\r\t\v\\'";
    static const char names[] = "abEfnrtv\\'";
    sh2c_buffer_add_text(out, "$'");
    for (size_t at = 0, length = 0; at < size; at += length) {
        uint32_t c = 0;
        length = sh2c_decode(bytes + at, size - at, &c);
        if (is_one_of(named, bytes[at]))
            sh2c_buffer_format(out, "\\%c", names[strchr(named, bytes[at]) - named]);
        else if (is_printable_char(c))
            sh2c_buffer_add(out, bytes + at, length);
        else
            for (size_t i = 0; i < length; i++)
                sh2c_buffer_format(out, "\\%03o", (unsigned)(unsigned char)bytes[at + i]);
    }
    sh2c_buffer_add_char(out, '\'');
}

static void add_between(sh2c_buffer *out, char quote, const char *bytes, size_t size)
{
    sh2c_buffer_add_char(out, quote);
    sh2c_buffer_add(out, bytes, size);
    sh2c_buffer_add_char(out, quote);
}

/* How many bytes from `at` on are apostrophes, or are not. */
static size_t apostrophe_span(const char *bytes, size_t size, size_t at, bool apostrophes)
{
    size_t end = at;
    while (end < size && (bytes[end] == '\'') == apostrophes)
        end++;
    return end - at;
}

static void quote_single(sh2c_buffer *out, const char *bytes, size_t size, bool sparing)
{
    sparing |= size == 1 && *bytes == '\'';
    for (size_t at = 0; at <= size; at++) {
        size_t length = apostrophe_span(bytes, size, at, false);
        if (!sparing || size == 0 || needs_yash_quotes(bytes + at, length))
            add_between(out, '\'', bytes + at, length);
        else
            sh2c_buffer_add(out, bytes + at, length);
        at += length;
        if (at < size)
            sh2c_buffer_add_text(out, "\\'");
    }
}

static void quote_as_dash(sh2c_buffer *out, const char *bytes, size_t size)
{
    size_t at = 0;
    do {
        size_t length = apostrophe_span(bytes, size, at, false);
        add_between(out, '\'', bytes + at, length);
        at += length;
        length = apostrophe_span(bytes, size, at, true);
        if (length > 0)
            add_between(out, '"', bytes + at, length);
        at += length;
    } while (at < size);
}

static void quote_double(sh2c_buffer *out, const char *bytes, size_t size)
{
    sh2c_buffer_add_char(out, '"');
    for (size_t at = 0; at < size; at++) {
        if (is_one_of("\"\\$`", bytes[at]))
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, bytes[at]);
    }
    sh2c_buffer_add_char(out, '"');
}

static void quote_with_backslashes(sh2c_buffer *out, const char *bytes, size_t size)
{
    if (size == 0)
        sh2c_buffer_add_text(out, "''");
    for (size_t at = 0; at < size; at++) {
        if (bytes[at] == ',' || is_special_at(bytes, at))
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, bytes[at]);
    }
}

static bool wants_ansi_quotes(const char *bytes, size_t size, sh2c_quote_style style)
{
    switch (style) {
    case SH2C_QUOTE_SINGLE:
    case SH2C_QUOTE_DASH:
    case SH2C_QUOTE_YASH:
        return false;
    case SH2C_QUOTE_TRACE:
        return !needs_quotes(bytes, size) && has_unprintable(bytes, size);
    default:
        return has_unprintable(bytes, size);
    }
}

static bool may_stay_bare(const char *bytes, size_t size, sh2c_quote_style style)
{
    switch (style) {
    case SH2C_QUOTE_KEY:
        return !needs_quotes(bytes, size) && !(size == 1 && *bytes == '@');
    case SH2C_QUOTE_TRACE:
    case SH2C_QUOTE_SET:
        return !needs_quotes(bytes, size);
    default:
        return false;
    }
}

void sh2c_quote(sh2c_buffer *out, const char *bytes, size_t size, sh2c_quote_style style)
{
    if (wants_ansi_quotes(bytes, size, style))
        quote_ansi(out, bytes, size);
    else if (may_stay_bare(bytes, size, style))
        sh2c_buffer_add(out, bytes, size);
    else if (style == SH2C_QUOTE_DASH)
        quote_as_dash(out, bytes, size);
    else if (style == SH2C_QUOTE_DOUBLE || style == SH2C_QUOTE_KEY)
        quote_double(out, bytes, size);
    else if (style == SH2C_QUOTE_BACKSLASH)
        quote_with_backslashes(out, bytes, size);
    else
        quote_single(out, bytes, size, style == SH2C_QUOTE_YASH);
}
