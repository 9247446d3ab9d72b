#include "src/repl/screen.h"

#include "runtime/editor/wide.h"
#include "runtime/expand/prompt.h"

#include <wctype.h>

enum {
    COLUMN_GAP = 2
};

static const char marks[] = {SH2C_PROMPT_HIDE, SH2C_PROMPT_SHOW, '\0'};
static const char show_mark[] = {SH2C_PROMPT_SHOW, '\0'};

static void add_without_marks(sh2c_buffer *out, const char *text, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (!strchr(marks, text[i]))
            sh2c_buffer_add_char(out, text[i]);
}

/* The size of the text at `at` that takes no room; 0 for none. */
static size_t hidden_size(const char *at)
{
    if (*at == SH2C_PROMPT_HIDE)
        return strcspn(at, show_mark);
    if (at[0] == '\033' && at[1] == '[') {
        size_t size = 2 + strspn(at + 2, "0123456789:;<=>? ");
        return size + (at[size] != '\0');
    }
    if (at[0] == '\033' && at[1] == ']')
        return strcspn(at, "\a");
    return *at > 0 && *at < ' ';
}

static void add_literal(sh2c_buffer *line, sh2c_buffer *hidden)
{
    if (hidden->size > 0)
        sh2c_buffer_format(line, "%c%s%c", SH2C_SCREEN_LITERAL, sh2c_buffer_text(hidden),
                           SH2C_SCREEN_LITERAL);
    hidden->size = 0;
}

/* libedit attaches one run of hidden text to the character after it, and drops a run that has
 * none. So each character is held back until the next shows that it is not the last. */
sh2c_screen_prompt sh2c_screen_lay_out_prompt(sh2c_arena *arena, const char *prompt)
{
    sh2c_buffer above = {.arena = arena};
    sh2c_buffer line = {.arena = arena};
    sh2c_buffer before = {.arena = arena}; /* the hidden text on each side of `held` */
    sh2c_buffer after = {.arena = arena};
    sh2c_span held = {"", 0};
    size_t columns = 0;

    const char *newline = strrchr(prompt, '\n');
    const char *at = newline ? newline + 1 : prompt;
    add_without_marks(&above, prompt, (size_t)(at - prompt));
    for (size_t size; *at; at += size) {
        if ((size = hidden_size(at)) > 0) {
            add_without_marks(&after, at, size);
            continue;
        }
        add_literal(&line, &before);
        sh2c_buffer_add(&line, held.bytes, held.size);
        sh2c_buffer_add_text(&before, sh2c_buffer_text(&after));
        after.size = 0;
        wchar_t c = 0;
        size = sh2c_widen_char(at, strlen(at) + 1, &c);
        held = (sh2c_span){at, size};
        columns += sh2c_wide_columns(&c, &c + 1);
    }
    sh2c_buffer_add_text(held.size > 0 ? &before : &above, sh2c_buffer_text(&after));
    add_literal(&line, &before);
    sh2c_buffer_add(&line, held.bytes, held.size);
    return (sh2c_screen_prompt){sh2c_buffer_text(&above),
                                sh2c_widen(arena, sh2c_buffer_text(&line)), columns};
}

/* A file's name must not be able to drive the terminal. */
static const char *printable(sh2c_arena *arena, const char *word, size_t *columns)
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
        printable(words->arena, words->items[i], &width);
        widest = width > widest ? width : widest;
    }
    size_t across = columns > widest + COLUMN_GAP ? columns / (widest + COLUMN_GAP) : 1;
    size_t rows = (words->count + across - 1) / across;
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < words->count; i += rows) {
            sh2c_buffer_add_text(out, printable(words->arena, words->items[i], &width));
            if (i + rows < words->count)
                sh2c_buffer_repeat(out, ' ', widest + COLUMN_GAP - width);
        }
        sh2c_buffer_add_char(out, '\n');
    }
}
