/* Words and arithmetic, parsed. The parser builds these structs, the interpreter hands them to
 * the runtime as they are, and the code generator prints them as static data. Zero is the usual
 * value of every field, which keeps that data short. */
#ifndef SH2C_ABI_WORD_H
#define SH2C_ABI_WORD_H

#include <sh2c/abi/value.h>

typedef sh2c_flow sh2c_code(sh2c *sh, const void *arg);

/* Commands nested in something else. The runtime calls `run(sh, arg)` and never sees a tree. */
typedef struct sh2c_body {
    sh2c_code *run;
    const void *arg;
    const struct sh2c_simple *simple; /* set when the body is just this one simple command */
} sh2c_body;

typedef enum sh2c_part_kind {
    SH2C_PART_TEXT,         /* text, size: quotes and escapes are already removed */
    SH2C_PART_PARAM,        /* param */
    SH2C_PART_ARITH,        /* arith */
    SH2C_PART_COMMAND,      /* body: $(…) or backquotes */
    SH2C_PART_PROCESS_FROM, /* body: <(…) */
    SH2C_PART_PROCESS_TO,   /* body: >(…) */
    SH2C_PART_BAD_COMMAND,  /* text: why backquotes did not parse, reported when reached */
    SH2C_PART_BAD_PARAM     /* text: a malformed ${…}, reported when reached */
} sh2c_part_kind;

typedef enum sh2c_quoting {
    SH2C_UNQUOTED,
    SH2C_DOUBLE_QUOTED, /* also in here-documents and arithmetic */
    SH2C_SINGLE_QUOTED, /* also $'…', once decoded */
    SH2C_ESCAPED        /* by a backslash */
} sh2c_quoting;

/* Empty quotes are an empty quoted text part. Quotes with anything inside add no part. */
typedef struct sh2c_part {
    unsigned char kind;   /* sh2c_part_kind */
    unsigned char quoted; /* sh2c_quoting */
    unsigned size;
    union {
        const char *text; /* NUL-terminated */
        const struct sh2c_param *param;
        const struct sh2c_arith *arith;
        const sh2c_body *body;
    } as;
} sh2c_part;

/* Tildes, braces and patterns stay in unquoted text parts; these flags say where to look. */
enum {
    SH2C_WORD_TILDE = 1,     /* an unquoted ~ at the start, or after = or : */
    SH2C_WORD_BRACE = 2,     /* an unquoted { with an unquoted } after it */
    SH2C_WORD_GLOB = 4,      /* unquoted text that may be a pattern; a lone [ is not */
    SH2C_WORD_ASSIGNMENT = 8 /* begins as an assignment does: name=, name+=, name[…]= */
};

typedef struct sh2c_word {
    const sh2c_part *parts;
    unsigned count;
    unsigned flags; /* SH2C_WORD_* */
    /* For an operand of `export`, `local` and their kin: the word read as an assignment. When
     * that assigns a list, the parts are only its source text. */
    const struct sh2c_assignment *assignment;
    const struct sh2c_spelling *spelling; /* only for printing trees: generated code has none */
} sh2c_word;

typedef enum sh2c_expr_kind {
    SH2C_EXPR_NUMBER,   /* number */
    SH2C_EXPR_HOLE,     /* the expansion in part `number` of the enclosing sh2c_arith's word */
    SH2C_EXPR_VARIABLE, /* name */
    SH2C_EXPR_ELEMENT,  /* name[left]; `key` is the subscript's text, null if it has holes */
    SH2C_EXPR_UNARY,    /* op left */
    SH2C_EXPR_BINARY,   /* left op right */
    SH2C_EXPR_CHOICE,   /* left ? right : third */
    SH2C_EXPR_ASSIGN,   /* left op= right, where op may be SH2C_OP_NONE */
    SH2C_EXPR_PREFIX,   /* ++left or --left: `number` is the step */
    SH2C_EXPR_POSTFIX   /* left++ or left--: `number` is the step */
} sh2c_expr_kind;

typedef enum sh2c_operator {
    SH2C_OP_NONE,
    SH2C_OP_PLUS,
    SH2C_OP_NEGATE,
    SH2C_OP_NOT,
    SH2C_OP_COMPLEMENT,
    SH2C_OP_POWER,
    SH2C_OP_MULTIPLY,
    SH2C_OP_DIVIDE,
    SH2C_OP_REMAINDER,
    SH2C_OP_ADD,
    SH2C_OP_SUBTRACT,
    SH2C_OP_SHIFT_LEFT,
    SH2C_OP_SHIFT_RIGHT,
    SH2C_OP_LESS,
    SH2C_OP_LESS_EQUAL,
    SH2C_OP_GREATER,
    SH2C_OP_GREATER_EQUAL,
    SH2C_OP_EQUAL,
    SH2C_OP_NOT_EQUAL,
    SH2C_OP_BIT_AND,
    SH2C_OP_BIT_XOR,
    SH2C_OP_BIT_OR,
    SH2C_OP_AND,
    SH2C_OP_OR,
    SH2C_OP_COMMA
} sh2c_operator;

