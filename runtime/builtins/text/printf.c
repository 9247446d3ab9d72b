#include "runtime/builtins/getopt.h"
#include "runtime/builtins/text/format.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/variables/variables.h"

static int printf_to_variable(sh2c *sh, const char *target, char **operands, size_t count)
{
    if (!sh2c_is_place_text(sh, target)) {
        sh2c_error(sh, "`%s': not a valid identifier", target);
        return SH2C_USAGE_STATUS;
    }
    sh2c_buffer out = {.arena = &sh->scratch};
    int status =
        sh2c_format_words(sh, sh2c_format_cached(sh, operands[0]), operands + 1, count - 1, &out);
    const char *text = sh2c_buffer_text(&out);
    return sh->unwind || sh2c_assign_text(sh, target, text, strlen(text)) ? 1 : status;
}

int sh2c_builtin_printf(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax portable = {"", NULL, SH2C_SYNTAX_IN_ORDER};
    static const sh2c_syntax extended = {"v:", NULL, SH2C_SYNTAX_IN_ORDER};
    const char *target = NULL;
    sh2c_getopt options = sh2c_getopt_begin(
        sh, argc, argv, sh2c_has(sh, SH2C_F_PRINTF_EXTENSIONS) ? &extended : &portable);
    while (sh2c_getopt_next(&options))
        target = options.argument;
    if (options.stopped)
        return options.status;
    if (options.count == 0)
        return sh2c_usage_error(sh, argv[0], "a format is required");

    char **operands = options.operands;
    size_t count = (size_t)options.count;
    if (target)
        return printf_to_variable(sh, target, operands, count);
    return sh2c_format_words(sh, sh2c_format_cached(sh, operands[0]), operands + 1, count - 1,
                             sh2c_out(sh));
}
