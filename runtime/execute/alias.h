/* The table of aliases. Changing it in an unforked subshell needs sh2c_own_process first. */
#ifndef SH2C_EXECUTE_ALIAS_H
#define SH2C_EXECUTE_ALIAS_H

#include "runtime/shell/shell.h"

typedef struct sh2c_alias {
    const char *value;
    bool global; /* yash: replaced anywhere in a command */
    char name[];
} sh2c_alias;

const sh2c_alias *sh2c_alias_find(const sh2c *sh, const char *name, size_t size);
void sh2c_alias_set(sh2c *sh, const char *name, const char *value, bool global);
/* False if there was none. */
bool sh2c_alias_remove(sh2c *sh, const char *name);
void sh2c_aliases_clear(sh2c *sh);
/* Sorted by name, on the scratch stack and ended by a null. */
const sh2c_alias **sh2c_aliases_sorted(sh2c *sh);

/* True when there are aliases and the parser is to replace them. */
bool sh2c_aliases_active(const sh2c *sh);

#endif
