/* Memory handed out in order and given back all at once, or back to a mark.
 *
 * Syntax trees live in counted arenas, since a function outlives the text that defined it. The
 * handle's scratch stack is an arena too: whoever takes a mark releases it. Released chunks are
 * kept for reuse, so a loop in its steady state never calls malloc. A zeroed arena is empty. */
#ifndef SH2C_SUPPORT_ARENA_H
#define SH2C_SUPPORT_ARENA_H

#include "runtime/support/memory.h"

typedef struct sh2c_arena {
    char *next, *end;
    struct sh2c_chunk *chunk, *spare;
    size_t refs;
} sh2c_arena;

typedef struct sh2c_mark {
    struct sh2c_chunk *chunk;
    char *next;
} sh2c_mark;

enum {
    SH2C_ARENA_ALIGN = 8
};

/* Counted arenas. Both sh2c_arena_keep and sh2c_arena_drop accept null. */
sh2c_arena *sh2c_arena_new(void);
sh2c_arena *sh2c_arena_keep(sh2c_arena *arena);
void sh2c_arena_drop(sh2c_arena *arena);

/* Frees everything that an embedded arena holds, leaving it empty. */
void sh2c_arena_clear(sh2c_arena *arena);

void *sh2c_arena_alloc_slow(sh2c_arena *arena, size_t size);
void sh2c_arena_release_slow(sh2c_arena *arena, sh2c_mark mark);

/* Uninitialised memory; never null. */
static inline void *sh2c_arena_alloc(sh2c_arena *arena, size_t size)
{
    if (size >= (size_t)(arena->end - arena->next))
        return sh2c_arena_alloc_slow(arena, size);
    void *block = arena->next;
    arena->next += (size + SH2C_ARENA_ALIGN - 1) & ~(size_t)(SH2C_ARENA_ALIGN - 1);
    return block;
}

static inline sh2c_mark sh2c_arena_mark(const sh2c_arena *arena)
{
    return (sh2c_mark){arena->chunk, arena->next};
}

static inline void sh2c_arena_release(sh2c_arena *arena, sh2c_mark mark)
{
    if (arena->chunk == mark.chunk)
        arena->next = mark.next;
    else
        sh2c_arena_release_slow(arena, mark);
}

void *sh2c_arena_zeroed(sh2c_arena *arena, size_t size);
void *sh2c_arena_copy(sh2c_arena *arena, const void *block, size_t size);
char *sh2c_arena_text(sh2c_arena *arena, const char *bytes, size_t size); /* adds a NUL */
char *sh2c_arena_format(sh2c_arena *arena, const char *format, ...) SH2C_PRINTF(2, 3);

/* As sh2c_reserve, for an array in the arena. The newest block grows in place when it can. */
void *sh2c_arena_reserve(sh2c_arena *arena, void *items, size_t *capacity, size_t needed,
                         size_t item_size);

#define SH2C_NEW(arena, type) ((type *)sh2c_arena_zeroed(arena, sizeof(type)))

#endif
