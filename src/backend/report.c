#include "src/backend/report.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool sh2c_report_in_colour(void)
{
    const char *refusal = getenv("NO_COLOR");
    return isatty(STDERR_FILENO) && !(refusal && *refusal);
}

bool sh2c_report(const char *format, ...)
{
    fputs(sh2c_report_in_colour() ? "\033[1msh2c: \033[31merror:\033[m " : "sh2c: error: ", stderr);
    va_list args;
    va_start(args, format);
    vfprintf(stderr, format, args);
    va_end(args);
    fputc('\n', stderr);
    return false;
}

bool sh2c_report_errno(const char *action, const char *path)
{
    return sh2c_report("cannot %s %s: %s", action, path, strerror(errno));
}
