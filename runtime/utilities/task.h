/* One call of a utility, as the utility sees it.
 *
 * A utility turns arguments and input into a buffer of output and a status, and does nothing else.
 * Reading consumes nothing until the call has succeeded, so it may decline at any point. */
#ifndef SH2C_UTILITIES_TASK_H
#define SH2C_UTILITIES_TASK_H

#include "runtime/pattern/regex_program.h"
#include "runtime/shell/shell.h"
#include "runtime/support/text.h"
#include "runtime/utilities/utility.h"

/* Bounds on the work of one call, which keep it below the cost of starting the real program. */
enum {
    SH2C_TASK_INPUT_LIMIT = 65536,   /* bytes, over all its files */
    SH2C_TASK_OUTPUT_LIMIT = 131072, /* bytes */
    SH2C_TASK_FUEL = 100000          /* steps of the regex matcher, and the like */
};

typedef enum sh2c_task_extent {
    SH2C_READ_WHOLE,
    SH2C_READ_START, /* of a long input, the first part will do */
    SH2C_READ_END
} sh2c_task_extent;

typedef struct sh2c_task_input {
    sh2c_span text;
    size_t skipped;   /* bytes before `text`, with SH2C_READ_END */
    bool continues;   /* there are more after it, with SH2C_READ_START */
    size_t file_size; /* 0 for what the real program would see as a pipe */
} sh2c_task_input;

/* The locale that the real program would run in. */
typedef enum sh2c_task_locale {
    SH2C_LOCALE_BYTEWISE, /* C, POSIX, C.UTF-8 */
    SH2C_LOCALE_ENGLISH,  /* ASCII is as in C, but for the order of strings */
    SH2C_LOCALE_OTHER
} sh2c_task_locale;

typedef struct sh2c_task sh2c_task;

/* What a task asks of its surroundings. A null `path` is the standard input. */
typedef struct sh2c_task_host {
    bool (*read)(sh2c_task *task, const char *path, sh2c_task_extent extent,
                 sh2c_task_input *input);
    sh2c_task_locale (*locale)(sh2c_task *task);
} sh2c_task_host;

struct sh2c_task {
    sh2c *sh; /* for its scratch stack and its regex cache only */
    const sh2c_task_host *host;
    sh2c_buffer *out;

    char **args; /* those not yet taken, ended by a null */
    int count;
    const char *letters; /* the rest of a cluster of options */
    const char *value;   /* of the last option */

    size_t bytes_read;
    size_t consumed; /* how much of the standard input the real program would have taken */
    long fuel;
};

static inline sh2c_task sh2c_task_new(sh2c *sh, const sh2c_task_host *host, sh2c_buffer *out,
                                      int argc, char **argv)
{
    return (sh2c_task){.sh = sh,
                       .host = host,
                       .out = out,
                       .args = argv + 1,
                       .count = argc - 1,
                       .letters = "",
                       .fuel = SH2C_TASK_FUEL};
}

/* Takes the next argument; null when there is none. */
static inline const char *sh2c_task_shift(sh2c_task *task)
{
    if (task->count == 0)
        return NULL;
    task->count--;
    return *task->args++;
}

/* The next option, 0 at the operands, or '?' for a reason to decline: a letter that `known` lacks,
 * a missing value, a long option, an option after an operand. `known` is as for getopt. */
int sh2c_task_option(sh2c_task *task, const char *known);

/* Reads a file operand; null and "-" are the standard input. False to decline. */
bool sh2c_task_read(sh2c_task *task, const char *operand, sh2c_task_extent extent,
                    sh2c_task_input *input);

/* The same for all of a text, which must be fit for the regex matcher: ASCII without NUL. */
bool sh2c_task_read_ascii(sh2c_task *task, const char *operand, sh2c_span *text);

/* Null to decline. Takes the flags of sh2c_regex_compile. */
const sh2c_regex_program *sh2c_task_regex(sh2c_task *task, const char *pattern, unsigned flags);

/* Searches at the cost of the task's fuel. Once that is spent, or the matcher has given up, nothing
 * matches and the task must decline. */
bool sh2c_task_search(sh2c_task *task, const sh2c_regex_program *program, sh2c_span subject,
                      size_t from, sh2c_regex_group *groups);

static inline bool sh2c_task_exhausted(const sh2c_task *task)
{
    return task->fuel < 0 || task->out->size > SH2C_TASK_OUTPUT_LIMIT;
}

/* Moves the first line of `text`, less its newline, to `line`. False when there is none. */
static inline bool sh2c_take_line(sh2c_span *text, sh2c_span *line)
{
    if (text->size == 0)
        return false;
    const char *newline = memchr(text->bytes, '\n', text->size);
    *line = (sh2c_span){text->bytes, newline ? (size_t)(newline - text->bytes) : text->size};
    size_t taken = line->size + (newline != NULL);
    text->bytes += taken;
    text->size -= taken;
    return true;
}

static inline void sh2c_task_put_line(sh2c_task *task, const char *bytes, size_t size)
{
    sh2c_buffer_add(task->out, bytes, size);
    sh2c_buffer_add_char(task->out, '\n');
}

/* Takes the digits at `*text` as a number of at most nine digits. False when there are none, or
 * too many. */
bool sh2c_take_small_number(const char **text, size_t *number);

/* Each returns its status or SH2C_UTILITY_DECLINED. */
#define UTILITY(name) int sh2c_utility_##name(sh2c_task *task);
#include "runtime/utilities/utilities.def"
#undef UTILITY

struct sh2c_utility {
    const char *name;
    int (*run)(sh2c_task *task);
    unsigned bit; /* its own, for sets of utilities */
};

#endif
