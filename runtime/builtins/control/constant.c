/* `:`, `true` and `false`. */
#include "runtime/builtins/builtin.h"

int sh2c_builtin_true(sh2c *sh, int argc, char **argv)
{
    (void)sh, (void)argc, (void)argv;
    return 0;
}

int sh2c_builtin_false(sh2c *sh, int argc, char **argv)
{
    (void)sh, (void)argc, (void)argv;
    return 1;
}
