/* What the user sees before typing: notices, the work of PROMPT_COMMAND, and the prompt. */
#ifndef SH2C_REPL_PROMPT_H
#define SH2C_REPL_PROMPT_H

#include "runtime/shell/shell.h"

/* Sets the prompts that the environment has not. */
void sh2c_prompt_defaults(sh2c *sh);

/* Each stops only when the shell is to end: an error is reported and got over. */

/* Once for each command, before its first prompt. */
sh2c_flow sh2c_prompt_prepare(sh2c *sh);
/* The prompt for a line, on the scratch stack. */
sh2c_flow sh2c_prompt_text(sh2c *sh, bool continuing, bool for_editor, const char **text);
/* Shows PS0, between reading a command and running it. */
sh2c_flow sh2c_prompt_after_reading(sh2c *sh);

#endif
