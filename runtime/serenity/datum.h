/* The values of the Serenity dialect; see sh2c_datum for their forms.
 *
 * Long strings and lists are counted. A function that returns one gives the caller a reference,
 * and one that is passed one only borrows it, unless it says otherwise. Lists nest without limit,
 * as `l=($l x)` in a loop makes them do, so nothing here recurses. */
#ifndef SH2C_SERENITY_DATUM_H
#define SH2C_SERENITY_DATUM_H

#include "runtime/shell/shell.h"
#include "runtime/support/packed.h"
#include "runtime/variables/value.h"

enum {
    SH2C_DATUM_TAG_MASK = 7,
    SH2C_ITEMS_TAG = 2
};

/* A command fragment is a list that has redirections or pipes among its words. */
typedef enum sh2c_items_kind {
    SH2C_ITEMS_LIST,
    SH2C_ITEMS_GLOB,        /* the pattern, to be expanded on each use */
    SH2C_ITEMS_REDIRECTION, /* its sh2c_redirect_kind, its descriptor and its target */
    SH2C_ITEMS_PIPE         /* nothing */
} sh2c_items_kind;

/* It may be changed only while `refs` is 1, and moves as it grows or is shifted. */
typedef struct sh2c_items {
    unsigned refs;
    unsigned char kind; /* sh2c_items_kind */
    bool nested;        /* not every item is a string */
    bool impure;        /* it is, or holds at any depth, something other than strings and lists */
    size_t count, capacity;
    size_t shifted;            /* how many items it has moved from the start of its memory */
    struct sh2c_items *flat;   /* the strings of a nested list, once it has been indexed */
    struct sh2c_items *doomed; /* the next to be freed */
    sh2c_datum at[];
} sh2c_items;

/* Null for a string. */
static inline sh2c_items *sh2c_datum_items(sh2c_datum datum)
{
    return (datum & SH2C_DATUM_TAG_MASK) == SH2C_ITEMS_TAG
               ? (sh2c_items *)(uintptr_t)(datum - SH2C_ITEMS_TAG)
               : NULL;
}

/* Null for anything but a list. */
static inline sh2c_items *sh2c_datum_list(sh2c_datum datum)
{
    sh2c_items *items = sh2c_datum_items(datum);
    return items && items->kind == SH2C_ITEMS_LIST ? items : NULL;
}

/* Passes the reference on. Null gives 0. */
static inline sh2c_datum sh2c_datum_of_items(sh2c_items *items)
{
    return items ? (uintptr_t)items + SH2C_ITEMS_TAG : 0;
}

/* The count that both an sh2c_str and an sh2c_items start with. */
static inline unsigned *sh2c_datum_refs(sh2c_datum datum)
{
    return (unsigned *)(uintptr_t)(datum & ~(sh2c_datum)SH2C_DATUM_TAG_MASK);
}

/* Both accept 0. */
static inline sh2c_datum sh2c_datum_keep(sh2c_datum datum)
{
    if (datum && !SH2C_IS_PACKED(datum))
        ++*sh2c_datum_refs(datum);
    return datum;
}

void sh2c_datum_free(sh2c_datum datum);

static inline void sh2c_datum_drop(sh2c_datum datum)
{
    if (datum && !SH2C_IS_PACKED(datum) && --*sh2c_datum_refs(datum) == 0)
        sh2c_datum_free(datum);
}

static inline sh2c_items *sh2c_items_keep(sh2c_items *items)
{
    items->refs++;
    return items;
}

static inline void sh2c_items_drop(sh2c_items *items)
{
    sh2c_datum_drop(sh2c_datum_of_items(items));
}

/* Strings. */

sh2c_datum sh2c_datum_of_bytes(const char *bytes, size_t size);
sh2c_datum sh2c_datum_of_number(sh2c_int number);

static inline sh2c_datum sh2c_datum_of_text(const char *text)
{
    return sh2c_datum_of_bytes(text, strlen(text));
}

/* The bytes of a string, followed by a NUL. Those of a packed one are put in `room`. */
static inline sh2c_span sh2c_datum_span(sh2c_datum string, char room[SH2C_INT_ROOM])
{
    if (SH2C_IS_PACKED(string))
        return (sh2c_span){room, sh2c_unpack(string, room)};
    const sh2c_str *str = (const sh2c_str *)(uintptr_t)string;
    return (sh2c_span){str->bytes, str->size};
}

/* The same, with the scratch stack for room. */
static inline char *sh2c_datum_text(sh2c *sh, sh2c_datum string)
{
    char *room = SH2C_IS_PACKED(string) ? sh2c_arena_alloc(&sh->scratch, SH2C_INT_ROOM) : NULL;
    return (char *)sh2c_datum_span(string, room).bytes;
}

void sh2c_datum_spell(sh2c_datum string, sh2c_buffer *out);
/* Reads a string as builtins read numbers. */
bool sh2c_datum_as_number(sh2c_datum string, sh2c_int *number);

/* Lists. */

sh2c_items *sh2c_items_new(sh2c_items_kind kind, size_t capacity);
void sh2c_items_add_slow(sh2c_items **items, sh2c_datum item);

/* Takes over the reference to `item`. */
static inline void sh2c_items_add(sh2c_items **items, sh2c_datum item)
{
    sh2c_items *list = *items;
    if (list->count == list->capacity || list->flat || sh2c_datum_items(item))
        sh2c_items_add_slow(items, item);
    else
        list->at[list->count++] = item;
}

sh2c_items *sh2c_items_of_words(char *const *words);
/* Takes over a reference to a flat list, and gives one to the same less its first items. */
sh2c_items *sh2c_items_without_first(sh2c_items *list, size_t count);
/* Appends everything in the value that is not a list, in order. */
void sh2c_items_gather(sh2c_items **items, sh2c_datum value);
/* Lends the strings of a list that is not impure. */
const sh2c_items *sh2c_items_flat(sh2c_items *list);

#endif
