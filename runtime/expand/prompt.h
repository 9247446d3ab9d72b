/* Prompts: PS1, PS2, PS4 and ${x@P}. */
#ifndef SH2C_EXPAND_PROMPT_H
#define SH2C_EXPAND_PROMPT_H

#include "runtime/shell/shell.h"

/* What \[ and \] become for a line editor; they bracket text that takes no room on the screen. */
enum {
    SH2C_PROMPT_HIDE = 1,
    SH2C_PROMPT_SHOW = 2
};

/* The value of PS1, PS2 or PS4, or in yash that of YASH_PS1 and so on if it is set; or null. */
const char *sh2c_prompt_value(sh2c *sh, const char *name);

/* Decodes the dialect's backslash escapes and expands the result as if in double quotes, on to
 * the scratch stack. $? is kept, and commands that it runs are not traced. */
sh2c_flow sh2c_expand_prompt(sh2c *sh, const char *prompt, bool for_editor, sh2c_span *out);

#endif
