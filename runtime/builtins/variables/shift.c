#include "runtime/builtins/getopt.h"
#include "runtime/builtins/help.h"
#include "runtime/builtins/variables/declaration.h"
#include "runtime/builtins/variables/splice.h"
#include "runtime/support/text.h"
#include "runtime/variables/args.h"

#include <limits.h>

static int refuse_long_shift(sh2c *sh, sh2c_int count)
{
    if (!sh->options[SH2C_OPT_SHIFT_VERBOSE])
        return 1;
    sh2c_error(sh, "%lld: shift count out of range", count);
    bool spares = sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) || sh2c_has(sh, SH2C_F_CONTROL_AS_YASH);
    return spares ? 1 : sh2c_variable_status(sh, SH2C_FAILED);
}

int sh2c_builtin_shift(sh2c *sh, int argc, char **argv)
{
    if (sh2c_answer_help(sh, "shift", argv[1]))
        return SH2C_USAGE_STATUS;
    char **operands = argv + 1 + (argc > 1 && sh2c_same(argv[1], "--"));
    sh2c_int count = 1;
    if (*operands && !sh2c_number_operand(sh, *operands, "shift count", 0, LLONG_MAX, &count))
        return sh2c_variable_status(sh, SH2C_FAILED);
    if (*operands && operands[1] && sh2c_has(sh, SH2C_F_USAGE_LINE)) {
        sh2c_refuse_extra_operands(sh);
        return 1;
    }
    if ((sh2c_uint)count > sh->core.arg_count)
        return refuse_long_shift(sh, count);
    sh2c_args_shift(sh, (size_t)count);
    return 0;
}

int sh2c_builtin_shift_either_end(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"|A:", "A:array", SH2C_SYNTAX_NUMBERS};
    const char *name = NULL;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        name = options.argument;
    if (options.stopped)
        return options.status;
    if (options.count > 1)
        return sh2c_usage_error(sh, argv[0], "too many operands");
    sh2c_int count = 1, least = sh2c_has(sh, SH2C_F_SHIFT_FROM_END) ? -LLONG_MAX : 0;
    if (options.count > 0 &&
        !sh2c_number_operand(sh, *options.operands, "shift count", least, LLONG_MAX, &count))
        return sh2c_builtin_failed(sh, SH2C_USAGE_STATUS);
    sh2c_variable *var = name ? sh2c_find_spliceable(sh, name) : NULL;
    if (name && !var)
        return sh2c_variable_status(sh, SH2C_FAILED);
    size_t size = var ? var->array->count : sh->core.arg_count;
    size_t removed = (size_t)(count < 0 ? -count : count);
    if (removed > size)
        return refuse_long_shift(sh, count);
    if (var)
        sh2c_splice(sh, var, count < 0 ? size - removed : 0, removed, NULL, 0);
    else if (count < 0)
        sh->core.arg_count -= removed;
    else
        sh2c_args_shift(sh, removed);
    return 0;
}
