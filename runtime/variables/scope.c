/* Local and temporary bindings, on the stack of shadows. */
#include "runtime/variables/binding.h"
#include "runtime/variables/compat.h"

static void reserve_shadow(sh2c_variables_state *state)
{
    if (state->shadow_count == state->shadow_capacity)
        state->shadows = sh2c_reserve(state->shadows, &state->shadow_capacity,
                                      state->shadow_count + 1, sizeof *state->shadows);
}

/* The hidden binding is good until the next one is pushed. */
static const sh2c_binding *shadow_variable(sh2c *sh, sh2c_variable *var)
{
    reserve_shadow(&sh->variables);
    const sh2c_binding *hidden = sh2c_push_binding(sh, var);
    var->attributes = hidden->attributes & SH2C_WATCHED;
    return hidden;
}

static void inherit_binding(sh2c_variable *var, const sh2c_binding *hidden)
{
    if (hidden->attributes & SH2C_COMPUTED)
        return;
    sh2c_binding shared = sh2c_binding_share(hidden);
    var->head.value = shared.head.value;
    var->array = shared.array;
    var->attributes = hidden->attributes & ~(SH2C_TEMPORARY | SH2C_ADOPTED | SH2C_READONLY);
}

static bool may_be_shadowed(sh2c *sh, const sh2c_variable *var)
{
    if (sh2c_has(sh, SH2C_F_LOCAL_HIDES_READONLY))
        return true;
    if (var->level > 0 && sh2c_has(sh, SH2C_F_LOCAL_HIDES_READONLY_LOCAL))
        return true;
    return sh2c_check_writable(sh, var);
}

static unsigned current_nesting(const sh2c *sh)
{
    return sh->execute.call_depth + sh->execute.eval_depth;
}

/* Whether the binding is a temporary, made for the command this many calls and texts out. */
static bool is_temporary_of(const sh2c *sh, const sh2c_variable *var, unsigned distance)
{
    return (var->attributes & (SH2C_TEMPORARY | SH2C_ADOPTED)) == SH2C_TEMPORARY &&
           sh->variables.shadows[var->level - 1].nesting + distance == current_nesting(sh);
}

sh2c_result sh2c_make_local_slow(sh2c *sh, sh2c_variable *var)
{
    if (sh2c_is_local(sh, var))
        return SH2C_OK;
    if (is_temporary_of(sh, var, 1) && sh2c_has(sh, SH2C_F_LOCAL_ADOPTS_TEMPORARY)) {
        sh->variables.shadows[var->level - 1].adopter = sh->execute.call_depth;
        sh2c_var_change_attributes(sh, var, SH2C_ADOPTED, 0);
        return SH2C_OK;
    }
    if (!may_be_shadowed(sh, var))
        return SH2C_FAILED;
    const sh2c_binding *hidden = shadow_variable(sh, var);
    if (sh2c_has(sh, SH2C_F_LOCAL_KEEPS_EXPORT))
        var->attributes |= hidden->attributes & SH2C_EXPORTED;
    if (sh->variables.locals_inherit ||
        ((hidden->attributes & SH2C_TEMPORARY) && sh2c_has(sh, SH2C_F_LOCAL_KEEPS_EXPORT)))
        inherit_binding(var, hidden);
    sh2c_var_did_change(sh, var);
    return SH2C_OK;
}

void sh2c_make_options_local(sh2c *sh)
{
    sh2c_variable *var = sh->variables.local_options;
    if (sh2c_is_local(sh, var))
        return;
    shadow_variable(sh, var);
    var->attributes = SH2C_WATCHED;
    memcpy(sh2c_value_fill(&var->head.value, sizeof sh->options), sh->options, sizeof sh->options);
}

