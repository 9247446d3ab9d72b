/* Indexed and associative arrays, knowing nothing of variables.
 *
 * An indexed array is a vector while it is reasonably full, and a hash table once it is not. An
 * associative one is a hash table laid out so that it is visited in the order bash gives.
 *
 * Arrays are counted, and only one with a single reference may be changed. A pointer to an
 * element is good until the array next gains or loses one, or, if it is sparse, is visited. */
#ifndef SH2C_VARIABLES_ARRAY_H
#define SH2C_VARIABLES_ARRAY_H

#include "runtime/variables/value.h"

#include <stdint.h>

typedef struct sh2c_array {
    sh2c_vector vector;
    size_t capacity; /* of `vector` */
    size_t count;    /* elements that are set */
    unsigned refs;
    bool associative;
    struct sh2c_map *map; /* holds the elements of a sparse or associative array */
} sh2c_array;

sh2c_array *sh2c_array_new(bool associative);
sh2c_array *sh2c_array_clone(const sh2c_array *array);
void sh2c_array_drop(sh2c_array *array); /* accepts null */
void sh2c_array_clear(sh2c_array *array);

/* A few small arrays are kept for reuse, as short strings are. This frees them. */
void sh2c_array_pool_drain(void);

static inline sh2c_array *sh2c_array_keep(sh2c_array *array)
{
    array->refs++;
    return array;
}

/* Indexed arrays. Indices count from zero in every dialect, and are never negative. */

/* Null when the element is unset. */
sh2c_value *sh2c_array_get(const sh2c_array *array, sh2c_int index);
/* The element, added if need be. The caller must give it a value. */
sh2c_value *sh2c_array_put(sh2c_array *array, sh2c_int index);
/* The same for the index after the last, which the caller knows not to overflow. */
sh2c_value *sh2c_array_push(sh2c_array *array);
void sh2c_array_remove(sh2c_array *array, sh2c_int index);
/* In a vector without holes, replaces `removed` elements from `start` with `added` new ones, and
 * returns the first of those. The caller must give each a value. */
sh2c_value *sh2c_array_splice(sh2c_array *array, size_t start, size_t removed, size_t added);
/* The highest index that is set, or -1. */
sh2c_int sh2c_array_last(sh2c_array *array);

/* Associative arrays, likewise. */
sh2c_value *sh2c_assoc_get(const sh2c_array *array, sh2c_span key);
sh2c_value *sh2c_assoc_put(sh2c_array *array, sh2c_span key);
void sh2c_assoc_remove(sh2c_array *array, sh2c_span key);

/* Visits the elements of either kind in order, while the array does not change:
 *     for (sh2c_cursor at = sh2c_array_start(array); sh2c_array_next(&at);) … */
typedef struct sh2c_cursor {
    sh2c_value *value;
    sh2c_int index; /* in an indexed array */
    sh2c_str *key;  /* in an associative one; otherwise null */
    sh2c_array *array;
    size_t position;
    uint32_t link;
} sh2c_cursor;

sh2c_cursor sh2c_array_start(sh2c_array *array);
/* Starts at the first element of an indexed array whose index is `index` or more. */
sh2c_cursor sh2c_array_start_at(sh2c_array *array, sh2c_int index);
bool sh2c_array_next(sh2c_cursor *cursor);

#endif
