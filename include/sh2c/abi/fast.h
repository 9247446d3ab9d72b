/* What specialised code is made of.
 *
 * A specialised command is a chain of guards, and then a few stores. Guards change nothing that a
 * script can see, so when one fails the general call can still do the whole command. The macros
 * are the commonest cases, spelled out since tcc inlines nothing; they use `sh` and `core`, and
 * evaluate their arguments more than once. */
#ifndef SH2C_ABI_FAST_H
#define SH2C_ABI_FAST_H

#include <sh2c/abi/calls.h>

#ifdef __TINYC__
#define SH2C_LIKELY /* with no parameter, so that its argument is not scanned twice */
#define SH2C_UNUSED
#else
#define SH2C_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define SH2C_UNUSED __attribute__((unused))
#endif

/* Marks a function that runs once. Optimising those would be most of a large script's build. */
#if defined(__clang__)
#define SH2C_COLD __attribute__((optnone, noinline))
#elif defined(__GNUC__) && !defined(__TINYC__)
#define SH2C_COLD __attribute__((optimize("O0")))
#else
#define SH2C_COLD
#endif

/* A label that may have no goto. */
#define SH2C_LABEL(name) \
    name:                \
    SH2C_UNUSED

/* Sets a temporary in the middle of a chain of guards. */
#define SH2C_LET(temporary, value) ((temporary) = (value), 1)

/* A pattern, a format, an IFS or an argument from the script, prepared on first use and freed with
 * the handle. */
typedef struct sh2c_constant {
    const char *text;
    struct sh2c_pattern *pattern;
    struct sh2c_format *format;
    struct sh2c_ifs *ifs;
    sh2c_str *string;
} sh2c_constant;

/* Reading. Null means that only the general call will do. A value that is unset reads as empty,
 * but under `set -u` it is null unless it is optional, as in ${name-word}. */

enum {
    SH2C_REQUIRED,
    SH2C_OPTIONAL
};

SH2C_API sh2c_value *sh2c_fast_unset(sh2c *sh, int need);
SH2C_API sh2c_value *sh2c_fast_scalar(sh2c *sh, sh2c_var *var, int need);
SH2C_API sh2c_value *sh2c_fast_element(sh2c *sh, sh2c_var *var, sh2c_int index, int need);
SH2C_API sh2c_value *sh2c_fast_entry(sh2c *sh, sh2c_var *var, const char *key, sh2c_size size,
                                     int need);
/* "$*", into a slot. */
SH2C_API _Bool sh2c_fast_join_arguments(sh2c *sh, sh2c_value *slot);
/* ${#name[@]}, or -1. */
SH2C_API sh2c_int sh2c_fast_count(sh2c *sh, sh2c_var *var);

#define SH2C_CELL(name) (&(name).var->value)
#define SH2C_SCALAR(name, need)                                          \
    (SH2C_LIKELY((name).var->value.has & (SH2C_HAS_INT | SH2C_HAS_TEXT)) \
         ? SH2C_CELL(name)                                               \
         : sh2c_fast_scalar(sh, (name).var, need))
#define SH2C_ARGUMENT(number, need)                                       \
    (SH2C_LIKELY(core->arg_count >= (number)) ? core->args + ((number)-1) \
                                              : sh2c_fast_unset(sh, need))
#define SH2C_HAS_ELEMENT(vector, index) \
    ((sh2c_uint)(index) < (vector)->length && (vector)->items[index].has)
#define SH2C_ELEMENT(name, index, need)                                             \
    (SH2C_LIKELY((name).var->vector && SH2C_HAS_ELEMENT((name).var->vector, index)) \
         ? (name).var->vector->items + (index)                                      \
         : sh2c_fast_element(sh, (name).var, index, need))

/* Values as integers and as text. */

SH2C_API _Bool sh2c_fast_learn_int(sh2c_value *value);
SH2C_API _Bool sh2c_fast_parse_int(const char *bytes, sh2c_size size, sh2c_int *number);
/* What follows base# in arithmetic. */
SH2C_API _Bool sh2c_fast_parse_digits(const char *bytes, sh2c_size size, unsigned base,
                                      sh2c_int *number);
