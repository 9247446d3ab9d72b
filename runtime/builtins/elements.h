/* Giving a whole array its values again and again, as `read -a` and `=~` do in a loop. */
#ifndef SH2C_BUILTINS_ELEMENTS_H
#define SH2C_BUILTINS_ELEMENTS_H

#include "runtime/variables/variables.h"

/* Makes the variable an indexed array of these texts, which must not lie in its present elements.
 * Reuses the array and its strings when it can. */
sh2c_result sh2c_store_elements(sh2c *sh, sh2c_variable *var, const sh2c_span *items, size_t count);

#endif
