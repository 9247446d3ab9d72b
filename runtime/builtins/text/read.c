/* `read`: its options, and the sharing out of a line among variables. */
#include "runtime/builtins/text/read.h"

#include "runtime/builtins/elements.h"
#include "runtime/builtins/getopt.h"
#include "runtime/editor/line_editor.h"
#include "runtime/expand/prompt.h"
#include "runtime/expand/split.h"
#include "runtime/io/fd.h"
#include "runtime/io/output.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <signal.h>
#include <unistd.h>

enum {
    READ_SIGNAL_STATUS = 128,
    READ_NO_TIMEOUT = -1
};

typedef struct read_command {
    sh2c_line_request request;
    sh2c_int timeout; /* in microseconds */
    const char *prompt;
    const char *offer; /* what an edited line starts out as */
    char *array;       /* takes the fields that `names` leave */
    char **names;
    size_t count;
    bool exact; /* -N: no delimiter and no splitting */
    bool silent, edits;
    bool primary_prompt;
} read_command;

/* Gets the line, and gives the status that `read` has if the assignments succeed. False when
 * there is nothing to assign. */
static bool read_fetch(sh2c *sh, const sh2c_line_request *request, sh2c_input_line *line,
                       int *status)
{
    *line = (sh2c_input_line){{.arena = &sh->scratch}, {.arena = &sh->scratch}};
    bool like_bash = sh2c_has(sh, SH2C_F_READ_BASH_OPTIONS);
    *status = 1;
    switch (sh2c_read_line(sh, request, line)) {
    case SH2C_INPUT_DATA:
        *status = 0;
        break;
    case SH2C_INPUT_END:
        break;
    case SH2C_INPUT_TIMEOUT:
        *status = READ_SIGNAL_STATUS + SIGALRM;
        break;
    case SH2C_INPUT_SIGNAL:
        if (like_bash)
            *status = READ_SIGNAL_STATUS + sh2c_pending_signal(sh);
        break;
    case SH2C_INPUT_ERROR:
        if (!sh->unwind)
            sh2c_system_error(sh, "read error: %d", request->fd);
        return false;
    }
    return true;
}

static sh2c_splitter read_splitter(const sh2c *sh, const sh2c_ifs *ifs, sh2c_input_line *line)
{
    sh2c_splitter splitter =
        sh2c_split_begin(ifs, (sh2c_span){sh2c_buffer_text(&line->text), line->text.size},
                         line->escaped.size > 0 ? line->escaped.bytes : NULL);
    splitter.keeps_empty_last = sh->options[SH2C_OPT_EMPTYLASTFIELD];
    return splitter;
}

/* When bash joins several fields for the last variable, it trims even escaped blanks from them. */
static sh2c_span read_escaped_rest(const sh2c *sh, sh2c_splitter *splitter)
{
    sh2c_splitter ahead = *splitter;
    sh2c_span rest;
    bool trims = sh2c_has(sh, SH2C_F_READ_TRIMS_ESCAPED) && sh2c_split_next(&ahead, &rest) &&
                 ahead.at < ahead.size;
    rest = sh2c_split_rest(splitter);
    while (trims && rest.size > 1 &&
           (splitter->ifs->classes[(unsigned char)rest.bytes[rest.size - 1]] & SH2C_BYTE_IFS) ==
               SH2C_BYTE_IFS_SPACE)
        rest.size--;
    return rest;
}

/* Splitting is finished before anything is assigned, since IFS may be among the variables. */
static sh2c_span *read_fields(sh2c *sh, sh2c_splitter *splitter, size_t count, bool last_takes_rest)
{
    sh2c_span *fields = sh2c_arena_alloc(&sh->scratch, count * sizeof *fields);
    for (size_t i = 0; i < count; i++) {
        if (last_takes_rest && i + 1 == count)
            fields[i] =
                splitter->protect ? read_escaped_rest(sh, splitter) : sh2c_split_rest(splitter);
        else if (!sh2c_split_next(splitter, &fields[i]))
            fields[i] = (sh2c_span){"", 0};
    }
    return fields;
}

static sh2c_result read_store(sh2c *sh, sh2c_variable *var, sh2c_span field)
{
    if (!sh2c_var_is_plain(sh, var))
        return sh2c_var_set_bytes(sh, var, field.bytes, field.size);
    sh2c_value_set_bytes(&var->head.value, field.bytes, field.size);
    return SH2C_OK;
}

int sh2c_read_variables(sh2c *sh, const sh2c_line_request *request, const sh2c_ifs *ifs,
                        sh2c_variable *const *variables, size_t count)
{
    sh2c_input_line line;
    int status;
    if (!read_fetch(sh, request, &line, &status))
        return status;
    sh2c_splitter splitter = read_splitter(sh, ifs ? ifs : sh2c_ifs_current(sh), &line);
    const sh2c_span *fields = read_fields(sh, &splitter, count, true);
    for (size_t i = 0; i < count; i++)
        if (read_store(sh, variables[i], fields[i]))
            return sh2c_builtin_error_status(sh);
    return status;
}

