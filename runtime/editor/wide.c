#include "runtime/editor/wide.h"

#include "runtime/support/text.h"

#include <wctype.h>

enum {
    WIDE_BYTE_CARRIER = 0xdc00
};

size_t sh2c_widen_char(const char *bytes, size_t size, wchar_t *c)
{
    unsigned char first = (unsigned char)*bytes;
    *c = first;
    if (first < 0x80)
        return 1;
    sh2c_locale_need();
    size_t length = mbrtowc(c, bytes, size, &(mbstate_t){0});
    if (length == (size_t)-2)
        return 0;
    /* libedit would take an unprintable byte for a key pressed with Meta. */
    if (length != (size_t)-1 && (length > 1 || iswprint((wint_t)*c)))
        return length;
    *c = WIDE_BYTE_CARRIER + first;
    return 1;
}

wchar_t *sh2c_widen(sh2c_arena *arena, const char *text)
{
    size_t size = strlen(text) + 1; /* with the NUL, no character is unfinished */
    wchar_t *wide = sh2c_arena_alloc(arena, size * sizeof *wide);
    for (size_t done = 0, count = 0; done < size; count++)
        done += sh2c_widen_char(text + done, size - done, &wide[count]);
    return wide;
}

void sh2c_narrow_char(sh2c_buffer *out, wchar_t c)
{
    if ((c & ~0xff) == WIDE_BYTE_CARRIER)
        sh2c_buffer_add_char(out, (char)(c & 0xff));
    else if (c)
        sh2c_encode(out, (uint32_t)c);
}

char *sh2c_narrow(sh2c_arena *arena, const wchar_t *start, const wchar_t *end)
{
    sh2c_buffer out = {.arena = arena};
    for (; start < end; start++)
        sh2c_narrow_char(&out, *start);
    return sh2c_buffer_text(&out);
}

size_t sh2c_wide_columns(const wchar_t *start, const wchar_t *end)
{
    size_t columns = 0;
    for (; start < end; start++) {
        int width = wcwidth(*start);
        columns += width < 0 ? 1 : (size_t)width;
    }
    return columns;
}
