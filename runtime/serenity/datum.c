#include "runtime/serenity/datum.h"

#include <stdlib.h>

static void *memory_of_items(sh2c_items *items)
{
    return (sh2c_datum *)items - items->shifted;
}

void sh2c_datum_free(sh2c_datum datum)
{
    sh2c_items *items = sh2c_datum_items(datum);
    if (!items) {
        sh2c_str_free((sh2c_str *)(uintptr_t)datum);
        return;
    }
    for (items->doomed = NULL; items;) {
        sh2c_items *next = items->doomed;
        for (size_t i = 0; i < items->count; i++) {
            sh2c_items *inner = sh2c_datum_items(items->at[i]);
            if (!inner) {
                sh2c_datum_drop(items->at[i]);
            } else if (--inner->refs == 0) {
                inner->doomed = next;
                next = inner;
            }
        }
        if (items->flat) {
            items->flat->doomed = next;
            next = items->flat;
        }
        free(memory_of_items(items));
        items = next;
    }
}

sh2c_datum sh2c_datum_of_bytes(const char *bytes, size_t size)
{
    sh2c_datum packed = sh2c_pack(bytes, size);
    return packed ? packed : (uintptr_t)sh2c_str_of(bytes, size);
}

sh2c_datum sh2c_datum_of_number(sh2c_int number)
{
    if (SH2C_NUMBER_FITS(number))
        return SH2C_PACK_NUMBER(number);
    char digits[SH2C_INT_ROOM];
    return (uintptr_t)sh2c_str_of(digits, sh2c_format_int(digits, number));
}

void sh2c_datum_spell(sh2c_datum string, sh2c_buffer *out)
{
    char room[SH2C_INT_ROOM];
    sh2c_span text = sh2c_datum_span(string, room);
    sh2c_buffer_add(out, text.bytes, text.size);
}

bool sh2c_datum_as_number(sh2c_datum string, sh2c_int *number)
{
    char room[SH2C_INT_ROOM];
    *number = SH2C_NUMBER_OF(string);
    return SH2C_IS_NUMBER(string) || sh2c_parse_int(sh2c_datum_span(string, room).bytes, number);
}

bool sh2c_datum_equal(sh2c_datum a, sh2c_datum b)
{
    if (SH2C_IS_PACKED(a) || SH2C_IS_PACKED(b))
        return a == b;
    sh2c_span first = sh2c_datum_span(a, NULL), second = sh2c_datum_span(b, NULL);
    return first.size == second.size && memcmp(first.bytes, second.bytes, first.size) == 0;
}

static size_t size_of_items(size_t capacity)
{
    if (capacity > PTRDIFF_MAX / 2 / sizeof(sh2c_datum))
        sh2c_no_memory();
    return sizeof(sh2c_items) + capacity * sizeof(sh2c_datum);
}

sh2c_items *sh2c_items_new(sh2c_items_kind kind, size_t capacity)
{
    sh2c_items *items = sh2c_alloc(size_of_items(capacity));
    *items = (sh2c_items){
        .refs = 1, .kind = kind, .impure = kind != SH2C_ITEMS_LIST, .capacity = capacity};
    return items;
}

void sh2c_items_add_slow(sh2c_items **items, sh2c_datum item)
{
    sh2c_items *list = *items;
    if (list->count == list->capacity) {
        size_t capacity = sh2c_grown_capacity(list->capacity, list->count + 1);
        size_t shifted = list->shifted;
        sh2c_datum *memory =
            sh2c_resize(memory_of_items(list), 1, size_of_items(shifted + capacity));
        *items = list = (sh2c_items *)(memory + shifted);
        list->capacity = capacity;
    }
    list->at[list->count++] = item;
    const sh2c_items *inner = sh2c_datum_items(item);
    list->nested |= inner != NULL;
    list->impure |= inner && inner->impure;
    if (list->flat)
        sh2c_items_gather(&list->flat, item);
}

