#include "runtime/builtins/getopt.h"
#include "runtime/execute/eval.h"
#include "runtime/expand/quote.h"
#include "runtime/io/input.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/variables/variables.h"

#include <unistd.h>

enum {
    MAPFILE_DEFAULT_QUANTUM = 5000
};

typedef struct mapfile_command {
    sh2c_input_request request;
    sh2c_int most, origin, skip, quantum;
    const char *callback;
    bool trim;
} mapfile_command;

/* False after an error. */
static bool mapfile_option(sh2c *sh, mapfile_command *command, char letter, const char *argument)
{
    switch (letter) {
    case 'd':
        command->request.delimiter = (unsigned char)*argument;
        return true;
    case 'u':
        return sh2c_descriptor_operand(sh, argument, &command->request.fd);
    case 'n':
        return sh2c_number_operand(sh, argument, "line count", 0, UINT32_MAX, &command->most);
    case 's':
        return sh2c_number_operand(sh, argument, "line count", 0, UINT32_MAX, &command->skip);
    case 'O':
        return sh2c_number_operand(sh, argument, "array origin", 0, UINT32_MAX, &command->origin);
    case 'c':
        return sh2c_number_operand(sh, argument, "callback quantum", 1, UINT32_MAX,
                                   &command->quantum);
    case 'C':
        command->callback = argument;
        return true;
    default:
        command->trim = true;
        return true;
    }
}

/* Replaces the contents of `line`. False when there is none; an error is reported, and counts
 * as the end. */
static bool mapfile_next_line(sh2c *sh, const mapfile_command *command, sh2c_value *line)
{
    line->has = 0;
    bool cut = false; /* by a NUL, which no element can hold */
    for (;;) {
        sh2c_span piece;
        sh2c_input_result result = sh2c_input_take(sh, &command->request, &piece);
        if (result == SH2C_INPUT_SIGNAL && !sh2c_run_pending_traps(sh))
            continue;
        if (result == SH2C_INPUT_ERROR && !sh->unwind)
            sh2c_system_error(sh, "read error: %d", command->request.fd);
        if (result != SH2C_INPUT_DATA)
            return line->has && !sh->unwind;
        bool complete = (unsigned char)piece.bytes[piece.size - 1] == command->request.delimiter;
        size_t size = piece.size - (complete && command->trim);
        size_t kept = cut ? 0 : strnlen(piece.bytes, size);
        cut = cut || kept < size;
        if (line->has)
            sh2c_value_append(line, piece.bytes, kept);
        else
            sh2c_value_set_bytes(line, piece.bytes, kept);
        if (complete)
            return true;
    }
}

static sh2c_flow mapfile_call_back(sh2c *sh, const char *callback, sh2c_int index, sh2c_value *line)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer text = {.arena = &sh->scratch};
    sh2c_buffer_format(&text, "%s %lld ", callback, index);
    sh2c_quote_text(&text, sh2c_value_text(line), SH2C_QUOTE_SINGLE);
    sh2c_flow flow = sh2c_eval_text(sh, sh2c_buffer_text(&text));
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

static sh2c_result mapfile_fill(sh2c *sh, const mapfile_command *command, sh2c_variable *var,
                                sh2c_value *line)
{
    for (sh2c_int i = 0; i < command->skip; i++)
        if (!mapfile_next_line(sh, command, line))
            return SH2C_OK;
    for (sh2c_int i = 0; command->most == 0 || i < command->most; i++) {
        if (!mapfile_next_line(sh, command, line))
            break;
        sh2c_place place = {.var = var, .kind = SH2C_PLACE_INDEX, .index = command->origin + i};
        if (command->callback && (i + 1) % command->quantum == 0 &&
            mapfile_call_back(sh, command->callback, place.index, line))
            return SH2C_STOPPED;
        sh2c_result result = sh2c_place_write(sh, &place, line, SH2C_REPLACE);
        if (result != SH2C_OK)
            return result;
    }
    return SH2C_OK;
}

/* The array to fill, emptied unless `keep`. Null after an error. */
static sh2c_variable *mapfile_target(sh2c *sh, const char *name, bool keep)
{
    sh2c_variable *var =
        sh2c_check_name(sh, name) ? sh2c_resolve(sh, sh2c_variable_named(sh, name), NULL) : NULL;
    if (!var)
        return NULL;
    if (var->attributes & SH2C_ASSOCIATIVE) {
        sh2c_error(sh, "%s: not an indexed array", name);
        return NULL;
    }
    if (keep && sh2c_var_has_value(var))
        return var;
    return sh2c_var_set_array(sh, var, sh2c_array_new(false)) == SH2C_OK ? var : NULL;
}

int sh2c_builtin_mapfile(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"d:u:n:O:tC:c:s:", NULL, 0};
    mapfile_command command = {
        .request = {.fd = STDIN_FILENO, .delimiter = '\n', .most = SIZE_MAX},
        .quantum = MAPFILE_DEFAULT_QUANTUM,
    };
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        if (!mapfile_option(sh, &command, options.letter, options.argument))
            return 1;
    if (options.stopped)
        return options.status;
    const char *name = options.count > 0 ? options.operands[0] : "MAPFILE";
    if (!*name)
        return sh2c_usage_error(sh, argv[0], "empty array variable name");

    if (!sh2c_getopt_saw(&options, 'u') && !sh2c_descriptor_operand(sh, "0", &command.request.fd))
        return 1;
    sh2c_variable *var = mapfile_target(sh, name, sh2c_getopt_saw(&options, 'O'));
    if (!var)
        return 1;
    sh2c_value line = {0};
    sh2c_result result = mapfile_fill(sh, &command, var, &line);
    sh2c_value_release(&line);
    return result != SH2C_OK;
}