static void restore_local_options(sh2c *sh, const sh2c_variable *var)
{
    const char *saved = var->head.value.text->bytes;
    sh2c_option_spelling spellings[SH2C_OPTION_COUNT];
    size_t count = sh2c_list_options(sh, SH2C_SET_OPTIONS, spellings);
    for (size_t i = 0; i < count; i++)
        sh2c_set_option(sh, spellings[i].option, saved[spellings[i].option]);
}

static void copy_contents(sh2c_variable *to, const sh2c_variable *from)
{
    const unsigned own = SH2C_EXPORTED | SH2C_WATCHED | SH2C_COMPUTED;
    sh2c_binding shared = sh2c_binding_share(&from->binding);
    sh2c_binding_empty(&to->binding);
    to->head.value = shared.head.value;
    to->array = shared.array;
    to->attributes = (to->attributes & own) | (from->attributes & ~own);
}

void sh2c_lend_global(sh2c *sh, sh2c_variable *var)
{
    sh2c_variable *twin = sh2c_table_find(&sh->variables.twins, var->name, var->name_size);
    if (!twin) {
        twin = sh2c_unlisted_cell(sh, var->name, var->name_size);
        twin->is_twin = true;
        sh2c_table_put(&sh->variables.twins, twin->name, twin->name_size, twin);
    }
    if (twin->level > 0)
        return;
    shadow_variable(sh, twin);
    twin->attributes = SH2C_WATCHED;
    unsigned token = sh2c_reveal_global(sh, var);
    copy_contents(twin, var);
    sh2c_hide_global(sh, var, token);
    sh2c_var_did_change(sh, twin);
}

static void return_lent_global(sh2c *sh, const sh2c_variable *twin)
{
    sh2c_variable *var = sh2c_intern(sh, twin->name, twin->name_size);
    unsigned token = sh2c_reveal_global(sh, var);
    sh2c_var_will_change(sh, var);
    copy_contents(var, twin);
    sh2c_var_did_change(sh, var);
    sh2c_hide_global(sh, var, token);
}

static void drop_unusual_binding(sh2c *sh, sh2c_shadow *shadow)
{
    if (shadow->var->is_twin)
        return_lent_global(sh, shadow->var);
    if (shadow->var == sh->variables.local_options)
        restore_local_options(sh, shadow->var);
    sh2c_var_restore(sh, shadow->var, &shadow->binding);
}

void sh2c_drop_bindings(sh2c *sh, unsigned count)
{
    sh2c_variables_state *state = &sh->variables;
    while (state->shadow_count > count) {
        sh2c_shadow *shadow = &state->shadows[--state->shadow_count];
        sh2c_variable *var = shadow->var;
        if (!var)
            continue;
        if ((var->attributes | shadow->binding.attributes) &
            (SH2C_EXPORTED | SH2C_WATCHED | SH2C_ARRAY)) {
            drop_unusual_binding(sh, shadow);
        } else {
            sh2c_str_drop(var->head.value.text);
            var->binding = shadow->binding;
        }
    }
}

void sh2c_remove_binding(sh2c *sh, sh2c_variable *var)
{
    sh2c_var_will_change(sh, var);
    sh2c_journal_shadow(sh, var->level);
    sh2c_shadow *shadow = &sh->variables.shadows[var->level - 1];
    shadow->var = NULL;
    sh2c_var_restore(sh, var, &shadow->binding);
}

sh2c_result sh2c_make_temporary(sh2c *sh, sh2c_variable *var)
{
    if (!sh2c_check_writable(sh, var))
        return SH2C_FAILED;
    shadow_variable(sh, var);
    sh->variables.shadows[var->level - 1].nesting = current_nesting(sh);
    var->attributes |= SH2C_TEMPORARY | SH2C_EXPORTED;
    sh2c_var_did_change(sh, var);
    return SH2C_OK;
}

/* The binding whose shadow is below `level`, which a later one may have hidden in turn. */
static sh2c_binding *binding_at_level(const sh2c *sh, sh2c_variable *var, unsigned level)
{
    sh2c_binding *binding = &var->binding;
    while (binding->level != level)
        binding = sh2c_binding_below(sh, binding);
    return binding;
}

