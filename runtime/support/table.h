/* A hash table from byte strings to pointers. It borrows its keys, which usually live in the
 * item they name. A zeroed table is empty. To visit it, skip the slots whose `item` is null. */
#ifndef SH2C_SUPPORT_TABLE_H
#define SH2C_SUPPORT_TABLE_H

#include "runtime/support/arena.h"

#include <stddef.h>
#include <stdint.h>

typedef struct sh2c_slot {
    const char *key;
    void *item;
    uint32_t size, hash;
} sh2c_slot;

typedef struct sh2c_table {
    sh2c_slot *slots;
    size_t count, capacity;
} sh2c_table;

uint32_t sh2c_hash(const char *bytes, size_t size);

void *sh2c_table_find(const sh2c_table *table, const char *key, size_t size);
/* Both return the item that the key had, or null. `item` is not null. */
void *sh2c_table_put(sh2c_table *table, const char *key, size_t size, void *item);
void *sh2c_table_remove(sh2c_table *table, const char *key, size_t size);

/* The items in the byte order of their keys, and then a null. */
void *sh2c_table_sorted(const sh2c_table *table, sh2c_arena *arena);

/* Empties the table, passing each item to `dispose` unless that is null. */
void sh2c_table_free(sh2c_table *table, void (*dispose)(void *item));

#endif
