/* `select`: the menu, the prompt and the reply. */
#include "runtime/execute/iterator.h"

#include "runtime/execute/finish.h"
#include "runtime/execute/simple.h"
#include "runtime/execute/trace.h"
#include "runtime/io/output.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <unistd.h>

enum {
    MENU_DEFAULT_COLUMNS = 80,
    MENU_TAB_WIDTH = 8,
    MENU_LABEL_WIDTH = 2, /* ") " */
    MENU_GAP = 2
};

static size_t menu_digits(size_t number)
{
    char text[SH2C_INT_ROOM];
    return sh2c_format_int(text, (long long)number);
}

static size_t menu_item_width(const char *word)
{
    return sh2c_char_count(word, strlen(word));
}

static void pad_menu_column(sh2c_buffer *menu, size_t from, size_t to)
{
    while (from < to) {
        bool tab = to / MENU_TAB_WIDTH > from / MENU_TAB_WIDTH;
        sh2c_buffer_add_char(menu, tab ? '\t' : ' ');
        from += tab ? MENU_TAB_WIDTH - from % MENU_TAB_WIDTH : 1;
    }
}

static size_t menu_row_count(sh2c *sh, size_t count, size_t column_width)
{
    const char *text = sh2c_lookup(sh, "COLUMNS");
    int screen = text ? sh2c_parse_count(text) : -1;
    size_t columns = (size_t)(screen > 0 ? screen : MENU_DEFAULT_COLUMNS) / column_width;
    size_t rows = columns > 0 ? (count + columns - 1) / columns : count;
    return rows == 1 ? count : rows; /* what fits on one line goes in one column */
}

static void add_menu(sh2c *sh, sh2c_buffer *menu, const sh2c_list *words)
{
    size_t widest = 0;
    for (size_t i = 0; i < words->count; i++) {
        size_t width = menu_item_width(words->items[i]);
        widest = width > widest ? width : widest;
    }
    size_t column_width = menu_digits(words->count) + MENU_LABEL_WIDTH + widest + MENU_GAP;
    size_t rows = menu_row_count(sh, words->count, column_width);
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row, start = 0; i < words->count; i += rows, start += column_width) {
            size_t digits = menu_digits(i == row ? rows : words->count);
            sh2c_buffer_format(menu, "%*zu) %s", (int)digits, i + 1, words->items[i]);
            if (i + rows < words->count)
                pad_menu_column(
                    menu, start + digits + MENU_LABEL_WIDTH + menu_item_width(words->items[i]),
                    start + column_width);
        }
        sh2c_buffer_add_char(menu, '\n');
    }
}

/* Reads into REPLY as `read` does, and leaves its status in $?. */
static sh2c_flow ask_menu_choice(sh2c *sh, const sh2c_list *words, bool with_menu)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer text = {.arena = &sh->scratch};
    if (with_menu)
        add_menu(sh, &text, words);
    const char *prompt = sh2c_lookup(sh, "PS3");
    sh2c_buffer_add_text(&text, prompt ? prompt : "#? ");
    sh2c_write_message(sh, STDERR_FILENO, sh2c_buffer_text(&text), text.size);
    char *argv[] = {"read", NULL};
    sh2c_flow flow =
        sh2c_run_builtin(sh, sh2c_callee_named(sh, "read")->builtin, 1, argv, NULL, false);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

static const char *menu_reply(sh2c *sh)
{
    const char *reply = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_REPLY));
    return reply ? reply : "";
}

static void spell_out_range(sh2c_iterator *iterator)
{
    sh2c_range *range = &iterator->range;
    for (; range->count > 0; range->count--, range->next = sh2c_add(range->next, range->step))
        sh2c_list_add(&iterator->words,
                      sh2c_arena_format(iterator->words.arena, "%lld", range->next));
}

static sh2c_flow announce_select(sh2c *sh, const sh2c_site *site)
{
    if (sh2c_tracing(sh))
        SH2C_TRY(sh2c_trace_head(sh, site));
    return sh2c_command_begin(sh, site);
}

static sh2c_step end_select_at_eof(sh2c *sh)
{
    sh2c_buffer_add_char(sh2c_out(sh), '\n');
    if (!sh2c_flush(sh) && sh2c_current_flow(sh))
        return SH2C_STEP_STOP;
    sh->core.status = 1;
    return SH2C_STEP_END;
}

sh2c_step sh2c_select_next(sh2c *sh, sh2c_iterator *iterator)
{
    const sh2c_list *words = &iterator->words;
    spell_out_range(iterator);
    if (words->count == 0)
        return sh2c_for_next(sh, iterator);
    bool first = iterator->taken++ == 0;
    if (first && announce_select(sh, &iterator->head->site))
        return SH2C_STEP_STOP;
    int status = sh->core.status;
    do {
        if (ask_menu_choice(sh, words, first || !*menu_reply(sh)))
            return SH2C_STEP_STOP;
        if (sh->core.status != 0)
            return end_select_at_eof(sh);
    } while (!*menu_reply(sh));
    sh->core.status = status;
    sh2c_int choice = 0;
    bool valid =
        sh2c_parse_int(menu_reply(sh), &choice) && choice >= 1 && (size_t)choice <= words->count;
    return sh2c_iterator_assigned(
        sh, iterator, sh2c_var_set_text(sh, iterator->var, valid ? words->items[choice - 1] : ""));
}