sh2c_items *sh2c_items_of_words(char *const *words)
{
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, 0);
    for (; *words; words++)
        sh2c_items_add(&list, sh2c_datum_of_text(*words));
    return list;
}

sh2c_items *sh2c_items_without_first(sh2c_items *list, size_t count)
{
    size_t left = list->count - count;
    if (list->refs == 1 && !list->nested) {
        for (size_t i = 0; i < count; i++)
            sh2c_datum_drop(list->at[i]);
        list->count = left;
        list->capacity -= count;
        list->shifted += count;
        return memmove((sh2c_datum *)list + count, list, offsetof(sh2c_items, at));
    }
    sh2c_items *rest = sh2c_items_new(SH2C_ITEMS_LIST, left);
    for (size_t i = count; i < list->count; i++)
        sh2c_items_add(&rest, sh2c_datum_keep(list->at[i]));
    sh2c_items_drop(list);
    return rest;
}

/* The items of a list that are still to be visited. */
typedef struct unvisited_items {
    const sh2c_datum *at, *end;
} unvisited_items;

/* With `steals`, the strings that the first inner list has kept are taken from it and added to.
 * That is what makes it linear to index a list after each `l=($l x)`. */
static void gather_leaves(sh2c_items **items, unvisited_items here, bool steals)
{
    unvisited_items *outer = NULL;
    size_t depth = 0, capacity = 0;
    while (here.at < here.end || depth > 0) {
        if (here.at == here.end) {
            here = outer[--depth];
            continue;
        }
        sh2c_items *inner = sh2c_datum_list(*here.at++);
        if (!inner) {
            sh2c_items_add(items, sh2c_datum_keep(here.at[-1]));
        } else if (steals && inner->flat && (*items)->count == 0) {
            free(memory_of_items(*items));
            *items = inner->flat;
            inner->flat = NULL;
        } else {
            if (here.at < here.end) {
                outer = sh2c_reserve(outer, &capacity, depth + 1, sizeof *outer);
                outer[depth++] = here;
            }
            here = (unvisited_items){inner->at, inner->at + inner->count};
        }
    }
    free(outer);
}

void sh2c_items_gather(sh2c_items **items, sh2c_datum value)
{
    gather_leaves(items, (unvisited_items){&value, &value + 1}, false);
}

const sh2c_items *sh2c_items_flat(sh2c_items *list)
{
    if (!list->nested)
        return list;
    if (!list->flat) {
        sh2c_items *flat = sh2c_items_new(SH2C_ITEMS_LIST, 0);
        gather_leaves(&flat, (unvisited_items){list->at, list->at + list->count}, true);
        list->flat = flat;
    }
    return list->flat;
}

sh2c_datum sh2c_datum_sole(sh2c_datum value)
{
    for (const sh2c_items *items; (items = sh2c_datum_items(value)); value = items->at[0])
        if (items->count != 1 || items->impure)
            return 0;
    return value;
}

sh2c_datum sh2c_datum_at(sh2c_datum value, sh2c_int index)
{
    sh2c_items *list = sh2c_datum_items(value);
    if (!value || (list && list->impure))
        return 0;
    if (list) {
        const sh2c_items *flat = sh2c_items_flat(list);
        sh2c_uint place = (sh2c_uint)index + (index < 0 ? flat->count : 0);
        return place < flat->count ? flat->at[place] : 0;
    }
    char room[SH2C_INT_ROOM];
    sh2c_span text = sh2c_datum_span(value, room);
    sh2c_uint place = (sh2c_uint)index + (index < 0 ? text.size : 0);
    return place < text.size ? sh2c_pack(text.bytes + place, 1) : 0;
}

sh2c_datum sh2c_datum_length(sh2c_datum value)
{
    const sh2c_items *items = sh2c_datum_items(value);
    char room[SH2C_INT_ROOM];
    if (!value || (items && items->kind != SH2C_ITEMS_LIST))
        return 0;
    return SH2C_PACK_NUMBER(items ? items->count : sh2c_datum_span(value, room).size);
}
