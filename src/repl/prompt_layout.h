/* A prompt, shared out between libedit and the editor, which draws the part that libedit cannot. */
#ifndef SH2C_REPL_PROMPT_LAYOUT_H
#define SH2C_REPL_PROMPT_LAYOUT_H

#include "runtime/support/arena.h"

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

#endif
