#include "runtime/support/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static sh2c_memory_handler *no_memory_handler;

sh2c_memory_handler *sh2c_on_no_memory(sh2c_memory_handler *handler)
{
    sh2c_memory_handler *before = no_memory_handler;
    no_memory_handler = handler;
    return before;
}

_Noreturn void sh2c_no_memory(void)
{
    if (no_memory_handler)
        no_memory_handler();
    abort(); /* every entry point sets a handler, so this is a bug in the caller */
}

static void *allocation_or_fail(void *block)
{
    if (!block)
        sh2c_no_memory();
    return block;
}

void *sh2c_alloc(size_t size)
{
    return allocation_or_fail(malloc(size ? size : 1));
}

void *sh2c_alloc_zeroed(size_t size)
{
    return allocation_or_fail(calloc(1, size ? size : 1));
}

void *sh2c_resize(void *block, size_t count, size_t item_size)
{
    if (item_size != 0 && count > PTRDIFF_MAX / item_size)
        sh2c_no_memory();
    size_t size = count * item_size;
    return allocation_or_fail(realloc(block, size ? size : 1));
}

char *sh2c_copy_bytes(const char *bytes, size_t size)
{
    char *copy = sh2c_alloc(size + 1);
    if (size > 0)
        memcpy(copy, bytes, size);
    copy[size] = '\0';
    return copy;
}

char *sh2c_copy_text(const char *text)
{
    return sh2c_copy_bytes(text, strlen(text));
}

size_t sh2c_grown_capacity(size_t capacity, size_t needed)
{
    size_t doubled = capacity < 4 ? 8 : capacity * 2;
    return doubled > needed ? doubled : needed;
}

void *sh2c_reserve(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (needed <= *capacity)
        return items;
    size_t grown = sh2c_grown_capacity(*capacity, needed);
    items = sh2c_resize(items, grown, item_size);
    *capacity = grown;
    return items;
}
