/* Every place where a file can be seen to give a variable a value. */
#ifndef SH2C_ANALYSIS_WRITES_H
#define SH2C_ANALYSIS_WRITES_H

#include "runtime/support/arena.h"
#include "runtime/support/table.h"
#include "src/syntax/tree.h"

typedef struct sh2c_write_site {
    const sh2c_word *value; /* null unless it is a plain name=value */
    const struct sh2c_write_site *next;
} sh2c_write_site;

/* Maps each name to its list of sh2c_write_site. */
void sh2c_collect_writes(sh2c_table *writes, sh2c_arena *arena, const sh2c_node *tree);

#endif
