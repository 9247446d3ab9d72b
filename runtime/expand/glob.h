/* Pathname expansion, under the shell's options and GLOBIGNORE. */
#ifndef SH2C_EXPAND_GLOB_H
#define SH2C_EXPAND_GLOB_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* Appends the paths that match, sorted, and returns how many. A folder that cannot be read has no
 * matches. `noglob`, `nullglob` and `failglob` are the caller's concern. */
size_t sh2c_glob(sh2c *sh, const char *pattern, size_t size, sh2c_list *paths);

/* Whether any component of the pattern is more than literal text. */
bool sh2c_glob_has_magic(const sh2c *sh, const char *pattern, size_t size);

/* The size of the first pattern in a list such as GLOBIGNORE, where a colon separates patterns
 * unless it is in brackets or parentheses. */
size_t sh2c_listed_pattern_size(const char *list);

#endif
