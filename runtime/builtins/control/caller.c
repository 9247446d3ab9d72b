/* `caller`. */
#include "runtime/builtins/getopt.h"
#include "runtime/io/output.h"
#include "runtime/support/number.h"

static const char *source_of_frame(const sh2c_frame *frame)
{
    return frame && frame->source ? frame->source : "NULL";
}

int sh2c_builtin_caller(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    const sh2c_frame *frame = sh->execute.frame;
    if (options.stopped)
        return options.status;
    if (!frame)
        return 1;
    if (options.count == 0) {
        sh2c_buffer_format(sh2c_out(sh), "%u %s\n", frame->call_site->line,
                           source_of_frame(frame->outer));
        return 0;
    }
    sh2c_int depth = 0;
    if (!sh2c_parse_int(options.operands[0], &depth))
        return sh2c_usage_error(sh, argv[0], "%s: invalid number", options.operands[0]);
    for (; frame && depth > 0; depth--)
        frame = frame->outer;
    if (depth < 0 || !frame || !frame->outer)
        return 1;
    sh2c_buffer_format(sh2c_out(sh), "%u %s %s\n", frame->call_site->line, frame->outer->name,
                       source_of_frame(frame->outer));
    return 0;
}
