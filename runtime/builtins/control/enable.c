/* `enable`. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/callee.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"

static void list_enabled_builtins(sh2c *sh, const sh2c_getopt *options)
{
    const sh2c_builtin *builtin = NULL;
    while ((builtin = sh2c_builtin_next(sh, builtin))) {
        bool disabled = sh2c_callee_named(sh, builtin->name)->disabled;
        bool wanted = sh2c_getopt_saw(options, 'a') || disabled == sh2c_getopt_saw(options, 'n');
        if (wanted && (!sh2c_getopt_saw(options, 's') || (builtin->flags & SH2C_SPECIAL)))
            sh2c_buffer_format(sh2c_out(sh), "enable %s%s\n", disabled ? "-n " : "", builtin->name);
    }
}

int sh2c_builtin_enable(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"adf:nps", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'f') || sh2c_getopt_saw(&options, 'd')) {
        sh2c_error(sh, "builtins cannot be loaded from shared objects");
        return 1;
    }
    if (options.count == 0 || sh2c_getopt_saw(&options, 'p')) {
        list_enabled_builtins(sh, &options);
        return 0;
    }
    int status = 0;
    for (char **name = options.operands; *name; name++) {
        sh2c_callee *callee = sh2c_callee_find(sh, *name);
        if (callee && callee->builtin) {
            sh2c_callee_disable(sh, callee, sh2c_getopt_saw(&options, 'n'));
        } else {
            sh2c_error(sh, "%s: not a shell builtin", *name);
            status = 1;
        }
    }
    return status;
}
