#include "runtime/variables/array.h"

#include "runtime/support/memory.h"
#include "runtime/variables/bulk.h"
#include "runtime/variables/map.h"

#include <stdlib.h>

/* A vector may have this many places for each element, and a few more, before it is given up. A
 * table goes back to being a vector at twice that density, so the two do not alternate. */
enum {
    VECTOR_SPREAD = 8,
    VECTOR_SLACK = 1024
};

enum {
    ARRAY_POOL_DEPTH = 32,
    ARRAY_POOL_CAPACITY = 256 /* of the largest vector that is kept */
};

static struct {
    sh2c_array *arrays[ARRAY_POOL_DEPTH];
    unsigned count;
} array_pool;

sh2c_array *sh2c_array_new(bool associative)
{
    sh2c_array *array = array_pool.count > 0 ? array_pool.arrays[--array_pool.count]
                                             : sh2c_alloc_zeroed(sizeof *array);
    array->refs = 1;
    array->associative = associative;
    return array;
}

static void free_empty_array(sh2c_array *array)
{
    free(array->vector.items);
    free(array);
}

void sh2c_array_pool_drain(void)
{
    while (array_pool.count > 0)
        free_empty_array(array_pool.arrays[--array_pool.count]);
    sh2c_map_pool_drain();
}

static void grow_vector(sh2c_array *array, size_t length)
{
    sh2c_value *items = sh2c_reserve(array->vector.items, &array->capacity, length, sizeof *items);
    array->vector.items = sh2c_bulk_advise(items, array->capacity * sizeof *items);
}

sh2c_array *sh2c_array_clone(const sh2c_array *array)
{
    sh2c_array *clone = sh2c_array_new(array->associative);
    if (array->map)
        clone->map = sh2c_map_clone(array->map);
    if (array->vector.length > clone->capacity)
        grow_vector(clone, array->vector.length);
    for (size_t i = 0; i < array->vector.length; i++)
        clone->vector.items[i] = sh2c_value_share(&array->vector.items[i]);
    clone->vector.length = array->vector.length;
    clone->count = array->count;
    return clone;
}

void sh2c_array_clear(sh2c_array *array)
{
    for (size_t i = 0; i < array->vector.length; i++)
        sh2c_str_drop(array->vector.items[i].text);
    sh2c_map_free(array->map);
    array->map = NULL;
    array->vector.length = array->count = 0;
}

void sh2c_array_drop(sh2c_array *array)
{
    if (!array || --array->refs > 0)
        return;
    sh2c_array_clear(array);
    if (array_pool.count < ARRAY_POOL_DEPTH && array->capacity <= ARRAY_POOL_CAPACITY)
        array_pool.arrays[array_pool.count++] = array;
    else
        free_empty_array(array);
}

sh2c_value *sh2c_array_get(const sh2c_array *array, sh2c_int index)
{
    if ((sh2c_uint)index < array->vector.length)
        return array->vector.items[index].has ? &array->vector.items[index] : NULL;
    if (!array->map)
        return NULL;
    sh2c_map_probe probe = sh2c_probe_for_index(index);
    return sh2c_map_find(array->map, &probe);
}

sh2c_int sh2c_array_last(sh2c_array *array)
{
    return array->map ? sh2c_map_highest(array->map) : (sh2c_int)array->vector.length - 1;
}

static sh2c_value *put_in_vector(sh2c_array *array, size_t index)
{
    sh2c_vector *vector = &array->vector;
    if (index >= array->capacity)
        grow_vector(array, index + 1);
    while (vector->length <= index)
        vector->items[vector->length++] = (sh2c_value){0};
    sh2c_value_set_int(&vector->items[index], 0);
    return &vector->items[index];
}

static void make_array_sparse(sh2c_array *array)
{
    array->map = sh2c_map_new(false);
    for (size_t i = 0; i < array->vector.length; i++) {
        if (array->vector.items[i].has) {
            sh2c_map_probe probe = sh2c_probe_for_index((sh2c_int)i);
            *sh2c_map_add(array->map, &probe) = array->vector.items[i];
        }
    }
    free(array->vector.items);
    array->vector = (sh2c_vector){0};
    array->capacity = 0;
}

static void make_array_dense(sh2c_array *array)
{
    sh2c_map *map = array->map;
    for (size_t i = 0; i < map->used; i++) {
        sh2c_map_entry *entry = &map->entries[i];
        if (entry->value.has) {
            *put_in_vector(array, (size_t)entry->index) = entry->value;
            entry->value.text = NULL;
        }
    }
    array->map = NULL;
    sh2c_map_free(map);
}

static bool fits_in_vector(const sh2c_array *array, sh2c_int index, size_t spread)
{
    return (sh2c_uint)index <= array->count * spread + VECTOR_SLACK;
}

sh2c_value *sh2c_array_put(sh2c_array *array, sh2c_int index)
{
    sh2c_value *element = sh2c_array_get(array, index);
    if (element)
        return element;
    if (array->map && sh2c_map_is_full(array->map) &&
        fits_in_vector(array, sh2c_array_last(array), VECTOR_SPREAD / 2))
        make_array_dense(array);
    if (!array->map && (sh2c_uint)index > array->vector.length &&
        !fits_in_vector(array, index, VECTOR_SPREAD))
        make_array_sparse(array);
    sh2c_map_probe probe = sh2c_probe_for_index(index);
    element = array->map ? sh2c_map_add(array->map, &probe) : put_in_vector(array, (size_t)index);
    array->count++;
    return element;
}

