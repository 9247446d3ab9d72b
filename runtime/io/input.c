#include "runtime/io/input.h"

#include "runtime/io/fd.h"
#include "runtime/process/trap.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    INPUT_STREAM_COUNT = 4,
    /* Blocks start small, since a script that runs a program for each line throws most away. */
    INPUT_FIRST_BLOCK = 512,
    INPUT_LARGEST_BLOCK = 32768,
    INPUT_DRAIN_ROOM = 8192,
    INPUT_MASK_BITS = 64
};

typedef enum input_method {
    INPUT_BY_SEEKING, /* the kernel's offset is ahead by the bytes not yet taken */
    INPUT_BY_PEEKING, /* the pipe still holds the bytes already taken */
    INPUT_EXACTLY     /* nothing can be put back, so nothing is read ahead */
} input_method;

typedef struct input_stream {
    int fd;
    input_method method;
    dev_t device;
    ino_t inode;
    char *bytes; /* stays with the slot when the stream is dropped */
    size_t taken, size, block;
} input_stream;

typedef struct sh2c_read_ahead {
    input_stream streams[INPUT_STREAM_COUNT];
    size_t count;
    uint64_t unrelated; /* descriptors known to lead to none of the streams */
    int peephole[2];    /* the pipe that tee(2) copies into, or -1 */
} sh2c_read_ahead;

static uint64_t input_bit(int fd)
{
    return fd >= 0 && fd < INPUT_MASK_BITS ? (uint64_t)1 << fd : 0;
}

static void input_drain(int fd, size_t size)
{
    char discarded[INPUT_DRAIN_ROOM];
    while (size > 0) {
        ssize_t got = read(fd, discarded, size < sizeof discarded ? size : sizeof discarded);
        if (got > 0)
            size -= (size_t)got;
        else if (got == 0 || errno != EINTR)
            return;
    }
}

/* Makes the kernel agree with the script. If it refuses, the descriptor is of no more use to
 * anyone, and whoever reads next hears why. */
static void input_settle(input_stream *stream)
{
    int error = errno;
    if (stream->method == INPUT_BY_PEEKING)
        input_drain(stream->fd, stream->taken);
    else if (stream->taken < stream->size)
        (void)lseek(stream->fd, -(off_t)(stream->size - stream->taken), SEEK_CUR);
    stream->taken = stream->size = 0;
    errno = error;
}

static void input_drop(sh2c_read_ahead *input, input_stream *stream)
{
    input_settle(stream);
    input_stream dropped = *stream;
    *stream = input->streams[--input->count];
    input->streams[input->count] = dropped;
}

static input_stream *input_stream_on(sh2c_read_ahead *input, int fd)
{
    for (size_t i = 0; i < input->count; i++)
        if (input->streams[i].fd == fd)
            return &input->streams[i];
    return NULL;
}

static input_stream *input_stream_of(sh2c_read_ahead *input, const struct stat *file)
{
    for (size_t i = 0; i < input->count; i++)
        if (input->streams[i].inode == file->st_ino && input->streams[i].device == file->st_dev)
            return &input->streams[i];
    return NULL;
}

void sh2c_input_sync(sh2c *sh)
{
    sh2c_read_ahead *input = sh->io.input;
    if (!input)
        return;
    while (input->count > 0)
        input_drop(input, &input->streams[input->count - 1]);
    /* A forked child must not share it. */
    if (input->peephole[0] >= 0) {
        close(input->peephole[0]);
        close(input->peephole[1]);
        input->peephole[0] = input->peephole[1] = -1;
    }
}

void sh2c_input_release(sh2c *sh, int fd)
{
    sh2c_read_ahead *input = sh->io.input;
    sh->io.input_opened &= ~input_bit(fd);
    if (!input)
        return;
    input->unrelated &= ~input_bit(fd);
    input_stream *stream = input_stream_on(input, fd);
    if (stream)
        input_drop(input, stream);
}

void sh2c_input_writing(sh2c *sh, int fd)
{
    sh2c_read_ahead *input = sh->io.input;
    if (!input || input->count == 0 || (input->unrelated & input_bit(fd)))
        return;
    struct stat file;
    input_stream *stream = fstat(fd, &file) == 0 ? input_stream_of(input, &file) : NULL;
    if (stream)
        input_drop(input, stream);
    input->unrelated |= input_bit(fd);
}

void sh2c_input_share(sh2c *sh)
{
    sh->io.input_shared = true;
    sh->io.input_opened = 0;
}

