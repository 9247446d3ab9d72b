/* Captures that other processes write to.
 *
 * Such a capture has a pipe, and is "pumped": whenever the shell waits, it empties every such pipe
 * into its capture, so that no writer is left blocked. Whoever makes a capture holds a reference
 * for as long as it is one. */
#ifndef SH2C_IO_CAPTURE_H
#define SH2C_IO_CAPTURE_H

#include "runtime/io/channel.h"

#include <signal.h>

/* Gives the capture its pipe. On failure `real` is still -1, and errno is set. */
void sh2c_capture_plug(sh2c *sh, sh2c_channel *capture);

/* Stops pumping, and closes the end of the pipe that is read. */
void sh2c_capture_unplug(sh2c *sh, sh2c_channel *capture);

/* Takes in what the pipe holds now. */
void sh2c_capture_catch_up(sh2c *sh, sh2c_channel *capture);

/* Takes in everything until the last writer has gone, or a signal is to end the shell. */
void sh2c_capture_finish(sh2c *sh, sh2c_channel *capture);

/* Turns a bounded capture into the pipe that it stands for, and gives the end to read. Its text
 * must have been put into the pipe. */
sh2c_channel *sh2c_capture_take_pipe(sh2c *sh, sh2c_channel *capture);

void sh2c_capture_add(sh2c *sh, sh2c_channel *capture, const char *bytes, size_t size);

/* Sleeps until a signal arrives, `real` (which may be -1) can be read, a capture gains text or
 * the time, if not negative, is up. `mask` is as for ppoll. True if `real` can be read. */
bool sh2c_captures_pump(sh2c *sh, int real, int milliseconds, const sigset_t *mask);

#endif
