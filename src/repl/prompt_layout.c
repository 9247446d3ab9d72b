#include "src/repl/prompt_layout.h"

#include "runtime/editor/screen.h"
#include "runtime/editor/wide.h"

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
    sh2c_screen_add_unmarked(&above, prompt, (size_t)(at - prompt));
    for (size_t size; *at; at += size) {
        if ((size = sh2c_screen_hidden_size(at)) > 0) {
            sh2c_screen_add_unmarked(&after, at, size);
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
