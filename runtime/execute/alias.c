#include "runtime/execute/alias.h"

#include "runtime/support/digest.h"

#include <stdlib.h>

const sh2c_alias *sh2c_alias_find(const sh2c *sh, const char *name, size_t size)
{
    return sh2c_table_find(&sh->execute.aliases, name, size);
}

void sh2c_alias_set(sh2c *sh, const char *name, const char *value, bool global)
{
    size_t name_size = strlen(name);
    size_t value_size = strlen(value);
    sh2c_alias *alias = sh2c_alloc(sizeof *alias + name_size + value_size + 2);
    memcpy(alias->name, name, name_size + 1);
    alias->value = memcpy(alias->name + name_size + 1, value, value_size + 1);
    alias->global = global;
    sh2c_alias_remove(sh, alias->name);
    sh2c_table_put(&sh->execute.aliases, alias->name, name_size, alias);
    sh->execute.alias_digest += sh2c_alias_digest(alias->name, alias->value, global);
}

bool sh2c_alias_remove(sh2c *sh, const char *name)
{
    sh2c_alias *alias = sh2c_table_remove(&sh->execute.aliases, name, strlen(name));
    bool found = alias != NULL;
    if (found)
        sh->execute.alias_digest -= sh2c_alias_digest(alias->name, alias->value, alias->global);
    free(alias);
    sh->execute.alias_generation++;
    return found;
}

void sh2c_aliases_clear(sh2c *sh)
{
    sh2c_table_free(&sh->execute.aliases, free);
    sh->execute.alias_digest = 0;
    sh->execute.alias_generation++;
}

const sh2c_alias **sh2c_aliases_sorted(sh2c *sh)
{
    return sh2c_table_sorted(&sh->execute.aliases, &sh->scratch);
}

bool sh2c_aliases_active(const sh2c *sh)
{
    return sh->execute.aliases.count > 0 && sh->options[SH2C_OPT_EXPAND_ALIASES] &&
           sh->execute.aliases_off == 0;
}
