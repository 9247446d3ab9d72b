/* What Tab does: completes a variable, a command, a file, or what `complete` has asked for. */
#ifndef SH2C_REPL_COMPLETION_H
#define SH2C_REPL_COMPLETION_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* All on the scratch stack. */
typedef struct sh2c_completion {
    const char *erased;   /* the text before the cursor that is to go */
    const char *inserted; /* in its place, quoted as need be; empty if there is no more to say */
    sh2c_list choices;    /* as they are to be listed */
} sh2c_completion;

/* `text` is the line up to the cursor. Stops if one of the user's functions does. $? is kept. */
sh2c_flow sh2c_complete(sh2c *sh, const char *text, sh2c_completion *completion);

#endif
