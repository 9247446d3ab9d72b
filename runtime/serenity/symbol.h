/* Names, frames, and the dialect's part of the shell handle.
 *
 * A symbol is interned, and holds the innermost variable of its name, so look-up never walks
 * frames: making a variable saves the one that it hides on a stack, and closing a frame pops that
 * stack. The environment is the shared runtime's variables, which a symbol without a value leaves
 * the name to. What an unforked subshell changes is put back by the shared trail. */
#ifndef SH2C_SERENITY_SYMBOL_H
#define SH2C_SERENITY_SYMBOL_H

#include "runtime/serenity/datum.h"
#include "runtime/support/table.h"

typedef struct sh2c_symbol {
    sh2c_symbol_head head;
    size_t level; /* 0 for a global; else 1 + the place of the variable that it hides */
    struct sh2c_symbol_function *function;
    const struct sh2c_serenity_builtin *builtin;
    bool expanding; /* its alias is being run */
    char name[];
} sh2c_symbol;

/* A variable that another hides; or with no symbol, the start of a frame, or nothing at all. */
typedef struct sh2c_hidden {
    sh2c_symbol *symbol;
    sh2c_datum value;
    size_t level; /* at the start of a frame, the frame outside */
    unsigned epoch;
} sh2c_hidden;

typedef struct sh2c_serenity_state {
    sh2c_table symbols;
    sh2c_hidden *hidden;
    size_t hidden_count, hidden_capacity;
    size_t frame; /* 1 + the place of the innermost frame's start; 0 outside any */
    sh2c_symbol *arguments, *separator; /* ARGV and IFS */
    bool keeps_empty_pieces;
    sh2c_table posix_regexes, ecma_regexes; /* compiled, by their text */
    sh2c_str *lent;                         /* what a host was last given */
    const struct sh2c_serenity_history *history;
} sh2c_serenity_state;

sh2c_serenity_state *sh2c_serenity_start(sh2c *sh);
void sh2c_serenity_release(sh2c *sh);

/* Made on first use, once the environment has been imported. */
static inline sh2c_serenity_state *sh2c_serenity_of(sh2c *sh)
{
    return sh->execute.serenity ? sh->execute.serenity : sh2c_serenity_start(sh);
}

sh2c_symbol *sh2c_symbol_named(sh2c *sh, const char *name);
/* Null if there is none yet. */
sh2c_symbol *sh2c_symbol_find(sh2c *sh, const char *name);
sh2c_var *sh2c_serenity_bind(sh2c *sh, const char *name);

static inline sh2c_symbol *sh2c_symbol_of(sh2c *sh, sh2c_name *name)
{
    if (!name->var)
        name->var = sh2c_serenity_bind(sh, name->text);
    return (sh2c_symbol *)name->var;
}

/* The variable, else the entry of the environment, else the empty string. */
sh2c_datum sh2c_symbol_read(sh2c *sh, const sh2c_symbol *symbol);

/* These take over the reference to `value`. The first changes the nearest variable, or makes one in
 * the innermost frame; the second always leaves one there. */
void sh2c_symbol_assign(sh2c *sh, sh2c_symbol *symbol, sh2c_datum value);
void sh2c_symbol_declare(sh2c *sh, sh2c_symbol *symbol, sh2c_datum value);
/* Removes the nearest variable, which must exist. May fork late. */
sh2c_flow sh2c_symbol_unset(sh2c *sh, sh2c_symbol *symbol);

/* Whether the variable has this counted value, and only the caller also refers to it. The caller
 * may then change it in place, and put the result straight into `head.value`. */
static inline bool sh2c_symbol_owns(const sh2c *sh, const sh2c_symbol *symbol, sh2c_datum value)
{
    return symbol->head.value == value && symbol->head.epoch == sh->core.epoch &&
           !SH2C_IS_PACKED(value) && *sh2c_datum_refs(value) == 2;
}

/* Opens a frame. sh2c_serenity_leave closes it. */
void sh2c_serenity_enter(sh2c *sh);

/* For a host: see sh2c_serenity_hook. */
const char *sh2c_serenity_get(sh2c *sh, const char *name);
bool sh2c_serenity_set(sh2c *sh, const char *name, const char *value);

#endif
