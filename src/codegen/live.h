/* C for one part of a tree that is being run, to be compiled in memory and called in its place.
 * The C points straight into the tree, and so has next to no data of its own. */
#ifndef SH2C_CODEGEN_LIVE_H
#define SH2C_CODEGEN_LIVE_H

#include "runtime/support/buffer.h"
#include "runtime/support/dialect.h"
#include "src/analysis/facts.h"

typedef struct sh2c_live_request {
    const sh2c_node *node;
    sh2c_arena *arena; /* of the tree; the C may point to more that is put there */
    sh2c_dialect dialect;
    const sh2c_facts *facts;
    const char *name; /* of the sh2c_script to define, whose one unit does what the node does */
} sh2c_live_request;

/* Appends the C. False when nothing in it is specialised, so that it would gain nothing. */
bool sh2c_generate_live(const sh2c_live_request *request, sh2c_buffer *out);

#endif
