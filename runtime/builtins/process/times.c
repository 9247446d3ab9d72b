/* `times`. */
#include "runtime/builtins/getopt.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"

#include <sys/resource.h>

static void add_processor_time(sh2c *sh, struct timeval time, char after)
{
    bool coarse = sh2c_has(sh, SH2C_F_TIMES_IN_MILLISECONDS);
    sh2c_buffer_format(sh2c_out(sh), "%ldm%ld.%0*lds%c", (long)time.tv_sec / 60,
                       (long)time.tv_sec % 60, coarse ? 3 : 6,
                       (long)time.tv_usec / (coarse ? 1000 : 1), after);
}

int sh2c_builtin_times(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"", NULL, 0};
    static const int whose[] = {RUSAGE_SELF, RUSAGE_CHILDREN};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count > 0 && sh2c_has(sh, SH2C_F_PROCESS_USAGE_STRICT))
        return sh2c_usage_error(sh, argv[0], "no operand is expected");
    for (size_t i = 0; i < SH2C_COUNT(whose); i++) {
        struct rusage usage;
        if (getrusage(whose[i], &usage) != 0) {
            sh2c_system_error(sh, "cannot get the times");
            return 1;
        }
        add_processor_time(sh, usage.ru_utime, ' ');
        add_processor_time(sh, usage.ru_stime, '\n');
    }
    return 0;
}
