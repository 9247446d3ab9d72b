/* Text to tree, for the posix, bash and yash dialects.
 *
 * A shell reads one complete command, runs it, and only then reads the next, since running it may
 * define an alias, change an option or consume the input. The parser works the same way: it asks
 * for a line only when the command in hand needs one. Everything it builds goes in the arena that
 * it is given, and points neither into the input nor into the parser. */
#ifndef SH2C_SYNTAX_PARSER_H
#define SH2C_SYNTAX_PARSER_H

#include "runtime/support/dialect.h"
#include "src/syntax/diagnostic.h"
#include "src/syntax/limits.h"
#include "src/syntax/tree.h"

typedef struct sh2c_parser sh2c_parser;

/* The value of an alias, or null. Sets `*global`, which starts false, for one of yash's global
 * aliases. The value is copied at once. */
typedef const char *sh2c_alias_lookup(void *context, const char *name, bool *global);

/* Gives the next line with its newline, which only the last may lack; false at the end. The bytes
 * are copied at once. `continuing` is true in the middle of a command, where PS2 is the prompt. */
typedef bool sh2c_line_reader(void *context, bool continuing, sh2c_span *line);

/* Told of each warning and deferred error. */
typedef void sh2c_warning_sink(void *context, const sh2c_diagnostic *diagnostic);

/* The parser keeps a pointer to these, and the caller may change them between commands. */
typedef struct sh2c_parse_options {
    const sh2c_features *features;
    bool extglob;
    bool no_extquote; /* $'…' and $"…" are not special in the word of a quoted ${name-word} */
    bool keep_text;   /* fill in site.text and definition.text, and allow sh2c_print */
    bool no_comments; /* # is an ordinary character, as without bash's interactive_comments */
    bool typed;       /* the commands are an interactive shell's own input */
    sh2c_code *run;   /* goes in every sh2c_body; may be null */
    sh2c_alias_lookup *alias; /* null when no alias can apply */
    sh2c_warning_sink *warn;  /* may be null */
    void *context;            /* for `alias` and `warn` */
} sh2c_parse_options;

typedef enum sh2c_parse_status {
    SH2C_PARSE_COMMAND, /* `node` is the command */
    SH2C_PARSE_BLANK,   /* a line without a command */
    SH2C_PARSE_END,     /* no more input */
    SH2C_PARSE_ERROR    /* see `error`; the next call starts afresh on the next unread line */
} sh2c_parse_status;

typedef struct sh2c_parsed {
    const sh2c_node *node;
    size_t start, end;  /* the whole lines that were read for it, as offsets in the input */
    unsigned line;      /* the line at `start` */
    bool used_alias;    /* an alias was substituted */
    bool used_extglob;  /* it would have parsed differently without `extglob` */
    bool used_extquote; /* or with the opposite of `no_extquote` */
    sh2c_diagnostic error;
} sh2c_parsed;

/* `text` must outlive the parser. `line` is the number of the first line. */
sh2c_parser *sh2c_parser_of_text(const sh2c_parse_options *options, const char *text, size_t size,
                                 unsigned line);
sh2c_parser *sh2c_parser_of_lines(const sh2c_parse_options *options, sh2c_line_reader *reader,
                                  void *context, unsigned line);
void sh2c_parser_free(sh2c_parser *parser);

/* Reads one complete command, with its here-documents. Definitions refer to `arena`. */
sh2c_parse_status sh2c_parse_command(sh2c_parser *parser, sh2c_arena *arena, sh2c_parsed *parsed);

/* True when the input is text, and only blanks and newlines are left of it. */
bool sh2c_parser_exhausted(const sh2c_parser *parser);

/* A piece of syntax that turns up as a string at run time. */
typedef struct sh2c_fragment {
    const sh2c_parse_options *options;
    sh2c_arena *arena;
    const char *text;
    size_t size;
    unsigned line;
    sh2c_diagnostic error; /* set when one of the functions below returns null */
} sh2c_fragment;

/* All the commands of the text, as one node. */
const sh2c_node *sh2c_parse_program(sh2c_fragment *fragment);
/* One word, in which blanks and operators are ordinary characters. */
const sh2c_word *sh2c_parse_word(sh2c_fragment *fragment);
/* The body of a here-document or a prompt: expansions are live, and quotes are not. */
const sh2c_word *sh2c_parse_document(sh2c_fragment *fragment);
/* name=word, name+=word, name[…]=word or name=(…), and nothing more. */
const sh2c_assignment *sh2c_parse_assignment(sh2c_fragment *fragment);
/* What stands between the brackets of name[…]. */
const sh2c_arith *sh2c_parse_subscript(sh2c_fragment *fragment);

#endif