typedef struct sh2c_expr {
    unsigned char kind; /* sh2c_expr_kind */
    unsigned char op;   /* sh2c_operator */
    sh2c_int number;
    sh2c_name *name;
    const char *key;
    const struct sh2c_expr *left, *right, *third;
} sh2c_expr;

/* Arithmetic means: expand `word`, then evaluate the text. `tree` is that text parsed ahead with
 * a hole for each expansion, and stands for it when every hole turns out to be an integer. It is
 * null when the text cannot be parsed ahead. An associative subscript uses only `word`. */
typedef struct sh2c_arith {
    sh2c_word word;
    const sh2c_expr *tree;
} sh2c_arith;

typedef enum sh2c_param_source {
    SH2C_PARAM_VARIABLE,   /* name */
    SH2C_PARAM_POSITIONAL, /* which: 1 and up */
    SH2C_PARAM_SPECIAL,    /* which: one of the characters @ * # ? - $ ! 0 */
    SH2C_PARAM_NESTED      /* nested: yash's ${${…}…} */
} sh2c_param_source;

typedef enum sh2c_param_op {
    SH2C_PARAM_PLAIN,
    SH2C_PARAM_DEFAULT,        /* - */
    SH2C_PARAM_ASSIGN,         /* = */
    SH2C_PARAM_REQUIRE,        /* ? */
    SH2C_PARAM_ALTERNATIVE,    /* + */
    SH2C_PARAM_SHORT_PREFIX,   /* # */
    SH2C_PARAM_LONG_PREFIX,    /* ## */
    SH2C_PARAM_SHORT_SUFFIX,   /* % */
    SH2C_PARAM_LONG_SUFFIX,    /* %% */
    SH2C_PARAM_REPLACE_FIRST,  /* / */
    SH2C_PARAM_REPLACE_ALL,    /* // */
    SH2C_PARAM_REPLACE_PREFIX, /* /# */
    SH2C_PARAM_REPLACE_SUFFIX, /* /% */
    SH2C_PARAM_REPLACE_WHOLE,  /* :/ in yash */
    SH2C_PARAM_SLICE,          /* :offset:length */
    SH2C_PARAM_UPPER_FIRST,    /* ^ */
    SH2C_PARAM_UPPER_ALL,      /* ^^ */
    SH2C_PARAM_LOWER_FIRST,    /* , */
    SH2C_PARAM_LOWER_ALL,      /* ,, */
    SH2C_PARAM_TOGGLE_FIRST,   /* ~ */
    SH2C_PARAM_TOGGLE_ALL,     /* ~~ */
    SH2C_PARAM_TRANSFORM,      /* @letter */
    SH2C_PARAM_TRANSLATE,      /* $"…": `nested` is the string, and `operand` its source text */
    SH2C_PARAM_NAMES           /* ${!prefix@} and ${!prefix*}, told apart by the flags */
} sh2c_param_op;

enum {
    SH2C_PARAM_COLON = 1,    /* :- := :? :+ */
    SH2C_PARAM_LENGTH = 2,   /* ${#…} */
    SH2C_PARAM_INDIRECT = 4, /* ${!…}; with [@] or [*] and no operator, the keys */
    SH2C_PARAM_EACH = 8,     /* [@] */
    SH2C_PARAM_JOINED = 16,  /* [*] */
    SH2C_PARAM_COUNT = 32,   /* [#] in yash */
    SH2C_PARAM_BRACED = 64   /* written with braces */
};

/* Quoting in operands is already resolved. Inside double quotes, the parts of the word after
 * - = ? + are marked quoted; those of a pattern or a replacement only by their own quotes. */
typedef struct sh2c_param {
    unsigned char source; /* sh2c_param_source */
    unsigned char op;     /* sh2c_param_op */
    unsigned char flags;
    char letter;
    unsigned which;
    sh2c_name *name;
    const sh2c_word *nested;
    const sh2c_arith *index, *index_end; /* [index], or yash's [index,index_end] */
    const sh2c_word *operand, *replacement;
    const sh2c_arith *offset, *length;
} sh2c_param;

/* One element of name=(…): a word, [key]=word or [key]+=word. */
typedef struct sh2c_element {
    const sh2c_arith *key;
    sh2c_word value;
    _Bool append;
} sh2c_element;

typedef struct sh2c_assignment {
    sh2c_name *name;
    const sh2c_arith *index;
    sh2c_word value;
    const sh2c_element *elements;
    /* As written, for `set -x`: the elements of a list, or else a whole word that has a subscript.
     * Null for any other assignment, and when nothing can ask. */
    const char *text;
    unsigned element_count;
    _Bool is_list; /* `elements` holds the value */
    _Bool append;  /* += */
} sh2c_assignment;

#endif
