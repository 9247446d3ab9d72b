/* What the environment says about the shell itself: its options and its level. */
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/special.h"

#include <unistd.h>

enum {
    SHELL_LEVEL_LIMIT = 1000
};

static void inherit_option_family(sh2c *sh, sh2c_option_family family, const char *variable)
{
    const char *names = sh2c_lookup(sh, variable);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    while (names && *names) {
        size_t size = strcspn(names, ":");
        sh2c_option_spelling found;
        if (sh2c_find_option(sh, family, sh2c_arena_text(&sh->scratch, names, size), &found) ==
                SH2C_OPTION_FOUND &&
            !sh2c_option_is_fixed(found.option))
            sh2c_set_option(sh, found.option, true);
        names += size + (names[size] == ':');
    }
    sh2c_arena_release(&sh->scratch, mark);
}

void sh2c_inherit_options(sh2c *sh)
{
    if (!sh2c_has(sh, SH2C_F_SHOPT_OPTIONS) || sh->options[SH2C_OPT_PRIVILEGED])
        return;
    inherit_option_family(sh, SH2C_SET_OPTIONS, "SHELLOPTS");
    inherit_option_family(sh, SH2C_SHOPT_OPTIONS, "BASHOPTS");
    if (sh2c_lookup(sh, "POSIXLY_CORRECT"))
        sh2c_set_option(sh, SH2C_OPT_POSIX, true);
}

static void count_shell_level(sh2c *sh)
{
    sh2c_variable *var = sh2c_variable_named(sh, "SHLVL");
    const char *text = sh2c_var_text(sh, var);
    sh2c_int level;
    if (!text || !sh2c_parse_int(text, &level) || level >= SHELL_LEVEL_LIMIT - 1)
        level = 0;
    sh2c_var_set_int(sh, var, level < 0 ? 0 : level + 1);
    sh2c_var_change_attributes(sh, var, SH2C_EXPORTED, 0);
}

void sh2c_inherit_settings(sh2c *sh)
{
    if (!sh2c_has(sh, SH2C_F_SHOPT_OPTIONS))
        return;
    count_shell_level(sh);
    const char *text = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_PS4));
    /* A traced line expands PS4, so a caller could otherwise run commands with these rights. */
    if (!sh2c_same(text, "+ ") && (sh->options[SH2C_OPT_PRIVILEGED] || geteuid() == 0))
        sh2c_var_set_text(sh, sh2c_known(sh, SH2C_VAR_PS4), "+ ");
}
