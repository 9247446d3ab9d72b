/* Editing yash's arrays, which have no holes, so that elements move up or down. */
#ifndef SH2C_BUILTINS_VARIABLES_SPLICE_H
#define SH2C_BUILTINS_VARIABLES_SPLICE_H

#include "runtime/variables/variables.h"

/* The variable if it is such an array and may be changed; otherwise null, with a message. */
sh2c_variable *sh2c_find_spliceable(sh2c *sh, const char *name);

/* Replaces `removed` elements from `start`, which all exist, with `added` texts. */
void sh2c_splice(sh2c *sh, sh2c_variable *var, size_t start, size_t removed, char *const *texts,
                 size_t added);

#endif
