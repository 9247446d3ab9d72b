/* Bash's history expansion: !!, !$, !-2:1, !make:s/a/b/, ^old^new and the rest. It works on text,
 * before the parser sees it. */
#ifndef SH2C_HISTORY_RECALL_H
#define SH2C_HISTORY_RECALL_H

#include "runtime/history/history.h"
#include "runtime/support/buffer.h"

/* What one expansion leaves for the next. It starts zeroed. */
typedef struct sh2c_recall {
    char *sought, *found_word; /* by the last !?text? */
    char *old_text, *new_text; /* of the last substitution */
    /* Within one command. */
    char quote;
    char *document_end; /* of the here-document that is being typed, or null */
} sh2c_recall;

typedef struct sh2c_recall_request {
    const sh2c_history *history;
    const char *histchars; /* may be null */
    bool extglob;          /* !( starts a pattern */
    sh2c_arena *arena;
    /* Results. */
    sh2c_buffer out;
    const char *error; /* null on success */
    bool changed;
    bool print_only; /* :p */
} sh2c_recall_request;

/* False, with `error` set, if a reference selects nothing or is malformed. */
bool sh2c_recall_expand(sh2c_recall *recall, sh2c_recall_request *request, const char *text);

void sh2c_recall_new_command(sh2c_recall *recall);
void sh2c_recall_free(sh2c_recall *recall);

#endif
