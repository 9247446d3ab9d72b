/* A growable list of strings in an arena, always ended by a null once it has an item: the fields
 * of an expansion, or an argument vector. Start one as `{.arena = …}`. */
#ifndef SH2C_SUPPORT_LIST_H
#define SH2C_SUPPORT_LIST_H

#include "runtime/support/arena.h"

#include <stdbool.h>
#include <string.h>

typedef struct sh2c_list {
    char **items;
    size_t count, capacity;
    sh2c_arena *arena;
} sh2c_list;

/* Adds the pointer itself, so `text` must last as long as the list. */
static inline void sh2c_list_add(sh2c_list *list, char *text)
{
    if (list->count + 2 > list->capacity)
        list->items = sh2c_arena_reserve(list->arena, list->items, &list->capacity, list->count + 2,
                                         sizeof *list->items);
    list->items[list->count++] = text;
    list->items[list->count] = NULL;
}

static inline void sh2c_list_add_copy(sh2c_list *list, const char *bytes, size_t size)
{
    sh2c_list_add(list, sh2c_arena_text(list->arena, bytes, size));
}

static inline bool sh2c_list_has(const sh2c_list *list, const char *text)
{
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i], text) == 0)
            return true;
    return false;
}

#endif
