#include "runtime/history/file.h"

#include "runtime/io/kernel.h"
#include "runtime/support/buffer.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define HISTORY_SIGNATURE "#sh2c history "

static const char history_header[] = HISTORY_SIGNATURE "1\n";
static const char history_escaped_bytes[] = "\\\n\t\r";
static const char history_escape_letters[] = "\\ntr";

enum {
    HISTORY_HEADER_SIZE = sizeof history_header - 1,
    HISTORY_FIRST_TAIL_SIZE = 65536,
    HISTORY_LOCK_ATTEMPTS = 16 /* each fails only if the file was replaced meanwhile */
};

typedef enum history_format {
    HISTORY_OURS,
    HISTORY_LATER,
    HISTORY_PLAIN
} history_format;

/* Writing records. */

static void history_add_record(sh2c_buffer *out, const sh2c_history_entry *entry)
{
    size_t size = 0;
    for (const char *at = entry->text; *at; at++)
        size += strchr(history_escaped_bytes, *at) ? 2 : 1;
    sh2c_buffer_format(out, "%lld\t%ld\t%zu\t", (long long)entry->time, (long)getpid(), size);
    for (const char *at = entry->text; *at; at++) {
        const char *special = strchr(history_escaped_bytes, *at);
        if (special)
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, special ? history_escape_letters[special - history_escaped_bytes]
                                          : *at);
    }
    sh2c_buffer_add_char(out, '\n');
}

static bool history_write_records(int fd, history_format format, const char *lead,
                                  const sh2c_history_writing *writing)
{
    sh2c_buffer text = {0};
    sh2c_buffer_add_text(&text, lead);
    for (size_t i = 0; i < writing->count; i++) {
        const sh2c_history_entry *entry = &writing->entries[i];
        if (format == HISTORY_OURS)
            history_add_record(&text, entry);
        else if (writing->dated)
            sh2c_buffer_format(&text, "#%lld\n%s\n", (long long)entry->time, entry->text);
        else
            sh2c_buffer_format(&text, "%s\n", entry->text);
    }
    bool whole = sh2c_real_write(fd, text.bytes, text.size);
    sh2c_buffer_free(&text);
    return whole;
}

/* Reading records. */

static bool history_take_number_field(char **line, long long *number)
{
    size_t size = strcspn(*line, "\t");
    if (!(*line)[size] || !sh2c_parse_exact_int(*line, size, number))
        return false;
    *line += size + 1;
    return true;
}

static sh2c_span history_unescape(char *text, size_t size)
{
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        const char *letter =
            text[i] == '\\' && i + 1 < size ? strchr(history_escape_letters, text[i + 1]) : NULL;
        text[kept++] = letter ? history_escaped_bytes[letter - history_escape_letters] : text[i];
        i += letter != NULL;
    }
    return (sh2c_span){text, kept};
}

/* A line that was cut short, or is no record at all, is passed over. */
static void history_read_record(char *line, pid_t skip, sh2c_history *history)
{
    long long time = 0;
    long long writer = 0;
    long long size = 0;
    if (history_take_number_field(&line, &time) && history_take_number_field(&line, &writer) &&
        history_take_number_field(&line, &size) && size > 0 &&
        (size_t)size == strcspn(line, "\t") && (skip == 0 || writer != skip))
        sh2c_history_add(history, history_unescape(line, (size_t)size), (time_t)time);
}

/* In bash's files, a line such as #1700000000 dates the command that follows. */
static void history_read_plain_line(const char *line, long long *time, sh2c_history *history)
{
    if (*line == '#' && sh2c_is_digit(line[1]) && sh2c_parse_int(line + 1, time))
        return;
    if (*line)
        sh2c_history_add(history, (sh2c_span){line, strlen(line)}, (time_t)*time);
    *time = 0;
}

/* The file. */

