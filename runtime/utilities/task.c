/* What the utilities share: options, input and regular expressions. */
#include "runtime/utilities/task.h"

enum {
    TASK_MAX_DIGITS = 9,
    TASK_SEARCH_FUEL = 8 /* what starting a search costs */
};

static bool is_task_option(const char *argument)
{
    return argument[0] == '-' && argument[1] != '\0';
}

static bool has_late_task_option(const sh2c_task *task)
{
    for (int i = 1; i < task->count; i++)
        if (is_task_option(task->args[i]))
            return true;
    return false;
}

int sh2c_task_option(sh2c_task *task, const char *known)
{
    if (!*task->letters) {
        if (task->count == 0 || !is_task_option(task->args[0]))
            return has_late_task_option(task) ? '?' : 0;
        task->letters = sh2c_task_shift(task) + 1;
        if (task->letters[0] == '-')
            return task->letters[1] ? '?' : 0;
    }
    char letter = *task->letters++;
    const char *entry = sh2c_is_letter(letter) ? strchr(known, letter) : NULL;
    if (!entry)
        return '?';
    if (entry[1] != ':')
        return letter;
    task->value = *task->letters ? task->letters : sh2c_task_shift(task);
    task->letters = "";
    return task->value ? letter : '?';
}

bool sh2c_take_small_number(const char **text, size_t *number)
{
    const char *start = *text;
    for (*number = 0; sh2c_is_digit(**text); ++*text)
        *number = *number * 10 + (size_t)(**text - '0');
    return *text > start && *text - start <= TASK_MAX_DIGITS;
}

bool sh2c_task_read(sh2c_task *task, const char *operand, sh2c_task_extent extent,
                    sh2c_task_input *input)
{
    const char *path = operand && !sh2c_same(operand, "-") ? operand : NULL;
    if ((!path && task->consumed > 0) || !task->host->read(task, path, extent, input))
        return false;
    if (!path)
        task->consumed = input->text.size + input->skipped;
    task->bytes_read += input->text.size;
    return extent != SH2C_READ_WHOLE || task->bytes_read <= SH2C_TASK_INPUT_LIMIT;
}

bool sh2c_task_read_ascii(sh2c_task *task, const char *operand, sh2c_span *text)
{
    sh2c_task_input input;
    if (!sh2c_task_read(task, operand, SH2C_READ_WHOLE, &input))
        return false;
    *text = input.text;
    return sh2c_is_ascii(text->bytes, text->size) && !memchr(text->bytes, '\0', text->size);
}

const sh2c_regex_program *sh2c_task_regex(sh2c_task *task, const char *pattern, unsigned flags)
{
    bool uses_locale = (flags & SH2C_REGEX_IGNORE_CASE) || strchr(pattern, '[');
    if (uses_locale && task->host->locale(task) == SH2C_LOCALE_OTHER)
        return NULL;
    return sh2c_regex_cached_program(task->sh, pattern, flags);
}

bool sh2c_task_search(sh2c_task *task, const sh2c_regex_program *program, sh2c_span subject,
                      size_t from, sh2c_regex_group *groups)
{
    if (task->fuel < 0)
        return false;
    sh2c_regex_search search = {subject.bytes, (int)subject.size, (int)from,
                                task->fuel - TASK_SEARCH_FUEL, groups};
    sh2c_regex_verdict verdict = sh2c_regex_run(program, &search);
    task->fuel = verdict == SH2C_REGEX_GAVE_UP ? -1 : search.fuel;
    return verdict == SH2C_REGEX_MATCHED;
}