static void end_temporary(sh2c *sh, unsigned level)
{
    sh2c_shadow *shadow = &sh->variables.shadows[level - 1];
    sh2c_variable *var = shadow->var;
    sh2c_binding *binding = binding_at_level(sh, var, level);
    if (!(binding->attributes & SH2C_TEMPORARY))
        return;
    shadow->var = NULL;
    if (binding == &var->binding) {
        sh2c_var_restore(sh, var, &shadow->binding);
    } else {
        sh2c_binding_empty(binding);
        *binding = shadow->binding;
        sh2c_var_did_change(sh, var);
    }
}

void sh2c_temporaries_end(sh2c *sh, sh2c_temporaries temporaries)
{
    sh2c_variables_state *state = &sh->variables;
    for (unsigned level = state->shadow_count; level > temporaries.shadow_count; level--) {
        if (state->shadows[level - 1].var)
            end_temporary(sh, level);
        if (level == state->shadow_count && !state->shadows[level - 1].var)
            state->shadow_count--;
    }
}

static bool may_keep_temporary(const sh2c *sh, const sh2c_variable *var)
{
    if (var->level < sh->variables.function_level && sh2c_has(sh, SH2C_F_EXPORT_KEEPS_CALLERS))
        return (var->attributes & (SH2C_TEMPORARY | SH2C_ADOPTED)) == SH2C_TEMPORARY;
    return is_temporary_of(sh, var, 0);
}

static void exchange_bindings(sh2c *sh, sh2c_variable *var, unsigned level)
{
    sh2c_binding visible = var->binding;
    var->binding = sh->variables.shadows[level - 1].binding;
    sh->variables.shadows[level - 1].binding = visible;
}

/* Takes over the references of `kept`. */
static void settle_temporary(sh2c *sh, sh2c_variable *var, sh2c_binding kept)
{
    sh2c_var_will_change(sh, var);
    sh2c_binding_empty(&var->binding);
    var->head.value = kept.head.value;
    var->array = kept.array;
    var->attributes &= ~(SH2C_ARRAY | SH2C_NAMEREF | SH2C_COMPUTED);
    var->attributes |= kept.attributes & ~SH2C_TEMPORARY;
    sh2c_var_did_change(sh, var);
}

/* Up to bash 4.4, the value also reaches the variable that a local hides. */
static void pass_to_caller(sh2c *sh, sh2c_variable *var)
{
    unsigned level = var->level;
    if (sh2c_binding_below(sh, &var->binding)->attributes & SH2C_READONLY)
        return;
    sh2c_binding kept = sh2c_binding_share(&var->binding);
    sh2c_journal_shadow(sh, level);
    exchange_bindings(sh, var, level);
    settle_temporary(sh, var, kept);
    sh2c_hide_global(sh, var, level);
}

void sh2c_keep_temporary(sh2c *sh, sh2c_variable *var)
{
    while (may_keep_temporary(sh, var)) {
        sh2c_binding kept = sh2c_binding_share(&var->binding);
        sh2c_remove_binding(sh, var);
        settle_temporary(sh, var, kept);
        if (sh2c_compat(sh, 44) && sh2c_is_local(sh, var))
            pass_to_caller(sh, var);
    }
}

unsigned sh2c_reveal_global(sh2c *sh, sh2c_variable *var)
{
    unsigned level = 0;
    for (const sh2c_binding *at = &var->binding; at->level; at = sh2c_binding_below(sh, at))
        level = at->level;
    if (level > 0) {
        sh2c_journal_shadow(sh, level);
        exchange_bindings(sh, var, level);
    }
    return level;
}

void sh2c_hide_global(sh2c *sh, sh2c_variable *var, unsigned token)
{
    if (token > 0) {
        exchange_bindings(sh, var, token);
        sh2c_var_did_change(sh, var);
    }
}
