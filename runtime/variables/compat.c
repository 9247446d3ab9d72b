#include "runtime/variables/compat.h"

#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

enum {
    OLDEST_COMPAT_LEVEL = 31,
    CURRENT_COMPAT_LEVEL = 52
};

static const struct {
    sh2c_option option;
    unsigned level;
} compat_options[] = {
    {SH2C_OPT_COMPAT31, 31}, {SH2C_OPT_COMPAT32, 32}, {SH2C_OPT_COMPAT40, 40},
    {SH2C_OPT_COMPAT41, 41}, {SH2C_OPT_COMPAT42, 42}, {SH2C_OPT_COMPAT43, 43},
    {SH2C_OPT_COMPAT44, 44},
};

/* The level written as 4.3 or 43; 0 for any other text. */
static unsigned parse_compat_level(const char *text)
{
    if (!sh2c_is_digit(*text))
        return 0;
    const char *minor = text + 1 + (text[1] == '.');
    if (!sh2c_is_digit(*minor) || minor[1])
        return 0;
    unsigned level = (unsigned)(*text - '0') * 10 + (unsigned)(*minor - '0');
    return level >= OLDEST_COMPAT_LEVEL && level <= CURRENT_COMPAT_LEVEL ? level : 0;
}

void sh2c_compat_check_posix_mode(sh2c *sh)
{
    if (sh2c_compat(sh, 42) && sh->options[SH2C_OPT_POSIX] && !sh->variables.undoing)
        sh2c_shell_error(sh, "posix mode cannot follow a compatibility level below 4.3");
}

/* The options are set directly: they are put back with the variable, not by themselves. */
void sh2c_compat_review(sh2c *sh, sh2c_variable *var)
{
    const char *text = sh2c_value_text(&var->head.value);
    unsigned level = parse_compat_level(text);
    if (*text && level == 0 && !sh->variables.undoing)
        sh2c_shell_error(sh, "%s: %s: not a level from 3.1 to 5.2", var->name, text);
    sh->variables.compat_level = level == CURRENT_COMPAT_LEVEL ? 0 : level;
    sh2c_attend(sh, SH2C_ATTEND_COMPAT, sh->variables.compat_level != 0);
    for (size_t i = 0; i < SH2C_COUNT(compat_options); i++)
        sh->options[compat_options[i].option] = compat_options[i].level == level;
    sh2c_compat_check_posix_mode(sh);
}

void sh2c_compat_follow_options(sh2c *sh)
{
    unsigned level = CURRENT_COMPAT_LEVEL;
    for (size_t i = 0; i < SH2C_COUNT(compat_options); i++)
        if (sh->options[compat_options[i].option])
            level = compat_options[i].level;
    sh2c_variable *var = sh2c_variable_named(sh, "BASH_COMPAT");
    if (sh2c_var_set_int(sh, var, level) != SH2C_OK)
        sh2c_compat_review(sh, var);
}
