/* Words and arithmetic within an attempt, as C expressions that hold once its guards have. */
#ifndef SH2C_CODEGEN_OPERAND_H
#define SH2C_CODEGEN_OPERAND_H

#include "src/codegen/attempt.h"

/* A piece of shell text, in whichever form it is at hand. */
typedef enum sh2c_operand_kind {
    SH2C_OPERAND_LITERAL,  /* `code` is the text itself */
    SH2C_OPERAND_INT,      /* an sh2c_int */
    SH2C_OPERAND_VARIABLE, /* the symbol of a scalar, which has not been looked at yet */
    SH2C_OPERAND_VALUE,    /* an sh2c_value *, which reads as empty if it is unset */
    SH2C_OPERAND_SLOT,     /* the same, but set, and the attempt's own */
    SH2C_OPERAND_SPAN      /* an sh2c_span */
} sh2c_operand_kind;

typedef struct sh2c_operand {
    sh2c_operand_kind kind;
    const char *code;
} sh2c_operand;

typedef struct sh2c_text {
    const char *bytes, *size;
} sh2c_text;

/* operand.c: changes of form. Only sh2c_as_int can fail a guard because of what the text is. */

const char *sh2c_as_int(sh2c_attempt *attempt, sh2c_operand operand);
const char *sh2c_as_value(sh2c_attempt *attempt, sh2c_operand operand);
sh2c_text sh2c_as_text(sh2c_attempt *attempt, sh2c_operand operand);
/* An sh2c_span of the caller's own, which it may shorten. */
const char *sh2c_as_span(sh2c_attempt *attempt, sh2c_operand operand);
/* Looks at a variable, so that it becomes a value. Other operands are left as they are. */
sh2c_operand sh2c_looked_at(sh2c_attempt *attempt, sh2c_operand operand);
/* True, with `number` set, for a literal that is exactly an integer. */
bool sh2c_literal_int(sh2c_operand operand, sh2c_int *number);

/* Guards that an integer can be stored straight into the variable, and gives its symbol. */
const char *sh2c_int_target(sh2c_attempt *attempt, const sh2c_name *name);

/* Statements, less their semicolons, that write to the sh2c_value at `to`. */
const char *sh2c_store_code(sh2c_attempt *attempt, const char *to, sh2c_operand operand);
const char *sh2c_append_code(sh2c_attempt *attempt, const char *to, sh2c_operand operand);

/* word.c */

/* As in an assignment: nothing is split or globbed. */
sh2c_operand sh2c_string_operand(sh2c_attempt *attempt, const sh2c_word *word);
/* As an argument, guarded to give exactly one field. */
sh2c_operand sh2c_field_operand(sh2c_attempt *attempt, const sh2c_word *word);
const char *sh2c_int_field(sh2c_attempt *attempt, const sh2c_word *word);
sh2c_operand sh2c_part_operand(sh2c_attempt *attempt, const sh2c_part *part);
/* The operands one after another. There are one or more. */
sh2c_operand sh2c_joined(sh2c_attempt *attempt, const sh2c_operand *operands, size_t count);

/* parameter.c */

sh2c_operand sh2c_param_operand(sh2c_attempt *attempt, const sh2c_param *param);

/* element.c: an element of an array, with its subscript worked out. */

typedef struct sh2c_subscripted {
    const char *variable; /* its symbol */
    const char *index;    /* pinned; null in an associative array */
    sh2c_text key;
} sh2c_subscripted;

static inline bool sh2c_is_whole_variable(const sh2c_subscripted *place)
{
    return !place->index && !place->key.bytes;
}

/* Whether subscripts of this name are to be taken as keys. */
bool sh2c_takes_keys(const sh2c_attempt *attempt, const sh2c_name *name, bool looks_arithmetic);
sh2c_subscripted sh2c_subscript(sh2c_attempt *attempt, const sh2c_name *name,
                                const sh2c_arith *subscript);
/* The key, guarded against being empty or having anything that a second expansion could change. */
sh2c_text sh2c_inert_key(sh2c_attempt *attempt, sh2c_operand key);
/* An sh2c_value *. `need` is "SH2C_REQUIRED" or "SH2C_OPTIONAL". */
const char *sh2c_read_element(sh2c_attempt *attempt, const sh2c_subscripted *element,
                              const char *need);
/* Statements that write the element, and that unset it. */
const char *sh2c_write_element(sh2c_attempt *attempt, const sh2c_subscripted *element,
                               sh2c_operand value, bool append);
const char *sh2c_remove_element(sh2c_attempt *attempt, const sh2c_subscripted *element);

/* place.c: what an operand such as name or name[…] names. */

sh2c_subscripted sh2c_place_named(sh2c_attempt *attempt, const sh2c_word *word);

/* arithmetic.c */

const char *sh2c_arith_code(sh2c_attempt *attempt, const sh2c_arith *arith);
/* For a word that is expanded and then evaluated, as by `let`. */
const char *sh2c_word_arith_code(sh2c_attempt *attempt, const sh2c_word *word);
/* For the `math` of the Serenity dialect: `holes` are integers, or null for parts that are text,
 * and `read` gives a variable's. It declines a formula that assigns. */
typedef const char *sh2c_number_reader(sh2c_attempt *attempt, const sh2c_name *name);
const char *sh2c_formula_code(sh2c_attempt *attempt, const sh2c_expr *formula,
                              const char *const *holes, unsigned count, sh2c_number_reader *read);

/* pattern.c */

typedef struct sh2c_shape {
    const char *constant; /* its symbol; null when the pattern is `text` with `stars` */
    sh2c_operand text;
    unsigned stars;
} sh2c_shape;

/* `extended` says that extglob applies whatever the option. */
sh2c_shape sh2c_pattern_shape(sh2c_attempt *attempt, const sh2c_word *word, bool extended);
/* The same, made into a constant if it is a literal with stars. */
sh2c_shape sh2c_starless_shape(sh2c_attempt *attempt, const sh2c_word *word);
const char *sh2c_stars_code(unsigned stars);
/* A condition: whether the sh2c_span matches. */
const char *sh2c_match_code(sh2c_attempt *attempt, const char *span, const sh2c_shape *shape);
/* A condition: whether the two are the same text. */
const char *sh2c_equal_code(sh2c_attempt *attempt, sh2c_operand a, sh2c_operand b);

/* condition.c: conditions for the operands of `test`, and for the inside of [[ ]]. */

const char *sh2c_test_code(sh2c_attempt *attempt, const sh2c_word *words, size_t count);
const char *sh2c_conditional_code(sh2c_attempt *attempt, const sh2c_test *test);

#endif