SH2C_API void sh2c_fast_view(sh2c_span *span, sh2c_value *value);
SH2C_API sh2c_int sh2c_fast_length(sh2c_value *value);

#define SH2C_VALUE_IS_INT(value) \
    (SH2C_LIKELY((value)->has & SH2C_HAS_INT) || sh2c_fast_learn_int(value))
#define SH2C_IS_INT(name) \
    (SH2C_LIKELY((name).var->value.has & SH2C_HAS_INT) || sh2c_fast_learn_int(SH2C_CELL(name)))
#define SH2C_INT(name) ((name).var->value.number)
#define SH2C_IS_FILLED(value) \
    ((value)->has & SH2C_HAS_TEXT ? (value)->text->size != 0 : (value)->has != 0)
#define SH2C_IS_ASCII(value) \
    (((value)->has & SH2C_HAS_TEXT) && (value)->text->ascii == SH2C_STR_ASCII)
#define SH2C_LENGTH(value) \
    (SH2C_LIKELY(SH2C_IS_ASCII(value)) ? (sh2c_int)(value)->text->size : sh2c_fast_length(value))
#define SH2C_VIEW(span, value)                                                         \
    (SH2C_LIKELY((value)->has & SH2C_HAS_TEXT)                                         \
         ? ((span).bytes = (value)->text->bytes, (span).size = (value)->text->size, 1) \
         : (sh2c_fast_view(&(span), value), 1))

/* Whether an unquoted expansion gives one field, just as it is. */

SH2C_API _Bool sh2c_fast_ints_stay_whole(sh2c *sh);
SH2C_API _Bool sh2c_fast_stays_whole(sh2c *sh, const char *bytes, sh2c_size size);
SH2C_API _Bool sh2c_fast_value_stays_whole(sh2c *sh, sh2c_value *value);

#define SH2C_INTS_STAY_WHOLE() (SH2C_LIKELY(core->ints_stay_whole) || sh2c_fast_ints_stay_whole(sh))

/* Writing values. Those that return a value give back the one they changed. */

SH2C_API sh2c_value *sh2c_fast_set(sh2c_value *to, const char *bytes, sh2c_size size);
SH2C_API sh2c_value *sh2c_fast_append(sh2c_value *to, const char *bytes, sh2c_size size);
SH2C_API sh2c_value *sh2c_fast_append_int(sh2c_value *to, sh2c_int number);
SH2C_API sh2c_value *sh2c_fast_append_value(sh2c_value *to, sh2c_value *from);
SH2C_API sh2c_value *sh2c_fast_copy(sh2c_value *to, sh2c_value *from);
SH2C_API void sh2c_fast_move(sh2c_value *to, sh2c_value *slot);

#define SH2C_SLOT(number) (core->slots + (number))
#define SH2C_PUT_INT(value, integer) ((value)->number = (integer), (value)->has = SH2C_HAS_INT)
#define SH2C_COPY(to, from)                                              \
    ((from)->has & SH2C_HAS_INT ? (void)SH2C_PUT_INT(to, (from)->number) \
                                : (void)sh2c_fast_copy(to, from))

/* Writing variables. One that is declared an integer takes an integer as a plain one does. */

SH2C_API _Bool sh2c_fast_is_integer(sh2c *sh, sh2c_var *var);

#define SH2C_IS_PLAIN(name) ((name).var->scalar_epoch == core->epoch)
#define SH2C_TAKES_INT(name) \
    (SH2C_LIKELY(SH2C_IS_PLAIN(name)) || sh2c_fast_is_integer(sh, (name).var))
#define SH2C_SET_INT(name, integer) \
    ((name).var->value.number = (integer), (name).var->value.has = SH2C_HAS_INT)

/* Writing arrays: first find the cell whose elements may be changed directly, or null. */

