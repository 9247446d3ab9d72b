#include "runtime/io/channel.h"

#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/process/subshell.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    FIRST_NAMED_FD = 10,
    HIGHEST_HANDED_FD = 63,
    SCRIPT_FD_CEILING = 1 << 20
};

bool sh2c_fd_in_range(sh2c *sh, int fd)
{
    if (fd <= STDERR_FILENO)
        return fd >= 0;
    if (sh->io.fd_limit == 0) {
        struct rlimit limit;
        bool low = getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur < SCRIPT_FD_CEILING;
        sh->io.fd_limit = low ? (int)limit.rlim_cur : SCRIPT_FD_CEILING;
    }
    return fd < sh->io.fd_limit;
}

static sh2c_channel *touched_channel(const sh2c *sh, int fd)
{
    return (size_t)fd < sh->io.table_size ? sh->io.table[fd] : NULL;
}

static bool is_inherited_fd(int fd)
{
    int flags = fcntl(fd, F_GETFD);
    return flags >= 0 && !(flags & FD_CLOEXEC);
}

void sh2c_fd_preset(sh2c *sh, int fd, sh2c_channel *channel)
{
    sh2c_io_state *io = &sh->io;
    io->table = sh2c_reserve(io->table, &io->table_capacity, (size_t)fd + 1, sizeof(void *));
    while (io->table_size <= (size_t)fd)
        io->table[io->table_size++] = NULL;
    io->table[fd] = channel;
}

static sh2c_channel *adopt_fd(sh2c *sh, int fd)
{
    bool open = is_inherited_fd(fd);
    sh2c_channel *channel =
        open ? sh2c_channel_of(sh, fd) : sh2c_channel_new(sh, SH2C_CHANNEL_CLOSED);
    channel->inherited = open;
    channel->depth = 0;
    sh2c_fd_preset(sh, fd, channel);
    return channel;
}

sh2c_channel *sh2c_fd_channel(sh2c *sh, int fd)
{
    sh2c_channel *channel = touched_channel(sh, fd);
    return channel ? channel : adopt_fd(sh, fd);
}

bool sh2c_fd_is_open(sh2c *sh, int fd)
{
    const sh2c_channel *channel = touched_channel(sh, fd);
    return channel ? channel->kind != SH2C_CHANNEL_CLOSED : is_inherited_fd(fd);
}

/* Null for a closed descriptor, with errno set. */
static sh2c_channel *open_channel(sh2c *sh, int fd)
{
    if (sh2c_fd_is_open(sh, fd))
        return sh2c_fd_channel(sh, fd);
    errno = EBADF;
    return NULL;
}

bool sh2c_fd_is_open_for(sh2c *sh, int fd, bool writing)
{
    const sh2c_channel *channel = open_channel(sh, fd);
    if (!channel || channel->kind != SH2C_CHANNEL_REAL)
        return channel && writing == (channel->kind == SH2C_CHANNEL_CAPTURE);
    int flags = fcntl(channel->real, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) != (writing ? O_RDONLY : O_WRONLY);
}

bool sh2c_fd_is_terminal(sh2c *sh, int fd)
{
    const sh2c_channel *channel = open_channel(sh, fd);
    return channel && channel->kind == SH2C_CHANNEL_REAL && isatty(channel->real);
}

int sh2c_fd_real(sh2c *sh, int fd)
{
    sh2c_channel *channel = open_channel(sh, fd);
    return channel ? sh2c_channel_real(sh, channel) : -1;
}

sh2c_fd_source sh2c_fd_peek(sh2c *sh, int fd)
{
    sh2c_channel *channel = open_channel(sh, fd);
    if (channel && channel->kind == SH2C_CHANNEL_TEXT)
        return (sh2c_fd_source){&channel->memory, -1};
    return (sh2c_fd_source){NULL,
                            channel && channel->kind == SH2C_CHANNEL_REAL ? channel->real : -1};
}

sh2c_flow sh2c_fd_reader(sh2c *sh, int fd, sh2c_fd_source *source)
{
    *source = sh2c_fd_peek(sh, fd);
    if (sh->process.ahead && source->real >= 0 && sh2c_channel_may_block(sh->io.table[fd]))
        return sh2c_stop_running_ahead(sh);
    return SH2C_GO;
}

/* Returns the reference that the table held. */
static sh2c_channel *exchange_channel(sh2c *sh, int fd, sh2c_channel *channel)
{
    sh2c_channel *old = sh2c_fd_channel(sh, fd);
    sh->io.table[fd] = channel;
    return old;
}

void sh2c_fd_push(sh2c *sh, int fd, sh2c_channel *channel)
{
    sh2c_io_state *io = &sh->io;
    if (io->saved_count == io->saved_capacity)
        io->saved =
            sh2c_reserve(io->saved, &io->saved_capacity, io->saved_count + 1, sizeof *io->saved);
    sh2c_channel *old = exchange_channel(sh, fd, channel);
    io->saved[io->saved_count++] = (sh2c_saved_fd){old, fd, false};
}

void sh2c_fd_set(sh2c *sh, int fd, sh2c_channel *channel)
{
    sh2c_channel_drop(sh, exchange_channel(sh, fd, channel));
}

void sh2c_fd_restore_slow(sh2c *sh, size_t mark)
{
    while (sh->io.saved_count > mark) {
        sh2c_saved_fd saved = sh->io.saved[--sh->io.saved_count];
        if (saved.channel)
            sh2c_fd_set(sh, saved.fd, saved.channel);
    }
}

/* Gives a lasting descriptor the script's own number if that is free, since scripts do look into
 * /proc/$$/fd. It stays close-on-exec. Input that is shared keeps its one descriptor, by which
 * read-ahead knows it. */
static void settle_fd(sh2c *sh, int fd)
{
    const sh2c_channel *channel = sh->io.table[fd];
    if (channel->kind != SH2C_CHANNEL_REAL || channel->real == fd || channel->coprocess ||
        sh->process.hosted || (channel->refs > 1 && sh2c_fd_is_open_for(sh, fd, false)))
        return;
    int copy = fcntl(channel->real, F_DUPFD_CLOEXEC, fd);
    if (copy == fd)
        sh2c_fd_set(sh, fd, sh2c_channel_of(sh, copy));
    else
        sh2c_real_close(&copy);
}

void sh2c_fd_keep(sh2c *sh, size_t mark)
{
    sh2c_input_sync(sh);
    for (size_t i = mark; i < sh->io.saved_count; i++) {
        sh2c_saved_fd *saved = &sh->io.saved[i];
        if (saved->transient)
            continue;
        sh2c_channel_drop(sh, saved->channel);
        saved->channel = NULL;
        settle_fd(sh, saved->fd);
    }
}

int sh2c_fd_unused_low(sh2c *sh)
{
    for (int fd = FIRST_NAMED_FD; sh2c_fd_in_range(sh, fd); fd++) {
        if (!sh2c_fd_is_open(sh, fd))
            return fd;
    }
    errno = EMFILE;
    return -1;
}

int sh2c_fd_unused_high(sh2c *sh)
{
    for (int fd = HIGHEST_HANDED_FD; fd >= FIRST_NAMED_FD; fd--) {
        if (sh2c_fd_in_range(sh, fd) && !sh2c_fd_is_open(sh, fd))
            return fd;
    }
    return sh2c_fd_unused_low(sh);
}

void sh2c_fd_reset(sh2c *sh)
{
    sh2c_fd_restore(sh, 0);
    while (sh->io.table_size > 0)
        sh2c_channel_drop(sh, sh->io.table[--sh->io.table_size]);
    sh->io.fd_limit = 0;
}