sh2c_value *sh2c_array_push(sh2c_array *array)
{
    if (array->map)
        return sh2c_array_put(array, sh2c_array_last(array) + 1);
    if (array->vector.length == array->capacity)
        grow_vector(array, array->capacity + 1);
    sh2c_value *element = &array->vector.items[array->vector.length++];
    *element = (sh2c_value){.has = SH2C_HAS_INT};
    array->count++;
    return element;
}

sh2c_value *sh2c_array_splice(sh2c_array *array, size_t start, size_t removed, size_t added)
{
    size_t length = array->vector.length - removed + added;
    if (length >= array->capacity)
        grow_vector(array, length + 1);
    sh2c_value *first = &array->vector.items[start];
    for (size_t i = 0; i < removed; i++)
        sh2c_str_drop(first[i].text);
    if (added != removed)
        memmove(first + added, first + removed, (length - start - added) * sizeof *first);
    memset(first, 0, added * sizeof *first);
    array->count = array->vector.length = length;
    return first;
}

static void remove_from_map(sh2c_array *array, sh2c_map_probe probe)
{
    if (!array->map || !sh2c_map_remove(array->map, &probe))
        return;
    if (--array->count == 0 && !array->associative)
        sh2c_array_clear(array);
}

void sh2c_array_remove(sh2c_array *array, sh2c_int index)
{
    sh2c_vector *vector = &array->vector;
    if ((sh2c_uint)index >= vector->length) {
        remove_from_map(array, sh2c_probe_for_index(index));
    } else if (vector->items[index].has) {
        sh2c_value_release(&vector->items[index]);
        array->count--;
        while (vector->length > 0 && !vector->items[vector->length - 1].has)
            vector->length--;
    }
}

sh2c_value *sh2c_assoc_get(const sh2c_array *array, sh2c_span key)
{
    sh2c_map_probe probe = sh2c_probe_for_key(key);
    return array->map ? sh2c_map_find(array->map, &probe) : NULL;
}

sh2c_value *sh2c_assoc_put(sh2c_array *array, sh2c_span key)
{
    if (!array->map)
        array->map = sh2c_map_new(true);
    sh2c_map_probe probe = sh2c_probe_for_key(key);
    sh2c_value *element = sh2c_map_find(array->map, &probe);
    if (!element) {
        element = sh2c_map_add(array->map, &probe);
        array->count++;
    }
    return element;
}

void sh2c_assoc_remove(sh2c_array *array, sh2c_span key)
{
    remove_from_map(array, sh2c_probe_for_key(key));
}

sh2c_cursor sh2c_array_start(sh2c_array *array)
{
    if (array->map && !array->associative)
        sh2c_map_sort(array->map);
    return (sh2c_cursor){.array = array};
}

sh2c_cursor sh2c_array_start_at(sh2c_array *array, sh2c_int index)
{
    sh2c_cursor cursor = sh2c_array_start(array);
    if (index <= 0 || array->associative)
        return cursor;
    if (!array->map) {
        cursor.position =
            (sh2c_uint)index < array->vector.length ? (size_t)index : array->vector.length;
        return cursor;
    }
    for (size_t end = array->map->used; cursor.position < end;) {
        size_t middle = cursor.position + (end - cursor.position) / 2;
        if (array->map->entries[middle].index < index)
            cursor.position = middle + 1;
        else
            end = middle;
    }
    return cursor;
}

static bool next_in_vector(sh2c_cursor *cursor, const sh2c_vector *vector)
{
    while (cursor->position < vector->length) {
        cursor->index = (sh2c_int)cursor->position;
        cursor->value = &vector->items[cursor->position++];
        if (cursor->value->has)
            return true;
    }
    return false;
}

static bool next_by_index(sh2c_cursor *cursor, const sh2c_map *map)
{
    while (cursor->position < map->used) {
        sh2c_map_entry *entry = &map->entries[cursor->position++];
        cursor->index = entry->index;
        cursor->value = &entry->value;
        if (entry->value.has)
            return true;
    }
    return false;
}

static bool next_by_bucket(sh2c_cursor *cursor, const sh2c_map *map)
{
    uint32_t link = cursor->link;
    size_t position = cursor->position;
    while (!link && position < map->bucket_count)
        link = map->buckets[position++];
    cursor->position = position;
    if (!link)
        return false;
    sh2c_map_entry *entry = &map->entries[link - 1];
    cursor->key = entry->key;
    cursor->value = &entry->value;
    cursor->link = entry->next;
    return true;
}

bool sh2c_array_next(sh2c_cursor *cursor)
{
    const sh2c_array *array = cursor->array;
    if (!array->map)
        return next_in_vector(cursor, &array->vector);
    return array->associative ? next_by_bucket(cursor, array->map)
                              : next_by_index(cursor, array->map);
}
