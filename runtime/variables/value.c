#include "runtime/variables/value.h"

#include "runtime/support/memory.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/bulk.h"

#include <stdlib.h>

enum {
    ASCII_CHARACTERS = 128,
    POOL_CLASSES = 4,
    SHORT_COPY_SIZE = 47 /* up to here, copying now is cheaper than unsharing later */
};

/* With its header and its NUL, a string of each class takes a multiple of 8 bytes. */
static const size_t pool_capacities[POOL_CLASSES] = {15, 47, 111, 239};

/* The address sanitizer can watch a string only if it is a block of its own. */
#if defined __has_feature && !defined __SANITIZE_ADDRESS__
#if __has_feature(address_sanitizer)
#define STRINGS_STAND_ALONE true
#endif
#elif defined __SANITIZE_ADDRESS__
#define STRINGS_STAND_ALONE true
#endif
#ifndef STRINGS_STAND_ALONE
#define STRINGS_STAND_ALONE false
#endif

static struct {
    sh2c_str *first[POOL_CLASSES]; /* each free string holds the next in its bytes */
    size_t in_use;
} string_pool;

/* Each string of one ASCII character, once it has been wanted. This reference keeps it shared. */
static sh2c_str *character_strings[ASCII_CHARACTERS];

/* Moves the first and the last `width` bytes, which between them are all. */
static inline void move_both_ends(char *to, const char *from, size_t size, size_t width)
{
    uint64_t head, tail;
    memcpy(&head, from, width);
    memcpy(&tail, from + size - width, width);
    memcpy(to, &head, width);
    memcpy(to + size - width, &tail, width);
}

/* As memmove, without a call for the sizes that most values have. */
static inline void move_bytes(char *to, const char *from, size_t size)
{
    if (size > 2 * sizeof(uint64_t)) {
        memmove(to, from, size);
    } else if (size >= sizeof(uint64_t)) {
        move_both_ends(to, from, size, sizeof(uint64_t));
    } else if (size >= sizeof(uint32_t)) {
        move_both_ends(to, from, size, sizeof(uint32_t));
    } else if (size > 0) {
        char first = from[0], middle = from[size / 2], last = from[size - 1];
        to[0] = first;
        to[size / 2] = middle;
        to[size - 1] = last;
    }
}

/* POOL_CLASSES when the capacity is too large for any. */
static unsigned pool_class_of(size_t capacity)
{
    unsigned size_class = 0;
    while (size_class < POOL_CLASSES && capacity > pool_capacities[size_class])
        size_class++;
    return size_class;
}

static sh2c_str *take_from_pool(unsigned size_class)
{
    sh2c_str *str = string_pool.first[size_class];
    if (str) {
        memcpy(&string_pool.first[size_class], str->bytes, sizeof(void *));
    } else {
        str = sh2c_slab_alloc(sizeof *str + pool_capacities[size_class] + 1);
        str->capacity = pool_capacities[size_class];
    }
    string_pool.in_use++;
    return str;
}

static sh2c_str *reallocate_str(sh2c_str *str, size_t capacity)
{
    if (capacity > SIZE_MAX / 4)
        sh2c_no_memory();
    size_t size = sizeof *str + capacity + 1;
    str = sh2c_bulk_advise(sh2c_resize(str, size, 1), size);
    str->capacity = capacity;
    return str;
}

/* An empty string with one reference and at least this capacity. */
static sh2c_str *new_str(size_t capacity)
{
    unsigned size_class = pool_class_of(capacity);
    sh2c_str *str;
    if (size_class == POOL_CLASSES)
        str = reallocate_str(NULL, capacity);
    else if (STRINGS_STAND_ALONE)
        str = reallocate_str(NULL, pool_capacities[size_class]);
    else
        str = take_from_pool(size_class);
    str->refs = 1;
    str->ascii = SH2C_STR_UNSCANNED;
    str->size = 0;
    str->bytes[0] = '\0';
    return str;
}

sh2c_str *sh2c_str_of(const char *bytes, size_t size)
{
    sh2c_str *str = new_str(size);
    move_bytes(str->bytes, bytes, size);
    str->bytes[size] = '\0';
    str->size = size;
    return str;
}

void sh2c_str_free(sh2c_str *str)
{
    unsigned size_class = pool_class_of(str->capacity);
    if (size_class == POOL_CLASSES || STRINGS_STAND_ALONE) {
        free(str);
        return;
    }
    memcpy(str->bytes, &string_pool.first[size_class], sizeof(void *));
    string_pool.first[size_class] = str;
    string_pool.in_use--;
}

void sh2c_str_pool_drain(void)
{
    for (size_t c = 0; c < ASCII_CHARACTERS; c++) {
        sh2c_str_drop(character_strings[c]);
        character_strings[c] = NULL;
    }
    if (string_pool.in_use == 0) {
        memset(string_pool.first, 0, sizeof string_pool.first);
        sh2c_slabs_free();
    }
}

