/* A catalogue starts with 32-bit numbers, in either byte order. Two of them locate tables of a
 * length and an offset for each string: the messages, sorted, and their translations. */
#include "runtime/expand/catalogue.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define CATALOGUE_MAGIC 0x950412DEU

/* Where the numbers of the header are. */
enum {
    CATALOGUE_COUNT_AT = 8,
    CATALOGUE_MESSAGES_AT = 12,
    CATALOGUE_TRANSLATIONS_AT = 16
};

typedef struct catalogue {
    sh2c_arena *arena;
    int fd;
    uint64_t size;
    bool swapped;
} catalogue;

static bool read_catalogue_bytes(const catalogue *file, uint64_t at, void *out, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t count = pread(file->fd, (char *)out + done, size - done, (off_t)(at + done));
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

static bool read_catalogue_number(const catalogue *file, uint64_t at, uint32_t *number)
{
    if (!read_catalogue_bytes(file, at, number, sizeof *number))
        return false;
    if (file->swapped)
        *number = *number << 24 | (*number & 0xFF00) << 8 | (*number >> 8 & 0xFF00) | *number >> 24;
    return true;
}

/* `table_at` is where the header locates the table. Null if the file is cut short. */
static const char *read_catalogue_string(const catalogue *file, unsigned table_at, uint32_t index)
{
    uint32_t table, size, at;
    if (!read_catalogue_number(file, table_at, &table))
        return NULL;
    uint64_t entry = table + (uint64_t)index * (sizeof size + sizeof at);
    if (!read_catalogue_number(file, entry, &size) ||
        !read_catalogue_number(file, entry + sizeof size, &at) || size > file->size)
        return NULL;
    char *text = sh2c_arena_zeroed(file->arena, (size_t)size + 1);
    return read_catalogue_bytes(file, at, text, size) ? text : NULL;
}

static const char *search_catalogue(catalogue *file, const char *message)
{
    uint32_t magic = 0, end;
    file->swapped = read_catalogue_number(file, 0, &magic) && magic != CATALOGUE_MAGIC;
    if (!read_catalogue_number(file, 0, &magic) || magic != CATALOGUE_MAGIC ||
        !read_catalogue_number(file, CATALOGUE_COUNT_AT, &end))
        return NULL;
    for (uint32_t start = 0; start < end;) {
        uint32_t middle = start + (end - start) / 2;
        const char *found = read_catalogue_string(file, CATALOGUE_MESSAGES_AT, middle);
        if (!found)
            break;
        int order = strcmp(message, found);
        if (order == 0)
            return read_catalogue_string(file, CATALOGUE_TRANSLATIONS_AT, middle);
        if (order < 0)
            end = middle;
        else
            start = middle + 1;
    }
    return NULL;
}

const char *sh2c_catalogue_find(sh2c_arena *arena, const char *path, const char *message)
{
    catalogue file = {.arena = arena, .fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK)};
    if (file.fd < 0)
        return NULL;
    struct stat status;
    const char *translation = NULL;
    if (fstat(file.fd, &status) == 0 && S_ISREG(status.st_mode)) {
        file.size = (uint64_t)status.st_size;
        translation = search_catalogue(&file, message);
    }
    close(file.fd);
    return translation;
}
