/* Changing a cell directly: for this module, and for the builtins that declare variables.
 *
 * Every change is bracketed. sh2c_var_will_change saves the binding for an unforked subshell, and
 * sh2c_var_did_change opens or closes the fast paths and tells whoever is watching. */
#ifndef SH2C_VARIABLES_BINDING_H
#define SH2C_VARIABLES_BINDING_H

#include "runtime/variables/trail.h"

/* A cell that no name leads to. */
sh2c_variable *sh2c_unlisted_cell(sh2c *sh, const char *name, size_t size);

void sh2c_journal_cell(sh2c *sh, sh2c_variable *var);
/* Saves the shadow below `level` if it is older than the innermost subshell. */
void sh2c_journal_shadow(sh2c *sh, unsigned level);

static inline void sh2c_var_will_change(sh2c *sh, sh2c_variable *var)
{
    if (var->epoch != sh->core.epoch)
        sh2c_journal_cell(sh, var);
}

void sh2c_var_did_change(sh2c *sh, sh2c_variable *var);

/* Replaces the whole binding with one that was put aside, and takes over its references. */
void sh2c_var_restore(sh2c *sh, sh2c_variable *var, const sh2c_binding *binding);

sh2c_binding sh2c_binding_share(const sh2c_binding *binding);
/* Drops the value and the elements. The attributes stay. */
void sh2c_binding_empty(sh2c_binding *binding);

/* The binding that this one hides, or null for a global. */
static inline sh2c_binding *sh2c_binding_below(const sh2c *sh, const sh2c_binding *binding)
{
    return binding->level ? &sh->variables.shadows[binding->level - 1].binding : NULL;
}

/* Removes a local or temporary binding before its time, uncovering the one below. */
void sh2c_remove_binding(sh2c *sh, sh2c_variable *var);

/* Whether this is the x of `x=1 command`, and assigning it again reaches the variable beneath. */
static inline bool sh2c_writes_beneath_temporary(const sh2c *sh, sh2c_variable *var)
{
    return (var->attributes & SH2C_TEMPORARY) && sh2c_has(sh, SH2C_F_ASSIGNMENT_PASSES_TEMPORARY) &&
           sh2c_var_has_value(var);
}

/* Removes the temporaries that an assignment passes through. */
static inline void sh2c_pass_temporaries(sh2c *sh, sh2c_variable *var)
{
    while (sh2c_writes_beneath_temporary(sh, var))
        sh2c_remove_binding(sh, var);
}

/* Brings the global binding into the cell, for `declare -g`, and puts it back. */
unsigned sh2c_reveal_global(sh2c *sh, sh2c_variable *var);
void sh2c_hide_global(sh2c *sh, sh2c_variable *var, unsigned token);

/* For `local -n name=name`: lends the global to the variable's twin until the scope ends. */
void sh2c_lend_global(sh2c *sh, sh2c_variable *var);

/* Makes every variable take the general path on its next assignment. */
void sh2c_close_fast_paths(sh2c *sh);

/* False, with a message, if the variable is read-only. */
bool sh2c_check_writable(sh2c *sh, const sh2c_variable *var);

/* The variable's own array, ready to be changed. A scalar becomes element 0 of a new one, of the
 * kind that its attributes say, or else indexed. Comes between the two brackets. */
sh2c_array *sh2c_var_own_array(sh2c_variable *var);

/* Stores a value in a variable or an element, as the attributes direct, and may run arithmetic. A
 * place that has passed sh2c_place_settle is not checked again. */
sh2c_result sh2c_place_store(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                             sh2c_write_mode mode);

/* Turns a negative index into the one it stands for. False if that is before the start. */
bool sh2c_place_settle(sh2c *sh, sh2c_place *place);
void sh2c_report_bad_subscript(sh2c *sh, const sh2c_place *place);

/* These work out `subscript` for `place->var`: text whose expansions are yet to be made; text that
 * has had them; and either, as assoc_expand_once says, or text with null bytes for no subscript. */
sh2c_result sh2c_place_unexpanded_subscript(sh2c *sh, sh2c_place *place, sh2c_span subscript);
sh2c_result sh2c_place_expanded_subscript(sh2c *sh, sh2c_place *place, sh2c_span subscript);
sh2c_result sh2c_place_subscript(sh2c *sh, sh2c_place *place, sh2c_span subscript);

/* The length of the subscript that starts at a `[`, with both brackets; 0 if it is not closed. */
size_t sh2c_subscript_length(const char *text);

/* Makes a reference point at `target`, or reports why it cannot. */
sh2c_result sh2c_var_set_target(sh2c *sh, sh2c_variable *var, const char *target);
/* `unset -n`: the cell itself, whether or not it is a reference. */
sh2c_result sh2c_var_unset_cell(sh2c *sh, sh2c_variable *var);

static inline sh2c_result sh2c_result_of(sh2c_flow flow)
{
    return flow ? SH2C_STOPPED : SH2C_OK;
}

#endif
