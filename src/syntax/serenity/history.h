/* History event designators, such as !!, !-2:1 and !?text?^, in a line that has been typed. They
 * are replaced as text before the line is parsed, and never in a script. */
#ifndef SH2C_SYNTAX_SERENITY_HISTORY_H
#define SH2C_SYNTAX_SERENITY_HISTORY_H

#include "runtime/support/buffer.h"

#include <sh2c/abi.h>
#include <stdbool.h>

/* The commands typed before the present one. Entry 0 is the oldest. */
typedef struct sh2c_serenity_history {
    size_t (*count)(void *context);
    const char *(*entry)(void *context, size_t index);
    /* Told of each command once it is whole, with its designators replaced. May be null. */
    void (*remember)(void *context, sh2c_span command);
    void *context;
} sh2c_serenity_history;

/* Appends the line with each designator replaced. If one selects nothing, gives false, and `out`
 * is a message instead. `*quote` carries an open quote from one line of a command to the next, and
 * starts as 0. */
bool sh2c_serenity_expand_history(const sh2c_serenity_history *history, sh2c_span line, char *quote,
                                  sh2c_buffer *out);

#endif
