#include "runtime/io/channel.h"

#include "runtime/io/capture.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

sh2c_channel *sh2c_channel_new(sh2c *sh, sh2c_channel_kind kind)
{
    sh2c_channel *channel = sh->io.spare;
    if (channel)
        sh->io.spare = channel->next;
    else
        channel = sh2c_alloc_zeroed(sizeof *channel);
    channel->kind = kind;
    channel->refs = 1;
    channel->depth = sh->process.depth;
    channel->real = channel->drain = -1;
    channel->inherited = channel->bounded = channel->never_blocks = false;
    channel->coprocess = 0;
    channel->memory.bytes.size = channel->memory.offset = 0;
    return channel;
}

sh2c_channel *sh2c_channel_of(sh2c *sh, int real)
{
    sh2c_channel *channel = sh2c_channel_new(sh, SH2C_CHANNEL_REAL);
    channel->real = real;
    return channel;
}

void sh2c_channel_dispose(sh2c *sh, sh2c_channel *channel)
{
    if (channel->drain >= 0)
        sh2c_capture_unplug(sh, channel);
    if (channel->real >= 0)
        sh2c_input_release(sh, channel->real);
    if (!(channel->inherited && sh->process.hosted))
        sh2c_real_close(&channel->real);
    if (channel->memory.bytes.capacity > 2 * SH2C_PIPE_CAPACITY)
        sh2c_buffer_free(&channel->memory.bytes);
    channel->next = sh->io.spare;
    sh->io.spare = channel;
}

/* From here on the kernel keeps the offset, which every process that reads it then shares. */
static void move_text_to_kernel(sh2c *sh, sh2c_channel *channel)
{
    sh2c_memory *memory = &channel->memory;
    channel->real = sh2c_real_holding(sh, sh2c_buffer_text(&memory->bytes) + memory->offset,
                                      memory->bytes.size - memory->offset);
    if (channel->real >= 0)
        channel->kind = SH2C_CHANNEL_REAL;
}

int sh2c_channel_real(sh2c *sh, sh2c_channel *channel)
{
    if (channel->real >= 0)
        return channel->real;
    if (channel->kind == SH2C_CHANNEL_TEXT)
        move_text_to_kernel(sh, channel);
    else if (channel->kind == SH2C_CHANNEL_CAPTURE)
        sh2c_capture_plug(sh, channel);
    else
        errno = EBADF;
    return channel->real;
}

bool sh2c_channel_may_block(sh2c_channel *channel)
{
    struct stat file;
    if (!channel->never_blocks)
        channel->never_blocks = fstat(channel->real, &file) != 0 || S_ISREG(file.st_mode) ||
                                (S_ISCHR(file.st_mode) && !isatty(channel->real));
    return !channel->never_blocks;
}

void sh2c_channels_free(sh2c *sh)
{
    while (sh->io.spare) {
        sh2c_channel *channel = sh->io.spare;
        sh->io.spare = channel->next;
        sh2c_buffer_free(&channel->memory.bytes);
        free(channel);
    }
}
