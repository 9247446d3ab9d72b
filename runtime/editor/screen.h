/* What both line editors draw: prompts, lists of choices, and the bell. */
#ifndef SH2C_EDITOR_SCREEN_H
#define SH2C_EDITOR_SCREEN_H

#include "runtime/shell/shell.h"
#include "runtime/support/buffer.h"
#include "runtime/support/list.h"

/* Writes to standard error. Nothing can be done about a terminal that takes no output. */
void sh2c_screen_show(sh2c *sh, const char *text);
void sh2c_screen_ring(sh2c *sh);

/* Appends part of a prompt, less any SH2C_PROMPT_HIDE and SH2C_PROMPT_SHOW. */
void sh2c_screen_add_unmarked(sh2c_buffer *out, const char *text, size_t size);

/* The size of the text at `at` in a prompt that takes no room; 0 for none. Control sequences take
 * none even without those marks. */
size_t sh2c_screen_hidden_size(const char *at);

/* The question to ask before listing so many words, on the scratch stack; null for none. */
const char *sh2c_screen_question(sh2c *sh, size_t count);

/* Appends the words in as many columns as fit, reading downwards. */
void sh2c_screen_add_list(sh2c_buffer *out, const sh2c_list *words, size_t columns);

#endif
