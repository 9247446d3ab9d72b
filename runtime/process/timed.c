/* The reserved word `time`. */
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum {
    MICROSECONDS_A_SECOND = 1000000,
    TIME_DIGITS_MOST = 3
};

/* In microseconds. */
typedef struct time_spent {
    sh2c_int real, user, system;
} time_spent;

static sh2c_int microseconds_in(struct timeval time)
{
    return (sh2c_int)time.tv_sec * MICROSECONDS_A_SECOND + time.tv_usec;
}

static time_spent time_spent_so_far(void)
{
    struct timespec now;
    struct rusage self;
    struct rusage children;
    if (clock_gettime(CLOCK_MONOTONIC, &now) != 0 || getrusage(RUSAGE_SELF, &self) != 0 ||
        getrusage(RUSAGE_CHILDREN, &children) != 0)
        return (time_spent){0};
    return (time_spent){(sh2c_int)now.tv_sec * MICROSECONDS_A_SECOND + now.tv_nsec / 1000,
                        microseconds_in(self.ru_utime) + microseconds_in(children.ru_utime),
                        microseconds_in(self.ru_stime) + microseconds_in(children.ru_stime)};
}

static void add_duration(sh2c_buffer *out, sh2c_int microseconds, int digits, bool with_minutes)
{
    static const int last_place[] = {1000000, 100000, 10000, 1000};
    sh2c_int seconds = microseconds / MICROSECONDS_A_SECOND;
    if (with_minutes)
        sh2c_buffer_format(out, "%lldm", seconds / 60);
    sh2c_buffer_add_int(out, with_minutes ? seconds % 60 : seconds);
    if (digits > 0)
        sh2c_buffer_format(out, ".%0*lld", digits,
                           microseconds % MICROSECONDS_A_SECOND / last_place[digits]);
    if (with_minutes)
        sh2c_buffer_add_char(out, 's');
}

/* Adds what follows a %, and returns the last character of that; null if it is malformed. */
static const char *add_time_field(sh2c_buffer *out, const char *at, const time_spent *spent)
{
    if (*at == '%') {
        sh2c_buffer_add_char(out, '%');
        return at;
    }
    if (*at == 'P') {
        sh2c_int busy = spent->user + spent->system;
        sh2c_int hundredths = spent->real > 0 ? busy * 10000 / spent->real : 0;
        sh2c_buffer_format(out, "%lld.%02lld", hundredths / 100, hundredths % 100);
        return at;
    }
    int digits = sh2c_is_digit(*at) ? *at++ - '0' : TIME_DIGITS_MOST;
    bool with_minutes = *at == 'l';
    at += with_minutes;
    if (!*at || !strchr("REUS", *at))
        return NULL;
    add_duration(out,
                 *at == 'U'   ? spent->user
                 : *at == 'S' ? spent->system
                              : spent->real,
                 digits < TIME_DIGITS_MOST ? digits : TIME_DIGITS_MOST, with_minutes);
    return at;
}

static void report_time_spent(sh2c *sh, const char *format, const time_spent *spent)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    for (const char *at = format; *at; at++) {
        if (*at != '%' || !at[1]) {
            sh2c_buffer_add_char(&out, *at);
            continue;
        }
        at = add_time_field(&out, at + 1, spent);
        if (!at) {
            sh2c_shell_error(sh, "TIMEFORMAT: invalid format character");
            return;
        }
    }
    sh2c_buffer_add_char(&out, '\n');
    sh2c_write_message(sh, STDERR_FILENO, out.bytes, out.size);
}

sh2c_flow sh2c_run_timed(sh2c *sh, const sh2c_block *block)
{
    sh->core.site = &block->site;
    SH2C_TRY(sh2c_own_process(sh)); /* a fork would start the counts again */
    bool outlives_last = sh->process.outlives_last;
    sh->process.outlives_last = true;
    time_spent start = time_spent_so_far();
    sh2c_flow flow = block->body.run(sh, block->body.arg);
    time_spent end = time_spent_so_far();
    sh->process.outlives_last = outlives_last;

    const char *format =
        block->portable ? "real %2R\nuser %2U\nsys %2S" : sh2c_lookup(sh, "TIMEFORMAT");
    if (!format)
        format = "\nreal\t%3lR\nuser\t%3lU\nsys\t%3lS";
    time_spent spent = {end.real - start.real, end.user - start.user, end.system - start.system};
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    if (*format)
        report_time_spent(sh, format, &spent);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}
