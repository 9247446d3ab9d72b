#include "src/repl/history_file.h"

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

#define SIGNATURE "#sh2c history "

static const char header[] = SIGNATURE "1\n";
static const char escaped_bytes[] = "\\\n\t\r";
static const char escape_letters[] = "\\ntr";

enum {
    HEADER_SIZE = sizeof header - 1,
    FIRST_TAIL_SIZE = 65536,
    LOCK_ATTEMPTS = 16 /* each fails only if the file was replaced meanwhile */
};

typedef enum file_format {
    FORMAT_OURS,
    FORMAT_LATER,
    FORMAT_PLAIN
} file_format;

/* Writing records. */

static void add_record(sh2c_buffer *out, const sh2c_history_entry *entry)
{
    size_t size = 0;
    for (const char *at = entry->text; *at; at++)
        size += strchr(escaped_bytes, *at) ? 2 : 1;
    sh2c_buffer_format(out, "%lld\t%ld\t%zu\t", (long long)entry->time, (long)getpid(), size);
    for (const char *at = entry->text; *at; at++) {
        const char *special = strchr(escaped_bytes, *at);
        if (special)
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, special ? escape_letters[special - escaped_bytes] : *at);
    }
    sh2c_buffer_add_char(out, '\n');
}

static bool write_records(int fd, const char *lead, const sh2c_history_entry *entries, size_t count)
{
    sh2c_buffer text = {0};
    sh2c_buffer_add_text(&text, lead);
    for (size_t i = 0; i < count; i++)
        add_record(&text, &entries[i]);
    size_t done = 0;
    while (done < text.size) {
        ssize_t wrote = write(fd, text.bytes + done, text.size - done);
        if (wrote < 0 && errno != EINTR)
            break;
        done += wrote > 0 ? (size_t)wrote : 0;
    }
    bool whole = done == text.size;
    sh2c_buffer_free(&text);
    return whole;
}

/* Reading records. */

static bool take_number_field(char **line, long long *number)
{
    size_t size = strcspn(*line, "\t");
    if (!(*line)[size] || !sh2c_parse_exact_int(*line, size, number))
        return false;
    *line += size + 1;
    return true;
}

static sh2c_span unescape(char *text, size_t size)
{
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        const char *letter =
            text[i] == '\\' && i + 1 < size ? strchr(escape_letters, text[i + 1]) : NULL;
        text[kept++] = letter ? escaped_bytes[letter - escape_letters] : text[i];
        i += letter != NULL;
    }
    return (sh2c_span){text, kept};
}

/* A line that was cut short, or is no record at all, is passed over. */
static void read_record(char *line, pid_t skip, sh2c_history *history)
{
    long long time = 0;
    long long writer = 0;
    long long size = 0;
    if (take_number_field(&line, &time) && take_number_field(&line, &writer) &&
        take_number_field(&line, &size) && size > 0 && (size_t)size == strcspn(line, "\t") &&
        (skip == 0 || writer != skip))
        sh2c_history_add(history, unescape(line, (size_t)size), (time_t)time);
}

/* In bash's files, a line such as #1700000000 dates the command that follows. */
static void read_plain_line(const char *line, long long *time, sh2c_history *history)
{
    if (*line == '#' && sh2c_is_digit(line[1]) && sh2c_parse_int(line + 1, time))
        return;
    if (*line)
        sh2c_history_add(history, (sh2c_span){line, strlen(line)}, (time_t)*time);
    *time = 0;
}

/* The file. */

static sh2c_history_outcome close_with(int fd, sh2c_history_outcome outcome)
{
    int error = errno;
    if (close(fd) != 0 && outcome == SH2C_HISTORY_DONE)
        return SH2C_HISTORY_FAILED;
    errno = error;
    return outcome;
}

/* An empty file is taken as ours. */
static bool learn_format(int fd, file_format *format)
{
    char start[HEADER_SIZE + 1] = "";
    ssize_t size = pread(fd, start, HEADER_SIZE, 0);
    if (size == 0 || sh2c_same(start, header))
        *format = FORMAT_OURS;
    else
        *format = strncmp(start, SIGNATURE, strlen(SIGNATURE)) == 0 ? FORMAT_LATER : FORMAT_PLAIN;
    return size >= 0;
}

/* Where the last `most` lines start, or null if the text may not hold that many whole ones. */
static char *start_of_last_lines(const sh2c_buffer *text, size_t most)
{
    char *at = text->bytes + text->size;
    for (size_t newlines = 0; (at = memrchr(text->bytes, '\n', (size_t)(at - text->bytes)));)
        if (newlines++ == most)
            return at + 1;
    return NULL;
}

/* Reads no more of the file than it takes, so that its size does not delay the first prompt.
 * Returns the start of the lines in `text`, or null on failure. */
static char *read_last_lines(int fd, off_t from, off_t end, size_t most, sh2c_buffer *text)
{
    for (off_t size = FIRST_TAIL_SIZE;; size *= 4) {
        bool whole = size >= end - from;
        if (whole)
            size = end - from;
        text->size = 0;
        ssize_t got = pread(fd, sh2c_buffer_room(text, (size_t)size), (size_t)size, end - size);
        if (got < 0)
            return NULL;
        text->size = (size_t)got;
        sh2c_buffer_text(text);
        char *start = start_of_last_lines(text, most);
        if (start || whole)
            return start ? start : text->bytes;
    }
}

