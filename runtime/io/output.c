#include "runtime/io/output.h"

#include "runtime/io/capture.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"

#include <errno.h>
#include <unistd.h>

/* Standard output and error need no channel until the script redirects them. */
static sh2c_channel *output_channel(sh2c *sh, int fd, int *real)
{
    sh2c_channel *channel = (size_t)fd < sh->io.table_size ? sh->io.table[fd] : NULL;
    if (channel)
        *real = channel->kind == SH2C_CHANNEL_REAL ? channel->real : -1;
    else
        *real = fd <= STDERR_FILENO || sh2c_fd_is_open(sh, fd) ? fd : -1;
    return channel && channel->kind == SH2C_CHANNEL_CAPTURE ? channel : NULL;
}

static bool write_to_kernel(sh2c *sh, int real, const char *bytes, size_t size)
{
    if (real < 0) {
        errno = EBADF;
        return false;
    }
    sh2c_input_writing(sh, real);
    if (sh->process.unforked || sh->process.hosted || sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE))
        sh2c_guard_writes(sh);
    for (;;) {
        ssize_t written = write(real, bytes, size);
        if (written == (ssize_t)size)
            return true;
        if (written < 0 && errno != EINTR)
            return errno == EAGAIN && sh2c_real_write(real, bytes, size);
        if (sh2c_fatal_signal(sh, 0)) {
            errno = EINTR;
            return false;
        }
        if (written > 0) {
            bytes += written;
            size -= (size_t)written;
        }
    }
}

/* Whether a stage that runs ahead of the next could be kept waiting by this write. */
static bool write_needs_reader(sh2c *sh, int fd, const sh2c_channel *capture, int real, size_t size)
{
    if (capture)
        return capture->bounded && capture->memory.bytes.size + size > SH2C_PIPE_CAPACITY;
    return real >= 0 && sh2c_channel_may_block(sh2c_fd_channel(sh, fd));
}

bool sh2c_write_fd(sh2c *sh, int fd, const char *bytes, size_t size)
{
    if (size == 0)
        return true;
    int real;
    sh2c_channel *capture = output_channel(sh, fd, &real);
    if (sh->process.ahead && write_needs_reader(sh, fd, capture, real, size)) {
        if (sh2c_stop_running_ahead(sh))
            return false;
        capture = output_channel(sh, fd, &real);
    }
    if (capture) {
        sh2c_capture_add(sh, capture, bytes, size);
        return true;
    }
    if (write_to_kernel(sh, real, bytes, size))
        return true;
    sh2c_write_failed(sh);
    return false;
}

bool sh2c_write_message(sh2c *sh, int fd, const char *bytes, size_t size)
{
    int error = errno;
    int real;
    sh2c_channel *capture = output_channel(sh, fd, &real);
    bool written = capture || write_to_kernel(sh, real, bytes, size);
    if (capture)
        sh2c_capture_add(sh, capture, bytes, size);
    else if (!written)
        sh2c_message_failed(sh);
    errno = error;
    return written;
}

void sh2c_flush_lines(sh2c *sh)
{
    sh2c_buffer *out = &sh->io.out;
    const char *last = out->size > 0 ? memrchr(out->bytes, '\n', out->size) : NULL;
    if (!last || sh->unwind == SH2C_UNWIND_FORKED)
        return;
    size_t size = (size_t)(last + 1 - out->bytes);
    if (!sh2c_write_message(sh, STDOUT_FILENO, out->bytes, size))
        return;
    out->size -= size;
    memmove(out->bytes, last + 1, out->size);
    sh->io.flushed += size;
}

bool sh2c_flush_slow(sh2c *sh)
{
    sh2c_buffer *out = &sh->io.out;
    size_t size = out->size;
    out->size = 0;
    sh->io.flushed += size;
    if (sh->unwind == SH2C_UNWIND_FORKED)
        return false;
    if (sh2c_write_fd(sh, STDOUT_FILENO, out->bytes, size))
        return true;
    bool died = errno == EPIPE && sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE);
    if (sh->unwind == SH2C_UNWIND_NONE && !died)
        sh2c_system_error(sh, "write error");
    return false;
}
