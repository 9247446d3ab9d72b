/* `ulimit`. */
#include "runtime/builtins/getopt.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/resource.h>

enum {
    PIPE_SIZE_RESOURCE = -1, /* a constant, which is listed with the limits */
    UNIT_OF_BLOCKS = 0       /* 512 or 1024 bytes, by dialect */
};

typedef struct resource_row {
    char letter;
    int resource;
    unsigned unit;
    const char *description, *unit_name;
    const char *yash_label; /* where it is not the description and the unit */
} resource_row;

static const resource_row resource_rows[] = {
#ifdef RLIMIT_RTTIME
    {'R', RLIMIT_RTTIME, 1, "real-time non-blocking time", "microseconds", NULL},
#endif
    {'c', RLIMIT_CORE, UNIT_OF_BLOCKS, "core file size", "blocks", NULL},
    {'d', RLIMIT_DATA, 1024, "data seg size", "kbytes", "data segment size (kbytes)"},
#ifdef RLIMIT_NICE
    {'e', RLIMIT_NICE, 1, "scheduling priority", NULL, "max nice"},
#endif
    {'f', RLIMIT_FSIZE, UNIT_OF_BLOCKS, "file size", "blocks", NULL},
#ifdef RLIMIT_SIGPENDING
    {'i', RLIMIT_SIGPENDING, 1, "pending signals", NULL, NULL},
#endif
    {'l', RLIMIT_MEMLOCK, 1024, "max locked memory", "kbytes", "locked memory (kbytes)"},
    {'m', RLIMIT_RSS, 1024, "max memory size", "kbytes", "resident set size (kbytes)"},
    {'n', RLIMIT_NOFILE, 1, "open files", NULL, NULL},
    {'p', PIPE_SIZE_RESOURCE, 512, "pipe size", "512 bytes", NULL},
#ifdef RLIMIT_MSGQUEUE
    {'q', RLIMIT_MSGQUEUE, 1, "POSIX message queues", "bytes", "message queue size (bytes)"},
#endif
#ifdef RLIMIT_RTPRIO
    {'r', RLIMIT_RTPRIO, 1, "real-time priority", NULL, NULL},
#endif
    {'s', RLIMIT_STACK, 1024, "stack size", "kbytes", NULL},
    {'t', RLIMIT_CPU, 1, "cpu time", "seconds", "CPU time (seconds)"},
    {'u', RLIMIT_NPROC, 1, "max user processes", NULL, "user processes"},
    {'v', RLIMIT_AS, 1024, "virtual memory", "kbytes", "memory (kbytes)"},
#ifdef RLIMIT_LOCKS
    {'x', RLIMIT_LOCKS, 1, "file locks", NULL, NULL},
#endif
};

typedef struct limit_request {
    const resource_row *row;
    const char *value; /* null to write the limit */
} limit_request;

typedef struct limit_sides {
    bool soft, hard;
} limit_sides;

static const resource_row *resource_lettered(const sh2c *sh, char letter)
{
    if (!sh2c_has(sh, SH2C_F_ULIMIT_PIPE_SIZE) && letter == 'p')
        letter = 'u';
    if (!sh2c_has(sh, SH2C_F_BASH_BUILTIN_OPTIONS) && letter == 'R')
        return NULL;
    for (size_t i = 0; i < SH2C_COUNT(resource_rows); i++) {
        if (resource_rows[i].letter == letter)
            return &resource_rows[i];
    }
    return NULL;
}

static rlim_t unit_of_resource(const sh2c *sh, const resource_row *row)
{
    return row->unit ? row->unit : sh2c_has(sh, SH2C_F_ULIMIT_KILOBYTE_BLOCKS) ? 1024 : 512;
}

static bool get_resource_limit(sh2c *sh, const resource_row *row, struct rlimit *limit)
{
    *limit = (struct rlimit){PIPE_BUF, PIPE_BUF};
    if (row->resource == PIPE_SIZE_RESOURCE || getrlimit(row->resource, limit) == 0)
        return true;
    sh2c_system_error(sh, "%s: cannot get limit", row->description);
    return false;
}

static void write_limit_label(sh2c *sh, const resource_row *row)
{
    sh2c_arena *scratch = &sh->scratch;
    const char *unit = row->unit_name;
    if (sh2c_has(sh, SH2C_F_ULIMIT_LETTERS_FIRST)) {
        const char *label =
            unit ? sh2c_arena_format(scratch, "%s (%s)", row->description, unit) : row->description;
        sh2c_buffer_format(sh2c_out(sh), "-%c: %-30s ", row->letter,
                           row->yash_label ? row->yash_label : label);
        return;
    }
    const char *key =
        sh2c_arena_format(scratch, "(%s%s-%c)", unit ? unit : "", unit ? ", " : "", row->letter);
    sh2c_buffer_format(sh2c_out(sh), "%-20s %19s ", row->description, key);
}

