/* Channels: what a script's descriptor leads to.
 *
 * Copying a descriptor shares its channel, as dup shares an open file. Text that stays within the
 * process needs no kernel descriptor, so a channel gets one only when another process, or a system
 * call, has to see it. */
#ifndef SH2C_IO_CHANNEL_H
#define SH2C_IO_CHANNEL_H

#include "runtime/io/fd.h"

typedef enum sh2c_channel_kind {
    SH2C_CHANNEL_CLOSED,
    SH2C_CHANNEL_REAL,   /* the kernel's descriptor `real` */
    SH2C_CHANNEL_TEXT,   /* input from `memory` */
    SH2C_CHANNEL_CAPTURE /* output to `memory`; other processes get there through a pipe */
} sh2c_channel_kind;

struct sh2c_channel {
    sh2c_channel_kind kind;
    unsigned refs;
    unsigned depth;    /* of the subshell that made it: nothing outside that one can refer to it */
    int real;          /* or -1; for a capture, the end of its pipe that is written */
    int drain;         /* the other end of a capture's pipe, or -1 */
    bool inherited;    /* `real` came with the process, and is not close-on-exec */
    bool bounded;      /* a capture that stands for a pipe, and holds no more than one would */
    bool never_blocks; /* `real` is known never to keep the shell waiting */
    pid_t coprocess;   /* at the other end, or 0; programs then get only copies of the descriptor */
    sh2c_memory memory;
    sh2c_channel *next; /* among the spare or the pumped */
};

enum {
    SH2C_PIPE_CAPACITY = 65536
};

/* Each has one reference. A real channel takes over its descriptor, which is close-on-exec. */
sh2c_channel *sh2c_channel_new(sh2c *sh, sh2c_channel_kind kind);
sh2c_channel *sh2c_channel_of(sh2c *sh, int real);

void sh2c_channel_dispose(sh2c *sh, sh2c_channel *channel);

static inline sh2c_channel *sh2c_channel_keep(sh2c_channel *channel)
{
    channel->refs++;
    return channel;
}

/* Accepts null. */
static inline void sh2c_channel_drop(sh2c *sh, sh2c_channel *channel)
{
    if (channel && --channel->refs == 0)
        sh2c_channel_dispose(sh, channel);
}

/* The kernel's descriptor, made if need be; -1 with errno set if there is none to be had. */
int sh2c_channel_real(sh2c *sh, sh2c_channel *channel);

/* Whether reading or writing its kernel descriptor could wait for another process. */
bool sh2c_channel_may_block(sh2c_channel *channel);

void sh2c_channels_free(sh2c *sh);

/* The table of descriptors. */

/* What `fd` leads to; borrowed, and never null. `fd` is in range. */
sh2c_channel *sh2c_fd_channel(sh2c *sh, int fd);

/* Whether a script may use this number. */
bool sh2c_fd_in_range(sh2c *sh, int fd);

/* Both take over the caller's reference. The first lasts until sh2c_fd_restore. */
void sh2c_fd_push(sh2c *sh, int fd, sh2c_channel *channel);
void sh2c_fd_set(sh2c *sh, int fd, sh2c_channel *channel);

/* The same on entry from a host, when no descriptor has been touched. */
void sh2c_fd_preset(sh2c *sh, int fd, sh2c_channel *channel);

/* A number that the script is not using, or -1: the lowest from 10 up, for {name}>…, or the
 * highest below 64, for the descriptors that the shell hands to the script. */
int sh2c_fd_unused_low(sh2c *sh);
int sh2c_fd_unused_high(sh2c *sh);

/* Drops every redirection, permanent ones too. */
void sh2c_fd_reset(sh2c *sh);

#endif
