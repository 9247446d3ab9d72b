#include "runtime/variables/environment.h"

#include "runtime/execute/function.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/special.h"

#include <stdlib.h>

static void keep_foreign_entry(sh2c_variables_state *state, const char *entry)
{
    state->foreign = sh2c_reserve(state->foreign, &state->foreign_capacity,
                                  state->foreign_count + 1, sizeof *state->foreign);
    state->foreign[state->foreign_count++] =
        sh2c_arena_text(&state->cell_arena, entry, strlen(entry));
}

void sh2c_environment_import(sh2c *sh, char *const *environment)
{
    for (; environment && *environment; environment++) {
        const char *entry = *environment;
        size_t name_size = sh2c_name_length(entry);
        if (name_size > 0 && entry[name_size] == '=') {
            sh2c_variable *var = sh2c_intern(sh, entry, name_size);
            sh2c_value_set_text(&var->head.value, entry + name_size + 1);
            sh2c_var_change_attributes(sh, var, SH2C_EXPORTED, 0);
        } else if (strchr(entry, '=')) {
            keep_foreign_entry(&sh->variables, entry);
        }
    }
    sh2c_specials_install(sh);
    sh2c_inherit_settings(sh);
}

void sh2c_environment_free(sh2c *sh)
{
    free(sh->variables.exported);
    free(sh->variables.foreign);
    sh2c_arena_clear(&sh->variables.environment_arena);
}

void sh2c_environment_remove_foreign(sh2c *sh, size_t index)
{
    sh2c_variables_state *state = &sh->variables;
    memmove(&state->foreign[index], &state->foreign[index + 1],
            (--state->foreign_count - index) * sizeof *state->foreign);
    sh2c_environment_changed(sh);
}

static void add_joined_elements(sh2c_buffer *entry, sh2c_array *array)
{
    for (sh2c_cursor at = sh2c_array_start(array); sh2c_array_next(&at);) {
        if (at.index > 0)
            sh2c_buffer_add_char(entry, ':');
        sh2c_buffer_add_text(entry, sh2c_value_text(at.value));
    }
}

/* A local that is unset or not exported may let the variable that it hides show through. */
static sh2c_binding *exported_binding(sh2c *sh, sh2c_variable *var)
{
    for (sh2c_binding *at = &var->binding; at; at = sh2c_binding_below(sh, at)) {
        bool has_value = at->head.value.has || at->array || (at->attributes & SH2C_COMPUTED);
        if ((at->attributes & SH2C_EXPORTED) && has_value)
            return at;
        if (!sh2c_has(sh, SH2C_F_HIDDEN_VARIABLES_EXPORTED))
            break;
    }
    return NULL;
}

/* False if the entry may be different next time even though no variable has been changed. */
static bool add_environment_entry(sh2c *sh, sh2c_list *entries, sh2c_variable *var)
{
    sh2c_binding *binding = exported_binding(sh, var);
    if (!binding || ((binding->attributes & SH2C_ARRAY) && !sh2c_has(sh, SH2C_F_EXPORTS_ARRAYS)))
        return true;
    bool computed = binding->attributes & SH2C_COMPUTED;
    const sh2c_str *text = NULL;
    if (binding->head.value.has & SH2C_HAS_TARGET) {
        text = binding->head.value.text;
    } else if (!binding->array) {
        sh2c_value *value = computed ? sh2c_var_get(sh, var) : &binding->head.value;
        if (!value)
            return !computed;
        text = sh2c_value_str(value);
    }
    sh2c_buffer entry = {.arena = entries->arena};
    sh2c_buffer_room(&entry, var->name_size + 1 + (text ? text->size : 0));
    sh2c_buffer_add(&entry, var->name, var->name_size);
    sh2c_buffer_add_char(&entry, '=');
    if (text)
        sh2c_buffer_add(&entry, text->bytes, text->size);
    else
        add_joined_elements(&entry, binding->array);
    sh2c_list_add(entries, sh2c_buffer_text(&entry));
    return !computed;
}

char **sh2c_environment(sh2c *sh)
{
    sh2c_variables_state *state = &sh->variables;
    if (state->environment)
        return state->environment;
    sh2c_arena_release(&state->environment_arena, (sh2c_mark){0});
    sh2c_list entries = {.arena = &state->environment_arena};
    entries.capacity = state->exported_count + state->foreign_count + 2;
    entries.items = sh2c_arena_zeroed(entries.arena, entries.capacity * sizeof *entries.items);
    bool lasting = true;
    for (size_t i = 0; i < state->exported_count; i++)
        lasting &= add_environment_entry(sh, &entries, state->exported[i]);
    for (size_t i = 0; i < state->foreign_count; i++)
        sh2c_list_add(&entries, state->foreign[i]);
    if (sh->execute.exported_functions > 0)
        sh2c_functions_export(sh, &entries);
    state->environment = lasting ? entries.items : NULL;
    return entries.items;
}
