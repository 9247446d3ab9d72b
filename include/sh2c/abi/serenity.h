/* The SerenityOS Shell dialect: its values, its words and commands as data, and the calls that
 * give them meaning. Pipelines, subshells and background jobs are those of command.h. */
#ifndef SH2C_ABI_SERENITY_H
#define SH2C_ABI_SERENITY_H

#include <sh2c/abi/calls.h>

/* A value in one word; 0 is none. The low bits say what the rest is:
 *     ..1  a string that is exactly a decimal integer, of 63 bits
 *     100  any other string of up to seven bytes
 *     000  the address of a longer string
 *     010  the address of a list
 * A string has only one form, so one that is packed into the word is compared with ==. */
typedef sh2c_uint sh2c_datum;

#define SH2C_IS_NUMBER(datum) ((datum)&1)
#define SH2C_IS_PACKED(datum) ((datum)&5)
#define SH2C_NUMBER_OF(datum) ((sh2c_int)(datum) >> 1)
#define SH2C_NUMBER_FITS(number) (((sh2c_uint)(number) + (1ULL << 62)) >> 63 == 0)
#define SH2C_PACK_NUMBER(number) ((sh2c_uint)(number) << 1 | 1)

/* The visible head of what a name stands for, as a variable and as a command. In this dialect the
 * `var` of an sh2c_name leads to one of these. */
typedef struct sh2c_symbol_head {
    sh2c_datum value; /* of the innermost variable; 0 leaves the name to the environment */
    unsigned epoch;   /* equal to the handle's when an assignment need not be undone */
    _Bool redefined;  /* it is, or has been, a function or an alias */
} sh2c_symbol_head;

#define SH2C_SYMBOL(name) ((sh2c_symbol_head *)(name).var)

typedef enum sh2c_term_kind {
    SH2C_TERM_TEXT,        /* text, size; and `packed`, if it is short enough */
    SH2C_TERM_GLOB,        /* text, with \ for quoting; after the tilde in items, if any */
    SH2C_TERM_TILDE,       /* text: the user, or nothing */
    SH2C_TERM_VARIABLE,    /* name */
    SH2C_TERM_ARGUMENT,    /* number: 1 and up */
    SH2C_TERM_SPECIAL,     /* op: one of the characters * # ? $ 0 */
    SH2C_TERM_DYNAMIC,     /* items: what follows a $ and is no name */
    SH2C_TERM_SLICE,       /* items: the variable and the indices */
    SH2C_TERM_LIST,        /* items */
    SH2C_TERM_BRACES,      /* items */
    SH2C_TERM_RANGE,       /* items: the two ends */
    SH2C_TERM_PRODUCT,     /* items, side by side */
    SH2C_TERM_STRING,      /* items, in double quotes or a heredoc */
    SH2C_TERM_DEDENTED,    /* items: the body of a <<~ heredoc */
    SH2C_TERM_CAPTURE,     /* body */
    SH2C_TERM_IMMEDIATE,   /* op: an sh2c_immediate; text: its name; items */
    SH2C_TERM_REDIRECTION, /* op: an sh2c_redirect_kind; number: its descriptor; items: where to */
    SH2C_TERM_PIPE,        /* in a command fragment; op is 1 for |& */
    SH2C_TERM_REGEX        /* text: a pattern of `match` */
} sh2c_term_kind;

/* Each immediate function: its name, and the least and the most arguments that it takes. */
#define SH2C_IMMEDIATES(ROW)                                              \
    ROW(LENGTH, length, 1, 2)                                             \
    ROW(LENGTH_ACROSS, length_across, 1, 2)                               \
    ROW(LENGTH_OF_VARIABLE, length_of_variable, 1, 1)                     \
    ROW(SPLIT, split, 2, 2)                                               \
    ROW(JOIN, join, 2, 2)                                                 \
    ROW(REMOVE_PREFIX, remove_prefix, 2, 2)                               \
    ROW(REMOVE_SUFFIX, remove_suffix, 2, 2)                               \
    ROW(CONCAT_LISTS, concat_lists, 0, ~0U)                               \
    ROW(REGEX_REPLACE, regex_replace, 3, 3)                               \
    ROW(FILTER_GLOB, filter_glob, 2, 2)                                   \
    ROW(VALUE_OR_DEFAULT, value_or_default, 2, 2)                         \
    ROW(ASSIGN_DEFAULT, assign_default, 2, 2)                             \
    ROW(ERROR_IF_EMPTY, error_if_empty, 2, 2)                             \
    ROW(NULL_OR_ALTERNATIVE, null_or_alternative, 2, 2)                   \
    ROW(DEFINED_VALUE_OR_DEFAULT, defined_value_or_default, 2, 2)         \
    ROW(ASSIGN_DEFINED_DEFAULT, assign_defined_default, 2, 2)             \
    ROW(ERROR_IF_UNSET, error_if_unset, 2, 2)                             \
    ROW(NULL_IF_UNSET_OR_ALTERNATIVE, null_if_unset_or_alternative, 2, 2) \
    ROW(REEXPAND, reexpand, 1, 1)                                         \
    ROW(MATH, math, 1, 1)

typedef enum sh2c_immediate {
    SH2C_IMMEDIATE_UNKNOWN,
#define SH2C_IMMEDIATE_ID(id, name, least, most) SH2C_IMMEDIATE_##id,
    SH2C_IMMEDIATES(SH2C_IMMEDIATE_ID)
#undef SH2C_IMMEDIATE_ID
} sh2c_immediate;

