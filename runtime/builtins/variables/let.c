#include "runtime/arith/arith.h"
#include "runtime/builtins/help.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

int sh2c_builtin_let(sh2c *sh, int argc, char **argv)
{
    if (sh2c_answer_help(sh, "let", argv[1]))
        return SH2C_USAGE_STATUS;
    char **expression = argv + 1 + (argc > 1 && sh2c_same(argv[1], "--"));
    if (!*expression)
        sh2c_error(sh, "expression expected");
    sh2c_int number = 0;
    for (; *expression; expression++)
        if (sh2c_arith_text(sh, sh2c_span_of(*expression), &number) != SH2C_OK)
            return 1;
    return number == 0;
}