static sh2c_history_outcome history_close_with(int fd, sh2c_history_outcome outcome)
{
    int error = errno;
    if (close(fd) != 0 && outcome == SH2C_HISTORY_DONE)
        return SH2C_HISTORY_FAILED;
    errno = error;
    return outcome;
}

/* An empty file leaves `*format` as it is. */
static bool history_learn_format(int fd, history_format *format)
{
    char start[HISTORY_HEADER_SIZE + 1] = "";
    ssize_t size = pread(fd, start, HISTORY_HEADER_SIZE, 0);
    if (sh2c_same(start, history_header))
        *format = HISTORY_OURS;
    else if (size > 0)
        *format = strncmp(start, HISTORY_SIGNATURE, strlen(HISTORY_SIGNATURE)) == 0 ? HISTORY_LATER
                                                                                    : HISTORY_PLAIN;
    return size >= 0;
}

/* Where the last `most` lines start, or null if the text may not hold that many whole ones. */
static char *history_start_of_last_lines(const sh2c_buffer *text, size_t most)
{
    char *at = text->bytes + text->size;
    for (size_t newlines = 0; (at = memrchr(text->bytes, '\n', (size_t)(at - text->bytes)));)
        if (newlines++ == most)
            return at + 1;
    return NULL;
}

/* Reads no more of the file than it takes, so that its size does not delay the first prompt.
 * Returns the start of the lines in `text`, or null on failure. */
static char *history_read_last_lines(int fd, off_t from, off_t end, size_t most, sh2c_buffer *text)
{
    for (off_t size = HISTORY_FIRST_TAIL_SIZE;; size *= 4) {
        bool whole = size >= end - from;
        if (whole)
            size = end - from;
        text->size = 0;
        ssize_t got = pread(fd, sh2c_buffer_room(text, (size_t)size), (size_t)size, end - size);
        if (got < 0)
            return NULL;
        text->size = (size_t)got;
        sh2c_buffer_text(text);
        char *start = history_start_of_last_lines(text, most);
        if (start || whole)
            return start ? start : text->bytes;
    }
}

static bool history_read_lines(int fd, off_t size, history_format format,
                               sh2c_history_reading *reading, sh2c_history *history)
{
    sh2c_buffer text = {0};
    off_t from = reading->offset <= size ? reading->offset : size;
    bool may_be_dated = format == HISTORY_PLAIN && reading->most <= SIZE_MAX / 2;
    char *line =
        history_read_last_lines(fd, from, size, reading->most * (may_be_dated ? 2 : 1), &text);
    bool readable = line != NULL;
    long long time = 0;
    for (char *newline;
         line && (newline = memchr(line, '\n', (size_t)(text.bytes + text.size - line)));
         line = newline + 1) {
        *newline = '\0';
        if (format == HISTORY_OURS)
            history_read_record(line, reading->skip, history);
        else
            history_read_plain_line(line, &time, history);
    }
    if (readable)
        reading->offset = size - (text.bytes + text.size - line);
    sh2c_buffer_free(&text);
    return readable;
}

sh2c_history_outcome sh2c_history_file_read(const char *path, sh2c_history_reading *reading,
                                            sh2c_history *history)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (fd < 0)
        return SH2C_HISTORY_FAILED;
    struct stat file;
    history_format format = HISTORY_OURS;
    if (fstat(fd, &file) != 0)
        return history_close_with(fd, SH2C_HISTORY_FAILED);
    if (S_ISCHR(file.st_mode)) /* such as /dev/null */
        return history_close_with(fd, SH2C_HISTORY_DONE);
    if (!history_learn_format(fd, &format) ||
        (format != HISTORY_LATER &&
         !history_read_lines(fd, file.st_size, format, reading, history)))
        return history_close_with(fd, SH2C_HISTORY_FAILED);
    return history_close_with(fd,
                              format == HISTORY_OURS ? SH2C_HISTORY_DONE : SH2C_HISTORY_FOREIGN);
}

/* Another shell may replace the file while this one waits for the lock, and then the lock is on a
 * file that nobody will read. Where there are no locks, O_APPEND still keeps records apart. */
