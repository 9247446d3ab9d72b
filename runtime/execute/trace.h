/* `set -x`. A line is PS4, expanded, and then the command; it goes out in one write, to standard
 * error or BASH_XTRACEFD. Expanding PS4 keeps $?, and can stop only by a late fork or a signal. */
#ifndef SH2C_EXECUTE_TRACE_H
#define SH2C_EXECUTE_TRACE_H

#include "runtime/shell/shell.h"

/* The trace of one simple command, while its assignments are made. */
typedef struct sh2c_command_trace {
    sh2c_buffer held;   /* assignments that wait for the command's words */
    size_t descriptors; /* the redirections made since this mark do not apply to it */
    unsigned depth;     /* of subshells: commands in its substitutions have traces of their own */
} sh2c_command_trace;

static inline bool sh2c_tracing(const sh2c *sh)
{
    return sh->core.attention & SH2C_ATTEND_TRACE;
}

/* Call when BASH_XTRACEFD has changed: reports a value that traces cannot go to. */
void sh2c_trace_check_descriptor(sh2c *sh, sh2c_variable *var);

/* A line of text as it is, such as `(( i++ ))` or `[[ a == b ]]`. */
sh2c_flow sh2c_trace(sh2c *sh, const char *format, ...) SH2C_PRINTF(2, 3);
/* The head of `for`, `select` or `case`, in the dialects that show it. */
sh2c_flow sh2c_trace_head(sh2c *sh, const sh2c_site *site);
/* A command's words, each quoted as needed, after any assignments that are held for it. */
sh2c_flow sh2c_trace_words(sh2c *sh, char *const *words, size_t count);
/* One assignment, already quoted: `name=value`. Some dialects give it a line of its own, and
 * others hold it for the line of its command. */
sh2c_flow sh2c_trace_assignment(sh2c *sh, const char *text);

/* Appends a word or a value, quoted as the dialect's trace does. */
void sh2c_trace_quote(const sh2c *sh, sh2c_buffer *out, const char *text);

#endif
