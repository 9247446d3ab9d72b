/* grep [-EFGchinoqsvx] (pattern | -e pattern…) [file…], on ASCII text. */
#include "runtime/utilities/task.h"

enum {
    GREP_MAX_PATTERNS = 16
};

typedef struct grep_request {
    bool count, number, only_matches, quiet, invert, whole_line, hide_names;
    int syntax; /* 'E', 'F', 'G' or 0 */
    unsigned flags;
    int pattern_count;
    const char *patterns[GREP_MAX_PATTERNS];
    const sh2c_regex_program *programs[GREP_MAX_PATTERNS];
} grep_request;

static bool apply_grep_option(grep_request *request, int option, const char *value)
{
    switch (option) {
    case 'E':
    case 'F':
    case 'G':
        if (request->syntax && request->syntax != option)
            return false;
        request->syntax = option;
        request->flags |= option == 'E' ? SH2C_REGEX_EXTENDED : 0;
        request->flags |= option == 'F' ? SH2C_REGEX_FIXED : 0;
        return true;
    case 'e':
        if (!value || request->pattern_count == GREP_MAX_PATTERNS)
            return false;
        request->patterns[request->pattern_count++] = value;
        return true;
    case 'i':
        request->flags |= SH2C_REGEX_IGNORE_CASE;
        return true;
    default:
        request->count |= option == 'c';
        request->hide_names |= option == 'h';
        request->number |= option == 'n';
        request->only_matches |= option == 'o';
        request->quiet |= option == 'q';
        request->invert |= option == 'v';
        request->whole_line |= option == 'x';
        return option != '?';
    }
}

static bool read_grep_request(sh2c_task *task, grep_request *request)
{
    for (int option; (option = sh2c_task_option(task, "EFGe:chinoqsvx"));)
        if (!apply_grep_option(request, option, task->value))
            return false;
    if (request->pattern_count == 0 && !apply_grep_option(request, 'e', sh2c_task_shift(task)))
        return false;
    for (int i = 0; i < request->pattern_count; i++) {
        const char *pattern = request->patterns[i];
        /* When it sees that no line can be selected, grep reads nothing and counts nothing. */
        if (strchr(pattern, '\n') || (request->invert && !*pattern))
            return false;
        request->programs[i] = sh2c_task_regex(task, pattern, request->flags);
        if (!request->programs[i])
            return false;
    }
    request->hide_names |= task->count <= 1;
    return !request->only_matches ||
           (request->pattern_count == 1 && !request->invert && !request->whole_line);
}

static bool grep_line_matches(sh2c_task *task, const grep_request *request, sh2c_span line)
{
    sh2c_regex_group groups[SH2C_REGEX_MAX_GROUPS];
    bool whole = request->whole_line;
    for (int i = 0; i < request->pattern_count; i++)
        if (sh2c_task_search(task, request->programs[i], line, 0, whole ? groups : NULL) &&
            (!whole || (size_t)(groups[0].end - groups[0].start) == line.size))
            return true;
    return false;
}

/* Where a piece of output came from. Null and 0 leave a part out. */
typedef struct grep_place {
    const char *name;
    sh2c_int line;
} grep_place;

static void put_grep_place(sh2c_buffer *out, grep_place place)
{
    if (place.name) {
        sh2c_buffer_add_text(out, place.name);
        sh2c_buffer_add_char(out, ':');
    }
    if (place.line) {
        sh2c_buffer_add_int(out, place.line);
        sh2c_buffer_add_char(out, ':');
    }
}

static void put_grep_matches(sh2c_task *task, const sh2c_regex_program *program, sh2c_span line,
                             grep_place place)
{
    sh2c_regex_group groups[SH2C_REGEX_MAX_GROUPS];
    size_t from = 0;
    while (from < line.size && sh2c_task_search(task, program, line, from, groups)) {
        size_t size = (size_t)(groups[0].end - groups[0].start);
        if (size > 0) {
            put_grep_place(task->out, place);
            sh2c_task_put_line(task, line.bytes + groups[0].start, size);
        }
        from = (size_t)groups[0].end + (size == 0);
    }
}

/* Returns the number of lines selected. */
static sh2c_int grep_text(sh2c_task *task, const grep_request *request, sh2c_span text,
                          const char *name)
{
    sh2c_int selected = 0, number = 0;
    for (sh2c_span line; !sh2c_task_exhausted(task) && sh2c_take_line(&text, &line);) {
        number++;
        if (grep_line_matches(task, request, line) == request->invert)
            continue;
        selected++;
        if (request->quiet)
            break;
        if (request->count)
            continue;
        grep_place place = {name, request->number ? number : 0};
        if (request->only_matches) {
            put_grep_matches(task, request->programs[0], line, place);
        } else {
            put_grep_place(task->out, place);
            sh2c_task_put_line(task, line.bytes, line.size);
        }
    }
    if (request->count && !request->quiet) {
        put_grep_place(task->out, (grep_place){name, 0});
        sh2c_buffer_add_int(task->out, selected);
        sh2c_buffer_add_char(task->out, '\n');
    }
    return selected;
}

int sh2c_utility_grep(sh2c_task *task)
{
    grep_request request = {.flags = SH2C_REGEX_NO_STRAY};
    if (!read_grep_request(task, &request))
        return SH2C_UTILITY_DECLINED;
    bool found = false;
    do {
        const char *operand = sh2c_task_shift(task);
        const char *name = request.hide_names ? NULL : operand;
        sh2c_span text;
        if ((name && sh2c_same(name, "-")) || !sh2c_task_read_ascii(task, operand, &text))
            return SH2C_UTILITY_DECLINED;
        found |= grep_text(task, &request, text, name) > 0;
    } while (task->count > 0 && !(found && request.quiet));
    return sh2c_task_exhausted(task) ? SH2C_UTILITY_DECLINED : !found;
}
