#include "runtime/support/arena.h"

#include "runtime/support/buffer.h"

#include <stdint.h>
#include <stdlib.h>

/* Chunks start small, because an eval's tree is, and double up to the larger size. A block bigger
 * than that gets a chunk of its own, which is not kept for reuse. */
enum {
    FIRST_CHUNK_SIZE = 2048,
    LARGEST_KEPT_CHUNK = 256 * 1024
};

struct sh2c_chunk {
    struct sh2c_chunk *previous;
    size_t size;
    char bytes[];
};

static size_t arena_aligned(size_t size)
{
    return (size + SH2C_ARENA_ALIGN - 1) & ~(size_t)(SH2C_ARENA_ALIGN - 1);
}

static void free_chunks(struct sh2c_chunk *chunk)
{
    while (chunk) {
        struct sh2c_chunk *previous = chunk->previous;
        free(chunk);
        chunk = previous;
    }
}

sh2c_arena *sh2c_arena_new(void)
{
    sh2c_arena *arena = sh2c_alloc_zeroed(sizeof *arena);
    arena->refs = 1;
    return arena;
}

sh2c_arena *sh2c_arena_keep(sh2c_arena *arena)
{
    if (arena)
        arena->refs++;
    return arena;
}

void sh2c_arena_drop(sh2c_arena *arena)
{
    if (!arena || --arena->refs > 0)
        return;
    sh2c_arena_clear(arena);
    free(arena);
}

void sh2c_arena_clear(sh2c_arena *arena)
{
    free_chunks(arena->chunk);
    free_chunks(arena->spare);
    *arena = (sh2c_arena){.refs = arena->refs};
}

/* A chunk with more than `size` bytes. Spare ones that are too small have been outgrown. */
static struct sh2c_chunk *obtain_chunk(sh2c_arena *arena, size_t size)
{
    while (arena->spare && size < LARGEST_KEPT_CHUNK) {
        struct sh2c_chunk *spare = arena->spare;
        arena->spare = spare->previous;
        if (spare->size > size)
            return spare;
        free(spare);
    }
    size_t room = arena->chunk ? arena->chunk->size * 2 : FIRST_CHUNK_SIZE;
    if (room > LARGEST_KEPT_CHUNK)
        room = LARGEST_KEPT_CHUNK;
    if (room <= size)
        room = size + SH2C_ARENA_ALIGN;
    struct sh2c_chunk *chunk = sh2c_alloc(sizeof *chunk + room);
    chunk->size = room;
    return chunk;
}

void *sh2c_arena_alloc_slow(sh2c_arena *arena, size_t size)
{
    if (size > PTRDIFF_MAX / 2)
        sh2c_no_memory();
    size = arena_aligned(size);
    struct sh2c_chunk *chunk = obtain_chunk(arena, size);
    chunk->previous = arena->chunk;
    arena->chunk = chunk;
    arena->next = chunk->bytes + size;
    arena->end = chunk->bytes + chunk->size;
    return chunk->bytes;
}

void sh2c_arena_release_slow(sh2c_arena *arena, sh2c_mark mark)
{
    while (arena->chunk != mark.chunk) {
        struct sh2c_chunk *chunk = arena->chunk;
        arena->chunk = chunk->previous;
        if (chunk->size > LARGEST_KEPT_CHUNK) {
            free(chunk);
        } else {
            chunk->previous = arena->spare;
            arena->spare = chunk;
        }
    }
    arena->next = mark.next;
    arena->end = mark.chunk ? mark.chunk->bytes + mark.chunk->size : NULL;
}

void *sh2c_arena_zeroed(sh2c_arena *arena, size_t size)
{
    return memset(sh2c_arena_alloc(arena, size), 0, size);
}

void *sh2c_arena_copy(sh2c_arena *arena, const void *block, size_t size)
{
    void *copy = sh2c_arena_alloc(arena, size);
    return size > 0 ? memcpy(copy, block, size) : copy;
}

char *sh2c_arena_text(sh2c_arena *arena, const char *bytes, size_t size)
{
    char *text = sh2c_arena_alloc(arena, size + 1);
    if (size > 0)
        memcpy(text, bytes, size);
    text[size] = '\0';
    return text;
}

char *sh2c_arena_format(sh2c_arena *arena, const char *format, ...)
{
    sh2c_buffer text = {.arena = arena};
    va_list args;
    va_start(args, format);
    sh2c_buffer_vformat(&text, format, args);
    va_end(args);
    return sh2c_buffer_text(&text);
}

void *sh2c_arena_reserve(sh2c_arena *arena, void *items, size_t *capacity, size_t needed,
                         size_t item_size)
{
    if (needed <= *capacity)
        return items;
    size_t grown = sh2c_grown_capacity(*capacity, needed);
    if (grown > PTRDIFF_MAX / 2 / item_size)
        sh2c_no_memory();
    size_t old_size = *capacity * item_size;
    size_t new_size = arena_aligned(grown * item_size);
    char *start = items;
    *capacity = grown;
    if (start && start + arena_aligned(old_size) == arena->next &&
        new_size < (size_t)(arena->end - start)) {
        arena->next = start + new_size;
        return items;
    }
    void *moved = sh2c_arena_alloc(arena, new_size);
    return start ? memcpy(moved, start, old_size) : moved;
}