static bool read_name_is_valid(sh2c *sh, const char *name)
{
    if (sh2c_has(sh, SH2C_F_READ_YASH_OPTIONS) ? !strchr(name, '=') : sh2c_is_place_text(sh, name))
        return true;
    sh2c_error(sh, "`%s': not a valid identifier", name);
    return false;
}

static sh2c_result read_store_named(sh2c *sh, const char *name, sh2c_span field)
{
    size_t size = sh2c_name_length(name);
    if (size > 0 && !name[size])
        return read_store(sh, sh2c_intern(sh, name, size), field);
    if (!read_name_is_valid(sh, name))
        return SH2C_FAILED;
    if (sh2c_has(sh, SH2C_F_READ_YASH_OPTIONS))
        return read_store(sh, sh2c_variable_named(sh, name), field);
    return sh2c_assign_text(sh, name, field.bytes, field.size);
}

static sh2c_result read_store_array(sh2c *sh, const char *name, sh2c_splitter *splitter)
{
    sh2c_variable *var = sh2c_resolve(sh, sh2c_variable_named(sh, name), NULL);
    if (!var)
        return SH2C_FAILED;
    if (var->attributes & SH2C_ASSOCIATIVE) {
        sh2c_error(sh, "%s: not an indexed array", name);
        return SH2C_FAILED;
    }
    sh2c_span *fields = NULL;
    size_t count = 0;
    size_t capacity = 0;
    for (sh2c_span field; sh2c_split_next(splitter, &field);) {
        fields = sh2c_arena_reserve(&sh->scratch, fields, &capacity, count + 1, sizeof *fields);
        fields[count++] = field;
    }
    return sh2c_store_elements(sh, var, fields, count);
}

static sh2c_result read_share_out(sh2c *sh, const read_command *command, sh2c_input_line *line)
{
    static const sh2c_ifs no_separators = {0};
    if (command->count == 0 && !command->array)
        return read_store(sh, sh2c_known(sh, SH2C_VAR_REPLY),
                          (sh2c_span){sh2c_buffer_text(&line->text), line->text.size});

    sh2c_splitter splitter =
        read_splitter(sh, command->exact ? &no_separators : sh2c_ifs_current(sh), line);
    const sh2c_span *fields = read_fields(sh, &splitter, command->count, !command->array);
    sh2c_result result = command->array ? read_store_array(sh, command->array, &splitter) : SH2C_OK;
    for (size_t i = 0; i < command->count && result == SH2C_OK; i++)
        result = read_store_named(sh, command->names[i], fields[i]);
    return result;
}

/* seconds: ['+'] digit* ['.' digit*] */
static bool read_parse_timeout(const char *text, sh2c_int *microseconds)
{
    sh2c_int seconds = 0;
    text += *text == '+';
    for (; sh2c_is_digit(*text); text++)
        if (seconds < INT_MAX)
            seconds = seconds * 10 + (*text - '0');
    *microseconds = seconds * SH2C_CLOCK_SECOND;
    if (*text == '.')
        for (sh2c_int unit = SH2C_CLOCK_SECOND / 10; sh2c_is_digit(*++text); unit /= 10)
            *microseconds += (*text - '0') * unit;
    return !*text;
}

/* False after an error. */
static bool read_option(sh2c *sh, read_command *command, char letter, char *argument)
{
    sh2c_int number;
    switch (letter) {
    case 'a':
        command->array = argument;
        return sh2c_check_name(sh, argument);
    case 'd':
        command->request.delimiter = (unsigned char)*argument;
        break;
    case 'e':
        command->edits = true;
        break;
    case 'i':
        command->offer = argument;
        break;
    case 'N':
    case 'n':
        if (!sh2c_number_operand(sh, argument, "number", 0, INT_MAX, &number))
            return false;
        command->request.characters = (size_t)number;
        command->exact |= letter == 'N';
        break;
    case 'P':
        command->primary_prompt = true;
        break;
    case 'p':
        command->prompt = argument;
        break;
    case 'r':
        command->request.raw = true;
        break;
    case 's':
        command->silent = true;
        break;
    case 't':
        if (read_parse_timeout(argument, &command->timeout))
            break;
        sh2c_error(sh, "%s: invalid timeout specification", argument);
        return false;
    case 'u':
        return sh2c_descriptor_operand(sh, argument, &command->request.fd);
    default: /* -A is seen to with the operands */
        break;
    }
    return true;
}

