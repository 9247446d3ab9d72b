/* The commands that a session remembers, oldest first. A zeroed history is empty.
 *
 * Entries are numbered from 1 and keep their numbers when the oldest are dropped. */
#ifndef SH2C_HISTORY_HISTORY_H
#define SH2C_HISTORY_HISTORY_H

#include <sh2c/abi.h>
#include <stdbool.h>
#include <stddef.h>
#include <time.h>

typedef struct sh2c_history_entry {
    char *text; /* without a final newline */
    time_t time;
} sh2c_history_entry;

typedef struct sh2c_history {
    sh2c_history_entry *entries;
    size_t count, capacity;
    size_t dropped; /* entries that came before the first */
} sh2c_history;

void sh2c_history_add(sh2c_history *history, sh2c_span text, time_t time);
/* Later entries move down, and take lower numbers. */
void sh2c_history_remove(sh2c_history *history, size_t index, size_t count);
/* Drops all but the newest `most`. */
void sh2c_history_limit(sh2c_history *history, size_t most);
/* Frees everything; numbering starts again. */
void sh2c_history_clear(sh2c_history *history);

static inline size_t sh2c_history_number(const sh2c_history *history, size_t index)
{
    return history->dropped + index + 1;
}

/* Each of these looks among the first `count` entries. */

/* By number, or when that is negative by counting back from the end. */
bool sh2c_history_locate(const sh2c_history *history, size_t count, sh2c_int number, size_t *index);
/* The newest that starts with `text`, or that has it `anywhere`. */
bool sh2c_history_search(const sh2c_history *history, size_t count, const char *text, bool anywhere,
                         size_t *index);

#endif
