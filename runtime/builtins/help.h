/* --help, for the builtins whose operands may look like options, so that they use no getopt. */
#ifndef SH2C_BUILTINS_HELP_H
#define SH2C_BUILTINS_HELP_H

#include "runtime/builtins/builtin.h"
#include "runtime/support/text.h"

/* Describes the builtin `name` if `word`, which may be null, asks for that. */
static inline bool sh2c_answer_help(sh2c *sh, const char *name, const char *word)
{
    if (!word || *word != '-' || !sh2c_same(word, "--help") || !sh2c_has(sh, SH2C_F_HELP_OPTION))
        return false;
    sh2c_builtin_describe(sh, sh2c_builtin_find(&sh->features, name));
    return true;
}

#endif
