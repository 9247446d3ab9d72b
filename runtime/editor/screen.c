#include "runtime/editor/screen.h"

#include "runtime/editor/keymap.h"
#include "runtime/editor/wide.h"
#include "runtime/expand/prompt.h"
#include "runtime/io/output.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <unistd.h>
#include <wctype.h>

enum {
    SCREEN_COLUMN_GAP = 2
};

void sh2c_screen_show(sh2c *sh, const char *text)
{
    if (*text)
        sh2c_write_message(sh, STDERR_FILENO, text, strlen(text));
}

void sh2c_screen_ring(sh2c *sh)
{
    const char *style = sh2c_preference_text(sh, SH2C_PREFER_BELL);
    if (!sh2c_same(style, "none") && !sh2c_same(style, "off"))
        sh2c_screen_show(sh, "\a");
}

void sh2c_screen_add_unmarked(sh2c_buffer *out, const char *text, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (text[i] != SH2C_PROMPT_HIDE && text[i] != SH2C_PROMPT_SHOW)
            sh2c_buffer_add_char(out, text[i]);
}

size_t sh2c_screen_hidden_size(const char *at)
{
    if (*at == SH2C_PROMPT_HIDE)
        return (size_t)(strchrnul(at, SH2C_PROMPT_SHOW) - at);
    if (at[0] == '\033' && at[1] == '[') {
        size_t size = 2 + strspn(at + 2, "0123456789:;<=>? ");
        return size + (at[size] != '\0');
    }
    if (at[0] == '\033' && at[1] == ']')
        return strcspn(at, "\a");
    return *at > 0 && *at < ' ';
}

const char *sh2c_screen_question(sh2c *sh, size_t count)
{
    int most = sh2c_parse_count(sh2c_preference_text(sh, SH2C_PREFER_QUERY_ITEMS));
    if (most <= 0 || count < (size_t)most)
        return NULL;
    return sh2c_arena_format(&sh->scratch, "List all %zu? (y or n) ", count);
}

/* A file's name must not be able to drive the terminal. */
static const char *screen_printable(sh2c_arena *arena, const char *word, size_t *columns)
{
    wchar_t *wide = sh2c_widen(arena, word);
    wchar_t *end = wide;
    for (; *end; end++)
        if (!iswprint((wint_t)*end))
            *end = L'?';
    *columns = sh2c_wide_columns(wide, end);
    return sh2c_narrow(arena, wide, end);
}

void sh2c_screen_add_list(sh2c_buffer *out, const sh2c_list *words, size_t columns)
{
    size_t width = 0;
    size_t widest = 0;
    for (size_t i = 0; i < words->count; i++) {
        screen_printable(words->arena, words->items[i], &width);
        widest = width > widest ? width : widest;
    }
    size_t across =
        columns > widest + SCREEN_COLUMN_GAP ? columns / (widest + SCREEN_COLUMN_GAP) : 1;
    size_t rows = (words->count + across - 1) / across;
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < words->count; i += rows) {
            sh2c_buffer_add_text(out, screen_printable(words->arena, words->items[i], &width));
            if (i + rows < words->count)
                sh2c_buffer_repeat(out, ' ', widest + SCREEN_COLUMN_GAP - width);
        }
        sh2c_buffer_add_char(out, '\n');
    }
}
