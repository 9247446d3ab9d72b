/* Splitting typed text into words and operators without parsing it: a line in the history may be
 * wrong, and one being completed is unfinished. */
#ifndef SH2C_HISTORY_TOKENS_H
#define SH2C_HISTORY_TOKENS_H

#include "runtime/support/list.h"

#include <stdbool.h>

/* The size of the operator that `text` starts with, such as && or 2>&1; 0 for none. */
size_t sh2c_operator_size(const char *text);

/* The size of the word or operator that `text` starts with. Quotes and substitutions are part of
 * their word, and one left open runs to the end. */
size_t sh2c_token_size(const char *text);

/* Appends each token as it was typed. */
void sh2c_split_tokens(const char *text, sh2c_list *tokens);

/* A word less its quotes and backslashes. */
char *sh2c_unquote(sh2c_arena *arena, const char *word, size_t size);

#endif
