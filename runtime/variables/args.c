#include "runtime/variables/args.h"

/* One emptied list is kept, so that `set -- …` in a loop allocates nothing. */
static void recycle_args(sh2c *sh, sh2c_array *args)
{
    if (!args || sh->variables.spare_args) {
        sh2c_array_drop(args);
        return;
    }
    sh2c_array_clear(args);
    sh->variables.spare_args = args;
}

void sh2c_args_discard_own(sh2c *sh)
{
    recycle_args(sh, sh->variables.own_args);
    sh->variables.own_args = NULL;
}

void sh2c_args_pop_keeping_set(sh2c *sh, sh2c_args_frame outer)
{
    if (sh->variables.own_args)
        recycle_args(sh, outer.own);
    else
        sh2c_args_pop(sh, outer);
}

void sh2c_args_set(sh2c *sh, const char *const *texts, size_t count)
{
    sh2c_variables_state *state = &sh->variables;
    sh2c_array *args = state->spare_args ? state->spare_args : sh2c_array_new(false);
    state->spare_args = NULL;
    for (size_t i = 0; i < count; i++)
        sh2c_value_set_text(sh2c_array_push(args), texts[i]);
    recycle_args(sh, state->own_args);
    state->own_args = args;
    sh->core.args = args->vector.items;
    sh->core.arg_count = count;
}
