/* What can be told about words and commands without expanding them. */
#ifndef SH2C_ANALYSIS_WORDS_H
#define SH2C_ANALYSIS_WORDS_H

#include "runtime/support/arena.h"
#include "src/syntax/tree.h"

/* The text of a word that has only text parts, whatever braces or patterns it holds; else null. */
const char *sh2c_word_spelled(sh2c_arena *arena, const sh2c_word *word);

/* The same unless it has a tilde or a pattern. Braces are let through, as in `xargs -I {}`. */
const char *sh2c_plain_word(sh2c_arena *arena, const sh2c_word *word);

/* The one field that a word is sure to expand to, or null. */
const char *sh2c_word_constant(sh2c_arena *arena, const sh2c_word *word);

/* The name in a word that is just $name or ${name:-…}, or null. */
const char *sh2c_lone_variable(const sh2c_word *word);

/* Whether it is just $@ or the like, with no operator. */
static inline bool sh2c_is_bare_special(const sh2c_param *param, char which)
{
    return param->source == SH2C_PARAM_SPECIAL && param->which == (unsigned)which &&
           param->op == SH2C_PARAM_PLAIN && !param->index && !(param->flags & ~SH2C_PARAM_BRACED);
}

/* Whether a simple command's first word is literally this. */
bool sh2c_command_is(const sh2c_simple *command, const char *name);

/* Whether `name` is among the words of `names`, which has a space before and after each. */
bool sh2c_name_among(const char *name, const char *names);

/* Whether expanding the word reads $? or runs a command. */
bool sh2c_word_involves_status(const sh2c_word *word);

/* Whether expanding the word names the variable, in a parameter or in arithmetic. */
bool sh2c_word_mentions(const sh2c_word *word, const char *name);

#endif
