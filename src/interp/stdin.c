/* Commands from standard input. */
#include "src/interp/reader.h"

#include "runtime/execute/serenity_hook.h"
#include "runtime/history/script.h"
#include "runtime/io/input.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"

#include <unistd.h>

typedef struct stdin_reader {
    sh2c_reader reader;
    sh2c_buffer line;
} stdin_reader;

static void add_input_piece(sh2c_buffer *line, sh2c_span piece)
{
    for (size_t i = 0; i < piece.size; i++) {
        if (piece.bytes[i] != '\0')
            sh2c_buffer_add_char(line, piece.bytes[i]);
    }
}

/* What has been read of a command is not run. */
static sh2c_typed abandon_unreadable_input(sh2c *sh)
{
    sh2c_system_error(sh, "cannot read commands");
    sh2c_raise_fatal(sh, 2);
    return SH2C_TYPED_CANCEL;
}

sh2c_typed sh2c_read_input_line(sh2c *sh, sh2c_buffer *line)
{
    static const sh2c_input_request request = {STDIN_FILENO, '\n', SIZE_MAX, 0};
    size_t start = line->size;
    while (line->size == start || line->bytes[line->size - 1] != '\n') {
        sh2c_span piece;
        sh2c_input_result result = sh2c_input_take(sh, &request, &piece);
        if (result == SH2C_INPUT_DATA)
            add_input_piece(line, piece);
        else if (result == SH2C_INPUT_ERROR && !sh->execute.interactive)
            return abandon_unreadable_input(sh);
        else if (result != SH2C_INPUT_SIGNAL)
            break;
        else if (sh2c_poll_signals(sh))
            return SH2C_TYPED_CANCEL;
    }
    return line->size > start ? SH2C_TYPED_LINE : SH2C_TYPED_END;
}

static sh2c_typed take_stdin_line(stdin_reader *input, bool continuing, sh2c_span *line)
{
    sh2c *sh = input->reader.sh;
    if (input->reader.console)
        return input->reader.console->read_line(sh, continuing, line);
    input->line.size = 0;
    sh2c_typed typed = sh2c_read_input_line(sh, &input->line);
    *line = (sh2c_span){input->line.bytes, input->line.size};
    return typed;
}

/* When a command is given up, the shell goes on if it can, and otherwise keeps unwinding. */
static bool read_stdin_line(void *context, bool continuing, sh2c_span *line)
{
    stdin_reader *input = context;
    sh2c *sh = input->reader.sh;
    if (input->reader.interrupted)
        return false;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_typed typed = take_stdin_line(input, continuing, line);
    sh2c_arena_release(&sh->scratch, mark);
    if (typed == SH2C_TYPED_LINE) {
        sh2c_echo_input(sh, *line);
        if (sh2c_script_keeps_history(sh))
            sh2c_buffer_add(&input->reader.lines, line->bytes, line->size);
    } else if (typed == SH2C_TYPED_CANCEL) {
        sh2c_recover(sh);
        input->reader.interrupted = true;
    }
    return typed == SH2C_TYPED_LINE;
}

static sh2c_flow run_stdin_commands(stdin_reader *input)
{
    sh2c_reader *reader = &input->reader;
    const sh2c_serenity_hook *serenity = sh2c_in_serenity(reader->sh);
    if (serenity)
        return serenity->run_input(
            reader->sh, &(sh2c_serenity_input){read_stdin_line, input, &reader->interrupted});
    reader->options = sh2c_present_parse_options(reader->sh);
    reader->parser = sh2c_parser_of_lines(&reader->options, read_stdin_line, input, 1);
    return sh2c_reader_run(reader);
}

void sh2c_interp_stdin(sh2c *sh)
{
    const sh2c_console *console = sh->builtins.console;
    stdin_reader input = {.reader = {.sh = sh, .kind = SH2C_TEXT_SCRIPT, .console = console}};
    sh2c_reader *reader = &input.reader;
    reader->restarts = sh->execute.interactive && sh2c_has(sh, SH2C_F_PROMPT_RESTARTS_LINES);
    while (run_stdin_commands(&input) == SH2C_GO &&
           (reader->interrupted || (console && console->refuses_end(sh))))
        continue;
    sh2c_buffer_free(&input.line);
    sh2c_buffer_free(&reader->lines);
}
