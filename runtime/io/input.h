/* Reading lines without a system call for each, and without anyone being able to tell.
 *
 * A file is read in blocks, and a pipe is looked into without being drained. What the kernel
 * believes then lags behind what the script has read, so the rest of the runtime says when that
 * could show, through the notices below. Each is nearly free while nothing is held. The notices
 * take the kernel's descriptors; the functions that read take the script's. */
#ifndef SH2C_IO_INPUT_H
#define SH2C_IO_INPUT_H

#include "runtime/shell/shell.h"

#include <time.h>

/* Puts every offset right and forgets what was read ahead. Call before a fork, a spawn, an exec,
 * a wait or an exit, before a utility reads a descriptor, and before returning to a host. */
void sh2c_input_sync(sh2c *sh);

/* The same for one descriptor. Call before it is closed or replaced. */
void sh2c_input_release(sh2c *sh, int fd);

/* Call before writing to `fd`, and after opening it with truncation: it may be a file in use. */
void sh2c_input_writing(sh2c *sh, int fd);

/* Call in both parent and child when a process starts that runs alongside the shell and inherits
 * its descriptors. From then on they are put right after every read. */
void sh2c_input_share(sh2c *sh);

/* Call once `fd` holds a file just opened or a pipe just made, which nobody else reads. */
void sh2c_input_opened(sh2c *sh, int fd);

void sh2c_input_free(sh2c *sh);

/* What a reader wants. Bytes are taken until either limit is met. */
typedef struct sh2c_input_request {
    int fd;
    int delimiter;     /* the last byte to take, or -1 */
    size_t most;       /* not 0 */
    sh2c_int deadline; /* by sh2c_input_clock, or 0 for none */
} sh2c_input_request;

typedef enum sh2c_input_result {
    SH2C_INPUT_DATA,
    SH2C_INPUT_END,
    SH2C_INPUT_TIMEOUT,
    SH2C_INPUT_SIGNAL, /* one is pending: act on it, then ask again */
    SH2C_INPUT_ERROR   /* see errno, unless the shell has started unwinding */
} sh2c_input_result;

/* Takes at least one byte, but perhaps not all that was asked for. `piece` is good until the next
 * call of a function here. In-memory input is honoured. */
sh2c_input_result sh2c_input_take(sh2c *sh, const sh2c_input_request *request, sh2c_span *piece);

/* Whether a read would return at once. */
bool sh2c_input_ready(sh2c *sh, int fd);

enum {
    SH2C_CLOCK_SECOND = 1000000
};

/* Monotonic microseconds. */
sh2c_int sh2c_input_clock(void);

/* How long until that clock reaches `deadline`. False once it has. */
bool sh2c_time_left(sh2c_int deadline, struct timespec *left);

#endif
