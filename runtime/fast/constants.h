/* The patterns, formats and separators of compiled code, prepared on first use. */
#ifndef SH2C_FAST_CONSTANTS_H
#define SH2C_FAST_CONSTANTS_H

#include "runtime/shell/shell.h"

void sh2c_prepare_pattern(sh2c *sh, sh2c_constant *constant);
void sh2c_prepare_format(sh2c *sh, sh2c_constant *constant);

const sh2c_ifs *sh2c_constant_ifs(sh2c *sh, sh2c_constant *constant);

static inline struct sh2c_pattern *sh2c_constant_pattern(sh2c *sh, sh2c_constant *constant)
{
    if (!constant->pattern)
        sh2c_prepare_pattern(sh, constant);
    return constant->pattern;
}

static inline const struct sh2c_format *sh2c_constant_format(sh2c *sh, sh2c_constant *constant)
{
    if (!constant->format)
        sh2c_prepare_format(sh, constant);
    return constant->format;
}

#endif
