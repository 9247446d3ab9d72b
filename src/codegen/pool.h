/* Static data with no name of its own: an element of one array for each type.
 *
 * tcc looks identifiers up in a table of fixed size, so its time grows with the square of their
 * number. A very large script therefore has the rest of its data pooled. */
#ifndef SH2C_CODEGEN_POOL_H
#define SH2C_CODEGEN_POOL_H

#include "src/codegen/generator.h"

bool sh2c_is_pooling(const sh2c_generator *gen);

/* Adds `count` initializers, null for all zeros, and gives the element that the first sets. */
const char *sh2c_pool_items(sh2c_generator *gen, const char *type, char *const *items,
                            size_t count);

/* Append what must come before all other data, and what comes after it. */
void sh2c_declare_pools(const sh2c_generator *gen, sh2c_buffer *out);
void sh2c_define_pools(const sh2c_generator *gen, sh2c_buffer *out);
void sh2c_free_pools(sh2c_generator *gen);

#endif
