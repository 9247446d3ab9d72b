/* The tokens of arithmetic. Private to this folder. */
#ifndef SH2C_ARITH_TOKEN_H
#define SH2C_ARITH_TOKEN_H

#include "runtime/arith/parse.h"
#include "runtime/support/text.h"

/* In text that is parsed ahead, an expansion is this mark and then SH2C_HOLE_BASE plus the number
 * of its part. No such byte is a bracket or a quote. */
enum {
    SH2C_HOLE_MARK = 1,
    SH2C_HOLE_BASE = 0x80,
    SH2C_HOLE_SIZE = 2
};

typedef enum sh2c_arith_token_kind {
    SH2C_ARITH_END,
    SH2C_ARITH_NUMBER,   /* number */
    SH2C_ARITH_REAL,     /* a floating-point constant, still as text */
    SH2C_ARITH_HOLE,     /* number */
    SH2C_ARITH_NAME,     /* name, and subscript unless its bytes are null */
    SH2C_ARITH_OPERATOR, /* op; + and - come as their binary forms */
    SH2C_ARITH_ASSIGN,   /* op, which is SH2C_OP_NONE for a plain = */
    SH2C_ARITH_STEP,     /* number: 1 for ++, -1 for -- */
    SH2C_ARITH_MARK,     /* one of ( ) ? : in `number` */
    SH2C_ARITH_BAD       /* problem */
} sh2c_arith_token_kind;

typedef struct sh2c_arith_token {
    sh2c_arith_token_kind kind;
    sh2c_operator op;
    sh2c_int number;
    const char *start, *end;
    sh2c_span name, subscript;
    const char *problem;
} sh2c_arith_token;

typedef struct sh2c_arith_lexer {
    const sh2c_features *features;
    const char *limit;
    bool has_holes;
    sh2c_arith_token token; /* to start, set its `end` to the beginning of the text */
} sh2c_arith_lexer;

void sh2c_arith_advance(sh2c_arith_lexer *lexer);

static inline bool sh2c_is_arith_blank(const sh2c_features *features, char c)
{
    return sh2c_is_space(c) &&
           (c == ' ' || c <= '\n' || !sh2c_feature_on(features, SH2C_F_ARITH_FEW_BLANKS));
}

/* Reads the integer constant that is all of `text`. Returns null, or what is wrong with it. */
const char *sh2c_arith_constant(const sh2c_features *features, sh2c_span text, sh2c_int *number);

/* Reads the floating-point constant that is all of `text`, whatever the locale. */
bool sh2c_arith_real_constant(const char *text, double *real);

/* As sh2c_arith_parse, for text that has holes. */
const sh2c_expr *sh2c_arith_parse_holed(sh2c_arena *arena, const sh2c_features *features,
                                        sh2c_span text);

/* Where a subscript lies in text that has holes, packed into the `number` of its element. */
static inline sh2c_int sh2c_pack_subscript(size_t offset, size_t size)
{
    return (sh2c_int)(((sh2c_uint)offset << 32) | size);
}

static inline void sh2c_unpack_subscript(sh2c_int packed, size_t *offset, size_t *size)
{
    *offset = (size_t)((sh2c_uint)packed >> 32);
    *size = (size_t)((sh2c_uint)packed & 0xFFFFFFFFU);
}

#endif
