#include "runtime/editor/display.h"

#include "runtime/editor/screen.h"
#include "runtime/support/text.h"

#include <wchar.h>

/* Appends the way back from one cell to another. */
static void display_go_back(const sh2c_display *display, sh2c_buffer *out, size_t from, size_t to)
{
    size_t rows = from / display->columns - to / display->columns;
    if (rows == 0) {
        sh2c_buffer_repeat(out, '\b', from - to);
        return;
    }
    sh2c_buffer_format(out, "\033[%zuA\r", rows);
    if (to % display->columns > 0)
        sh2c_buffer_format(out, "\033[%zuC", to % display->columns);
}

/* Returns the cell after text that starts at `cell`, and appends it unless `out` is null. A wide
 * character is never split between rows, and one that could drive the terminal is made harmless. */
static size_t display_put(const sh2c_display *display, sh2c_buffer *out, sh2c_span text,
                          size_t cell)
{
    for (size_t at = 0, length; at < text.size; at += length) {
        uint32_t c = 0;
        length = sh2c_decode(text.bytes + at, text.size - at, &c);
        bool control = c < ' ' || c == 0x7f;
        int width = c < 0x80 ? 1 + control : c >= SH2C_RAW_BYTE ? -1 : wcwidth((wchar_t)c);
        bool padded = width == 2 && (cell + 1) % display->columns == 0;
        cell += padded + (size_t)(width < 0 ? 1 : width);
        if (!out)
            continue;
        sh2c_buffer_repeat(out, ' ', padded);
        if (control)
            sh2c_buffer_format(out, "^%c", (char)(c ^ 0x40));
        else
            sh2c_buffer_add(out, width < 0 ? "?" : text.bytes + at, width < 0 ? 1 : length);
    }
    return cell;
}

/* A terminal that has filled a row leaves the cursor on it until more is written. */
static void display_settle(const sh2c_display *display, sh2c_buffer *out, size_t from, size_t to)
{
    if (to > from && to % display->columns == 0)
        sh2c_buffer_add_text(out, " \r");
}

static void display_send(const sh2c_display *display, sh2c_buffer *out)
{
    sh2c_screen_show(display->sh, sh2c_buffer_text(out));
    sh2c_buffer_free(out);
}

static const char *display_prompt_line(const sh2c_display *display)
{
    const char *newline = strrchr(display->prompt, '\n');
    return newline ? newline + 1 : display->prompt;
}

static void display_prompt_from(sh2c_display *display, const char *from)
{
    sh2c_buffer out = {0};
    sh2c_screen_add_unmarked(&out, from, strlen(from));
    size_t cell = 0;
    const char *at = display_prompt_line(display);
    for (const char *end = at + strlen(at); at < end;) {
        size_t size = sh2c_screen_hidden_size(at);
        if (size == 0) {
            size = sh2c_char_offset(at, (size_t)(end - at), 1);
            cell = display_put(display, NULL, (sh2c_span){at, size}, cell);
        }
        at += size;
    }
    display_settle(display, &out, 0, cell);
    display_send(display, &out);
    display->start = display->cursor = display->end = cell;
    display->shown.size = 0;
}

void sh2c_display_begin(sh2c_display *display)
{
    display_prompt_from(display, display->prompt);
}

void sh2c_display_erase(sh2c_display *display)
{
    sh2c_buffer out = {0};
    display_go_back(display, &out, display->cursor, 0);
    sh2c_buffer_add_text(&out, "\033[J");
    display_send(display, &out);
    display->cursor = 0;
}

void sh2c_display_again(sh2c_display *display)
{
    sh2c_display_erase(display);
    display_prompt_from(display, display_prompt_line(display));
}

/* The size of the whole characters that the texts start with alike. One before
 * a combining mark does not count, since the mark changes how it looks. */
static size_t display_same_start(sh2c_span shown, sh2c_span text)
{
    size_t same = 0;
    size_t previous = 0;
    while (same < text.size) {
        uint32_t c = 0;
        size_t length = sh2c_decode(text.bytes + same, text.size - same, &c);
        if (length > shown.size - same ||
            memcmp(shown.bytes + same, text.bytes + same, length) != 0)
            return c >= 0x80 && c < SH2C_RAW_BYTE && wcwidth((wchar_t)c) == 0 ? previous : same;
        previous = same;
        same += length;
    }
    return same;
}

void sh2c_display_update(sh2c_display *display, sh2c_span text, size_t point)
{
    sh2c_span shown = {sh2c_buffer_text(&display->shown), display->shown.size};
    size_t same = display_same_start(shown, text);
    size_t cell = display_put(display, NULL, (sh2c_span){text.bytes, same}, display->start);
    size_t wanted = display_put(display, NULL, (sh2c_span){text.bytes, point}, display->start);
    bool changed = same < text.size || same < shown.size;
    sh2c_buffer out = {0};
    if (changed || wanted > display->cursor) {
        /* Writing the text again is how the cursor goes forwards. */
        if (cell > display->cursor) {
            same = 0;
            cell = display->start;
        }
        display_go_back(display, &out, display->cursor, cell);
        size_t end =
            display_put(display, &out, (sh2c_span){text.bytes + same, text.size - same}, cell);
        display->cursor = end > display->end ? end : display->end;
        sh2c_buffer_repeat(&out, ' ', display->cursor - end);
        display_settle(display, &out, cell, display->cursor);
        display->end = end;
    }
    display_go_back(display, &out, display->cursor, wanted);
    display->cursor = wanted;
    display_send(display, &out);
    display->shown.size = 0;
    sh2c_buffer_add(&display->shown, text.bytes, text.size);
}

void sh2c_display_leave(sh2c_display *display)
{
    sh2c_buffer out = {0};
    size_t last = display->end - (display->end > 0);
    sh2c_buffer_repeat(&out, '\n',
                       last / display->columns + 1 - display->cursor / display->columns);
    display_send(display, &out);
    display->cursor = 0;
}
