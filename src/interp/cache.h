/* Parses kept for text that comes back: `eval`, traps, sourced files and computed syntax.
 *
 * The cache has a fixed number of slots, and a newcomer takes the place of whatever had its slot.
 * An entry lives in its own arena, so a user that keeps the arena is safe from that. */
#ifndef SH2C_INTERP_CACHE_H
#define SH2C_INTERP_CACHE_H

#include "src/interp/state.h"

typedef struct sh2c_cached_command {
    const sh2c_node *node;
    sh2c_position start;
} sh2c_cached_command;

typedef struct sh2c_cached_text {
    sh2c_arena *arena;
    sh2c_span text;
    unsigned line;
    uint64_t stamp;       /* of all that bears on how text parses */
    const void *fragment; /* for a piece of syntax; otherwise there are commands */
    sh2c_fragment_kind fragment_kind;
    bool usable;
    sh2c_cached_command *commands;
    size_t count;
} sh2c_cached_text;

/* Null for a text seen for the first time, and for one that has to be read as it runs. */
const sh2c_cached_text *sh2c_cached_commands(sh2c *sh, sh2c_span text, unsigned line);
bool sh2c_cached_still_holds(const sh2c *sh, const sh2c_cached_text *cached);

/* The hook's parse_fragment. */
const void *sh2c_cached_fragment(sh2c *sh, sh2c_fragment_kind kind, const char *text,
                                 sh2c_arena **arena);

void sh2c_parse_cache_free(sh2c_interp_state *state);

#endif
