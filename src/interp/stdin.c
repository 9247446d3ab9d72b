/* Commands from standard input, with prompts when the shell is interactive. */
#include "src/interp/reader.h"

#include "runtime/execute/finish.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/expand/prompt.h"
#include "runtime/io/fd.h"
#include "runtime/io/input.h"
#include "runtime/io/output.h"
#include "runtime/process/process.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/variables/variables.h"

#include <unistd.h>

typedef struct stdin_reader {
    sh2c_reader reader;
    sh2c_line_editor *editor;
    sh2c_buffer line;
} stdin_reader;

/* Gives up the command being typed. The shell goes on if it can, and otherwise keeps unwinding. */
static bool interrupt_reading(stdin_reader *input)
{
    sh2c_recover(input->reader.sh);
    input->reader.interrupted = true;
    return false;
}

static void add_input_piece(sh2c_buffer *line, sh2c_span piece)
{
    for (size_t i = 0; i < piece.size; i++) {
        if (piece.bytes[i] != '\0')
            sh2c_buffer_add_char(line, piece.bytes[i]);
    }
}

static bool read_plain_line(stdin_reader *input, sh2c_span *line)
{
    static const sh2c_input_request request = {STDIN_FILENO, '\n', SIZE_MAX, 0};
    sh2c *sh = input->reader.sh;
    sh2c_buffer *text = &input->line;
    text->size = 0;
    while (text->size == 0 || text->bytes[text->size - 1] != '\n') {
        sh2c_span piece;
        sh2c_input_result result = sh2c_input_take(sh, &request, &piece);
        if (result == SH2C_INPUT_DATA)
            add_input_piece(text, piece);
        else if (result != SH2C_INPUT_SIGNAL)
            break;
        else if (sh2c_poll_signals(sh))
            return interrupt_reading(input);
    }
    *line = (sh2c_span){text->bytes, text->size};
    return text->size > 0;
}

static sh2c_flow prepare_for_command(sh2c *sh)
{
    SH2C_TRY(sh2c_poll_signals(sh));
    if (sh2c_has(sh, SH2C_F_PROMPT_COMMAND))
        SH2C_TRY(sh2c_eval_hook(sh, "PROMPT_COMMAND", NULL));
    sh2c_jobs_notify(sh);
    sh->expand.command_number++;
    return SH2C_GO;
}

static bool read_prompted_line(stdin_reader *input, bool continuing, sh2c_span *line)
{
    sh2c *sh = input->reader.sh;
    if (!continuing && prepare_for_command(sh) && !sh2c_recover(sh))
        return interrupt_reading(input);
    const char *value = sh2c_lookup(sh, continuing ? "PS2" : "PS1");
    const char *text = sh2c_arena_format(&sh->scratch, "%s", value ? value : "");
    sh2c_span prompt;
    if (sh2c_expand_prompt(sh, text, input->editor != NULL, &prompt)) {
        if (!sh2c_recover(sh))
            return interrupt_reading(input);
        prompt = sh2c_span_of(text);
    }
    if (input->editor) {
        bool got = input->editor(sh, sh2c_arena_text(&sh->scratch, prompt.bytes, prompt.size),
                                 continuing, line);
        return sh2c_current_flow(sh) ? interrupt_reading(input) : got;
    }
    sh2c_write_message(sh, STDERR_FILENO, prompt.bytes, prompt.size);
    return read_plain_line(input, line);
}

static bool read_stdin_line(void *context, bool continuing, sh2c_span *line)
{
    stdin_reader *input = context;
    sh2c *sh = input->reader.sh;
    if (input->reader.interrupted)
        return false;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    bool got = sh->execute.interactive ? read_prompted_line(input, continuing, line)
                                       : read_plain_line(input, line);
    sh2c_arena_release(&sh->scratch, mark);
    if (got)
        sh2c_echo_input(sh, *line);
    return got;
}

static bool ignores_end_of_input(sh2c *sh)
{
    if (!sh->execute.interactive || !sh->options[SH2C_OPT_IGNOREEOF] ||
        !sh2c_fd_is_terminal(sh, STDIN_FILENO))
        return false;
    sh2c_shell_error(sh, "use `exit' to leave the shell");
    return true;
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

void sh2c_interp_stdin(sh2c *sh, sh2c_line_editor *editor)
{
    stdin_reader input = {.reader = {.sh = sh, .kind = SH2C_TEXT_SCRIPT}, .editor = editor};
    sh2c_reader *reader = &input.reader;
    reader->restarts = sh->execute.interactive && sh2c_has(sh, SH2C_F_PROMPT_RESTARTS_LINES);
    while (run_stdin_commands(&input) == SH2C_GO &&
           (reader->interrupted || ignores_end_of_input(sh)))
        continue;
    sh2c_buffer_free(&input.line);
}
