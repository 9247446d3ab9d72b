/* The table of cells. Scripts make variables by the thousand through `eval`, so it has slots of its
 * own, a third the size of the general table's. */
#include "runtime/arith/cache.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/special.h"

#include <stdlib.h>

enum {
    FIRST_CELL_SLOTS = 256
};

typedef struct sh2c_cell_slot {
    uint32_t hash;
    uint32_t number; /* 1 + the cell's position; 0 in an empty slot */
} sh2c_cell_slot;

sh2c_variable *sh2c_unlisted_cell(sh2c *sh, const char *name, size_t size)
{
    sh2c_variable *var = sh2c_arena_zeroed(&sh->variables.cell_arena, sizeof *var + size + 1);
    memcpy(var->name, name, size);
    var->name_size = (unsigned)size;
    var->changes = 1;
    return var;
}

/* The slot that holds the name, or the empty one where it would go. */
static inline sh2c_cell_slot *probe_cells(const sh2c_variables_state *state, const char *name,
                                          size_t size, uint32_t hash)
{
    size_t mask = state->cell_slot_count - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        sh2c_cell_slot *slot = &state->cell_slots[i];
        if (!slot->number)
            return slot;
        if (slot->hash != hash)
            continue;
        const sh2c_variable *var = state->cells[slot->number - 1];
        if (var->name_size == size && memcmp(var->name, name, size) == 0)
            return slot;
    }
}

static void resize_cell_slots(sh2c_variables_state *state, size_t count)
{
    if (count > UINT32_MAX)
        sh2c_no_memory();
    sh2c_cell_slot *slots = sh2c_alloc_zeroed(count * sizeof *slots);
    for (size_t i = 0; i < state->cell_slot_count; i++) {
        if (!state->cell_slots[i].number)
            continue;
        size_t at = state->cell_slots[i].hash & (count - 1);
        while (slots[at].number)
            at = (at + 1) & (count - 1);
        slots[at] = state->cell_slots[i];
    }
    free(state->cell_slots);
    state->cell_slots = slots;
    state->cell_slot_count = count;
}

sh2c_variable *sh2c_find_variable(const sh2c *sh, const char *name, size_t size)
{
    uint32_t number = probe_cells(&sh->variables, name, size, sh2c_hash(name, size))->number;
    return number ? sh->variables.cells[number - 1] : NULL;
}

sh2c_variable *sh2c_intern(sh2c *sh, const char *name, size_t size)
{
    sh2c_variables_state *state = &sh->variables;
    uint32_t hash = sh2c_hash(name, size);
    sh2c_cell_slot *slot = probe_cells(state, name, size, hash);
    if (slot->number)
        return state->cells[slot->number - 1];
    if (state->cell_count == state->cell_capacity)
        state->cells = sh2c_reserve(state->cells, &state->cell_capacity, state->cell_count + 1,
                                    sizeof(sh2c_variable *));
    sh2c_variable *var = sh2c_unlisted_cell(sh, name, size);
    state->cells[state->cell_count++] = var;
    *slot = (sh2c_cell_slot){hash, (uint32_t)state->cell_count};
    if (state->cell_count > state->cell_slot_count / 4 * 3)
        resize_cell_slots(state, 2 * state->cell_slot_count);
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
    resize_cell_slots(&sh->variables, FIRST_CELL_SLOTS);
    for (size_t i = 0; i < SH2C_KNOWN_COUNT; i++)
        sh->variables.known[i] = sh2c_variable_named(sh, known_names[i]);
    sh->variables.local_options = sh2c_unlisted_cell(sh, "-", 1);
}

void sh2c_variables_free(sh2c *sh)
{
    sh2c_variables_state *state = &sh->variables;
    sh2c_trail_reset(sh);
    sh2c_specials_free(sh);
    for (size_t i = 0; i < state->cell_count; i++)
        sh2c_binding_empty(&state->cells[i]->binding);
    free(state->cells);
    free(state->cell_slots);
    sh2c_table_free(&state->twins, NULL);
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

static sh2c_variable **variables_starting_with(sh2c *sh, const char *prefix)
{
    const sh2c_variables_state *state = &sh->variables;
    sh2c_variable **all =
        sh2c_arena_alloc(&sh->scratch, (state->cell_count + 1) * sizeof(sh2c_variable *));
    size_t count = 0, size = strlen(prefix);
    for (size_t i = 0; i < state->cell_count; i++)
        if (sh2c_var_exists(state->cells[i]) && strncmp(state->cells[i]->name, prefix, size) == 0)
            all[count++] = state->cells[i];
    qsort(all, count, sizeof(sh2c_variable *), compare_cell_names);
    all[count] = NULL;
    return all;
}

sh2c_variable **sh2c_all_variables(sh2c *sh)
{
    return variables_starting_with(sh, "");
}

void sh2c_variable_names(sh2c *sh, const char *prefix, sh2c_list *names)
{
    for (sh2c_variable **var = variables_starting_with(sh, prefix); *var; var++)
        if ((*var)->attributes & SH2C_ARRAY ? sh2c_var_array(sh, *var) != NULL
                                            : sh2c_var_has_value(*var))
            sh2c_list_add(names, (*var)->name);
}
