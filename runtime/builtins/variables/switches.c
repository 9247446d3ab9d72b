#include "runtime/builtins/variables/switches.h"

#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"

sh2c_result sh2c_switch_option(sh2c *sh, sh2c_option option, bool on)
{
    bool drops_privileges = option == SH2C_OPT_PRIVILEGED && !on;
    if (sh->options[option] == on)
        return SH2C_OK;
    if ((option == SH2C_OPT_MONITOR || drops_privileges) && sh2c_own_process(sh))
        return SH2C_STOPPED;
    if (drops_privileges && !sh2c_drop_privileges()) {
        sh2c_system_error(sh, "cannot give up privileges");
        return SH2C_FAILED;
    }
    sh2c_set_option(sh, option, on);
    return SH2C_OK;
}

void sh2c_print_option(sh2c *sh, sh2c_option_family family, const sh2c_option_spelling *spelling,
                       bool reusable)
{
    bool on = sh2c_spelling_is_on(sh->options, spelling);
    if (!reusable)
        sh2c_buffer_format(sh2c_out(sh), "%-15s%c%s\n", spelling->name,
                           sh2c_has(sh, SH2C_F_BASH_LISTINGS) ? '\t' : ' ', on ? "on" : "off");
    else if (family == SH2C_SHOPT_OPTIONS)
        sh2c_buffer_format(sh2c_out(sh), "shopt -%c %s\n", on ? 's' : 'u', spelling->name);
    else if (!sh2c_option_is_fixed(spelling->option))
        sh2c_buffer_format(sh2c_out(sh), "set %co %s\n", on ? '-' : '+', spelling->name);
}
