/* Open addressing with linear probing, at most three quarters full. */
#include "runtime/support/table.h"

#include "runtime/support/memory.h"

#include <stdlib.h>
#include <string.h>

/* FNV-1a, with the high bits folded into the low ones that pick the slot. */
uint32_t sh2c_hash(const char *bytes, size_t size)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 16777619U;
    return hash ^ (hash >> 15);
}

/* The slot that holds the key, or the empty one where it would go. */
static sh2c_slot *probe_table(const sh2c_table *table, const char *key, size_t size, uint32_t hash)
{
    size_t mask = table->capacity - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        sh2c_slot *slot = &table->slots[i];
        if (!slot->item ||
            (slot->hash == hash && slot->size == size && memcmp(slot->key, key, size) == 0))
            return slot;
    }
}

static void grow_table(sh2c_table *table)
{
    size_t capacity = table->capacity ? table->capacity * 2 : 16;
    sh2c_slot *slots = sh2c_alloc_zeroed(capacity * sizeof *slots);
    for (size_t i = 0; i < table->capacity; i++) {
        if (!table->slots[i].item)
            continue;
        size_t at = table->slots[i].hash & (capacity - 1);
        while (slots[at].item)
            at = (at + 1) & (capacity - 1);
        slots[at] = table->slots[i];
    }
    free(table->slots);
    table->slots = slots;
    table->capacity = capacity;
}

void *sh2c_table_find(const sh2c_table *table, const char *key, size_t size)
{
    return table->count ? probe_table(table, key, size, sh2c_hash(key, size))->item : NULL;
}

void *sh2c_table_put(sh2c_table *table, const char *key, size_t size, void *item)
{
    if (table->count * 4 >= table->capacity * 3)
        grow_table(table);
    uint32_t hash = sh2c_hash(key, size);
    sh2c_slot *slot = probe_table(table, key, size, hash);
    void *before = slot->item;
    table->count += !before;
    *slot = (sh2c_slot){key, item, (uint32_t)size, hash};
    return before;
}

void *sh2c_table_remove(sh2c_table *table, const char *key, size_t size)
{
    if (table->count == 0)
        return NULL;
    sh2c_slot *slot = probe_table(table, key, size, sh2c_hash(key, size));
    void *item = slot->item;
    if (!item)
        return NULL;
    /* Pull back each later item of the run that probed past the gap. */
    size_t mask = table->capacity - 1;
    size_t gap = (size_t)(slot - table->slots);
    for (size_t i = (gap + 1) & mask; table->slots[i].item; i = (i + 1) & mask) {
        if (((i - table->slots[i].hash) & mask) >= ((i - gap) & mask)) {
            table->slots[gap] = table->slots[i];
            gap = i;
        }
    }
    table->slots[gap].item = NULL;
    table->count--;
    return item;
}

static int compare_slot_keys(const void *first, const void *second)
{
    const sh2c_slot *a = first, *b = second;
    int order = memcmp(a->key, b->key, a->size < b->size ? a->size : b->size);
    return order ? order : (a->size > b->size) - (a->size < b->size);
}

void *sh2c_table_sorted(const sh2c_table *table, sh2c_arena *arena)
{
    void **items = sh2c_arena_alloc(arena, (table->count + 1) * sizeof *items);
    sh2c_slot *used = sh2c_arena_alloc(arena, (table->count + 1) * sizeof *used);
    size_t count = 0;
    for (size_t i = 0; i < table->capacity; i++) {
        if (table->slots[i].item)
            used[count++] = table->slots[i];
    }
    qsort(used, count, sizeof *used, compare_slot_keys);
    for (size_t i = 0; i < count; i++)
        items[i] = used[i].item;
    items[count] = NULL;
    return items;
}

void sh2c_table_free(sh2c_table *table, void (*dispose)(void *item))
{
    for (size_t i = 0; dispose && i < table->capacity; i++) {
        if (table->slots[i].item)
            dispose(table->slots[i].item);
    }
    free(table->slots);
    *table = (sh2c_table){0};
}
