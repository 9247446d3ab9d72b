/* Expanding a word whose text will then be read as arithmetic, or as the name of an element.
 *
 * That reading expands subscripts. So what is substituted between brackets that the script wrote,
 * as in a[$key], gets backslashes, and stays data the second time. */
#ifndef SH2C_EXPAND_PROTECT_H
#define SH2C_EXPAND_PROTECT_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* Whether the word has anything that would need protecting. */
bool sh2c_needs_protection(const sh2c *sh, const sh2c_word *word);

/* The text goes on the scratch stack, and is followed by a NUL. `values` is null, or holds by part
 * the expansions that have been made already. */
sh2c_flow sh2c_expand_protected(sh2c *sh, const sh2c_word *word, sh2c_value *values,
                                sh2c_span *out);

/* Appends the operands of `unset`. In one written as map[…], with the name and the brackets
 * unquoted, the key is protected. */
sh2c_flow sh2c_expand_elements(sh2c *sh, const sh2c_word *words, size_t count, sh2c_list *fields);

/* Appends text that stands within a subscript. */
void sh2c_protect(sh2c_buffer *out, sh2c_span text);

#endif
