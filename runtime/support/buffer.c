#include "runtime/support/buffer.h"

#include "runtime/support/number.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    SMALLEST_BUFFER = 64
};

void sh2c_buffer_grow(sh2c_buffer *buffer, size_t extra)
{
    if (extra > PTRDIFF_MAX - buffer->size)
        sh2c_no_memory();
    size_t needed = buffer->size + extra + 1;
    if (needed < SMALLEST_BUFFER)
        needed = SMALLEST_BUFFER;
    if (buffer->arena)
        buffer->bytes =
            sh2c_arena_reserve(buffer->arena, buffer->bytes, &buffer->capacity, needed, 1);
    else
        buffer->bytes = sh2c_reserve(buffer->bytes, &buffer->capacity, needed, 1);
}

void sh2c_buffer_add_int(sh2c_buffer *buffer, long long number)
{
    char *room = sh2c_buffer_room(buffer, SH2C_INT_ROOM);
    buffer->size += sh2c_format_int(room, number);
}

void sh2c_buffer_repeat(sh2c_buffer *buffer, char c, size_t count)
{
    memset(sh2c_buffer_room(buffer, count), c, count);
    buffer->size += count;
}

void sh2c_buffer_format(sh2c_buffer *buffer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    sh2c_buffer_vformat(buffer, format, args);
    va_end(args);
}

void sh2c_buffer_vformat(sh2c_buffer *buffer, const char *format, va_list args)
{
    char *room = sh2c_buffer_room(buffer, 0);
    size_t available = buffer->capacity - buffer->size;
    va_list again;
    va_copy(again, args);
    int size = vsnprintf(room, available, format, args);
    if (size >= 0 && (size_t)size >= available)
        size = vsnprintf(sh2c_buffer_room(buffer, (size_t)size), (size_t)size + 1, format, again);
    va_end(again);
    if (size < 0)
        sh2c_no_memory(); /* or a result past INT_MAX, which comes to the same */
    buffer->size += (size_t)size;
}

char *sh2c_buffer_take(sh2c_buffer *buffer)
{
    char *text = sh2c_buffer_text(buffer);
    *buffer = (sh2c_buffer){.arena = buffer->arena};
    return text;
}

void sh2c_buffer_free(sh2c_buffer *buffer)
{
    if (!buffer->arena)
        free(buffer->bytes);
    *buffer = (sh2c_buffer){.arena = buffer->arena};
}
