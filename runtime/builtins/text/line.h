/* Getting the line that `read` will split: up to a delimiter or a count, less its backslashes. */
#ifndef SH2C_BUILTINS_TEXT_LINE_H
#define SH2C_BUILTINS_TEXT_LINE_H

#include "runtime/io/input.h"

#define SH2C_WHOLE_LINE ((size_t)-1)

typedef struct sh2c_line_request {
    int fd;
    int delimiter;                   /* or -1 */
    size_t characters;               /* the most to read, or SH2C_WHOLE_LINE */
    sh2c_int deadline;               /* by sh2c_input_clock, or 0 for none */
    bool raw;                        /* a backslash is only a backslash */
    struct sh2c_line_editor *editor; /* that the bytes come from, or null */
} sh2c_line_request;

/* Both buffers start empty, in an arena. */
typedef struct sh2c_input_line {
    sh2c_buffer text;
    sh2c_buffer escaped; /* a flag for each byte of `text`, or empty when none was escaped */
} sh2c_input_line;

/* SH2C_INPUT_DATA means that the line is complete. Otherwise it holds what came before the end,
 * the timeout, the error (not yet reported), or a signal that the dialect gives way to. */
sh2c_input_result sh2c_read_line(sh2c *sh, const sh2c_line_request *request, sh2c_input_line *line);

#endif
