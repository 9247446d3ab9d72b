/* What Tab does: completes a variable, a command, a file, or what `complete` has asked for. */
#ifndef SH2C_REPL_COMPLETION_H
#define SH2C_REPL_COMPLETION_H

#include "runtime/editor/matches.h"

/* Takes the line on each side of the cursor. Stops if a function of the user's does. Keeps $?. */
sh2c_flow sh2c_complete(sh2c *sh, const char *before, const char *after, bool only_list,
                        sh2c_completion *completion);

#endif
