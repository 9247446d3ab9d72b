/* `sh2c-emit` needs the code generator, which only the console leads to. */
#include "runtime/builtins/console/console.h"

int sh2c_builtin_emit(sh2c *sh, int argc, char **argv)
{
    return sh->builtins.console->emit(sh, argc, argv);
}