enum {
    SH2C_OPEN_MAP = 1,    /* an associative array, rather than an indexed one */
    SH2C_OPEN_FOR_INT = 2 /* what will be stored is an integer */
};

SH2C_API sh2c_var *sh2c_fast_open(sh2c *sh, sh2c_var *var, unsigned how);
/* An index of -1 is the one after the last. */
SH2C_API void sh2c_fast_store_element(sh2c_var *array, sh2c_int index, sh2c_value *value,
                                      _Bool append);
SH2C_API void sh2c_fast_store_int(sh2c_var *array, sh2c_int index, sh2c_int number);
SH2C_API void sh2c_fast_store_entry(sh2c_var *map, const char *key, sh2c_size size,
                                    sh2c_value *value, _Bool append);
SH2C_API void sh2c_fast_remove_element(sh2c_var *array, sh2c_int index);
SH2C_API void sh2c_fast_remove_entry(sh2c_var *map, const char *key, sh2c_size size);
/* Whether the array has room for more elements after its last. */
SH2C_API _Bool sh2c_fast_is_dense(const sh2c_var *array);

#define SH2C_OPEN(name, how)                                           \
    (SH2C_LIKELY((name).var->vector_epoch == core->epoch) ? (name).var \
                                                          : sh2c_fast_open(sh, (name).var, how))
#define SH2C_STORE_INT(array, index, integer)                            \
    (SH2C_LIKELY(SH2C_HAS_ELEMENT((array)->vector, index))               \
         ? (void)SH2C_PUT_INT((array)->vector->items + (index), integer) \
         : sh2c_fast_store_int(array, index, integer))
#define SH2C_STORE(array, index, value)                                          \
    ((value)->has & SH2C_HAS_INT ? SH2C_STORE_INT(array, index, (value)->number) \
                                 : sh2c_fast_store_element(array, index, value, 0))

/* Text. A pattern is a constant, or else literal text with a star on either side, or both. */

enum {
    SH2C_STAR_BEFORE = 1,
    SH2C_STAR_AFTER = 2
};

SH2C_API _Bool sh2c_fast_extglob(sh2c *sh);
/* Whether the text has none of the ASCII characters of `set`. */
SH2C_API _Bool sh2c_fast_lacks(const char *bytes, sh2c_size size, const char *set);
SH2C_API _Bool sh2c_fast_equal(const char *a, const char *b, sh2c_size size);
SH2C_API int sh2c_fast_collate(sh2c_value *a, sh2c_value *b);
SH2C_API _Bool sh2c_fast_match(sh2c *sh, const char *bytes, sh2c_size size, sh2c_constant *pattern);
SH2C_API _Bool sh2c_fast_match_text(sh2c *sh, const sh2c_span *span, unsigned stars,
                                    const char *text, sh2c_size size);

/* These are the operators of ${…}, with `op` an sh2c_param_op. Each is true when it has worked. */
SH2C_API _Bool sh2c_fast_trim(sh2c *sh, sh2c_span *span, int op, sh2c_constant *pattern);
SH2C_API _Bool sh2c_fast_trim_text(sh2c *sh, sh2c_span *span, int op, unsigned stars,
                                   const char *text, sh2c_size size);
SH2C_API _Bool sh2c_fast_slice(sh2c_span *span, sh2c_value *value, sh2c_int offset,
                               sh2c_int length);
/* Likewise, into a slot. */
SH2C_API _Bool sh2c_fast_replace(sh2c *sh, sh2c_value *slot, const sh2c_span *span, int op,
                                 sh2c_constant *pattern, const char *with, sh2c_size with_size);
SH2C_API _Bool sh2c_fast_replace_text(sh2c *sh, sh2c_value *slot, const sh2c_span *span, int op,
                                      const sh2c_span *text, const char *with, sh2c_size with_size);
SH2C_API _Bool sh2c_fast_change_case(sh2c *sh, sh2c_value *slot, const sh2c_span *span, int op);

