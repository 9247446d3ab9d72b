/* What the editor draws by itself: the part of a prompt that libedit cannot, and lists. */
#ifndef SH2C_REPL_SCREEN_H
#define SH2C_REPL_SCREEN_H

#include "runtime/support/buffer.h"
#include "runtime/support/list.h"

#include <wchar.h>

enum {
    SH2C_SCREEN_LITERAL = 1 /* stands either side of text that takes no room */
};

typedef struct sh2c_screen_prompt {
    const char *above; /* written once, as it is: all but the last line */
    wchar_t *line;     /* the last, for libedit */
    size_t columns;    /* that it takes */
} sh2c_screen_prompt;

/* Takes a prompt with SH2C_PROMPT_HIDE and SH2C_PROMPT_SHOW in it. Control sequences take no room
 * even without those. */
sh2c_screen_prompt sh2c_screen_lay_out_prompt(sh2c_arena *arena, const char *prompt);

/* Appends the words in as many columns as fit, reading downwards. */
void sh2c_screen_add_list(sh2c_buffer *out, const sh2c_list *words, size_t columns);

#endif