/* A word, or a part of one. */
typedef struct sh2c_term {
    unsigned char kind; /* sh2c_term_kind */
    unsigned char op;
    unsigned count, size;
    int number;
    const struct sh2c_term *items;
    const char *text; /* NUL-terminated */
    sh2c_datum packed;
    sh2c_name *name;
    const sh2c_body *body;
    /* For `math`: its text parsed ahead, with a hole for each item of the string that is not text;
     * and that as C, which gives 0 when only the general way will do. Either may be null. */
    const sh2c_expr *formula;
    sh2c_datum (*compiled)(sh2c *sh);
} sh2c_term;

typedef struct sh2c_serenity_command {
    sh2c_site site;
    sh2c_name *name; /* the first word, if that is plain text; it is then not among the words */
    const sh2c_term *words;
    unsigned count;
} sh2c_serenity_command;

typedef struct sh2c_serenity_assignment {
    sh2c_site site;
    sh2c_name *name;
    const sh2c_term *value;
} sh2c_serenity_assignment;

typedef struct sh2c_serenity_names {
    sh2c_name *const *items;
    unsigned count;
} sh2c_serenity_names;

typedef struct sh2c_serenity_function {
    sh2c_site site; /* its text is the body, as `type` shows it */
    sh2c_name *name;
    sh2c_serenity_names parameters;
    sh2c_body body;
    _Bool has_commands;
    struct sh2c_arena *arena; /* holds all this; null if static */
} sh2c_serenity_function;

typedef struct sh2c_serenity_for {
    sh2c_site site;
    sh2c_name *name, *index; /* `index` may be null */
    const sh2c_term *list;
} sh2c_serenity_for;

typedef struct sh2c_serenity_arm {
    const sh2c_term *patterns;
    unsigned count;
    sh2c_serenity_names captures;
} sh2c_serenity_arm;

typedef struct sh2c_serenity_match {
    sh2c_site site;
    const sh2c_term *subject;
    sh2c_name *name; /* after `as`; may be null */
    const sh2c_serenity_arm *arms;
    unsigned count;
} sh2c_serenity_match;

/* For the `serenity` of an sh2c_script. Naming it is what links the dialect into a program. */
SH2C_API const struct sh2c_serenity_hook sh2c_serenity;

/* The general calls. An error in one cancels only that command: it sets $? and goes on. Each is an
 * sh2c_code, whose argument is the struct that its name suggests. */
SH2C_API sh2c_flow sh2c_serenity_run_command(sh2c *sh, const void *command);
SH2C_API sh2c_flow sh2c_serenity_run_assignment(sh2c *sh, const void *assignment);
SH2C_API sh2c_flow sh2c_serenity_run_definition(sh2c *sh, const void *function);
/* Runs an sh2c_body with its errors going where its output does, as left of |&. */
SH2C_API sh2c_flow sh2c_serenity_run_merged(sh2c *sh, const void *body);
/* The first and last units of a main script, and the only one of a script that did not parse. */
SH2C_API sh2c_flow sh2c_serenity_begin_script(sh2c *sh, const void *unused);
SH2C_API sh2c_flow sh2c_serenity_end_script(sh2c *sh, const void *unused);
SH2C_API sh2c_flow sh2c_serenity_refuse_script(sh2c *sh, const void *diagnostic_text);

/* Loops. A null `head` begins a `loop`. Each round begins with sh2c_serenity_loop_next, which is
 * false when the loop is over; sh2c_serenity_loop_end must follow, and gives the flow. */
typedef struct sh2c_serenity_loop sh2c_serenity_loop;
SH2C_API sh2c_serenity_loop *sh2c_serenity_loop_begin(sh2c *sh, const sh2c_serenity_for *head);
SH2C_API _Bool sh2c_serenity_loop_next(sh2c *sh, sh2c_serenity_loop *loop);
SH2C_API sh2c_flow sh2c_serenity_loop_end(sh2c *sh, sh2c_serenity_loop *loop);
/* Unwinds to the innermost loop, whose next round is then either begun or refused. */
SH2C_API sh2c_flow sh2c_serenity_jump(sh2c *sh, _Bool continues);

/* Opens a frame, and gives the index of the arm to run in it, or -1 for none. sh2c_serenity_leave
 * must follow; it closes the frame, and gives the flow. */
SH2C_API int sh2c_serenity_choose(sh2c *sh, const sh2c_serenity_match *match);
SH2C_API sh2c_flow sh2c_serenity_leave(sh2c *sh);

/* What specialised code is made of; see fast.h. Those that give a datum lend a string, or give 0
 * when only the general call will do. */

/* A string itself, or the one string in a list. */
SH2C_API sh2c_datum sh2c_datum_sole(sh2c_datum value);
SH2C_API sh2c_datum sh2c_datum_at(sh2c_datum value, sh2c_int index);
SH2C_API sh2c_datum sh2c_datum_length(sh2c_datum value);
SH2C_API _Bool sh2c_datum_equal(sh2c_datum a, sh2c_datum b);
/* Lends $1 and its kin, which may be lists. */
SH2C_API sh2c_datum sh2c_serenity_argument(sh2c *sh, sh2c_size number);
SH2C_API void sh2c_serenity_store(sh2c *sh, sh2c_name *name, sh2c_datum string);
/* A command that has a name, with strings in place of its words. */
SH2C_API sh2c_flow sh2c_serenity_invoke(sh2c *sh, const sh2c_serenity_command *command,
                                        const sh2c_datum *strings);

#define SH2C_SOLE(value) (SH2C_LIKELY(SH2C_IS_PACKED(value)) ? (value) : sh2c_datum_sole(value))
#define SH2C_STORE_PACKED(name, datum)                       \
    (SH2C_LIKELY(SH2C_IS_PACKED(SH2C_SYMBOL(name)->value) && \
                 SH2C_SYMBOL(name)->epoch == core->epoch)    \
         ? (void)(SH2C_SYMBOL(name)->value = (datum))        \
         : sh2c_serenity_store(sh, &(name), datum))

#endif
