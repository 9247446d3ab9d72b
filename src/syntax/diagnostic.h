/* What a parser has to say about a script, and how that is shown. */
#ifndef SH2C_SYNTAX_DIAGNOSTIC_H
#define SH2C_SYNTAX_DIAGNOSTIC_H

#include "runtime/support/buffer.h"

#include <sh2c/abi/value.h>
#include <stdbool.h>

typedef enum sh2c_severity {
    SH2C_SEVERITY_ERROR,   /* the command cannot be run */
    SH2C_SEVERITY_WARNING, /* a shell prints this when it reads the command, and carries on */
    SH2C_SEVERITY_DEFERRED /* an error only once it is reached: the compiler warns, a shell waits */
} sh2c_severity;

/* Something said about one place. The strings live in the arena of the parse. */
typedef struct sh2c_remark {
    const char *message;
    const char *source_line; /* without its newline; null when there is none to show */
    unsigned line;
    unsigned column; /* in bytes, from 1 */
} sh2c_remark;

typedef struct sh2c_diagnostic {
    sh2c_severity severity;
    sh2c_remark what;
    sh2c_remark opened; /* where an unclosed construct began; no message when there is none */
    const char *hint;   /* names the dialect that the construct belongs to; may be null */
    bool incomplete;    /* the input ended too early: more of it might have helped */
    bool drops_line;    /* a shell drops what it has read, and goes on from the next line */
} sh2c_diagnostic;

/* A remark on the byte `offset` bytes into `text`, which runs from the start of line `line` to the
 * end of the input. */
sh2c_remark sh2c_remark_on_line(sh2c_arena *arena, const char *message, sh2c_span text,
                                size_t offset, unsigned line);

/* Appends `file:line:column: error: …`, the line and a caret, then any notes. */
void sh2c_diagnostic_format(sh2c_buffer *out, const char *file, const sh2c_diagnostic *diagnostic,
                            bool colour);

/* Appends the message, where the construct opened and the hint as one line with no newline, for
 * a shell to put after its own `script: line N: `. */
void sh2c_diagnostic_summarize(sh2c_buffer *out, const sh2c_diagnostic *diagnostic);

#endif
