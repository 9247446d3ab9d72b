#include "src/syntax/source.h"

#include "runtime/support/text.h"
#include "runtime/support/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    SOURCE_READ_SIZE = 16 * 1024,
    /* A script may carry an archive after its last command, so only its start is judged. */
    BINARY_SAMPLE_SIZE = 80
};

static int read_whole_source(sh2c_buffer *text, int fd)
{
    struct stat status;
    if (fstat(fd, &status) != 0)
        return errno;
    if (S_ISDIR(status.st_mode))
        return EISDIR;
    if (status.st_size > SH2C_SOURCE_SIZE_LIMIT)
        return SH2C_SOURCE_TOO_BIG;
    sh2c_buffer_room(text, status.st_size > 0 ? (size_t)status.st_size + 1 : SOURCE_READ_SIZE);
    for (;;) {
        char *room = sh2c_buffer_room(text, 1);
        ssize_t got = read(fd, room, text->capacity - text->size - 1);
        if (got == 0)
            return 0;
        if (got < 0 && errno != EINTR)
            return errno;
        if (got > 0)
            text->size += (size_t)got;
        if (text->size > SH2C_SOURCE_SIZE_LIMIT)
            return SH2C_SOURCE_TOO_BIG;
    }
}

static bool source_starts_with(const sh2c_buffer *text, const char *mark)
{
    return text->size >= strlen(mark) && memcmp(text->bytes, mark, strlen(mark)) == 0;
}

static uint32_t utf16_unit_at(const sh2c_buffer *text, size_t at)
{
    const unsigned char *bytes = (const unsigned char *)text->bytes;
    size_t high = bytes[0] == 0xFF; /* the mark gives the order */
    return (uint32_t)bytes[at + high] << 8 | bytes[at + 1 - high];
}

static bool transcode_utf16(sh2c_buffer *out, const sh2c_buffer *text)
{
    enum {
        SURROGATE_MASK = 0xFC00,
        HIGH_SURROGATE = 0xD800,
        LOW_SURROGATE = 0xDC00
    };
    if (text->size % 2 != 0)
        return false;
    for (size_t at = 2; at < text->size; at += 2) {
        uint32_t c = utf16_unit_at(text, at);
        if ((c & SURROGATE_MASK) == LOW_SURROGATE)
            return false;
        if ((c & SURROGATE_MASK) == HIGH_SURROGATE) {
            at += 2;
            uint32_t low = at < text->size ? utf16_unit_at(text, at) : 0;
            if ((low & SURROGATE_MASK) != LOW_SURROGATE)
                return false;
            c = 0x10000 + ((c - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
        }
        sh2c_utf8_add(out, c);
    }
    return true;
}

static int decode_source(sh2c_buffer *text)
{
    static const char utf8_mark[] = "\xEF\xBB\xBF";
    if (source_starts_with(text, utf8_mark)) {
        text->size -= strlen(utf8_mark);
        memmove(text->bytes, text->bytes + strlen(utf8_mark), text->size);
    } else if (source_starts_with(text, "\xFF\xFE") || source_starts_with(text, "\xFE\xFF")) {
        sh2c_buffer utf8 = {0};
        bool valid = transcode_utf16(&utf8, text);
        sh2c_buffer_free(text);
        *text = utf8;
        if (!valid)
            return SH2C_SOURCE_BAD_UTF16;
    }
    return 0;
}

/* As shells judge it: an executable, or a NUL in the first line. */
static bool source_is_binary(const sh2c_buffer *text)
{
    for (size_t i = 0; i < text->size && i < BINARY_SAMPLE_SIZE && text->bytes[i] != '\n'; i++) {
        if (text->bytes[i] == '\0')
            return true;
    }
    return source_starts_with(text, "\177ELF") || source_starts_with(text, "\211PNG");
}

static bool every_line_ends_in_crlf(const sh2c_buffer *text)
{
    const char *end = text->bytes + text->size;
    const char *newline = memchr(text->bytes, '\n', text->size);
    if (!newline)
        return false;
    for (; newline; newline = memchr(newline + 1, '\n', (size_t)(end - newline - 1))) {
        if (newline == text->bytes || newline[-1] != '\r')
            return false;
    }
    return true;
}

static void drop_carriage_returns(sh2c_buffer *text)
{
    size_t kept = 0;
    for (size_t i = 0; i < text->size; i++) {
        bool ends_line = i + 1 == text->size || text->bytes[i + 1] == '\n';
        if (text->bytes[i] != '\r' || !ends_line)
            text->bytes[kept++] = text->bytes[i];
    }
    text->size = kept;
}

int sh2c_source_read(sh2c_source *source, int fd)
{
    sh2c_buffer text = {0};
    int failure = read_whole_source(&text, fd);
    if (failure == 0)
        failure = decode_source(&text);
    if (failure == 0 && source_is_binary(&text))
        failure = SH2C_SOURCE_BINARY;
    if (failure != 0) {
        sh2c_buffer_free(&text);
        *source = (sh2c_source){0};
        return failure;
    }
    if (text.size > 0 && every_line_ends_in_crlf(&text))
        drop_carriage_returns(&text);
    source->size = text.size;
    source->text = sh2c_buffer_take(&text);
    return 0;
}

int sh2c_source_load(sh2c_source *source, const char *path)
{
    int fd;
    do
        fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    while (fd < 0 && errno == EINTR);
    if (fd < 0) {
        *source = (sh2c_source){0};
        return errno;
    }
    int failure = sh2c_source_read(source, fd);
    close(fd); /* nothing was written, so nothing can be lost */
    return failure;
}

void sh2c_source_free(sh2c_source *source)
{
    free(source->text);
    *source = (sh2c_source){0};
}

const char *sh2c_source_failure(int failure)
{
    switch (failure) {
    case SH2C_SOURCE_BINARY:
        return "is a binary file, not a script";
    case SH2C_SOURCE_BAD_UTF16:
        return "starts as UTF-16 but is not valid UTF-16";
    case SH2C_SOURCE_TOO_BIG:
        return "is too big for a script (the limit is 256 MB)";
    default:
        return strerror(failure);
    }
}
