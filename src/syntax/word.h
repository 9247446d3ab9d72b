/* Reading words: their quotes, and the expansions inside them. A word is built by adding parts to
 * the parser's stack, between sh2c_begin_word and sh2c_end_word; words nest. */
#ifndef SH2C_SYNTAX_WORD_H
#define SH2C_SYNTAX_WORD_H

#include "src/syntax/state.h"

typedef enum sh2c_text_setting {
    SH2C_TEXT_PLAIN,
    SH2C_TEXT_DOCUMENT,
    SH2C_TEXT_OPERAND,       /* the word of a quoted ${name-word} */
    SH2C_TEXT_OPERAND_STRING /* double quotes within that */
} sh2c_text_setting;

/* What characters mean in one kind of text. */
typedef struct sh2c_text_rules {
    const char *stops; /* characters that end it, unless between `open` and `close` */
    char open, close;  /* a pair that nests; may be NUL */
    bool processes;    /* <(…) and >(…) work */
    /* The rest is for text that reads as in double quotes. */
    const char *specials; /* if not null, the only characters that mean anything */
    const char *escapes;  /* what a backslash works on; null in unquoted text */
    sh2c_text_setting setting;
    bool double_quotes; /* double quotes open a string */
    bool paired_quotes; /* single quotes stay, yet hide `stops` */
    bool dollar_quotes; /* $'…' and $"…" work */
} sh2c_text_rules;

/* parts.c */

size_t sh2c_begin_word(sh2c_parser *p);
sh2c_word sh2c_end_word(sh2c_parser *p, size_t base);
void sh2c_add_word_text(sh2c_parser *p, sh2c_quoting quoting, const char *bytes, size_t size);
void sh2c_add_word_part(sh2c_parser *p, sh2c_part part);
/* Makes a part of any text that has been gathered. */
void sh2c_end_text_part(sh2c_parser *p);
sh2c_part sh2c_text_part(sh2c_parser *p, sh2c_part_kind kind, sh2c_quoting quoting,
                         const char *bytes, size_t size);
/* A word of one part. */
sh2c_word sh2c_word_of_part(sh2c_parser *p, sh2c_part part);
/* The same for a text part that is spelled as it reads. */
sh2c_word sh2c_verbatim_word(sh2c_parser *p, sh2c_part part);
sh2c_name *sh2c_name_in_tree(sh2c_parser *p, const char *bytes, size_t size);

/* word.c */

/* Adds parts up to a stop, which it returns without moving past it; NUL at the end. */
char sh2c_read_text(sh2c_parser *p, const sh2c_text_rules *rules);
sh2c_word sh2c_read_token_word(sh2c_parser *p, sh2c_word_place place);
bool sh2c_at_end_of_word(sh2c_parser *p);
/* Both take all the rest of the input. */
sh2c_word sh2c_read_whole_word(sh2c_parser *p);
sh2c_word sh2c_read_document_text(sh2c_parser *p);
/* Adds the parts of one line of a here-document, and its newline. */
void sh2c_read_document_line(sh2c_parser *p);
/* After the opening quote, which is at `start`. */
void sh2c_read_double_quoted(sh2c_parser *p, size_t start, const sh2c_text_rules *outer);
void sh2c_read_dollar_quoted(sh2c_parser *p, size_t start, sh2c_quoting around);

/* substitution.c */

/* Each of these starts at the first character of the expansion, and adds its part. */
void sh2c_read_dollar(sh2c_parser *p, const sh2c_text_rules *rules);
void sh2c_read_backquoted(sh2c_parser *p, const sh2c_text_rules *rules);
void sh2c_read_process_substitution(sh2c_parser *p);
bool sh2c_at_process_substitution(sh2c_parser *p);
/* After an opening parenthesis: commands, and the closing one. */
const sh2c_body *sh2c_read_substituted_commands(sh2c_parser *p, sh2c_opening opening);

/* arithmetic.c */

/* Reads up to one of `stops`. The pair nests. */
sh2c_word sh2c_read_arith_text(sh2c_parser *p, const char *stops, char open, char close);
/* At the second ( of ((. Reads through )), or returns false having read nothing when the
 * parentheses turn out to be two of a subshell's. The word is spelled if `spelled`. */
bool sh2c_read_double_parens(sh2c_parser *p, sh2c_opening opening, bool spelled, sh2c_arith *arith);
/* Makes arithmetic of a word whose quotes are dealt with. */
sh2c_arith sh2c_arith_of_word(sh2c_parser *p, sh2c_word word);
const sh2c_arith *sh2c_new_arith(sh2c_parser *p, sh2c_word word);

/* param.c */

/* After the $, which is at `start`. False, having read nothing, if no parameter follows. */
bool sh2c_read_plain_param(sh2c_parser *p, size_t start, sh2c_quoting quoting);
/* At the quote of $"…". */
void sh2c_read_translated(sh2c_parser *p, const sh2c_text_rules *outer);
/* After ${. */
void sh2c_read_braced_param(sh2c_parser *p, size_t start, const sh2c_text_rules *outer);

/* spelling.c; these do nothing without `keep_text` */

/* Has the input from `start` to here printed as `text`, and then `commands` if not null. */
void sh2c_respell(sh2c_parser *p, size_t start, const char *text, const sh2c_node *commands);
/* Undoes that for the commands from `start` to here. */
void sh2c_keep_commands_as_written(sh2c_parser *p, size_t start);
/* The spelling of the input from `start` to here. */
const sh2c_spelling *sh2c_take_spelling(sh2c_parser *p, size_t start);

/* A spelling that borrows `text`, which is in the tree. */
const sh2c_spelling *sh2c_verbatim_spelling(sh2c_parser *p, const char *text, size_t size);

/* assignment.c */

bool sh2c_looks_like_assignment(const sh2c_parser *p, const sh2c_word *word);
/* Takes the token in hand, which has SH2C_WORD_ASSIGNMENT, and any list that follows it. */
sh2c_assignment sh2c_take_assignment(sh2c_parser *p);
/* The same as an operand of `export` or its kin. */
sh2c_word sh2c_take_declared_operand(sh2c_parser *p);

static inline sh2c_quoting sh2c_quoting_under(const sh2c_text_rules *rules)
{
    return rules->escapes ? SH2C_DOUBLE_QUOTED : SH2C_UNQUOTED;
}

static inline bool sh2c_is_unquoted_text(const sh2c_part *part)
{
    return part->kind == SH2C_PART_TEXT && part->quoted == SH2C_UNQUOTED;
}

#endif