void sh2c_input_opened(sh2c *sh, int fd)
{
    sh->io.input_opened |= input_bit(fd);
    if (sh->io.input)
        sh->io.input->unrelated &= ~input_bit(fd);
}

void sh2c_input_free(sh2c *sh)
{
    sh2c_read_ahead *input = sh->io.input;
    if (!input)
        return;
    sh2c_input_sync(sh);
    for (size_t i = 0; i < INPUT_STREAM_COUNT; i++)
        free(input->streams[i].bytes);
    free(input);
    sh->io.input = NULL;
}

sh2c_int sh2c_input_clock(void)
{
    struct timespec now;
    if (clock_gettime(CLOCK_MONOTONIC, &now) != 0)
        return 0;
    return (sh2c_int)now.tv_sec * SH2C_CLOCK_SECOND + now.tv_nsec / 1000;
}

static input_method input_method_for(int fd, const struct stat *file)
{
    if (S_ISFIFO(file->st_mode))
        return INPUT_BY_PEEKING;
    /* Some of the kernel's own files pass for empty regular ones, but cannot seek. */
    if (S_ISREG(file->st_mode) && (file->st_size > 0 || lseek(fd, 0, SEEK_CUR) >= 0))
        return INPUT_BY_SEEKING;
    return INPUT_EXACTLY;
}

/* Null, with errno, for a descriptor that is not open. */
static input_stream *input_stream_for(sh2c *sh, int fd)
{
    sh2c_read_ahead *input = sh->io.input;
    if (!input) {
        input = sh->io.input = sh2c_alloc_zeroed(sizeof *input);
        input->peephole[0] = input->peephole[1] = -1;
    }
    input_stream *stream = input_stream_on(input, fd);
    struct stat file;
    if (stream || fstat(fd, &file) != 0)
        return stream;

    /* Another descriptor for the same file may share its offset. */
    stream = input_stream_of(input, &file);
    if (stream || input->count == INPUT_STREAM_COUNT)
        input_drop(input, stream ? stream : input->streams);
    stream = &input->streams[input->count];
    *stream = (input_stream){
        .fd = fd,
        .method = input_method_for(fd, &file),
        .device = file.st_dev,
        .inode = file.st_ino,
        .bytes = stream->bytes ? stream->bytes : sh2c_alloc(INPUT_LARGEST_BLOCK),
        .block = INPUT_FIRST_BLOCK,
    };
    input->count++;
    input->unrelated = 0;
    return stream;
}

/* What the shell is about to wait for may itself be waiting for a pipe to be drained, or may
 * change a file, so every stream is settled first. */
static void input_settle_all(sh2c_read_ahead *input)
{
    for (size_t i = 0; i < input->count; i++)
        input_settle(&input->streams[i]);
}

/* A stage that runs ahead keeps the attention bit up to have its commands counted. */
static bool input_is_interrupted(const sh2c *sh)
{
    return (sh->core.attention & SH2C_ATTEND_SIGNAL) &&
           (!sh->process.ahead || sh2c_pending_signal(sh));
}

bool sh2c_time_left(sh2c_int deadline, struct timespec *left)
{
    sh2c_int microseconds = deadline - sh2c_input_clock();
    left->tv_sec = (time_t)(microseconds / SH2C_CLOCK_SECOND);
    left->tv_nsec = (long)(microseconds % SH2C_CLOCK_SECOND) * 1000;
    return microseconds > 0;
}

/* Gives SH2C_INPUT_DATA once a read would not block. */
static sh2c_input_result input_wait(sh2c *sh, int fd, sh2c_int deadline)
{
    input_settle_all(sh->io.input);
    for (;;) {
        if (input_is_interrupted(sh))
            return SH2C_INPUT_SIGNAL;
        struct timespec limit;
        if (deadline && !sh2c_time_left(deadline, &limit))
            return SH2C_INPUT_TIMEOUT;
        struct pollfd wanted = {.fd = fd, .events = POLLIN};
        int ready = ppoll(&wanted, 1, deadline ? &limit : NULL, NULL);
        if (ready > 0)
            return SH2C_INPUT_DATA;
        if (ready < 0 && errno != EINTR)
            return SH2C_INPUT_ERROR;
    }
}

static bool input_open_peephole(sh2c_read_ahead *input)
{
    int ends[2];
    if (input->peephole[0] >= 0)
        return true;
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    input->peephole[0] = sh2c_fd_make_private(ends[0]);
    input->peephole[1] = sh2c_fd_make_private(ends[1]);
    return true;
}

