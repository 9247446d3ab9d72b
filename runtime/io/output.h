/* Output to the script's descriptors, wherever they lead: a file, a capture or the host's sink.
 *
 * A builtin appends to sh2c_out, and whoever called it flushes, so that a command makes one write
 * and nothing is held back past its end.
 *
 * Writing may fork late, or end an unforked subshell as SIGPIPE would. So after a false result,
 * the caller stops writing and looks at sh2c_current_flow. */
#ifndef SH2C_IO_OUTPUT_H
#define SH2C_IO_OUTPUT_H

#include "runtime/shell/shell.h"

enum {
    SH2C_OUT_BATCH = 32768
};

static inline sh2c_buffer *sh2c_out(sh2c *sh)
{
    return &sh->io.out;
}

bool sh2c_flush_slow(sh2c *sh);

/* Empties sh2c_out into descriptor 1. False if the shell has started unwinding, or after
 * reporting a write error, for which the command's status is 1. */
static inline bool sh2c_flush(sh2c *sh)
{
    return sh->io.out.size == 0 || sh2c_flush_slow(sh);
}

/* For a command whose output has no bound: flushes once a batch has built up. */
static inline bool sh2c_flush_if_full(sh2c *sh)
{
    return sh->io.out.size < SH2C_OUT_BATCH || sh2c_flush_slow(sh);
}

/* Before a message: sends the whole lines of sh2c_out ahead of it, as sh2c_write_message would. If
 * that fails they stay, for sh2c_flush to report. */
void sh2c_flush_lines(sh2c *sh);

/* Writes everything, bypassing sh2c_out. False with errno set; nothing is reported. */
bool sh2c_write_fd(sh2c *sh, int fd, const char *bytes, size_t size);

/* For diagnostics, traces and prompts: never forks or unwinds, and keeps errno. */
bool sh2c_write_message(sh2c *sh, int fd, const char *bytes, size_t size);

#endif
