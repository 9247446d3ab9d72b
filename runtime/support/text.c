#include "runtime/support/text.h"

#include "runtime/support/utf8.h"

#include <limits.h>
#include <stdlib.h>
#include <wchar.h>
#include <wctype.h>

size_t sh2c_name_length(const char *text)
{
    if (!sh2c_is_name_start(*text))
        return 0;
    size_t length = 1;
    while (sh2c_is_name_char(text[length]))
        length++;
    return length;
}

bool sh2c_is_name(const char *text)
{
    size_t length = sh2c_name_length(text);
    return length > 0 && text[length] == '\0';
}

bool sh2c_is_ascii(const char *bytes, size_t size)
{
    uint64_t seen = 0;
    size_t i = 0;
    for (uint64_t eight = 0; i + sizeof eight <= size; i += sizeof eight) {
        memcpy(&eight, bytes + i, sizeof eight);
        seen |= eight;
    }
    for (; i < size; i++)
        seen |= (unsigned char)bytes[i];
    return (seen & 0x8080808080808080U) == 0;
}

/* The size of the valid UTF-8 character of up to three bytes here; 0 for anything else. */
static inline size_t short_utf8_size(const char *bytes, size_t size)
{
    unsigned char lead = (unsigned char)*bytes;
    if (lead < 0x80)
        return 1;
    if (lead < 0xc2 || size < 2 || (bytes[1] & 0xc0) != 0x80)
        return 0;
    if (lead < 0xe0)
        return 2;
    bool has_gaps = lead == 0xe0 || lead == 0xed; /* overlong forms, and surrogates */
    return lead < 0xf0 && !has_gaps && size > 2 && (bytes[2] & 0xc0) == 0x80 ? 3 : 0;
}

size_t sh2c_decode_wide(const char *bytes, size_t size, uint32_t *c)
{
    sh2c_locale_need();
    mbstate_t state = {0};
    wchar_t wide = 0;
    size_t length = mbrtowc(&wide, bytes, size, &state);
    if (length == 0 || length > size || (uint32_t)wide > SH2C_LAST_CODE_POINT) {
        *c = SH2C_RAW_BYTE + (uint32_t)(unsigned char)*bytes;
        return 1;
    }
    *c = (uint32_t)wide;
    return length;
}

bool sh2c_encode(sh2c_buffer *out, uint32_t c)
{
    if (c < 0x80 || (c & ~0xFFU) == SH2C_RAW_BYTE) {
        sh2c_buffer_add_char(out, (char)(c & 0xFF));
        return true;
    }
    sh2c_locale_need();
    mbstate_t state = {0};
    size_t length = wcrtomb(sh2c_buffer_room(out, MB_LEN_MAX), (wchar_t)c, &state);
    if (length == (size_t)-1)
        return false;
    out->size += length;
    return true;
}

/* Steps over up to `*count` characters, takes them off it, and returns their size. */
static size_t step_over_characters(const char *bytes, size_t size, size_t *count)
{
    size_t at = 0, left = *count;
    for (; at < size && left > 0 && (unsigned char)bytes[at] < 0x80; left--)
        at++;
    bool utf8 = at < size && left > 0 && sh2c_locale_is_utf8();
    for (uint32_t c = 0; at < size && left > 0; left--) {
        size_t length = utf8 ? short_utf8_size(bytes + at, size - at) : 0;
        at += length ? length : sh2c_decode(bytes + at, size - at, &c);
    }
    *count = left;
    return at;
}

size_t sh2c_char_count(const char *bytes, size_t size)
{
    if (sh2c_is_ascii(bytes, size))
        return size;
    size_t left = size;
    step_over_characters(bytes, size, &left);
    return size - left;
}

size_t sh2c_char_offset(const char *bytes, size_t size, size_t count)
{
    return step_over_characters(bytes, size, &count);
}

uint32_t sh2c_to_upper(uint32_t c)
{
    if (c < 0x80 || c >= SH2C_RAW_BYTE)
        return c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c;
    sh2c_locale_need();
    return (uint32_t)towupper((wint_t)c);
}

uint32_t sh2c_to_lower(uint32_t c)
{
    if (c < 0x80 || c >= SH2C_RAW_BYTE)
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    sh2c_locale_need();
    return (uint32_t)towlower((wint_t)c);
}

int sh2c_collate(const char *a, const char *b)
{
    if (sh2c_locale_sorts_bytewise())
        return strcmp(a, b);
    sh2c_locale_need();
    int order = strcoll(a, b);
    return order != 0 ? order : strcmp(a, b);
}

static int compare_items_collated(const void *a, const void *b)
{
    return sh2c_collate(*(char *const *)a, *(char *const *)b);
}

static int compare_items_bytewise(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void sh2c_sort_collated(char **items, size_t count)
{
    if (count > 1)
        qsort(items, count, sizeof *items, compare_items_collated);
}

void sh2c_sort_bytewise(char **items, size_t count)
{
    if (count > 1)
        qsort(items, count, sizeof *items, compare_items_bytewise);
}
