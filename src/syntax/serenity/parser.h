/* Text to tree, for the Serenity dialect. A text is parsed whole. Everything that the parser
 * builds goes in the arena that it is given, and does not point into the text. */
#ifndef SH2C_SYNTAX_SERENITY_PARSER_H
#define SH2C_SYNTAX_SERENITY_PARSER_H

#include "runtime/support/arena.h"
#include "src/syntax/diagnostic.h"
#include "src/syntax/limits.h"
#include "src/syntax/serenity/tree.h"

typedef struct sh2c_serenity_parse {
    /* Given by the caller. */
    sh2c_arena *arena;
    sh2c_span text;
    unsigned line;  /* the number of the first */
    sh2c_code *run; /* goes in every sh2c_body; may be null */
    /* Asked for another line where the text cannot end. It lengthens `*text` where that is, or
     * gives false. May be null. */
    bool (*more)(void *context, sh2c_span *text);
    void *context;

    sh2c_diagnostic error; /* set when the result is null */
    bool continued;        /* the text ends with a backslash and a newline */
    bool may_take_else;    /* it ends with an `if` that has no `else` */
} sh2c_serenity_parse;

/* A sequence of all the statements. */
const sh2c_statement *sh2c_serenity_parse_script(sh2c_serenity_parse *parse);
/* A list of words, and nothing else. */
const sh2c_term *sh2c_serenity_parse_words(sh2c_serenity_parse *parse);

#endif