/* As read(2) for a block of the pipe, which keeps it. Never blocks. Where that cannot be done, it
 * changes the stream's method and fails as if interrupted. */
static ssize_t input_peek(sh2c_read_ahead *input, input_stream *stream)
{
    if (input_open_peephole(input)) {
        ssize_t size = tee(stream->fd, input->peephole[1], stream->block, SPLICE_F_NONBLOCK);
        if (size > 0)
            return read(input->peephole[0], stream->bytes, (size_t)size);
        if (size == 0 || errno == EAGAIN || errno == EINTR)
            return size;
    }
    stream->method = INPUT_EXACTLY;
    errno = EINTR;
    return -1;
}

static ssize_t input_fetch(sh2c_read_ahead *input, input_stream *stream,
                           const sh2c_input_request *request)
{
    if (stream->method == INPUT_BY_PEEKING)
        return input_peek(input, stream);
    if (stream->method == INPUT_BY_SEEKING)
        return read(stream->fd, stream->bytes, stream->block);
    input_settle_all(input);
    size_t size = request->delimiter >= 0 ? 1 : request->most;
    return read(stream->fd, stream->bytes, size < stream->block ? size : stream->block);
}

static sh2c_input_result input_fill(sh2c *sh, input_stream *stream,
                                    const sh2c_input_request *request)
{
    input_settle(stream);
    bool wait = request->deadline && stream->method != INPUT_BY_SEEKING;
    for (;;) {
        if (input_is_interrupted(sh))
            return SH2C_INPUT_SIGNAL;
        sh2c_input_result result = SH2C_INPUT_DATA;
        if (wait)
            result = input_wait(sh, stream->fd, request->deadline);
        if (result != SH2C_INPUT_DATA)
            return result;
        ssize_t size = input_fetch(sh->io.input, stream, request);
        if (size >= 0) {
            stream->size = (size_t)size;
            return size > 0 ? SH2C_INPUT_DATA : SH2C_INPUT_END;
        }
        if (errno != EINTR && errno != EAGAIN)
            return SH2C_INPUT_ERROR;
        wait = wait || errno == EAGAIN;
    }
}

static sh2c_span input_piece(const char *bytes, size_t size, const sh2c_input_request *request)
{
    if (size > request->most)
        size = request->most;
    const char *end = request->delimiter >= 0 ? memchr(bytes, request->delimiter, size) : NULL;
    return (sh2c_span){bytes, end ? (size_t)(end - bytes) + 1 : size};
}

static sh2c_input_result input_take_memory(sh2c_memory *memory, const sh2c_input_request *request,
                                           sh2c_span *piece)
{
    if (memory->offset >= memory->bytes.size)
        return SH2C_INPUT_END;
    *piece = input_piece(memory->bytes.bytes + memory->offset, memory->bytes.size - memory->offset,
                         request);
    memory->offset += piece->size;
    return SH2C_INPUT_DATA;
}

static bool input_is_shared(const sh2c *sh, int fd)
{
    return sh->io.input_shared && !(sh->io.input_opened & input_bit(fd));
}

sh2c_input_result sh2c_input_take(sh2c *sh, const sh2c_input_request *request, sh2c_span *piece)
{
    sh2c_fd_source source;
    if (sh2c_fd_reader(sh, request->fd, &source))
        return SH2C_INPUT_ERROR;
    if (source.memory)
        return input_take_memory(source.memory, request, piece);
    input_stream *stream = input_stream_for(sh, source.real);
    if (!stream)
        return SH2C_INPUT_ERROR;

    if (stream->taken == stream->size) {
        if (stream->size == stream->block && stream->block < INPUT_LARGEST_BLOCK)
            stream->block *= 2;
        sh2c_input_result result = input_fill(sh, stream, request);
        if (result != SH2C_INPUT_DATA)
            return result;
    }
    *piece = input_piece(stream->bytes + stream->taken, stream->size - stream->taken, request);
    stream->taken += piece->size;
    if (input_is_shared(sh, stream->fd))
        input_settle(stream);
    return SH2C_INPUT_DATA;
}

bool sh2c_input_ready(sh2c *sh, int fd)
{
    sh2c_fd_source source;
    if (sh2c_fd_reader(sh, fd, &source))
        return false;
    if (source.memory)
        return true;
    input_stream *stream = input_stream_for(sh, source.real);
    if (!stream)
        return false;
    if (stream->taken < stream->size)
        return true;
    input_settle(stream);
    struct pollfd wanted = {.fd = source.real, .events = POLLIN};
    return poll(&wanted, 1, 0) > 0;
}
