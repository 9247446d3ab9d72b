/* The hash table behind sparse and associative arrays. Private to array.c.
 *
 * Entries lie side by side and are chained by position. One that has been removed stays behind,
 * unset, until there are enough such to be worth closing the gaps.
 *
 * Scripts see the order of an associative array, so a table of keys has bash's hash function,
 * size and growth, and is visited bucket by bucket. A table of indices is visited by sorting its
 * entries, which appending and removing then keep sorted. */
#ifndef SH2C_VARIABLES_MAP_H
#define SH2C_VARIABLES_MAP_H

#include "runtime/variables/value.h"

#include <stdint.h>

typedef struct sh2c_map_entry {
    sh2c_value value;
    union {
        sh2c_str *key;
        sh2c_int index;
    };
    uint32_t hash;
    uint32_t next; /* a link: 1 + an entry's position, or 0 for none */
} sh2c_map_entry;

typedef struct sh2c_map {
    sh2c_map_entry *entries;
    size_t used, capacity; /* the last of those used is never a removed one */
    size_t removed;
    uint32_t *buckets; /* links */
    size_t bucket_count;
    bool keyed;
    bool sorted;
    sh2c_int highest; /* index, while they are not sorted; -1 once that one has been removed */
} sh2c_map;

/* A key or an index, according to the table, with its hash. */
typedef struct sh2c_map_probe {
    sh2c_span key;
    sh2c_int index;
    uint32_t hash;
} sh2c_map_probe;

static inline sh2c_map_probe sh2c_probe_for_key(sh2c_span key)
{
    uint32_t hash = 2166136261U; /* FNV-1, over signed bytes */
    for (size_t i = 0; i < key.size; i++)
        hash = (hash * 16777619U) ^ (uint32_t)(int32_t)(signed char)key.bytes[i];
    return (sh2c_map_probe){.key = key, .hash = hash};
}

static inline sh2c_map_probe sh2c_probe_for_index(sh2c_int index)
{
    return (sh2c_map_probe){.index = index,
                            .hash = (uint32_t)(((sh2c_uint)index * 0x9E3779B97F4A7C15U) >> 32)};
}

sh2c_map *sh2c_map_new(bool keyed);
sh2c_map *sh2c_map_clone(const sh2c_map *map);
void sh2c_map_free(sh2c_map *map); /* accepts null */
void sh2c_map_pool_drain(void);

sh2c_value *sh2c_map_find(const sh2c_map *map, const sh2c_map_probe *probe);
/* Adds an entry that is not there yet. Its value starts as the number 0. */
sh2c_value *sh2c_map_add(sh2c_map *map, const sh2c_map_probe *probe);
/* False if there was no such entry. */
bool sh2c_map_remove(sh2c_map *map, const sh2c_map_probe *probe);

/* Puts the entries of a table of indices in order. */
void sh2c_map_sort(sh2c_map *map);

/* The highest index in such a table, which is not empty. */
sh2c_int sh2c_map_highest(sh2c_map *map);
/* Whether adding an entry will make the table grow. */
static inline bool sh2c_map_is_full(const sh2c_map *map)
{
    return map->used - map->removed >= 2 * map->bucket_count;
}

#endif