static int write_limit(sh2c *sh, const resource_row *row, limit_sides sides, bool labelled)
{
    struct rlimit limit;
    if (!get_resource_limit(sh, row, &limit))
        return 1;
    if (labelled)
        write_limit_label(sh, row);
    rlim_t value = sides.hard && !sides.soft ? limit.rlim_max : limit.rlim_cur;
    if (value == RLIM_INFINITY)
        sh2c_buffer_add_text(sh2c_out(sh), "unlimited\n");
    else
        sh2c_buffer_format(sh2c_out(sh), "%llu\n", (sh2c_uint)(value / unit_of_resource(sh, row)));
    return 0;
}

static bool read_limit(const char *text, const struct rlimit *now, rlim_t unit, rlim_t *value)
{
    if (!sh2c_is_digit(*text)) {
        *value = *text == 'u' ? RLIM_INFINITY : *text == 'h' ? now->rlim_max : now->rlim_cur;
        return sh2c_same(text, "unlimited") || sh2c_same(text, "hard") || sh2c_same(text, "soft");
    }
    char *end;
    errno = 0;
    sh2c_uint number = strtoull(text, &end, 10);
    *value = number * unit;
    return !*end && errno == 0 && *value / unit == number;
}

static int change_limit(sh2c *sh, const limit_request *request, limit_sides sides)
{
    const resource_row *row = request->row;
    struct rlimit limit;
    rlim_t value;
    if (sh2c_own_process(sh) || !get_resource_limit(sh, row, &limit))
        return 1;
    if (!read_limit(request->value, &limit, unit_of_resource(sh, row), &value)) {
        sh2c_error(sh, "%s: invalid number", request->value);
        return sh2c_has(sh, SH2C_F_BAD_OPERAND_FAILS_PLAINLY) ? 1 : SH2C_USAGE_STATUS;
    }
    if (sides.soft || !sides.hard)
        limit.rlim_cur = value;
    if (sides.hard || !sides.soft)
        limit.rlim_max = value;
    sh->io.fd_limit = 0;
    errno = EINVAL;
    if (row->resource != PIPE_SIZE_RESOURCE && setrlimit(row->resource, &limit) == 0)
        return 0;
    sh2c_system_error(sh, "%s: cannot modify limit", row->description);
    return 1;
}

static int write_every_limit(sh2c *sh, limit_sides sides)
{
    int status = 0;
    for (size_t i = 0; i < SH2C_COUNT(resource_rows); i++) {
        if (resource_lettered(sh, resource_rows[i].letter) == &resource_rows[i])
            status |= write_limit(sh, &resource_rows[i], sides, true);
    }
    return status;
}

/* What follows a resource's option is its new limit, unless it is another option. */
static const char *take_limit_argument(sh2c_getopt *options)
{
    const char *attached = options->cluster;
    if (attached && sh2c_is_digit(*attached)) {
        options->cluster = NULL;
        return attached;
    }
    const char *next = options->argv[options->index];
    if (attached || !next || *next == '-')
        return NULL;
    options->index++;
    return next;
}

int sh2c_builtin_ulimit(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {
        "HSacdfnstv|eilmpqrux;R",
        "H:hard S:soft a:all c:core d:data e:nice f:fsize i:sigpending l:memlock m:rss n:nofile "
        "q:msgqueue r:rtprio s:stack t:cpu u:nproc v:as x:locks",
        0};
    limit_request *requests = NULL;
    size_t count = 0;
    size_t capacity = 0;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options)) {
        const resource_row *row = resource_lettered(sh, options.letter);
        if (!row)
            continue;
        if (!sh2c_has(sh, SH2C_F_ULIMIT_MANY_RESOURCES))
            count = 0;
        requests =
            sh2c_arena_reserve(&sh->scratch, requests, &capacity, count + 1, sizeof *requests);
        requests[count++] = (limit_request){row, take_limit_argument(&options)};
    }
    if (options.stopped)
        return options.status;
    limit_sides sides = {sh2c_getopt_saw(&options, 'S'), sh2c_getopt_saw(&options, 'H')};
    bool all = sh2c_getopt_saw(&options, 'a');
    size_t values = (size_t)options.count + (count > 0 && requests->value);
    if (!sh2c_has(sh, SH2C_F_ULIMIT_MANY_RESOURCES) && (all ? count + values > 0 : values > 1))
        return sh2c_usage_error(sh, argv[0], "too many options or operands");
    if (all)
        return write_every_limit(sh, sides);

    limit_request file_size = {resource_lettered(sh, 'f'), NULL};
    if (count == 0) {
        requests = &file_size;
        count = 1;
    }
    if (!requests[count - 1].value)
        requests[count - 1].value = options.operands[0];
    int status = 0;
    for (size_t i = 0; i < count && status == 0; i++)
        status = requests[i].value ? change_limit(sh, &requests[i], sides)
                                   : write_limit(sh, requests[i].row, sides, count > 1);
    return status;
}
