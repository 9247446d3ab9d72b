/* The state of a parse, shared by the files of this folder and by nobody else.
 *
 * The lines of the command in hand are copied into one buffer as they are needed, and aliases are
 * replaced in it, so a position is an offset and going back is an assignment.
 *
 * The first error is recorded and from then on the input seems to have ended. Every rule then
 * winds up as it would at the end of a file, and none has to check on the rules it calls. What
 * they build after an error is well-formed enough to be thrown away. */
#ifndef SH2C_SYNTAX_STATE_H
#define SH2C_SYNTAX_STATE_H

#include "runtime/support/text.h"
#include "src/syntax/parser.h"
#include "src/syntax/spelling.h"
#include "src/syntax/token.h"

/* Where a line of the script begins in the input. */
typedef struct sh2c_line_start {
    size_t offset;
    unsigned line;
} sh2c_line_start;

/* The value of an alias, while it is being read. */
typedef struct sh2c_alias_extent {
    const char *name;
    size_t end;
    bool ends_in_blank;
} sh2c_alias_extent;

/* A stretch of a word that is printed differently from how it was written. */
typedef struct sh2c_respelling {
    size_t start, end;
    const char *text;
    const sh2c_node *commands; /* printed after the text; may be null */
} sh2c_respelling;

/* A construct that has begun and not yet ended. */
typedef struct sh2c_opening {
    const char *opener;
    size_t offset;
} sh2c_opening;

struct sh2c_parser {
    const sh2c_parse_options *options;
    sh2c_arena *arena; /* of the tree */
    sh2c_arena work;   /* of the buffers below */

    /* Where lines come from: `reader`, or else `text`. */
    sh2c_line_reader *reader;
    void *reader_context;
    sh2c_span text;
    size_t consumed;
    unsigned next_line;
    bool ended;

    sh2c_buffer input; /* always followed by a NUL, and holding none */
    size_t at;
    sh2c_buffer lines;   /* sh2c_line_start */
    sh2c_buffer aliases; /* sh2c_alias_extent, innermost last */
    size_t alias_work;   /* what replacing aliases has cost, in bytes added or their like */

    sh2c_token token; /* the next one, when `has_token` */
    bool has_token;

    /* The text part being gathered. */
    sh2c_buffer run;
    sh2c_quoting run_quoting;

    /* Stacks on which arrays grow until their length is known. */
    sh2c_buffer parts, words, assignments, redirects, items;

    sh2c_buffer respellings; /* sh2c_respelling, in order */
    sh2c_buffer documents;   /* sh2c_document *: those whose bodies are still to come */
    size_t outer_documents;  /* bytes of `documents` from outside the innermost substitution */
    sh2c_buffer gathered;    /* the lines of one of those bodies */
    sh2c_buffer notes;       /* sh2c_paren_note, in order */
    unsigned trials;         /* each (( being read as arithmetic, which it may not be */

    unsigned depth;
    unsigned uncounted_lines; /* before the tree whose sites are being marked */
    bool in_substitution;
    bool strips_tabs; /* at the start of each line of a word: it is inside <<- */
    bool probing;     /* only finding out whether the text parses: nothing is deferred */
    bool used_alias, used_extglob, used_extquote;

    /* For the parser of backquotes or a here-document: */
    unsigned level; /* 0 in the outermost parser */
    size_t reread;  /* bytes given to inner parsers within the outermost */

    bool failed, over_limit;
    size_t error_offset;
    sh2c_diagnostic error;
};

#define SH2C_PARSES(p, feature) sh2c_feature_on((p)->options->features, SH2C_F_##feature)

/* Buffers as stacks of one type of item. */
#define SH2C_STACK_PUSH(stack, item) sh2c_buffer_add(stack, (const char *)&(item), sizeof(item))
#define SH2C_STACK_ITEMS(stack, type) ((type *)(void *)(stack)->bytes)
#define SH2C_STACK_COUNT(stack, type) ((stack)->size / sizeof(type))

/* Moves what lies above `base` into the tree; null when that is nothing. */
static inline void *sh2c_stack_commit(sh2c_parser *p, sh2c_buffer *stack, size_t base)
{
    size_t size = stack->size - base;
    stack->size = base;
    return size > 0 ? memcpy(sh2c_arena_alloc(p->arena, size), stack->bytes + base, size) : NULL;
}

/* state.c */

void sh2c_parser_start(sh2c_parser *p, const sh2c_parse_options *options, sh2c_span text,
                       unsigned line);
/* Starts a parser for text found inside `outer`'s: backquotes, or a here-document. Past the
 * limit on such text, both fail. */
void sh2c_parser_start_inner(sh2c_parser *inner, sh2c_parser *outer, sh2c_span text, unsigned line);
/* Forgets the command in hand, and any error. */
void sh2c_parser_reset(sh2c_parser *p);
void sh2c_parser_finish(sh2c_parser *p);
/* Finishes an inner parser, keeping what the outer one must know of it. */
void sh2c_parser_rejoin(sh2c_parser *outer, sh2c_parser *inner);

/* Applies a rule one level deeper. Past the limit it fails instead, leaving `result` alone. */
typedef void sh2c_grammar_rule(sh2c_parser *p, void *result);
void sh2c_descend(sh2c_parser *p, sh2c_grammar_rule *rule, void *result);

#endif
