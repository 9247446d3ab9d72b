#include "runtime/variables/bulk.h"

#include "runtime/support/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    LEAST_HUGE_BLOCK = 3 << 20, /* more than a huge page, so that one may lie within it */
    FIRST_SLAB_SIZE = 4 << 10,
    LARGEST_SLAB_SIZE = 16 << 20
};

typedef struct string_slab {
    struct string_slab *previous;
    size_t size, used;
    char bytes[];
} string_slab;

static string_slab *newest_slab;

/* The advice covers whole pages at both ends: a mapping that it split could not be resized. */
void *sh2c_bulk_advise(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    long page_size = size >= LEAST_HUGE_BLOCK ? sysconf(_SC_PAGESIZE) : 0;
    if (page_size > 0) {
        size_t lead = (uintptr_t)block % (size_t)page_size;
        (void)madvise((char *)block - lead, lead + size, MADV_HUGEPAGE); /* it is only advice */
    }
#else
    (void)size;
#endif
    return block;
}

static void add_slab(void)
{
    size_t size = newest_slab ? 2 * newest_slab->size : FIRST_SLAB_SIZE;
    size = size < LARGEST_SLAB_SIZE ? size : LARGEST_SLAB_SIZE;
    string_slab *slab = sh2c_bulk_advise(sh2c_alloc(sizeof *slab + size), sizeof *slab + size);
    *slab = (string_slab){newest_slab, size, 0};
    newest_slab = slab;
}

void *sh2c_slab_alloc(size_t size)
{
    if (!newest_slab || size > newest_slab->size - newest_slab->used)
        add_slab();
    void *block = newest_slab->bytes + newest_slab->used;
    newest_slab->used += size;
    return block;
}

void sh2c_slabs_free(void)
{
    while (newest_slab) {
        string_slab *previous = newest_slab->previous;
        free(newest_slab);
        newest_slab = previous;
    }
}
