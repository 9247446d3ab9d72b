/* bash's compatibility level, which brings back the behaviour of an earlier version.
 *
 * BASH_COMPAT holds the level, so scopes and subshells put it back as they do any variable. The
 * options compat31 to compat44 are another view of it. */
#ifndef SH2C_VARIABLES_COMPAT_H
#define SH2C_VARIABLES_COMPAT_H

#include "runtime/shell/shell.h"

/* Whether the script asks for the behaviour of `version` or an earlier one: 43 is bash 4.3. */
static inline bool sh2c_compat(const sh2c *sh, unsigned version)
{
    return sh->variables.compat_level != 0 && sh->variables.compat_level <= version;
}

/* Takes the level from BASH_COMPAT, which may have changed. */
void sh2c_compat_review(sh2c *sh, sh2c_variable *var);

/* Reports a level whose posix mode parsed differently, if that mode is on. */
void sh2c_compat_check_posix_mode(sh2c *sh);

/* Sets BASH_COMPAT after one of the options has been turned on or off. */
void sh2c_compat_follow_options(sh2c *sh);

#endif
