#include "runtime/variables/binding.h"

#include "runtime/shell/error.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/special.h"

static void notify_of_change(sh2c *sh, sh2c_variable *var)
{
    if (var->ever_exported)
        sh2c_environment_changed(sh);
    if (var->special && var->special->changed)
        var->special->changed(sh, var);
}

static void note_first_export(sh2c *sh, sh2c_variable *var)
{
    sh2c_variables_state *state = &sh->variables;
    state->exported = sh2c_reserve(state->exported, &state->exported_capacity,
                                   state->exported_count + 1, sizeof(sh2c_variable *));
    state->exported[state->exported_count++] = var;
    var->ever_exported = true;
}

void sh2c_var_did_change(sh2c *sh, sh2c_variable *var)
{
    unsigned unusual = var->attributes & ~(SH2C_DECLARED | SH2C_TRACED);
    unsigned epoch = sh->options[SH2C_OPT_ALLEXPORT] ? 0 : var->epoch;
    bool has_vector = var->array && (unusual & (SH2C_ARRAY | SH2C_COMPUTED)) == SH2C_INDEXED;
    var->progress = 0;
    var->head.scalar_epoch = unusual ? 0 : epoch;
    var->head.vector = has_vector ? &var->array->vector : NULL;
    var->head.vector_epoch =
        has_vector && unusual == SH2C_INDEXED && var->array->refs == 1 ? epoch : 0;
    if ((unusual & SH2C_EXPORTED) && !var->ever_exported)
        note_first_export(sh, var);
    if (unusual || var->ever_exported)
        notify_of_change(sh, var);
}

void sh2c_var_restore(sh2c *sh, sh2c_variable *var, const sh2c_binding *binding)
{
    bool observed = (var->attributes | binding->attributes) & (SH2C_EXPORTED | SH2C_WATCHED);
    sh2c_binding_empty(&var->binding);
    var->binding = *binding;
    if (observed)
        notify_of_change(sh, var);
}

sh2c_binding sh2c_binding_share(const sh2c_binding *binding)
{
    sh2c_binding shared = *binding;
    shared.head.value = sh2c_value_share(&binding->head.value);
    if (shared.array)
        sh2c_array_keep(shared.array);
    return shared;
}

void sh2c_binding_empty(sh2c_binding *binding)
{
    sh2c_value_release(&binding->head.value);
    sh2c_array_drop(binding->array);
    binding->array = NULL;
    binding->head.vector = NULL;
    binding->head.vector_epoch = 0;
}

void sh2c_close_fast_paths(sh2c *sh)
{
    sh2c_variables_state *state = &sh->variables;
    for (size_t i = 0; i < state->cell_count; i++)
        state->cells[i]->head.scalar_epoch = 0;
    for (unsigned i = 0; i < state->shadow_count; i++)
        state->shadows[i].binding.head.scalar_epoch = 0;
}

bool sh2c_check_writable(sh2c *sh, const sh2c_variable *var)
{
    if (var->attributes & SH2C_READONLY)
        sh2c_error(sh, "%s: readonly variable", var->name);
    return !(var->attributes & SH2C_READONLY);
}

sh2c_array *sh2c_var_own_array(sh2c_variable *var)
{
    if (var->array && var->array->refs > 1) {
        sh2c_array *own = sh2c_array_clone(var->array);
        sh2c_array_drop(var->array);
        var->array = own;
    } else if (!var->array) {
        bool associative = var->attributes & SH2C_ASSOCIATIVE;
        var->array = sh2c_array_new(associative);
        var->attributes |= associative ? 0 : SH2C_INDEXED;
        if (sh2c_value_is_set(&var->head.value))
            sh2c_value_move(associative ? sh2c_assoc_put(var->array, sh2c_span_of("0"))
                                        : sh2c_array_push(var->array),
                            &var->head.value);
        sh2c_value_release(&var->head.value);
    }
    return var->array;
}

void sh2c_var_change_attributes(sh2c *sh, sh2c_variable *var, unsigned add, unsigned remove)
{
    sh2c_var_will_change(sh, var);
    var->attributes = (var->attributes | add) & ~remove;
    sh2c_var_did_change(sh, var);
}
