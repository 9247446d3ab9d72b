#include "runtime/variables/map.h"

#include "runtime/support/memory.h"
#include "runtime/variables/bulk.h"

#include <stdlib.h>

enum {
    FIRST_KEY_BUCKETS = 1024,
    FIRST_INDEX_BUCKETS = 16,
    BUCKET_GROWTH = 4,
    MAP_POOL_DEPTH = 4,
    MAP_POOL_CAPACITY = 256 /* in entries, of the largest table that is kept */
};

/* Empty tables of keys, whose buckets are slow to make afresh. */
static struct {
    sh2c_map *maps[MAP_POOL_DEPTH];
    unsigned count;
} map_pool;

static uint32_t *new_buckets(size_t count)
{
    return sh2c_alloc_zeroed(count * sizeof(uint32_t));
}

static uint32_t *bucket_for(const sh2c_map *map, uint32_t hash)
{
    return &map->buckets[hash & (map->bucket_count - 1)];
}

static void link_map_entry(sh2c_map *map, size_t position)
{
    uint32_t *bucket = bucket_for(map, map->entries[position].hash);
    map->entries[position].next = *bucket;
    *bucket = (uint32_t)position + 1;
}

sh2c_map *sh2c_map_new(bool keyed)
{
    if (keyed && map_pool.count > 0)
        return map_pool.maps[--map_pool.count];
    sh2c_map *map = sh2c_alloc_zeroed(sizeof *map);
    map->bucket_count = keyed ? FIRST_KEY_BUCKETS : FIRST_INDEX_BUCKETS;
    map->buckets = new_buckets(map->bucket_count);
    map->keyed = keyed;
    map->sorted = true;
    return map;
}

sh2c_map *sh2c_map_clone(const sh2c_map *map)
{
    sh2c_map *clone = sh2c_alloc(sizeof *clone);
    *clone = *map;
    clone->buckets = new_buckets(map->bucket_count);
    memcpy(clone->buckets, map->buckets, map->bucket_count * sizeof *map->buckets);
    clone->capacity = map->used + 1;
    clone->entries = sh2c_resize(NULL, clone->capacity, sizeof *clone->entries);
    for (size_t i = 0; i < map->used; i++) {
        sh2c_map_entry *entry = &clone->entries[i];
        *entry = map->entries[i];
        entry->value = sh2c_value_share(&entry->value);
        if (map->keyed && entry->value.has)
            sh2c_str_keep(entry->key);
    }
    return clone;
}

static void release_map_entry(const sh2c_map *map, sh2c_map_entry *entry)
{
    if (map->keyed && entry->value.has)
        sh2c_str_drop(entry->key);
    sh2c_value_release(&entry->value);
}

static void free_empty_map(sh2c_map *map)
{
    free(map->entries);
    free(map->buckets);
    free(map);
}

void sh2c_map_free(sh2c_map *map)
{
    if (!map)
        return;
    for (size_t i = 0; i < map->used; i++)
        release_map_entry(map, &map->entries[i]);
    if (!map->keyed || map->bucket_count != FIRST_KEY_BUCKETS ||
        map->capacity > MAP_POOL_CAPACITY || map_pool.count == MAP_POOL_DEPTH) {
        free_empty_map(map);
        return;
    }
    while (map->used > 0)
        *bucket_for(map, map->entries[--map->used].hash) = 0;
    map->removed = 0;
    map_pool.maps[map_pool.count++] = map;
}

void sh2c_map_pool_drain(void)
{
    while (map_pool.count > 0)
        free_empty_map(map_pool.maps[--map_pool.count]);
}

static inline bool map_entry_matches(const sh2c_map *map, const sh2c_map_entry *entry,
                                     const sh2c_map_probe *probe)
{
    if (!map->keyed)
        return entry->index == probe->index;
    return entry->hash == probe->hash && entry->key->size == probe->key.size &&
           memcmp(entry->key->bytes, probe->key.bytes, probe->key.size) == 0;
}

/* The link that leads to the entry, or the 0 that ends its chain. */
static inline uint32_t *find_map_link(const sh2c_map *map, const sh2c_map_probe *probe)
{
    uint32_t *link = bucket_for(map, probe->hash);
    while (*link && !map_entry_matches(map, &map->entries[*link - 1], probe))
        link = &map->entries[*link - 1].next;
    return link;
}

