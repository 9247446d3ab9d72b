/* Brace expansion: one word to many, made one at a time. */
#ifndef SH2C_EXPAND_BRACE_H
#define SH2C_EXPAND_BRACE_H

#include "runtime/expand/draft.h"

/* Both append the fields of every word that the braces give, and are right for a word with none.
 * bash expands braces first, and yash after the substitutions, so in a draft. */
typedef sh2c_flow sh2c_word_expander(sh2c *sh, const sh2c_word *word, sh2c_list *fields);
sh2c_flow sh2c_expand_braces(sh2c *sh, const sh2c_word *word, sh2c_word_expander *expand,
                             sh2c_list *fields);
sh2c_flow sh2c_expand_draft_braces(const sh2c_draft *draft, sh2c_list *fields);

#endif
