/* Commands that come a line at a time. Lines are gathered until they parse, or no more of them
 * could help. */
#include "runtime/serenity/symbol.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"
#include "src/interp/serenity/interp.h"

typedef struct line_gatherer {
    sh2c *sh;
    const sh2c_serenity_input *input;
    const sh2c_serenity_history *history; /* null unless the lines are typed */
    sh2c_buffer text; /* in `arena`, so that what a parse is reading stays when the text moves */
    sh2c_arena arena;
    unsigned line; /* the number of the first in `text` */
    char quote;
    bool ended, refused; /* the input; a designator */
    bool moved;          /* the text, since its parse began */
} line_gatherer;

void sh2c_serenity_use_history(sh2c *sh, const sh2c_serenity_history *history)
{
    sh2c_serenity_of(sh)->history = history;
}

static bool gather_line(line_gatherer *lines)
{
    sh2c_span line;
    if (lines->refused)
        return false;
    lines->ended = lines->ended ||
                   !lines->input->read_line(lines->input->context, lines->text.size > 0, &line);
    if (lines->ended)
        return false;
    if (!lines->history) {
        sh2c_buffer_add(&lines->text, line.bytes, line.size);
        return true;
    }
    lines->refused =
        !sh2c_serenity_expand_history(lines->history, line, &lines->quote, &lines->text);
    return !lines->refused;
}

/* In a file, `else` may start a later line; someone who is typing is not kept waiting for one.
 * Lines read in vain stay for the next command. */
static bool gather_else(line_gatherer *lines)
{
    for (size_t start = lines->text.size; !lines->sh->execute.interactive && gather_line(lines);
         start = lines->text.size) {
        const char *word = sh2c_buffer_text(&lines->text) + start;
        word += strspn(word, " \t");
        if (*word != '\n' && *word != '#')
            return strncmp(word, "else", strlen("else")) == 0;
    }
    return false;
}

/* The room doubles each time that the text moves, so beginning again costs little in all. */
static bool lengthen_parsed_text(void *context, sh2c_span *text)
{
    line_gatherer *lines = context;
    if (lines->moved || !gather_line(lines))
        return false;
    lines->moved = lines->text.bytes != text->bytes;
    if (lines->moved || lines->text.size == text->size)
        return false;
    text->size = lines->text.size;
    return true;
}

static const sh2c_statement *gather_command(line_gatherer *lines, sh2c_serenity_parse *parse)
{
    for (;;) {
        *parse =
            sh2c_serenity_parse_of((sh2c_span){lines->text.bytes, lines->text.size}, lines->line);
        parse->more = lengthen_parsed_text;
        parse->context = lines;
        lines->moved = false;
        const sh2c_statement *tree = sh2c_serenity_parse_script(parse);
        bool wants_more = tree ? parse->continued : parse->error.incomplete;
        if (!lines->moved &&
            !(wants_more ? gather_line(lines) : tree && parse->may_take_else && gather_else(lines)))
            return tree;
        sh2c_arena_drop(parse->arena);
    }
}

static void discard_gathered(line_gatherer *lines, size_t size)
{
    sh2c_buffer *text = &lines->text;
    lines->quote = 0;
    if (!text->bytes)
        return;
    for (size_t i = 0; i < size; i++)
        lines->line += text->bytes[i] == '\n';
    text->size -= size;
    if (text->size > 0)
        memmove(text->bytes, text->bytes + size, text->size);
}

static void run_gathered_command(line_gatherer *lines)
{
    sh2c *sh = lines->sh;
    sh2c_serenity_parse parse = {0};
    const sh2c_statement *tree = lines->refused ? NULL : gather_command(lines, &parse);
    if (lines->refused) {
        sh2c_shell_error(sh, "%s", sh2c_buffer_text(&lines->text));
        sh->core.status = 1;
        parse.text.size = lines->text.size;
        lines->refused = false;
    } else if (!*lines->input->interrupted) {
        if (lines->history && lines->history->remember)
            lines->history->remember(lines->history->context,
                                     (sh2c_span){lines->text.bytes, parse.text.size});
        if (!tree)
            sh2c_serenity_report(sh, &parse.error, NULL);
        if (tree ? sh2c_serenity_run_tree(sh, tree) : sh2c_raise_fatal(sh, 1))
            sh2c_recover(sh);
    }
    discard_gathered(lines, parse.text.size);
    sh2c_arena_drop(parse.arena);
}

sh2c_flow sh2c_serenity_run_input(sh2c *sh, const sh2c_serenity_input *input)
{
    const sh2c_serenity_state *state = sh2c_serenity_of(sh);
    line_gatherer lines = {.sh = sh,
                           .input = input,
                           .history = sh->execute.interactive ? state->history : NULL,
                           .line = 1};
    lines.text.arena = &lines.arena;
    *input->interrupted = false;
    while (sh->unwind == SH2C_UNWIND_NONE && !*input->interrupted &&
           (lines.text.size > 0 || gather_line(&lines) || lines.refused))
        run_gathered_command(&lines);
    sh2c_arena_clear(&lines.arena);
    return sh2c_current_flow(sh);
}
