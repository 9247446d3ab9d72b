/* Cells, and this module's part of the shell handle. */
#ifndef SH2C_VARIABLES_STATE_H
#define SH2C_VARIABLES_STATE_H

#include "runtime/support/arena.h"
#include "runtime/support/table.h"
#include "runtime/variables/array.h"

/* How an operation ended, where the caller decides what an error leads to. */
typedef enum sh2c_result {
    SH2C_OK,
    SH2C_FAILED, /* the error has been reported; $? is untouched and nothing is unwinding */
    SH2C_STOPPED /* as SH2C_STOP */
} sh2c_result;

enum {
    SH2C_EXPORTED = 1 << 0,
    SH2C_READONLY = 1 << 1,
    SH2C_INTEGER = 1 << 2,
    SH2C_LOWERCASE = 1 << 3,
    SH2C_UPPERCASE = 1 << 4,
    SH2C_CAPITALISED = 1 << 5,
    SH2C_TRACED = 1 << 6,
    SH2C_NAMEREF = 1 << 7,
    SH2C_INDEXED = 1 << 8, /* `array` is null while such a variable is only declared */
    SH2C_ASSOCIATIVE = 1 << 9,
    SH2C_DECLARED = 1 << 10,  /* listed even while it has no value */
    SH2C_TEMPORARY = 1 << 11, /* bound for the length of one command */
    SH2C_ADOPTED = 1 << 12,   /* a temporary that `local` has since taken for its own */
    SH2C_WATCHED = 1 << 13,   /* the shell acts when it changes */
    SH2C_COMPUTED = 1 << 14,  /* the shell works out its value on each use */

    SH2C_ARRAY = SH2C_INDEXED | SH2C_ASSOCIATIVE,
    SH2C_CASED = SH2C_LOWERCASE | SH2C_UPPERCASE | SH2C_CAPITALISED
};

/* What a name stands for in one scope. The members of SH2C_BINDING are also those of a cell. */
#define SH2C_BINDING                                                                      \
    sh2c_var head;                                                                        \
    sh2c_array *array;                                                                    \
    unsigned attributes;                                                                  \
    unsigned level;    /* 0 for a global; else 1 + the place of the binding it shadows */ \
    unsigned epoch;    /* of the subshell that made it, or has already saved it */        \
    unsigned progress; /* in OPTIND: letters that `getopts` has taken; any change clears it */

typedef struct sh2c_binding {
    SH2C_BINDING
} sh2c_binding;

/* A variable's cell. Other modules may read it, and change it only through variables.h. */
typedef struct sh2c_variable {
    union {
        struct {
            SH2C_BINDING
        };
        sh2c_binding binding;
    };
    const struct sh2c_special *special; /* what the shell does about it; usually null */
    /* For IFS, PATH and GLOBIGNORE: goes up whenever the value may have changed. Never 0. */
    unsigned changes;
    unsigned name_size;
    bool ever_exported;
    bool ever_computed;
    bool is_twin; /* stands for a global, which a local reference of the same name has hidden */
    char name[];
} sh2c_variable;

/* A binding hidden by a local or temporary one. `var` is null once that one has been removed. */
typedef struct sh2c_shadow {
    sh2c_binding binding;
    sh2c_variable *var;
    /* Only below a temporary: the calls and texts in progress when it was made, and the depth of
     * the call that has adopted it. */
    unsigned nesting, adopter;
} sh2c_shadow;

typedef enum sh2c_known_name {
#define KNOWN(name) SH2C_VAR_##name,
#include "runtime/variables/known.def"
#undef KNOWN
    SH2C_KNOWN_COUNT
} sh2c_known_name;

/* The generator behind RANDOM. */
typedef struct sh2c_random {
    uint32_t seed;
    uint16_t last;
    uint16_t owner; /* 1 + the depth of the subshell that seeded it; 0 before then */
} sh2c_random;

typedef struct sh2c_variables_state {
    /* Scopes; see trail.h. */
    sh2c_shadow *shadows;
    size_t shadow_capacity;
    unsigned shadow_count;
    unsigned function_level; /* the lowest `level` of the current function's locals; 0 outside */
    unsigned subshell_level; /* shadows that were there when the innermost subshell began */
    bool locals_inherit;     /* a new local starts with the value that it hides */
    struct sh2c_journal_entry *journal;
    size_t journal_count, journal_capacity;
    bool undoing; /* the journal is being played back */

    /* Positional parameters; see args.h. */
    sh2c_array *own_args, *spare_args;

    sh2c_variable **cells; /* in the order that they were made */
    size_t cell_count, cell_capacity;
    struct sh2c_cell_slot *cell_slots;
    size_t cell_slot_count;
    sh2c_table twins;
    sh2c_arena cell_arena;
    sh2c_variable *known[SH2C_KNOWN_COUNT];
    sh2c_variable *local_options; /* the cell behind `local -` */
    bool dialect_chosen;

    /* The environment for children; see environment.h. */
    sh2c_variable **exported; /* every cell that has ever been exported */
    size_t exported_count, exported_capacity;
    char **foreign; /* inherited entries whose names no variable can have */
    size_t foreign_count, foreign_capacity;
    char **environment;
    sh2c_arena environment_arena;

    /* Special variables. */
    sh2c_value computed;
    bool specials_installed;
    sh2c_random random;
    sh2c_int seconds_origin;
    sh2c_int subshell_offset; /* what an assignment has added to BASH_SUBSHELL */
    char checked_locale[32];  /* the last name that was looked for */
    unsigned compat_level;    /* 0 for the current one; see compat.h */

    /* Arithmetic. */
    struct sh2c_arith_cache *arith_cache;
    unsigned arith_depth;
} sh2c_variables_state;

#endif