#define SH2C_SLICE(span, value, offset, length)                                                   \
    (SH2C_LIKELY(SH2C_IS_ASCII(value) && (sh2c_uint)(offset) <= (value)->text->size &&            \
                 (sh2c_uint)(length) <= (value)->text->size - (sh2c_uint)(offset))                \
         ? ((span).bytes = (value)->text->bytes + (offset), (span).size = (sh2c_size)(length), 1) \
         : sh2c_fast_slice(&(span), value, offset, length))

/* Commands. */

/* What follows a command whose status is set: PIPESTATUS, the ERR trap and `set -e`. */
SH2C_API sh2c_flow sh2c_fast_settle(sh2c *sh, const sh2c_site *site);

/* Whether neither of the last two applies. */
SH2C_API _Bool sh2c_fast_ignores_failure(sh2c *sh);

/* These fill in an argument that holds nothing yet, for the calls below to release. */
SH2C_API void sh2c_fast_pass(sh2c_value *argument, sh2c_value *value);
SH2C_API void sh2c_fast_pass_text(sh2c_value *argument, const char *bytes, sh2c_size size);
SH2C_API void sh2c_fast_pass_constant(sh2c *sh, sh2c_value *argument, sh2c_constant *constant);

#define SH2C_PASS_INT(argument, integer) ((argument)->text = 0, SH2C_PUT_INT(argument, integer))
#define SH2C_IS_FUNCTION(name) (*(struct sh2c_function *const *)(name).callee)

SH2C_API sh2c_flow sh2c_fast_call(sh2c *sh, const sh2c_site *site, struct sh2c_callee *callee,
                                  sh2c_value *args, sh2c_size count);
/* The same, with "$@" after the arguments. */
SH2C_API sh2c_flow sh2c_fast_forward(sh2c *sh, const sh2c_site *site, struct sh2c_callee *callee,
                                     sh2c_value *args, sh2c_size count);
/* printf, or with a `target` printf -v. */
SH2C_API sh2c_flow sh2c_fast_printf(sh2c *sh, const sh2c_site *site, sh2c_var *target,
                                    sh2c_constant *format, sh2c_value *args, sh2c_size count);

enum {
    SH2C_READ_LIMIT = 32 /* variables */
};

/* `read` into a list of names that ends with a null. Null `separators` are those of IFS. */
SH2C_API _Bool sh2c_fast_may_read(sh2c *sh);
SH2C_API sh2c_flow sh2c_fast_read(sh2c *sh, const sh2c_site *site, sh2c_constant *separators,
                                  _Bool raw, sh2c_name *const *names);
/* The same from a line at hand. False, with nothing done, unless the variables are plain. */
SH2C_API _Bool sh2c_fast_split(sh2c *sh, sh2c_constant *separators, const sh2c_span *line,
                               sh2c_name *const *names);

/* Starts `return`, if it is an ordinary one. Without an operand, `status` is -1. */
SH2C_API _Bool sh2c_fast_return(sh2c *sh, sh2c_int status);

enum {
    SH2C_LOCAL_INTEGER = 1,
    SH2C_LOCAL_READONLY = 2
};

SH2C_API _Bool sh2c_fast_may_be_local(sh2c *sh, sh2c_var *var);
SH2C_API void sh2c_fast_local(sh2c *sh, sh2c_var *var);
SH2C_API void sh2c_fast_declare(sh2c *sh, sh2c_var *var, unsigned attributes);

/* For `eval`: whether it would just run its text; the cell of a computed name, or null if that is
 * no name; and whether a value would be read as nothing but text. */
SH2C_API _Bool sh2c_fast_may_eval(sh2c *sh);
SH2C_API sh2c_var *sh2c_fast_cell(sh2c *sh, const char *name, sh2c_size size);
SH2C_API _Bool sh2c_fast_is_inert(sh2c_value *value);

/* The first arm of a `case` that matches, or `count` for none, or -1 to stop. */
SH2C_API int sh2c_case_choose(sh2c *sh, const sh2c_case *head, const sh2c_arm *arms, int count);

#endif
