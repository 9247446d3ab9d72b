/* Arithmetic text to trees. Nothing here needs a handle or has a side effect.
 *
 * In an SH2C_EXPR_ELEMENT, `left` is null when the subscript is not arithmetic, and so can only be
 * a key; `number` locates a subscript that has holes, for sh2c_subscript_pieces. A hole inside a
 * subscript need not be an integer when the array is associative. */
#ifndef SH2C_ARITH_PARSE_H
#define SH2C_ARITH_PARSE_H

#include "runtime/support/arena.h"
#include "runtime/support/dialect.h"

#include <sh2c/abi/word.h>

enum {
    SH2C_ARITH_NESTING_LIMIT = 4096,  /* parentheses, subscripts and operators within each other */
    SH2C_ARITH_PREPARED_HEIGHT = 100, /* a taller tree is left to be parsed when it is reached */
    SH2C_ARITH_PREPARED_PARTS = 32    /* as is one whose word has more parts */
};

static inline bool sh2c_part_is_literally_quoted(const sh2c_part *part)
{
    return part->kind == SH2C_PART_TEXT &&
           (part->quoted == SH2C_SINGLE_QUOTED || part->quoted == SH2C_ESCAPED);
}

/* Fills in arith->tree from arith->word, or leaves it null: for a syntax error, a floating-point
 * constant, text quoted as above, or an expansion whose text could join its neighbours. Nothing is
 * reported. Each sh2c_name in the tree is new, unbound and in the arena. */
void sh2c_arith_prepare(sh2c_arena *arena, const sh2c_features *features, sh2c_arith *arith);

/* What a subscript has of one part of the word: some text, or with null bytes the part's hole. */
typedef struct sh2c_subscript_piece {
    unsigned part;
    sh2c_span text;
} sh2c_subscript_piece;

/* Takes apart the subscript of an element that has holes, and returns how many pieces it has. */
size_t sh2c_subscript_pieces(const sh2c_word *word, const sh2c_expr *element,
                             sh2c_subscript_piece pieces[SH2C_ARITH_PREPARED_PARTS]);

typedef struct sh2c_arith_error {
    const char *message;
    size_t offset; /* of the token at fault */
} sh2c_arith_error;

/* Parses text that has already been expanded; null, with `error` filled in, if it is malformed.
 * Here alone, an SH2C_EXPR_NUMBER with a `key` is that floating-point constant. */
const sh2c_expr *sh2c_arith_parse(sh2c_arena *arena, const sh2c_features *features, sh2c_span text,
                                  sh2c_arith_error *error);

#endif
