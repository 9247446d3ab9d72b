/* Word expansion, for each use that a word can be put to.
 *
 * Results and temporaries go on the scratch stack: the caller takes a mark before and releases it
 * after. A result may point into the word itself, so it must not be changed in place. On an error
 * the message is printed, the dialect's consequence has begun, and the call returns SH2C_STOP. */
#ifndef SH2C_EXPAND_EXPAND_H
#define SH2C_EXPAND_EXPAND_H

#include "runtime/shell/shell.h"
#include "runtime/support/list.h"

/* Appends the fields of words: every expansion, then splitting and globbing. */
sh2c_flow sh2c_expand_word(sh2c *sh, const sh2c_word *word, sh2c_list *fields);
sh2c_flow sh2c_expand_words(sh2c *sh, const sh2c_word *words, size_t count, sh2c_list *fields);

/* Appends an operand of `export`, `local` and their kin. One that looks like an assignment is
 * neither split nor globbed, and has tildes expanded as an assignment does; braces still apply. */
sh2c_flow sh2c_expand_declaration(sh2c *sh, const sh2c_word *word, sh2c_list *fields);

/* Where a word that yields one string stands, which decides what a tilde means in it, and what
 * joins the elements of a list. */
typedef enum sh2c_string_use {
    SH2C_AS_WORD,       /* a `case` subject, or an operand in [[ ]] */
    SH2C_AS_VALUE,      /* a here-string, or the word in ${name=word} */
    SH2C_AS_ASSIGNMENT, /* the value of an assignment: a tilde also counts after a colon */
    SH2C_AS_OPERAND,    /* name=value as one word: the same, from the = on */
    SH2C_AS_TEXT,       /* arithmetic or a key: from here on, a tilde is only a tilde */
    SH2C_AS_DOCUMENT    /* a here-document */
} sh2c_string_use;

/* One string, with no splitting or globbing. It is followed by a NUL. */
sh2c_flow sh2c_expand_string(sh2c *sh, const sh2c_word *word, sh2c_string_use use, sh2c_span *out);

/* The same, replacing the contents of `out`, which is zeroed or holds a value. An integer stays an
 * integer and a variable's string is shared. Leaves the scratch stack as it found it. */
sh2c_flow sh2c_expand_value(sh2c *sh, const sh2c_word *word, sh2c_string_use use, sh2c_value *out);

/* The text of a pattern or an extended regular expression, with quoted characters escaped. It is
 * followed by a NUL. */
sh2c_flow sh2c_expand_pattern(sh2c *sh, const sh2c_word *word, sh2c_span *out);
sh2c_flow sh2c_expand_regex(sh2c *sh, const sh2c_word *word, sh2c_span *out);

/* The SH2C_PATTERN_* flags that the options call for in any pattern; and in `case` and ${x/…}. */
unsigned sh2c_pattern_flags(const sh2c *sh);
unsigned sh2c_match_flags(const sh2c *sh);

/* Expands a pattern and matches `subject`, which must stay valid while expansions run. */
sh2c_flow sh2c_expand_match(sh2c *sh, const sh2c_word *pattern, unsigned flags, sh2c_span subject,
                            bool *matched);

/* These go around the expansion of text that was parsed at run time, which may lead to itself. */
sh2c_flow sh2c_expansion_enter(sh2c *sh);

static inline void sh2c_expansion_leave(sh2c *sh)
{
    sh->expand.depth--;
}

/* Whether a word is plain text that no expansion can change, and if so what text. */
static inline bool sh2c_word_is_literal(const sh2c_word *word, sh2c_span *text)
{
    if (word->count != 1 || word->parts->kind != SH2C_PART_TEXT ||
        (word->flags & (SH2C_WORD_TILDE | SH2C_WORD_BRACE | SH2C_WORD_GLOB)))
        return false;
    *text = (sh2c_span){word->parts->as.text, word->parts->size};
    return true;
}

#endif
