/* Where in a command the cursor stands, as far as completion cares. */
#ifndef SH2C_REPL_CURSOR_H
#define SH2C_REPL_CURSOR_H

#include "runtime/builtins/completion/spec.h"

typedef enum sh2c_word_role {
    SH2C_ROLE_COMMAND,
    SH2C_ROLE_ARGUMENT,
    SH2C_ROLE_FILE /* of a redirection, or in an assignment */
} sh2c_word_role;

typedef struct sh2c_cursor_place {
    sh2c_completion_line command; /* the simple command, from its name to the cursor */
    char *word;                   /* as typed; may be empty */
    sh2c_word_role role;
    char quote; /* that is open at the cursor, or 0 */
} sh2c_cursor_place;

/* `text` is the line up to the cursor. The result points into it and into the arena. */
sh2c_cursor_place sh2c_find_cursor_place(sh2c_arena *arena, const char *text);

/* The command as a specification is to see it: with the part that is `after` the cursor, and with
 * its words split at the characters of `breaks` too. `*typed` is the piece before the cursor. */
sh2c_completion_line sh2c_line_for_spec(const sh2c_cursor_place *place, const char *after,
                                        const char *breaks, const char **typed);

#endif