static bool read_lines(int fd, off_t size, file_format format, sh2c_history_reading *reading,
                       sh2c_history *history)
{
    sh2c_buffer text = {0};
    off_t from = reading->offset <= size ? reading->offset : size;
    char *line = read_last_lines(fd, from, size, reading->most, &text);
    bool readable = line != NULL;
    long long time = 0;
    for (char *newline;
         line && (newline = memchr(line, '\n', (size_t)(text.bytes + text.size - line)));
         line = newline + 1) {
        *newline = '\0';
        if (format == FORMAT_OURS)
            read_record(line, reading->skip, history);
        else
            read_plain_line(line, &time, history);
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
    file_format format = FORMAT_OURS;
    if (fstat(fd, &file) != 0)
        return close_with(fd, SH2C_HISTORY_FAILED);
    if (!S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode))
        return close_with(fd, SH2C_HISTORY_DONE);
    if (!learn_format(fd, &format) ||
        (format != FORMAT_LATER && !read_lines(fd, file.st_size, format, reading, history)))
        return close_with(fd, SH2C_HISTORY_FAILED);
    return close_with(fd, format == FORMAT_OURS ? SH2C_HISTORY_DONE : SH2C_HISTORY_FOREIGN);
}

/* Another shell may replace the file while this one waits for the lock, and then the lock is on a
 * file that nobody will read. Where there are no locks, O_APPEND still keeps records apart. */
static int open_locked(const char *path, struct stat *file)
{
    for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
        int fd = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC | O_NOCTTY | O_NONBLOCK, 0600);
        if (fd < 0)
            return -1;
        (void)flock(fd, LOCK_EX);
        struct stat named;
        if (fstat(fd, file) == 0 && stat(path, &named) == 0 && named.st_dev == file->st_dev &&
            named.st_ino == file->st_ino)
            return fd;
        close_with(fd, SH2C_HISTORY_FAILED);
    }
    errno = EBUSY;
    return -1;
}

/* Gives a descriptor only for a regular file in our format, and otherwise sets `*outcome`. */
static int open_to_write(const char *path, struct stat *file, sh2c_history_outcome *outcome)
{
    *outcome = SH2C_HISTORY_FAILED;
    int fd = open_locked(path, file);
    if (fd < 0)
        return -1;
    file_format format = FORMAT_OURS;
    if (!S_ISREG(file->st_mode))
        *outcome = SH2C_HISTORY_DONE;
    else if (learn_format(fd, &format) && format == FORMAT_OURS)
        return fd;
    else if (format != FORMAT_OURS)
        *outcome = SH2C_HISTORY_FOREIGN;
    *outcome = close_with(fd, *outcome);
    return -1;
}

sh2c_history_outcome sh2c_history_file_append(const char *path, const sh2c_history_entry *entries,
                                              size_t count)
{
    struct stat file;
    sh2c_history_outcome outcome;
    int fd = open_to_write(path, &file, &outcome);
    if (fd < 0)
        return outcome;
    char last = '\n';
    if (file.st_size > 0 && pread(fd, &last, 1, file.st_size - 1) < 0)
        return close_with(fd, SH2C_HISTORY_FAILED);
    /* A record that a full disk cut short must not swallow the next. */
    const char *lead = file.st_size == 0 ? header : last == '\n' ? "" : "\n";
    bool wrote = write_records(fd, lead, entries, count);
    return close_with(fd, wrote ? SH2C_HISTORY_DONE : SH2C_HISTORY_FAILED);
}

static bool write_and_rename(char *temporary, const char *path, const sh2c_history *history)
{
    int fd = mkostemp(temporary, O_CLOEXEC);
    if (fd < 0)
        return false;
    bool wrote = write_records(fd, header, history->entries, history->count) && fsync(fd) == 0;
    if (close_with(fd, wrote ? SH2C_HISTORY_DONE : SH2C_HISTORY_FAILED) == SH2C_HISTORY_DONE &&
        rename(temporary, path) == 0)
        return true;
    int error = errno;
    (void)unlink(temporary);
    errno = error;
    return false;
}

sh2c_history_outcome sh2c_history_file_replace(const char *path, const sh2c_history *history)
{
    struct stat file;
    sh2c_history_outcome outcome;
    int fd = open_to_write(path, &file, &outcome);
    if (fd < 0)
        return outcome;
    char *target = realpath(path, NULL); /* so that a symbolic link stays one */
    sh2c_buffer temporary = {0};
    if (target)
        sh2c_buffer_format(&temporary, "%s.XXXXXX", target);
    bool wrote = target && write_and_rename(sh2c_buffer_text(&temporary), target, history);
    sh2c_buffer_free(&temporary);
    free(target);
    return close_with(fd, wrote ? SH2C_HISTORY_DONE : SH2C_HISTORY_FAILED);
}
