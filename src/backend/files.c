#include "src/backend/files.h"

#include "runtime/support/path.h"
#include "src/backend/report.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    READ_CHUNK = 64 * 1024
};

static bool read_to_end(int fd, sh2c_buffer *contents)
{
    for (;;) {
        ssize_t count = read(fd, sh2c_buffer_room(contents, READ_CHUNK), READ_CHUNK);
        if (count > 0)
            contents->size += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return count == 0;
    }
}

bool sh2c_file_read(const char *path, sh2c_buffer *contents)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return sh2c_report_errno("read", path);
    bool complete = read_to_end(fd, contents) || sh2c_report_errno("read", path);
    close(fd);
    return complete;
}

static bool write_whole(int fd, const sh2c_buffer *contents)
{
    for (size_t done = 0; done < contents->size;) {
        ssize_t count = write(fd, contents->bytes + done, contents->size - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EAGAIN) /* standard output was left non-blocking */
            poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

static bool write_and_close(int fd, const sh2c_buffer *contents)
{
    bool written = write_whole(fd, contents);
    int reason = errno;
    if (close(fd) != 0)
        return false;
    errno = reason;
    return written;
}

static bool same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool sh2c_file_is_same(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && S_ISREG(first.st_mode) && stat(b, &second) == 0 &&
           same_inode(&first, &second);
}

/* "-", or a link such as /dev/stdout. */
static bool names_standard_output(const char *path)
{
    struct stat link, target, output;
    return strcmp(path, "-") == 0 ||
           (lstat(path, &link) == 0 && S_ISLNK(link.st_mode) && stat(path, &target) == 0 &&
            fstat(STDOUT_FILENO, &output) == 0 && same_inode(&target, &output));
}

/* The name to rename a new file to, with links followed, or null when the output must be written
 * where it is. It goes to free(). */
static char *replaceable_name(const char *path)
{
    struct stat info;
    if (lstat(path, &info) != 0)
        return sh2c_copy_text(path);
    if (stat(path, &info) != 0 || !S_ISREG(info.st_mode))
        return NULL;
    return realpath(path, NULL);
}

/* `leaf` in the folder of `path`. It goes to free(). */
static char *name_beside(const char *path, const char *leaf)
{
    sh2c_buffer name = {0};
    sh2c_buffer_add(&name, path, (size_t)(sh2c_path_name(path) - path));
    sh2c_buffer_add_text(&name, leaf);
    return sh2c_buffer_take(&name);
}

bool sh2c_file_check_writable(const char *path)
{
    if (names_standard_output(path))
        return true;
    struct stat info;
    if (stat(path, &info) == 0 && S_ISDIR(info.st_mode))
        return sh2c_report("cannot write %s: %s", path, strerror(EISDIR));
    /* A program that is running can still be replaced. */
    if (access(path, W_OK) != 0 && errno != ENOENT && errno != ETXTBSY)
        return sh2c_report_errno("write", path);

    char *target = replaceable_name(path);
    if (!target)
        return true;
    char *folder = name_beside(target, ".");
    bool writable = access(folder, W_OK) == 0 || sh2c_report_errno("write", path);
    free(folder);
    free(target);
    return writable;
}

static mode_t masked_mode(mode_t mode)
{
    mode_t mask = umask(0);
    umask(mask);
    return mode & ~mask;
}

static bool rename_into_place(char *temporary, const char *target, const sh2c_buffer *contents,
                              mode_t mode)
{
    int fd = mkstemp(temporary);
    if (fd < 0)
        return false;
    if (write_and_close(fd, contents) && chmod(temporary, masked_mode(mode)) == 0 &&
        rename(temporary, target) == 0)
        return true;
    int reason = errno;
    unlink(temporary);
    errno = reason;
    return false;
}

/* Signals wait, so that none can leave the temporary file behind. */
static bool replace_file(const char *path, const char *target, const sh2c_buffer *contents,
                         mode_t mode)
{
    char *temporary = name_beside(target, ".sh2c-XXXXXX");
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    bool replaced =
        rename_into_place(temporary, target, contents, mode) || sh2c_report_errno("write", path);
    sigprocmask(SIG_SETMASK, &before, NULL);
    free(temporary);
    return replaced;
}

bool sh2c_file_write(const char *path, const sh2c_buffer *contents, mode_t mode)
{
    if (names_standard_output(path))
        return write_whole(STDOUT_FILENO, contents) ||
               sh2c_report_errno("write", "standard output");

    char *target = replaceable_name(path);
    if (target) {
        bool replaced = replace_file(path, target, contents, mode);
        free(target);
        return replaced;
    }
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC | O_NOCTTY, mode);
    return (fd >= 0 && write_and_close(fd, contents)) || sh2c_report_errno("write", path);
}
