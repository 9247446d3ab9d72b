/* The table of cells. */
#include "runtime/arith/cache.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/special.h"

#include <stdlib.h>

sh2c_variable *sh2c_unlisted_cell(sh2c *sh, const char *name, size_t size)
{
    sh2c_variable *var = sh2c_arena_zeroed(&sh->variables.cell_arena, sizeof *var + size + 1);
    memcpy(var->name, name, size);
    var->name_size = (unsigned)size;
    var->changes = 1;
    return var;
}

sh2c_variable *sh2c_find_variable(const sh2c *sh, const char *name, size_t size)
{
    return sh2c_table_find(&sh->variables.cells, name, size);
}

sh2c_variable *sh2c_intern(sh2c *sh, const char *name, size_t size)
{
    sh2c_variable *var = sh2c_find_variable(sh, name, size);
    if (!var) {
        var = sh2c_unlisted_cell(sh, name, size);
        sh2c_table_put(&sh->variables.cells, var->name, size, var);
    }
    return var;
}

void sh2c_variables_init(sh2c *sh)
{
    static const char *const known_names[] = {
#define KNOWN(name) #name,
#include "runtime/variables/known.def"
#undef KNOWN
    };
    sh->core.epoch = 1;
    for (size_t i = 0; i < SH2C_KNOWN_COUNT; i++)
        sh->variables.known[i] = sh2c_variable_named(sh, known_names[i]);
    sh->variables.local_options = sh2c_unlisted_cell(sh, "-", 1);
}

void sh2c_variables_free(sh2c *sh)
{
    sh2c_variables_state *state = &sh->variables;
    sh2c_trail_reset(sh);
    sh2c_specials_free(sh);
    for (size_t i = 0; i < state->cells.capacity; i++) {
        sh2c_variable *var = state->cells.slots[i].item;
        if (var)
            sh2c_binding_empty(&var->binding);
    }
    sh2c_table_free(&state->cells, NULL);
    sh2c_arena_clear(&state->cell_arena);
    sh2c_environment_free(sh);
    sh2c_arith_cache_free(sh);
    sh2c_array_drop(state->own_args);
    sh2c_array_drop(state->spare_args);
    free(state->shadows);
    free(state->journal);
    *state = (sh2c_variables_state){0};
    sh2c_array_pool_drain();
    sh2c_str_pool_drain();
}

bool sh2c_check_name(sh2c *sh, const char *name)
{
    if (sh2c_is_name(name))
        return true;
    sh2c_error(sh, "`%s': not a valid identifier", name);
    return false;
}

bool sh2c_var_has_value(const sh2c_variable *var)
{
    return var->head.value.has || var->array || (var->attributes & SH2C_COMPUTED);
}

bool sh2c_var_exists(const sh2c_variable *var)
{
    return sh2c_var_has_value(var) || (var->attributes & ~SH2C_WATCHED) || var->level > 0;
}

static int compare_cell_names(const void *a, const void *b)
{
    return strcmp((*(sh2c_variable *const *)a)->name, (*(sh2c_variable *const *)b)->name);
}

sh2c_variable **sh2c_all_variables(sh2c *sh)
{
    const sh2c_table *cells = &sh->variables.cells;
    sh2c_variable **all =
        sh2c_arena_alloc(&sh->scratch, (cells->count + 1) * sizeof(sh2c_variable *));
    size_t count = 0;
    for (size_t i = 0; i < cells->capacity; i++) {
        sh2c_variable *var = cells->slots[i].item;
        if (var && sh2c_var_exists(var))
            all[count++] = var;
    }
    qsort(all, count, sizeof(sh2c_variable *), compare_cell_names);
    all[count] = NULL;
    return all;
}

void sh2c_variable_names(sh2c *sh, const char *prefix, sh2c_list *names)
{
    size_t size = strlen(prefix);
    for (sh2c_variable **var = sh2c_all_variables(sh); *var; var++)
        if (sh2c_var_has_value(*var) && strncmp((*var)->name, prefix, size) == 0)
            sh2c_list_add(names, (*var)->name);
}
