/* A line as it is being typed, and the commands that change it. It knows no keys and no screen. */
#ifndef SH2C_EDITOR_TYPING_H
#define SH2C_EDITOR_TYPING_H

#include "runtime/editor/keymap.h"
#include "runtime/editor/matches.h"
#include "runtime/support/buffer.h"

/* The buffers are on the scratch stack. */
typedef struct sh2c_typing {
    sh2c *sh;
    sh2c_buffer text;
    size_t point;           /* the cursor, in bytes; always between two characters */
    sh2c_buffer killed;     /* for yanking */
    sh2c_buffer unfinished; /* the new line, while an old one is shown in its place */
    size_t age;             /* of the entry of the history that is shown; 0 for the new line */
    sh2c_edit_command last; /* the command before this one */
    size_t yanked_age, yanked_size; /* for a run of yank-last-arg */
} sh2c_typing;

sh2c_typing sh2c_typing_new(sh2c *sh);

/* The cursor goes to the end of what is put in. */
void sh2c_typing_set(sh2c_typing *typing, const char *text);
void sh2c_typing_insert(sh2c_typing *typing, const char *text);

/* Makes the completion's change to the line. False if it has none. */
bool sh2c_typing_complete(sh2c_typing *typing, const sh2c_completion *completion);

/* Shows the nearest entry of the history that has `sought` in it, which may be the one shown unless
 * the search `moves_on`. False if there is none that way. */
bool sh2c_typing_search(sh2c_typing *typing, const char *sought, bool older, bool moves_on);

/* Carries out a command that needs only the line, the history and the options. False for any other,
 * and for one that has nothing to act on. */
bool sh2c_typing_apply(sh2c_typing *typing, sh2c_edit_command command);

/* Runs the command of `bind -x`, which sees and may change READLINE_LINE and READLINE_POINT. $? is
 * kept. */
sh2c_flow sh2c_typing_run(sh2c_typing *typing, const char *command);

#endif
