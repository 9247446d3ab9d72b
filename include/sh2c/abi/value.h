/* Values, variables and the hot part of the shell handle: what generated code touches directly.
 *
 * The layouts let each fast path be guarded by one comparison. Whatever is unusual about a
 * variable (an attribute, a computed value, a pending save for a subshell) makes that comparison
 * fail, and the general call in the runtime then does the work. */
#ifndef SH2C_ABI_VALUE_H
#define SH2C_ABI_VALUE_H

/* Marks a function that generated code may call. The build lists these for libtcc, so each
 * declaration has the marker, its type and its name on one line. */
#define SH2C_API extern

typedef long long sh2c_int;
typedef unsigned long long sh2c_uint;
typedef __SIZE_TYPE__ sh2c_size;

typedef struct sh2c sh2c;

/* Returned by everything that can be cut short. After SH2C_STOP the handle says why, and the
 * caller releases what it holds and returns SH2C_STOP in turn. */
typedef enum sh2c_flow {
    SH2C_GO,
    SH2C_STOP
} sh2c_flow;

/* Borrowed bytes, not necessarily followed by a NUL. Shell text never contains one. */
typedef struct sh2c_span {
    const char *bytes;
    sh2c_size size;
} sh2c_span;

enum {
    SH2C_STR_UNSCANNED,
    SH2C_STR_ASCII,
    SH2C_STR_NOT_ASCII
};

/* A counted, NUL-terminated string. It may be changed in place only while `refs` is 1. */
typedef struct sh2c_str {
    unsigned refs;
    unsigned ascii; /* SH2C_STR_*: what a scan found, so that it is made once */
    sh2c_size size;
    sh2c_size capacity; /* not counting the NUL */
    char bytes[];
} sh2c_str;

enum {
    SH2C_HAS_INT = 1,   /* the value is exactly `number` in decimal: never "007" or "+7" */
    SH2C_HAS_TEXT = 2,  /* the value is `text` */
    SH2C_HAS_TARGET = 4 /* in a name reference only: `text` names the target */
};

/* A string, an integer or both; unset when `has` is 0. A value owns one reference to `text`
 * whenever that is not null, even without SH2C_HAS_TEXT: the stale string is a spare buffer, so
 * storing an integer frees nothing and storing text seldom allocates. */
typedef struct sh2c_value {
    sh2c_int number;
    sh2c_str *text;
    unsigned has;
} sh2c_value;

/* The visible head of an indexed array. Element i below `length` is items[i], a hole when its
 * `has` is 0. A sparse array has `length` 0 and keeps its elements elsewhere. */
typedef struct sh2c_vector {
    sh2c_value *items;
    sh2c_size length;
} sh2c_vector;

/* The visible head of a variable's cell. Cells are interned: one for each name, never moved or
 * freed while the handle lives, and always holding the innermost binding. */
typedef struct sh2c_var {
    /* Has SH2C_HAS_INT or SH2C_HAS_TEXT only for a set scalar that reads without side effects. */
    sh2c_value value;
    /* Equal to the handle's epoch when overwriting `value` is all that an assignment needs. */
    unsigned scalar_epoch;
    /* Equal to the handle's epoch when overwriting a set element of `vector` is all it needs. */
    unsigned vector_epoch;
    /* Not null only for an indexed array that reads without side effects. */
    sh2c_vector *vector;
} sh2c_var;

/* A variable as a script names it. `var` is bound at load time, or on first use. */
typedef struct sh2c_name {
    const char *text;
    sh2c_var *var;
} sh2c_name;

/* A literal command name, bound in the same way to what the shell knows by that name. */
typedef struct sh2c_command_name {
    const char *text;
    struct sh2c_callee *callee;
} sh2c_command_name;

/* Reasons to leave the fast paths and take the general call for each command. */
enum {
    SH2C_ATTEND_SIGNAL = 1,   /* a signal waits to be acted on */
    SH2C_ATTEND_TRACE = 2,    /* set -x */
    SH2C_ATTEND_DEBUG = 4,    /* a DEBUG trap is set */
    SH2C_ATTEND_OVERRIDE = 8, /* a builtin is disabled, or hidden by a function */
    SH2C_ATTEND_OPTION = 16,  /* a rare option changes plain commands: -a, -k, -n, nocasematch… */
    SH2C_ATTEND_COMPAT = 32   /* BASH_COMPAT asks for an earlier version */
};

enum {
    SH2C_SLOT_COUNT = 12
};

/* The first member of the handle. */
typedef struct sh2c_core {
    volatile unsigned attention; /* SH2C_ATTEND_* */
    int status;                  /* $? */
    unsigned epoch;              /* names the innermost unforked subshell; never 0 */
    unsigned loop_depth;         /* loops that `break` can reach */
    sh2c_value *args;            /* $1…, each of them set */
    sh2c_size arg_count;
    const struct sh2c_site *site; /* the command that last took a general call; never null */
    _Bool ints_stay_whole;        /* IFS is known to split no integer; cleared when it changes */
    sh2c_value slots[SH2C_SLOT_COUNT]; /* for text made within one specialised command */
} sh2c_core;

#endif
