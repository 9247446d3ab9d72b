/* The journal of an unforked subshell.
 *
 * An epoch is one more than the depth of subshells. That is as good as a fresh number, because
 * every binding that has seen an epoch is gone or put back by the time that epoch ends. */
#include "runtime/variables/binding.h"

typedef struct sh2c_journal_entry {
    sh2c_undo *undo; /* null for a saved binding */
    union {
        struct {
            void *data;
            sh2c_int number;
        };
        struct {
            sh2c_binding saved;
            sh2c_variable *var;
            unsigned level; /* of the shadow that it came from; 0 for the cell itself */
        };
    };
} sh2c_journal_entry;

static sh2c_journal_entry *add_journal_entry(sh2c *sh)
{
    sh2c_variables_state *state = &sh->variables;
    if (state->journal_count == state->journal_capacity)
        state->journal = sh2c_reserve(state->journal, &state->journal_capacity,
                                      state->journal_count + 1, sizeof *state->journal);
    return &state->journal[state->journal_count++];
}

static void journal_binding(sh2c *sh, sh2c_variable *var, sh2c_binding *binding, unsigned level)
{
    if (sh2c_trail_active(sh)) {
        sh2c_journal_entry *entry = add_journal_entry(sh);
        entry->undo = NULL;
        entry->saved = sh2c_binding_share(binding);
        entry->var = var;
        entry->level = level;
    }
    binding->epoch = sh->core.epoch;
    binding->head.vector_epoch = 0;
}

void sh2c_journal_cell(sh2c *sh, sh2c_variable *var)
{
    journal_binding(sh, var, &var->binding, 0);
}

void sh2c_journal_shadow(sh2c *sh, unsigned level)
{
    sh2c_shadow *shadow = &sh->variables.shadows[level - 1];
    if (level <= sh->variables.subshell_level && shadow->binding.epoch != sh->core.epoch)
        journal_binding(sh, shadow->var, &shadow->binding, level);
}

void sh2c_trail_undo(sh2c *sh, sh2c_undo *undo, void *data, sh2c_int number)
{
    sh2c_journal_entry *entry = add_journal_entry(sh);
    entry->undo = undo;
    entry->data = data;
    entry->number = number;
}

static void replay_journal_entry(sh2c *sh, const sh2c_journal_entry *entry)
{
    if (entry->undo) {
        entry->undo(sh, entry->data, entry->number);
    } else if (entry->level == 0) {
        sh2c_var_restore(sh, entry->var, &entry->saved);
    } else {
        sh2c_shadow *shadow = &sh->variables.shadows[entry->level - 1];
        if (shadow->var)
            sh2c_binding_empty(&shadow->binding);
        shadow->binding = entry->saved;
        shadow->var = entry->var;
        sh->variables.environment = NULL;
    }
}

/* Outside any subshell as far as the undoing can tell, so that nothing more is recorded. */
static void replay_journal(sh2c *sh, size_t count)
{
    sh2c_variables_state *state = &sh->variables;
    sh->core.epoch = 1;
    state->undoing = true;
    while (state->journal_count > count)
        replay_journal_entry(sh, &state->journal[--state->journal_count]);
    state->undoing = false;
}

void sh2c_trail_begin(sh2c *sh, sh2c_checkpoint *checkpoint)
{
    sh2c_variables_state *state = &sh->variables;
    checkpoint->journal_count = state->journal_count;
    checkpoint->outer_subshell_level = state->subshell_level;
    checkpoint->args = sh2c_args_push(sh, sh->core.args, sh->core.arg_count);
    state->subshell_level = state->shadow_count;
    sh->core.epoch++;
}

void sh2c_trail_rollback(sh2c *sh, sh2c_checkpoint *checkpoint)
{
    sh2c_variables_state *state = &sh->variables;
    unsigned outer_epoch = sh->core.epoch - 1;
    sh2c_drop_bindings(sh, state->subshell_level);
    replay_journal(sh, checkpoint->journal_count);
    sh->core.epoch = outer_epoch;
    state->subshell_level = checkpoint->outer_subshell_level;
    sh2c_args_pop(sh, checkpoint->args);
}

void sh2c_trail_reset(sh2c *sh)
{
    sh2c_variables_state *state = &sh->variables;
    sh2c_drop_bindings(sh, 0);
    while (state->journal_count > 0) {
        /* The scopes are gone, so only what was saved of a global still has a place to go. */
        sh2c_journal_entry *entry = &state->journal[state->journal_count - 1];
        if (!entry->undo && entry->saved.level > 0) {
            sh2c_binding_empty(&entry->saved);
            state->journal_count--;
            continue;
        }
        if (!entry->undo)
            entry->level = 0;
        replay_journal(sh, state->journal_count - 1);
    }
    sh->core.epoch = 1;
    state->function_level = state->subshell_level = state->arith_depth = 0;
    if (!state->own_args) {
        sh->core.args = NULL;
        sh->core.arg_count = 0;
    }
}
