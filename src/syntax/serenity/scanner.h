/* The state of one parse, shared by the files of this folder.
 *
 * What a character means depends on where it stands, so there are no tokens: each rule reads
 * characters. After an error the text seems to end, so every rule returns without checks of its
 * own, and what it returns is well formed but never used. */
#ifndef SH2C_SYNTAX_SERENITY_SCANNER_H
#define SH2C_SYNTAX_SERENITY_SCANNER_H

#include "runtime/support/buffer.h"
#include "runtime/support/text.h"
#include "src/syntax/serenity/parser.h"

enum {
    SH2C_SCAN_END = -1
};

/* What a word is part of, which decides what ends it and what its wildcards mean. */
typedef struct sh2c_word_setting {
    bool in_braces, in_slice; /* a comma ends it, and in a slice so does ] */
    bool in_pattern;          /* wildcards are left to `match` */
    const char *range_start;  /* two dots end a word that began here */
} sh2c_word_setting;

/* A heredoc whose body starts after the next newline. */
typedef struct sh2c_awaited_heredoc {
    sh2c_term *body;
    const char *key, *start;
    bool interpolates;
    struct sh2c_awaited_heredoc *next;
} sh2c_awaited_heredoc;

typedef struct sh2c_scanner {
    sh2c_serenity_parse *parse;
    sh2c_arena *arena;
    const char *at, *end;
    const char *counted; /* the place that is on line `line` */
    unsigned line, depth, open_blocks;
    bool failed, in_loop;
    bool in_heredoc; /* `end` is that of its body */
    size_t reread;   /* bytes of the heredocs within the outermost */
    sh2c_word_setting setting;
    sh2c_awaited_heredoc *heredocs, *last_heredoc;
} sh2c_scanner;

/* scanner.c */

/* Moves `end` on by at least a line, if there is more to be had. */
bool sh2c_scan_more(sh2c_scanner *scan);
/* The next character, after any backslash that joins lines; and one further on, as it is. */
int sh2c_scan_peek(sh2c_scanner *scan);
int sh2c_scan_ahead(sh2c_scanner *scan, size_t distance);
/* How many of the next characters belong to a class. */
size_t sh2c_scan_count(sh2c_scanner *scan, bool (*belongs)(int c));
bool sh2c_scan_sees(sh2c_scanner *scan, const char *text);
bool sh2c_scan_take(sh2c_scanner *scan, const char *text);
/* The same for text that must be a word of its own. */
bool sh2c_scan_keyword(sh2c_scanner *scan, const char *word);
/* Null, with nothing taken, if no letter, digit or underscore is next. */
sh2c_name *sh2c_scan_name(sh2c_scanner *scan);
sh2c_name *sh2c_scan_new_name(sh2c_scanner *scan, const char *text);
/* Skips blanks and a comment; the second also newlines, and the heredocs that follow them. */
void sh2c_scan_blanks(sh2c_scanner *scan);
void sh2c_scan_lines(sh2c_scanner *scan);
bool sh2c_scan_sees_block(sh2c_scanner *scan);

/* Calls a rule one level further in, unless that is too deep. */
typedef void sh2c_scan_rule(sh2c_scanner *scan, void *result);
void sh2c_scan_nested(sh2c_scanner *scan, sh2c_scan_rule *rule, void *result);

/* report.c */

unsigned sh2c_scan_line(sh2c_scanner *scan);
/* Only the first error counts. These three point at the next character. */
void sh2c_scan_fail(sh2c_scanner *scan, const char *format, ...) SH2C_PRINTF(2, 3);
void sh2c_scan_expected(sh2c_scanner *scan, const char *what);
/* Takes `closer`, or reports that what was opened at `start`, as `opener`, lacks it. */
void sh2c_scan_close(sh2c_scanner *scan, const char *closer, const char *opener, const char *start);
void sh2c_scan_note_opening(sh2c_scanner *scan, const char *opener, const char *start);

/* terms.c */

typedef struct sh2c_terms {
    sh2c_term *items;
    size_t count, capacity;
} sh2c_terms;

void sh2c_terms_add(sh2c_scanner *scan, sh2c_terms *terms, sh2c_term term);
sh2c_term sh2c_term_of_items(sh2c_term_kind kind, const sh2c_terms *terms);
sh2c_term sh2c_term_around(sh2c_scanner *scan, sh2c_term_kind kind, sh2c_term inner);
sh2c_term sh2c_term_of_pair(sh2c_scanner *scan, sh2c_term_kind kind, sh2c_term a, sh2c_term b);
sh2c_term sh2c_term_of_text(sh2c_scanner *scan, const char *bytes, size_t size);

/* word.c */

bool sh2c_scan_is_special(const sh2c_scanner *scan, int c);
bool sh2c_scan_sees_word(sh2c_scanner *scan);
/* A word, which must be there; `what` names it in the error. */
sh2c_term sh2c_scan_word(sh2c_scanner *scan, const char *what);
/* The same for the value of a variable, which may start with a command fragment. */
sh2c_term sh2c_scan_value(sh2c_scanner *scan);
/* Words between blanks, with redirections among them if asked for. */
void sh2c_scan_words(sh2c_scanner *scan, sh2c_terms *words, bool with_redirections);
/* What stands between the braces or, in a slice, the brackets. */
sh2c_term sh2c_scan_choices(sh2c_scanner *scan, bool in_slice);

/* redirection.c */

bool sh2c_scan_sees_redirection(sh2c_scanner *scan);
sh2c_term sh2c_scan_redirection(sh2c_scanner *scan);

/* quoting.c */

sh2c_term sh2c_scan_single_quoted(sh2c_scanner *scan);
sh2c_term sh2c_scan_double_quoted(sh2c_scanner *scan);
bool sh2c_scan_sees_heredoc(sh2c_scanner *scan, size_t distance);
sh2c_term sh2c_scan_heredoc(sh2c_scanner *scan);
void sh2c_scan_heredoc_bodies(sh2c_scanner *scan);

/* dollar.c */

bool sh2c_scan_sees_dollar(sh2c_scanner *scan, bool quoted);
sh2c_term sh2c_scan_dollar(sh2c_scanner *scan);

/* statement.c */

sh2c_statement *sh2c_statement_new(sh2c_scanner *scan, sh2c_statement_kind kind);
void sh2c_statement_adopt(sh2c_scanner *scan, sh2c_statement *parent, sh2c_statement *child);
/* The body of a subshell, which ends with the statement. */
sh2c_body sh2c_statement_as_subshell(sh2c_scanner *scan, sh2c_statement *statement);
sh2c_statement *sh2c_scan_sequence(sh2c_scanner *scan);
sh2c_statement *sh2c_scan_alternatives(sh2c_scanner *scan);
sh2c_statement *sh2c_scan_pipeline(sh2c_scanner *scan);
/* The text from `start` to here, less final blanks. */
const char *sh2c_scan_text_since(sh2c_scanner *scan, const char *start);

/* control.c: both are null, with nothing taken, if no such thing is next. */

sh2c_statement *sh2c_scan_control(sh2c_scanner *scan);
sh2c_statement *sh2c_scan_function(sh2c_scanner *scan);

#endif
