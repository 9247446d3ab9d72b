/* Dates and times as text, in the zone that the shell exports in TZ. */
#ifndef SH2C_BUILTINS_TEXT_CLOCK_H
#define SH2C_BUILTINS_TEXT_CLOCK_H

#include "runtime/shell/shell.h"
#include "runtime/support/buffer.h"

enum {
    SH2C_TIME_NOW = -1,
    SH2C_TIME_STARTED = -2 /* when the shell did */
};

/* Appends `seconds` since 1970 as strftime lays it out. An empty format is the locale's time. */
void sh2c_format_time(sh2c *sh, sh2c_buffer *out, sh2c_span format, sh2c_int seconds);

#endif
