/* Compound assignments: name=(…). All the words are expanded before anything is stored, so that
 * they see the old value, and a declaration builtin can make the variable in between. */
#ifndef SH2C_VARIABLES_COMPOUND_H
#define SH2C_VARIABLES_COMPOUND_H

#include "runtime/variables/variables.h"

typedef struct sh2c_compound_item {
    const char *key; /* null when none was written */
    sh2c_value value;
    bool append;
} sh2c_compound_item;

/* The items are on the scratch stack, and their values go to sh2c_compound_release. */
typedef struct sh2c_compound {
    sh2c_compound_item *items;
    size_t count, capacity;
} sh2c_compound;

/* For an associative array, words are neither split nor globbed. Release it even after a stop. */
sh2c_flow sh2c_compound_expand(sh2c *sh, const sh2c_assignment *assignment, bool associative,
                               sh2c_compound *compound);

/* Follows references. An item with a bad subscript is reported and skipped. */
sh2c_result sh2c_compound_store(sh2c *sh, sh2c_variable *var, sh2c_compound *compound,
                                sh2c_write_mode mode);

void sh2c_compound_release(sh2c_compound *compound);

#endif
