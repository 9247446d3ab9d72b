/* Prompts: PS1, PS2, PS4 and ${x@P}. */
#ifndef SH2C_EXPAND_PROMPT_H
#define SH2C_EXPAND_PROMPT_H

#include "runtime/shell/shell.h"

/* What \[ and \] become for a line editor; they bracket text that takes no room on the screen. */
enum {
    SH2C_PROMPT_HIDE = 1,
    SH2C_PROMPT_SHOW = 2
};

/* The variable that holds the prompt `name`: in yash, YASH_PS1 comes before PS1, and so on. */
const char *sh2c_prompt_variable(sh2c *sh, const char *name);

/* Decodes the dialect's backslash escapes, on to the scratch stack. With `will_expand`, what they
 * give is protected from that. */
sh2c_span sh2c_decode_prompt(sh2c *sh, const char *at, bool for_editor, bool will_expand);

/* Decodes the escapes and expands the result as if in double quotes, on to the scratch stack.
 * $? is kept, and commands that it runs are not traced. */
sh2c_flow sh2c_expand_prompt(sh2c *sh, const char *prompt, bool for_editor, sh2c_span *out);

/* Expands a main prompt in place. An error is reported, and the text is then left as it stands. */
sh2c_flow sh2c_expand_prompt_leniently(sh2c *sh, sh2c_span *prompt);

#endif