sh2c_value *sh2c_map_find(const sh2c_map *map, const sh2c_map_probe *probe)
{
    uint32_t link = *find_map_link(map, probe);
    return link ? &map->entries[link - 1].value : NULL;
}

static void grow_buckets(sh2c_map *map)
{
    uint32_t *old = map->buckets;
    size_t old_count = map->bucket_count;
    map->buckets = new_buckets(old_count * BUCKET_GROWTH);
    map->bucket_count = old_count * BUCKET_GROWTH;
    for (size_t i = 0; i < old_count; i++) {
        for (uint32_t link = old[i], next; link; link = next) {
            next = map->entries[link - 1].next;
            link_map_entry(map, link - 1);
        }
    }
    free(old);
}

/* Squeezes out removed entries. Those that remain keep their order, in the array and in chains. */
static void close_map_gaps(sh2c_map *map)
{
    uint32_t *moved = sh2c_resize(NULL, map->used + 1, sizeof *moved);
    size_t kept = 0;
    moved[0] = 0;
    for (size_t i = 0; i < map->used; i++) {
        if (map->entries[i].value.has)
            map->entries[kept++] = map->entries[i];
        moved[i + 1] = (uint32_t)kept;
    }
    for (size_t i = 0; i < kept; i++)
        map->entries[i].next = moved[map->entries[i].next];
    for (size_t i = 0; i < map->bucket_count; i++)
        map->buckets[i] = moved[map->buckets[i]];
    free(moved);
    map->used = kept;
    map->removed = 0;
}

static void grow_map_entries(sh2c_map *map)
{
    sh2c_map_entry *entries =
        sh2c_reserve(map->entries, &map->capacity, map->used + 1, sizeof *entries);
    map->entries = sh2c_bulk_advise(entries, map->capacity * sizeof *entries);
}

static void note_new_index(sh2c_map *map, const sh2c_map_entry *entry)
{
    if (map->sorted && map->used > 0 && entry[-1].index > entry->index) {
        map->sorted = false;
        map->highest = entry[-1].index;
    } else if (map->highest >= 0 && entry->index > map->highest) {
        map->highest = entry->index;
    }
}

sh2c_value *sh2c_map_add(sh2c_map *map, const sh2c_map_probe *probe)
{
    if (sh2c_map_is_full(map))
        grow_buckets(map);
    if (map->used == map->capacity) {
        if (map->used >= UINT32_MAX / 2)
            sh2c_no_memory();
        if (map->removed > map->used / 2 && map->removed > map->bucket_count / 8)
            close_map_gaps(map);
        else
            grow_map_entries(map);
    }
    sh2c_map_entry *entry = &map->entries[map->used];
    *entry = (sh2c_map_entry){.value.has = SH2C_HAS_INT, .hash = probe->hash};
    if (map->keyed) {
        entry->key = sh2c_str_of(probe->key.bytes, probe->key.size);
    } else {
        entry->index = probe->index;
        note_new_index(map, entry);
    }
    link_map_entry(map, map->used++);
    return &entry->value;
}

bool sh2c_map_remove(sh2c_map *map, const sh2c_map_probe *probe)
{
    uint32_t *link = find_map_link(map, probe);
    if (!*link)
        return false;
    sh2c_map_entry *entry = &map->entries[*link - 1];
    *link = entry->next;
    if (!map->keyed && entry->index == map->highest)
        map->highest = -1;
    release_map_entry(map, entry);
    map->removed++;
    while (map->used > 0 && !map->entries[map->used - 1].value.has) {
        map->used--;
        map->removed--;
    }
    return true;
}

static int compare_map_indices(const void *a, const void *b)
{
    sh2c_int left = ((const sh2c_map_entry *)a)->index, right = ((const sh2c_map_entry *)b)->index;
    return (left > right) - (left < right);
}

void sh2c_map_sort(sh2c_map *map)
{
    if (map->sorted)
        return;
    close_map_gaps(map);
    qsort(map->entries, map->used, sizeof *map->entries, compare_map_indices);
    memset(map->buckets, 0, map->bucket_count * sizeof *map->buckets);
    for (size_t i = 0; i < map->used; i++)
        link_map_entry(map, i);
    map->sorted = true;
}

sh2c_int sh2c_map_highest(sh2c_map *map)
{
    if (!map->sorted && map->highest >= 0)
        return map->highest;
    sh2c_map_sort(map);
    return map->entries[map->used - 1].index;
}
