/* Growable bytes. A zeroed buffer is empty and lives on the heap; with `arena` set it lives there
 * instead and needs no freeing. There is always room for a NUL, which sh2c_buffer_text adds. */
#ifndef SH2C_SUPPORT_BUFFER_H
#define SH2C_SUPPORT_BUFFER_H

#include "runtime/support/arena.h"

#include <stdarg.h>
#include <string.h>

typedef struct sh2c_buffer {
    char *bytes;
    size_t size, capacity;
    sh2c_arena *arena;
} sh2c_buffer;

void sh2c_buffer_grow(sh2c_buffer *buffer, size_t extra);

/* Where `extra` more bytes can be written. The caller then adds what it wrote to `size`. */
static inline char *sh2c_buffer_room(sh2c_buffer *buffer, size_t extra)
{
    if (extra >= buffer->capacity - buffer->size)
        sh2c_buffer_grow(buffer, extra);
    return buffer->bytes + buffer->size;
}

static inline void sh2c_buffer_add(sh2c_buffer *buffer, const char *bytes, size_t size)
{
    if (size > 0)
        memcpy(sh2c_buffer_room(buffer, size), bytes, size);
    buffer->size += size;
}

static inline void sh2c_buffer_add_char(sh2c_buffer *buffer, char c)
{
    *sh2c_buffer_room(buffer, 1) = c;
    buffer->size++;
}

static inline void sh2c_buffer_add_text(sh2c_buffer *buffer, const char *text)
{
    sh2c_buffer_add(buffer, text, strlen(text));
}

/* The contents as a C string, good until the buffer next changes. */
static inline char *sh2c_buffer_text(sh2c_buffer *buffer)
{
    *sh2c_buffer_room(buffer, 0) = '\0';
    return buffer->bytes;
}

void sh2c_buffer_add_int(sh2c_buffer *buffer, long long number);
void sh2c_buffer_repeat(sh2c_buffer *buffer, char c, size_t count);
void sh2c_buffer_format(sh2c_buffer *buffer, const char *format, ...) SH2C_PRINTF(2, 3);
void sh2c_buffer_vformat(sh2c_buffer *buffer, const char *format, va_list args) SH2C_PRINTF(2, 0);

/* Hands over the contents as a C string and leaves the buffer empty. */
char *sh2c_buffer_take(sh2c_buffer *buffer);
void sh2c_buffer_free(sh2c_buffer *buffer);

#endif
