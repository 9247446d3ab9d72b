#include "runtime/io/kernel.h"

#include "runtime/io/channel.h"
#include "runtime/variables/variables.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    FIRST_PRIVATE_FD = 200
};

void sh2c_real_close(int *real)
{
    if (*real < 0)
        return;
    int error = errno;
    close(*real);
    *real = -1;
    errno = error;
}

int sh2c_real_above_standard(int real)
{
    if (real < 0 || real > STDERR_FILENO)
        return real;
    int moved = fcntl(real, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    sh2c_real_close(&real);
    return moved;
}

int sh2c_fd_make_private(int fd)
{
    int moved = fcntl(fd, F_DUPFD_CLOEXEC, FIRST_PRIVATE_FD);
    if (moved < 0) {
        (void)fcntl(fd, F_SETFD, FD_CLOEXEC); /* fails only for a descriptor that is closed */
        return fd;
    }
    close(fd);
    return moved;
}

bool sh2c_real_pipe(int ends[2])
{
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    ends[0] = sh2c_real_above_standard(ends[0]);
    ends[1] = sh2c_real_above_standard(ends[1]);
    if (ends[0] >= 0 && ends[1] >= 0)
        return true;
    sh2c_real_close(&ends[0]);
    sh2c_real_close(&ends[1]);
    return false;
}

bool sh2c_real_write(int real, const char *bytes, size_t size)
{
    while (size > 0) {
        ssize_t written = write(real, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (errno == EAGAIN) {
            if (poll(&(struct pollfd){real, POLLOUT, 0}, 1, -1) < 0 && errno != EINTR)
                return false;
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

/* Only if it all fits: nobody reads the pipe until the caller has it. */
static int pipe_holding(const char *bytes, size_t size)
{
    int ends[2];
    if (size > SH2C_PIPE_CAPACITY || !sh2c_real_pipe(ends))
        return -1;
    bool cannot_block = size <= PIPE_BUF || fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0;
    if (!cannot_block || (size > 0 && write(ends[1], bytes, size) != (ssize_t)size))
        sh2c_real_close(&ends[0]);
    sh2c_real_close(&ends[1]);
    return ends[0];
}

static int open_nameless_file(sh2c *sh)
{
#ifdef MFD_CLOEXEC
    int in_memory = memfd_create("sh2c", MFD_CLOEXEC);
    if (in_memory >= 0)
        return in_memory;
#endif
    const char *folder = sh2c_lookup(sh, "TMPDIR");
    char *path = sh2c_arena_format(&sh->scratch, "%s/sh2c.XXXXXX", folder ? folder : "/tmp");
    int real = mkostemp(path, O_CLOEXEC);
    if (real >= 0 && unlink(path) != 0)
        sh2c_real_close(&real);
    return real;
}

int sh2c_real_holding(sh2c *sh, const char *bytes, size_t size)
{
    int real = pipe_holding(bytes, size);
    return real >= 0 ? real : sh2c_real_file_holding(sh, bytes, size);
}

int sh2c_real_file_holding(sh2c *sh, const char *bytes, size_t size)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && size > limit.rlim_cur) {
        errno = EFBIG; /* writing would raise SIGXFSZ, and end the shell without a word */
        return -1;
    }
    int real = sh2c_real_above_standard(open_nameless_file(sh));
    if (real >= 0 && (!sh2c_real_write(real, bytes, size) || lseek(real, 0, SEEK_SET) != 0))
        sh2c_real_close(&real);
    return real;
}
