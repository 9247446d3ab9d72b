/* Heap allocation that cannot return null.
 *
 * Running out of memory is handled in one place: the handler set here reports it and jumps back
 * to the entry point of the library, so that no caller has a failure path of its own. */
#ifndef SH2C_SUPPORT_MEMORY_H
#define SH2C_SUPPORT_MEMORY_H

#include <stddef.h>

#define SH2C_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define SH2C_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* A handler must not return. Setting one returns the one before. */
typedef void sh2c_memory_handler(void);
sh2c_memory_handler *sh2c_on_no_memory(sh2c_memory_handler *handler);
_Noreturn void sh2c_no_memory(void);

/* The results go to free(). */
void *sh2c_alloc(size_t size);
void *sh2c_alloc_zeroed(size_t size);
void *sh2c_resize(void *block, size_t count, size_t item_size);
char *sh2c_copy_bytes(const char *bytes, size_t size); /* adds a NUL */
char *sh2c_copy_text(const char *text);

/* Returns `items`, moved if need be to make room for `needed` of them. Growth is geometric. */
void *sh2c_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);
size_t sh2c_grown_capacity(size_t capacity, size_t needed);

#endif
