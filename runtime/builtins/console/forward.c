/* `history`, `fc` and `sh2c-emit`, which are the console's work. A script has no history: listing
 * or clearing it succeeds, and there is nothing to run again. */
#include "runtime/builtins/console/console.h"
#include "runtime/builtins/getopt.h"
#include "runtime/shell/error.h"

int sh2c_builtin_history(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"acd:nprsw", NULL, 0};
    if (sh->builtins.console)
        return sh->builtins.console->history(sh, argc, argv);
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (!options.letter || options.letter == 'c' || options.letter == 'a')
        return 0;
    sh2c_error(sh, "only an interactive shell keeps a history");
    return 1;
}

int sh2c_builtin_fc(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"e:lnqrs", NULL, SH2C_SYNTAX_NUMBERS};
    if (sh->builtins.console)
        return sh->builtins.console->fc(sh, argc, argv);
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'l'))
        return 0;
    sh2c_error(sh, "only an interactive shell keeps a history");
    return 1;
}

int sh2c_builtin_emit(sh2c *sh, int argc, char **argv)
{
    return sh->builtins.console->emit(sh, argc, argv);
}
