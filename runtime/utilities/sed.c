/* sed [-Enr] (script | -e script…) [file], on ASCII text. */
#include "runtime/utilities/sed.h"

enum {
    SED_MAX_SCRIPTS = 64,
    SED_COMMAND_FUEL = 4
};

typedef struct sed_machine {
    sh2c_task *task;
    sh2c_sed_command *commands;
    bool quiet;
    sh2c_span line, rest;
    size_t number;
    sh2c_buffer spaces[2]; /* a substitution writes to the one that `line` is not in */
    int free_space;
} sed_machine;

static bool read_sed_request(sed_machine *sed)
{
    sh2c_task *task = sed->task;
    const char *scripts[SED_MAX_SCRIPTS];
    int script_count = 0;
    unsigned flags = SH2C_REGEX_BASIC;
    for (int option; (option = sh2c_task_option(task, "Erne:"));) {
        if (option == 'n')
            sed->quiet = true;
        else if (option == 'e' && script_count < SED_MAX_SCRIPTS)
            scripts[script_count++] = task->value;
        else if ((option == 'E' || option == 'r') && script_count == 0)
            flags = SH2C_REGEX_EXTENDED; /* sed compiles each -e as it meets it */
        else
            return false;
    }
    if (script_count == 0)
        scripts[script_count++] = sh2c_task_shift(task);
    sh2c_sed_command **end = &sed->commands;
    for (int i = 0; end && i < script_count; i++)
        end = scripts[i] ? sh2c_sed_parse(task, scripts[i], flags, end) : NULL;
    return end && task->count <= 1;
}

static bool is_at_sed_address(sed_machine *sed, const sh2c_sed_address *address)
{
    switch (address->kind) {
    case SH2C_SED_LINE:
        return sed->number == address->line;
    case SH2C_SED_LAST_LINE:
        return sed->rest.size == 0;
    case SH2C_SED_MATCH:
        return sh2c_task_search(sed->task, address->program, sed->line, 0, NULL);
    default:
        return true;
    }
}

/* An earlier `d` can hide from a range the line on which it would start or end. So a range starts
 * on the first line that it sees from its number on, and ends before one beyond its last. */
static bool is_in_sed_range(sed_machine *sed, sh2c_sed_command *command)
{
    sh2c_sed_address *from = &command->from, *to = &command->to;
    bool numbered_end = to->kind == SH2C_SED_LINE;
    if (command->in_range) {
        command->in_range = numbered_end ? sed->number < to->line : !is_at_sed_address(sed, to);
        return !numbered_end || sed->number <= to->line;
    }
    bool late = from->kind == SH2C_SED_LINE && sed->number > from->line;
    if (!late && !is_at_sed_address(sed, from))
        return false;
    from->line = SIZE_MAX; /* a line number starts its range only once */
    command->in_range = !numbered_end || sed->number < to->line;
    return !(late && numbered_end && sed->number > to->line);
}

static bool sed_command_applies(sed_machine *sed, sh2c_sed_command *command)
{
    bool selected =
        command->to.kind ? is_in_sed_range(sed, command) : is_at_sed_address(sed, &command->from);
    return selected != command->negated;
}

static void add_sed_replacement(sh2c_buffer *out, sh2c_span replacement, const char *line,
                                const sh2c_regex_group *groups)
{
    for (const char *at = replacement.bytes, *end = at + replacement.size; at < end; at++) {
        bool escaped = *at == '\\';
        at += escaped;
        if (escaped ? sh2c_is_digit(*at) : *at == '&') {
            sh2c_regex_group group = groups[escaped ? *at - '0' : 0];
            if (group.start >= 0)
                sh2c_buffer_add(out, line + group.start, (size_t)(group.end - group.start));
        } else if (escaped && sh2c_is_letter(*at)) {
            sh2c_buffer_add_char(out, *at == 'n' ? '\n' : '\t');
        } else {
            sh2c_buffer_add_char(out, *at);
        }
    }
}

/* True if anything was replaced. An empty match right after another match does not count. */
static bool substitute_in_sed_line(sed_machine *sed, const sh2c_sed_command *command)
{
    sh2c_span line = sed->line;
    sh2c_buffer *result = &sed->spaces[sed->free_space];
    sh2c_regex_group groups[SH2C_REGEX_MAX_GROUPS];
    size_t from = 0, copied = 0, count = 0, previous_end = SIZE_MAX;
    bool replaced = false;
    result->size = 0;
    while (from <= line.size && sh2c_task_search(sed->task, command->program, line, from, groups)) {
        size_t start = (size_t)groups[0].start, end = (size_t)groups[0].end;
        from = end + (start == end);
        if (end == previous_end)
            continue;
        previous_end = end;
        if (++count < command->occurrence)
            continue;
        sh2c_buffer_add(result, line.bytes + copied, start - copied);
        size_t size_before = result->size;
        add_sed_replacement(result, command->replacement, line.bytes, groups);
        sed->task->fuel -= (long)(command->replacement.size + (result->size - size_before) / 4);
        copied = end;
        replaced = true;
        if (!command->global)
            break;
    }
    if (replaced) {
        sh2c_buffer_add(result, line.bytes + copied, line.size - copied);
        sed->line = (sh2c_span){sh2c_buffer_text(result), result->size};
        sed->free_space = !sed->free_space;
    }
    return replaced;
}

static void run_sed_cycle(sed_machine *sed)
{
    sed->number++;
    sed->task->fuel -= SED_COMMAND_FUEL;
    for (sh2c_sed_command *command = sed->commands; command; command = command->next) {
        sed->task->fuel -= SED_COMMAND_FUEL;
        if (!sed_command_applies(sed, command))
            continue;
        if (command->name == 'd' || sh2c_task_exhausted(sed->task))
            return;
        if (command->name == 'p' || (substitute_in_sed_line(sed, command) && command->print))
            sh2c_task_put_line(sed->task, sed->line.bytes, sed->line.size);
    }
    if (!sed->quiet)
        sh2c_task_put_line(sed->task, sed->line.bytes, sed->line.size);
}

int sh2c_utility_sed(sh2c_task *task)
{
    sh2c_arena *scratch = &task->sh->scratch;
    sed_machine sed = {.task = task, .spaces = {{.arena = scratch}, {.arena = scratch}}};
    if (!read_sed_request(&sed) || !sh2c_task_read_ascii(task, task->args[0], &sed.rest))
        return SH2C_UTILITY_DECLINED;
    bool unterminated = sed.rest.size > 0 && sed.rest.bytes[sed.rest.size - 1] != '\n';
    size_t before_last_line = task->out->size;
    while (sh2c_take_line(&sed.rest, &sed.line)) {
        before_last_line = task->out->size;
        run_sed_cycle(&sed);
        if (sh2c_task_exhausted(task))
            return SH2C_UTILITY_DECLINED;
    }
    /* A last line without a newline is written without one. */
    if (unterminated && task->out->size > before_last_line)
        task->out->size--;
    return 0;
}
