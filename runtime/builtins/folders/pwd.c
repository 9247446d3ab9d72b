#include "runtime/builtins/folders/cd.h"
#include "runtime/builtins/folders/cwd.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"

int sh2c_builtin_pwd(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"LP", "L:logical P:physical", 0};
    sh2c_cd_options wanted = {.physical = sh->options[SH2C_OPT_PHYSICAL]};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        sh2c_cd_option(&wanted, &options);
    if (options.stopped)
        return options.status;
    if (options.count > 0 && sh2c_has(sh, SH2C_F_CD_YASH_OPTIONS))
        return sh2c_usage_error(sh, argv[0], "no operand is expected");

    const char *path = sh->builtins.absent_folder;
    if (!path)
        path = wanted.physical ? sh2c_cwd_physical(sh) : sh2c_cwd(sh);
    if (!path) {
        sh2c_system_error(sh, "cannot find the working folder");
        return 1;
    }
    sh2c_buffer_add_text(sh2c_out(sh), path);
    sh2c_buffer_add_char(sh2c_out(sh), '\n');
    return 0;
}
