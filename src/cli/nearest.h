/* What a mistyped option was meant to be. */
#ifndef SH2C_CLI_NEAREST_H
#define SH2C_CLI_NEAREST_H

#include <stddef.h>

/* The spelling that starts with `typed`, or else is fewest edits from it; null when none is close.
 * Leading dashes do not count. */
const char *sh2c_nearest_option(const char *typed, size_t size, const char *const spellings[],
                                size_t count);

#endif