bool sh2c_str_scan_ascii(sh2c_str *str)
{
    if (str->ascii == SH2C_STR_UNSCANNED)
        str->ascii = sh2c_is_ascii(str->bytes, str->size) ? SH2C_STR_ASCII : SH2C_STR_NOT_ASCII;
    return str->ascii == SH2C_STR_ASCII;
}

size_t sh2c_str_length(sh2c_str *str)
{
    return sh2c_str_is_ascii(str) ? str->size : sh2c_char_count(str->bytes, str->size);
}

void sh2c_value_release(sh2c_value *value)
{
    sh2c_str_drop(value->text);
    *value = (sh2c_value){0};
}

static bool can_overwrite(const sh2c_str *str, size_t size)
{
    return str && str->refs == 1 && str->capacity >= size;
}

static void end_text(sh2c_value *value, size_t size)
{
    value->text->bytes[size] = '\0';
    value->text->size = size;
    value->text->ascii = SH2C_STR_UNSCANNED;
    value->has = SH2C_HAS_TEXT;
}

static void replace_str(sh2c_value *value, sh2c_str *str)
{
    sh2c_str_drop(value->text);
    value->text = str;
}

char *sh2c_value_fill(sh2c_value *value, size_t size)
{
    if (!can_overwrite(value->text, size))
        replace_str(value, new_str(size));
    end_text(value, size);
    return value->text->bytes;
}

static sh2c_str *str_for_bytes(const char *bytes, size_t size)
{
    if (size != 1 || (unsigned char)*bytes >= ASCII_CHARACTERS)
        return sh2c_str_of(bytes, size);
    sh2c_str **shared = &character_strings[(unsigned char)*bytes];
    if (!*shared)
        *shared = sh2c_str_of(bytes, size);
    return sh2c_str_keep(*shared);
}

void sh2c_value_set_bytes(sh2c_value *value, const char *bytes, size_t size)
{
    if (can_overwrite(value->text, size)) {
        move_bytes(value->text->bytes, bytes, size);
        end_text(value, size);
    } else {
        replace_str(value, str_for_bytes(bytes, size));
        value->has = SH2C_HAS_TEXT;
    }
}

/* Makes the string private and roomy. Returns where `bytes` are now, had they been inside it. */
static const char *grow_for_append(sh2c_value *value, const char *bytes, size_t size)
{
    sh2c_str *old = value->text;
    size_t offset = (uintptr_t)bytes - (uintptr_t)old->bytes;
    bool inside = offset <= old->size;
    size_t capacity = old->size + size + old->size / 2;
    if (old->refs == 1 && pool_class_of(old->capacity) == POOL_CLASSES) {
        value->text = reallocate_str(old, capacity);
    } else {
        sh2c_str *grown = new_str(capacity);
        memcpy(grown->bytes, old->bytes, old->size);
        grown->size = old->size;
        grown->ascii = old->ascii;
        replace_str(value, grown);
    }
    return inside ? value->text->bytes + offset : bytes;
}

void sh2c_value_append(sh2c_value *value, const char *bytes, size_t size)
{
    if (!sh2c_value_is_set(value)) {
        sh2c_value_set_bytes(value, bytes, size);
        return;
    }
    if (size == 0)
        return;
    size_t old_size = sh2c_value_str(value)->size;
    if (!can_overwrite(value->text, old_size + size))
        bytes = grow_for_append(value, bytes, size);
    sh2c_str *str = value->text;
    if (str->ascii == SH2C_STR_ASCII && !sh2c_is_ascii(bytes, size))
        str->ascii = SH2C_STR_NOT_ASCII;
    move_bytes(str->bytes + old_size, bytes, size);
    str->size = old_size + size;
    str->bytes[str->size] = '\0';
    value->has = SH2C_HAS_TEXT;
}

void sh2c_value_copy(sh2c_value *to, const sh2c_value *from)
{
    sh2c_str *str = from->text;
    if ((from->has & SH2C_HAS_TEXT) && to->text != str) {
        if (str->size <= SHORT_COPY_SIZE && can_overwrite(to->text, str->size)) {
            move_bytes(to->text->bytes, str->bytes, str->size + 1);
            to->text->size = str->size;
            to->text->ascii = str->ascii;
        } else {
            replace_str(to, sh2c_str_keep(str));
        }
    }
    to->number = from->number;
    to->has = from->has;
}

const sh2c_str *sh2c_value_spell(sh2c_value *value)
{
    static const union {
        sh2c_str str;
        char room[sizeof(sh2c_str) + 1];
    } empty = {.room = {0}};
    if (!(value->has & SH2C_HAS_INT))
        return &empty.str;
    char digits[SH2C_INT_ROOM];
    sh2c_value_set_bytes(value, digits, sh2c_format_int(digits, value->number));
    value->text->ascii = SH2C_STR_ASCII;
    value->has = SH2C_HAS_VALUE;
    return value->text;
}

bool sh2c_value_scan_int(sh2c_value *value)
{
    if (!(value->has & SH2C_HAS_TEXT) ||
        !sh2c_parse_exact_int(value->text->bytes, value->text->size, &value->number))
        return false;
    value->has |= SH2C_HAS_INT;
    return true;
}
