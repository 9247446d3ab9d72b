/* Parses of arithmetic text that turns up at run time. */
#ifndef SH2C_ARITH_CACHE_H
#define SH2C_ARITH_CACHE_H

#include "runtime/shell/shell.h"

/* The tree for `text`, or null after reporting its error. It may be on the scratch stack, and lasts
 * as long as the caller keeps its mark and variables.arith_depth above zero. */
const sh2c_expr *sh2c_arith_cached(sh2c *sh, sh2c_span text);

void sh2c_arith_cache_free(sh2c *sh);

#endif