static const sh2c_syntax *read_syntax(const sh2c *sh)
{
    static const sh2c_syntax portable = {"rd:p:", NULL, 0};
    static const sh2c_syntax of_bash = {"ra:d:ei:n:N:p:st:u:", NULL, 0};
    static const sh2c_syntax of_yash = {
        "r|AePp:", "A:array e:line-editing P:ps1 p:prompt r:raw-mode", 0};
    if (sh2c_has(sh, SH2C_F_READ_BASH_OPTIONS))
        return &of_bash;
    return sh2c_has(sh, SH2C_F_READ_YASH_OPTIONS) ? &of_yash : &portable;
}

/* Returns 0, or the status of an error. */
static int read_take_operands(sh2c *sh, read_command *command, const sh2c_getopt *options)
{
    bool like_bash = sh2c_has(sh, SH2C_F_READ_BASH_OPTIONS);
    if (command->prompt && command->primary_prompt)
        return sh2c_usage_error(sh, "read", "-P and -p cannot be used together");
    if (options->count == 0 && !like_bash)
        return sh2c_usage_error(sh, "read", "a variable is required");
    command->names = options->operands;
    command->count = command->array ? 0 : (size_t)options->count;

    /* bash looks at the later names only once it has the line. */
    for (int i = 0; i < options->count && !(like_bash && i > 0); i++)
        if (!read_name_is_valid(sh, command->names[i]))
            return sh2c_builtin_error_status(sh);
    if (sh2c_getopt_saw(options, 'A'))
        command->array = command->names[--command->count];
    return 0;
}

/* Whether there is a user to prompt, and to edit for. */
static bool read_converses(sh2c *sh, const read_command *command)
{
    return (command->prompt || command->primary_prompt || command->edits) &&
           (!sh2c_has(sh, SH2C_F_READ_YASH_OPTIONS) || sh->execute.interactive) &&
           sh2c_fd_is_terminal(sh, command->request.fd);
}

/* Shows the prompt, or with `modes` sets up an editor that will. */
static sh2c_flow read_greet(sh2c *sh, read_command *command, const sh2c_terminal_modes *modes)
{
    const char *text = command->primary_prompt ? sh2c_lookup(sh, sh2c_prompt_variable(sh, "PS1"))
                                               : command->prompt;
    sh2c_span prompt = sh2c_span_of(text ? text : "");
    if (command->primary_prompt)
        SH2C_TRY(sh2c_expand_prompt(sh, prompt.bytes, modes != NULL, &prompt));
    if (modes)
        command->request.editor = sh2c_line_editor_new(
            sh, modes, sh2c_arena_text(&sh->scratch, prompt.bytes, prompt.size), command->offer,
            command->silent);
    else
        sh2c_write_message(sh, STDERR_FILENO, prompt.bytes, prompt.size);
    return SH2C_GO;
}

static sh2c_int read_deadline(sh2c *sh, sh2c_int timeout)
{
    if (timeout == READ_NO_TIMEOUT) {
        const char *text = sh2c_has(sh, SH2C_F_READ_BASH_OPTIONS)
                               ? sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_TMOUT))
                               : NULL;
        if (!text || !read_parse_timeout(text, &timeout) || timeout == 0)
            return 0;
    }
    return sh2c_input_clock() + timeout;
}

static int read_run(sh2c *sh, read_command *command)
{
    sh2c_line_request *request = &command->request;
    if (command->timeout == 0)
        return !sh2c_input_ready(sh, request->fd);
    request->deadline = read_deadline(sh, command->timeout);
    if (command->exact)
        request->delimiter = -1;

    bool converses = read_converses(sh, command);
    bool edits = converses && command->edits;
    bool by_character = request->delimiter != '\n' || request->characters != SH2C_WHOLE_LINE;
    sh2c_terminal_modes modes;
    if (sh2c_modes_change(sh, request->fd, edits || command->silent, edits || by_character, &modes))
        return 1;
    sh2c_input_line line;
    int status = 1;
    bool fetched =
        !(converses && read_greet(sh, command, edits && modes.real >= 0 ? &modes : NULL)) &&
        read_fetch(sh, request, &line, &status);
    sh2c_modes_restore(&modes);
    return fetched && read_share_out(sh, command, &line) ? sh2c_builtin_error_status(sh) : status;
}

int sh2c_builtin_read(sh2c *sh, int argc, char **argv)
{
    read_command command = {
        .request = {.fd = STDIN_FILENO, .delimiter = '\n', .characters = SH2C_WHOLE_LINE},
        .timeout = READ_NO_TIMEOUT,
        .offer = "",
    };
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, read_syntax(sh));
    while (sh2c_getopt_next(&options))
        if (!read_option(sh, &command, options.letter, options.argument))
            return 1;
    if (options.stopped)
        return options.status;
    int status = read_take_operands(sh, &command, &options);
    return status ? status : read_run(sh, &command);
}
