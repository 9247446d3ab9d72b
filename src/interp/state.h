/* What the interpreter keeps for a handle. It is made on first use. */
#ifndef SH2C_INTERP_STATE_H
#define SH2C_INTERP_STATE_H

#include "src/interp/interp.h"

typedef struct sh2c_interp_state {
    const sh2c_accelerator *accelerator; /* may be null */
    sh2c_table offered;                  /* the nodes that it has been given: see heat.h */
    size_t rounds;                       /* of all loops so far */
    size_t nested_size;                  /* of the texts of `eval`, `.` and traps in progress */
    struct sh2c_parse_cache *cache;
    sh2c_arena *last_arena; /* of the latest top-level command, which `core.site` points into */
} sh2c_interp_state;

sh2c_interp_state *sh2c_interp_state_new(sh2c *sh);

static inline sh2c_interp_state *sh2c_interp_state_of(sh2c *sh)
{
    return sh->execute.parser_state ? sh->execute.parser_state : sh2c_interp_state_new(sh);
}

#endif
