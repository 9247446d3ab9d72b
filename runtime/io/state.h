/* This module's part of the shell handle: the table of the script's descriptors. */
#ifndef SH2C_IO_STATE_H
#define SH2C_IO_STATE_H

#include "runtime/support/buffer.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct sh2c_channel sh2c_channel;
typedef void sh2c_sink(const char *bytes, size_t size, void *data);

/* What a descriptor meant before a redirection. */
typedef struct sh2c_saved_fd {
    sh2c_channel *channel; /* null once it can no longer be restored */
    int fd;
    bool transient; /* restored even by `exec`, as a process substitution's is */
} sh2c_saved_fd;

typedef struct sh2c_io_state {
    sh2c_buffer out;      /* what the running builtin has yet to flush */
    size_t flushed;       /* the bytes that have ever left it */
    sh2c_channel **table; /* by descriptor; null for one that the script has not touched */
    size_t table_size, table_capacity;
    sh2c_saved_fd *saved;
    size_t saved_count, saved_capacity;
    sh2c_channel *spare;           /* released channels, kept with their buffers */
    sh2c_channel *pumped;          /* captures that other processes write to through a pipe */
    int fd_limit;                  /* RLIMIT_NOFILE, or 0 when it has to be asked for */
    struct sh2c_read_ahead *input; /* made on first use; see input.h */
    bool input_shared;             /* another process may be reading the kernel's descriptors */
    uint64_t input_opened;         /* a bit for each of them that was opened since */
    sh2c_sink *sink;
    void *sink_data;
    sh2c_channel *sink_channel;
} sh2c_io_state;

#endif