static int history_open_locked(const char *path, struct stat *file)
{
    for (int attempt = 0; attempt < HISTORY_LOCK_ATTEMPTS; attempt++) {
        int fd = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC | O_NOCTTY | O_NONBLOCK, 0600);
        if (fd < 0)
            return -1;
        (void)flock(fd, LOCK_EX);
        struct stat named;
        if (fstat(fd, file) == 0 && stat(path, &named) == 0 && named.st_dev == file->st_dev &&
            named.st_ino == file->st_ino)
            return fd;
        history_close_with(fd, SH2C_HISTORY_FAILED);
    }
    errno = EBUSY;
    return -1;
}

typedef struct history_target {
    int fd;
    struct stat file;
    history_format format;
} history_target;

/* True for a regular file in a format that may be written. Otherwise it sets `*outcome`. */
static bool history_open_to_write(const char *path, bool plain, history_target *target,
                                  sh2c_history_outcome *outcome)
{
    *outcome = SH2C_HISTORY_FAILED;
    target->format = plain ? HISTORY_PLAIN : HISTORY_OURS;
    target->fd = history_open_locked(path, &target->file);
    if (target->fd < 0)
        return false;
    if (!S_ISREG(target->file.st_mode)) {
        if (plain)
            return true;
        *outcome = SH2C_HISTORY_DONE;
    } else if (history_learn_format(target->fd, &target->format)) {
        if (target->format == HISTORY_OURS || (plain && target->format == HISTORY_PLAIN))
            return true;
        *outcome = SH2C_HISTORY_FOREIGN;
    }
    *outcome = history_close_with(target->fd, *outcome);
    return false;
}

static bool history_append_to(const history_target *target, const sh2c_history_writing *writing)
{
    off_t size = target->file.st_size;
    char last = '\n';
    if (size > 0 && pread(target->fd, &last, 1, size - 1) < 0)
        return false;
    /* A record that a full disk cut short must not swallow the next. */
    const char *lead = last == '\n' ? "" : "\n";
    if (size == 0 && target->format == HISTORY_OURS)
        lead = history_header;
    return history_write_records(target->fd, target->format, lead, writing);
}

static bool history_write_and_rename(char *temporary, const char *path, history_format format,
                                     const sh2c_history_writing *writing)
{
    int fd = mkostemp(temporary, O_CLOEXEC);
    if (fd < 0)
        return false;
    bool wrote =
        history_write_records(fd, format, format == HISTORY_OURS ? history_header : "", writing) &&
        fsync(fd) == 0;
    if (history_close_with(fd, wrote ? SH2C_HISTORY_DONE : SH2C_HISTORY_FAILED) ==
            SH2C_HISTORY_DONE &&
        rename(temporary, path) == 0)
        return true;
    int error = errno;
    (void)unlink(temporary);
    errno = error;
    return false;
}

static bool history_replace(const char *path, history_format format,
                            const sh2c_history_writing *writing)
{
    char *real = realpath(path, NULL); /* so that a symbolic link stays one */
    if (!real)
        return false;
    sh2c_buffer temporary = {0};
    sh2c_buffer_format(&temporary, "%s.XXXXXX", real);
    bool wrote = history_write_and_rename(sh2c_buffer_text(&temporary), real, format, writing);
    sh2c_buffer_free(&temporary);
    free(real);
    return wrote;
}

sh2c_history_outcome sh2c_history_file_write(const char *path, const sh2c_history_writing *writing)
{
    history_target target;
    sh2c_history_outcome outcome;
    if (!history_open_to_write(path, writing->plain, &target, &outcome))
        return outcome;
    bool wrote = writing->replaces && S_ISREG(target.file.st_mode)
                     ? history_replace(path, target.format, writing)
                     : history_append_to(&target, writing);
    return history_close_with(target.fd, wrote ? SH2C_HISTORY_DONE : SH2C_HISTORY_FAILED);
}
