/* Undoing: function scopes, the assignments before a command, and unforked subshells.
 *
 * A cell always holds the innermost binding, so look-up never walks scopes. `local` moves the old
 * binding to a stack of shadows, and leaving the scope moves it back. An unforked subshell takes
 * a new epoch, so the first write to any older binding misses the fast path and is saved in a
 * journal, which is played backwards when the subshell ends. All three nest strictly. */
#ifndef SH2C_VARIABLES_TRAIL_H
#define SH2C_VARIABLES_TRAIL_H

#include "runtime/variables/args.h"
#include "runtime/variables/variables.h"

/* Function scopes. */

typedef struct sh2c_scope {
    unsigned outer_level;
} sh2c_scope;

static inline sh2c_scope sh2c_scope_enter(sh2c *sh)
{
    sh2c_scope scope = {sh->variables.function_level};
    sh->variables.function_level = sh->variables.shadow_count + 1;
    return scope;
}

/* Removes the bindings whose shadows lie above the first `count`. */
void sh2c_drop_bindings(sh2c *sh, unsigned count);

static inline void sh2c_scope_leave(sh2c *sh, sh2c_scope scope)
{
    if (sh->variables.shadow_count >= sh->variables.function_level)
        sh2c_drop_bindings(sh, sh->variables.function_level - 1);
    sh->variables.function_level = scope.outer_level;
}

static inline bool sh2c_in_scope(const sh2c *sh)
{
    return sh->variables.function_level != 0;
}

/* Whether the variable is a local of the current function. */
static inline bool sh2c_is_local(const sh2c *sh, const sh2c_variable *var)
{
    if (var->attributes & SH2C_TEMPORARY)
        return (var->attributes & SH2C_ADOPTED) &&
               sh->variables.shadows[var->level - 1].adopter == sh->execute.call_depth;
    return sh2c_in_scope(sh) && var->level >= sh->variables.function_level;
}

/* Hides the variable behind a plain, unset binding. There must be room for one more shadow. */
static inline const sh2c_binding *sh2c_push_binding(sh2c *sh, sh2c_variable *var)
{
    unsigned epoch = sh->core.epoch, level = ++sh->variables.shadow_count;
    sh2c_shadow *shadow = &sh->variables.shadows[level - 1];
    shadow->binding = var->binding;
    shadow->var = var;
    var->binding = (sh2c_binding){.head.scalar_epoch = epoch, .level = level, .epoch = epoch};
    return &shadow->binding;
}

sh2c_result sh2c_make_local_slow(sh2c *sh, sh2c_variable *var);

/* `local name`, inside a scope. Fails for a read-only variable. For `local name=value`, expand
 * the value first and assign it afterwards. */
static inline sh2c_result sh2c_make_local(sh2c *sh, sh2c_variable *var)
{
    const sh2c_variables_state *state = &sh->variables;
    if ((var->attributes & ~SH2C_DECLARED) || var->level >= state->function_level ||
        state->shadow_count == state->shadow_capacity || sh->options[SH2C_OPT_ALLEXPORT])
        return sh2c_make_local_slow(sh, var);
    const sh2c_binding *hidden = sh2c_push_binding(sh, var);
    if (state->locals_inherit)
        var->head.value = sh2c_value_share(&hidden->head.value);
    return SH2C_OK;
}

/* `local -`: leaving the scope puts the options of `set` back as they are now. */
void sh2c_make_options_local(sh2c *sh);

/* Assignments for the length of one command; see sh2c_assign_temporary. */

typedef struct sh2c_temporaries {
    unsigned shadow_count;
} sh2c_temporaries;

static inline sh2c_temporaries sh2c_temporaries_begin(const sh2c *sh)
{
    return (sh2c_temporaries){sh->variables.shadow_count};
}

/* Gives the variable an exported, unset binding that lasts until sh2c_temporaries_end. */
sh2c_result sh2c_make_temporary(sh2c *sh, sh2c_variable *var);

/* Removes them, but not the locals that the command has declared meanwhile. */
void sh2c_temporaries_end(sh2c *sh, sh2c_temporaries temporaries);

/* If an assignment in front of this very command made the binding, makes it permanent, as
 * `name=value export name` does. */
void sh2c_keep_temporary(sh2c *sh, sh2c_variable *var);

/* Unforked subshells. Variables, options and positional parameters are covered; other modules
 * add their own changes with sh2c_trail_undo. */

typedef struct sh2c_checkpoint {
    size_t journal_count;
    unsigned outer_subshell_level;
    sh2c_args_frame args;
} sh2c_checkpoint;

void sh2c_trail_begin(sh2c *sh, sh2c_checkpoint *checkpoint);
void sh2c_trail_rollback(sh2c *sh, sh2c_checkpoint *checkpoint);

/* Whether changes have to be undoable. It stays true in a child forked from such a subshell. */
static inline bool sh2c_trail_active(const sh2c *sh)
{
    return sh->core.epoch > 1;
}

/* Has `undo(sh, data, number)` called when the innermost unforked subshell ends, newest first.
 * Only call it while sh2c_trail_active. What `undo` changes is not recorded in turn. */
typedef void sh2c_undo(sh2c *sh, void *data, sh2c_int number);
void sh2c_trail_undo(sh2c *sh, sh2c_undo *undo, void *data, sh2c_int number);

/* Leaves every scope and subshell, after a jump out of them. */
void sh2c_trail_reset(sh2c *sh);

#endif
