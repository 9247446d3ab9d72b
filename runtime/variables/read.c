/* Reading variables and their elements, through references. */
#include "runtime/arith/arith.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/special.h"

enum {
    REFERENCE_CHAIN_LIMIT = 8
};

static sh2c_variable *twin_or_self(const sh2c *sh, sh2c_variable *var)
{
    sh2c_variable *twin = sh2c_table_find(&sh->variables.twins, var->name, var->name_size);
    return twin && twin->level > 0 ? twin : var;
}

sh2c_variable *sh2c_resolve(sh2c *sh, sh2c_variable *var, sh2c_span *subscript)
{
    const char *first_name = var->name;
    if (subscript)
        *subscript = (sh2c_span){0};
    for (unsigned links = 0; var->head.value.has & SH2C_HAS_TARGET; links++) {
        if (links == REFERENCE_CHAIN_LIMIT) {
            sh2c_shell_error(sh, "warning: %s: circular name reference", first_name);
            return NULL;
        }
        const sh2c_str *target = var->head.value.text;
        const char *bracket =
            target->bytes[target->size - 1] == ']' ? strchr(target->bytes, '[') : NULL;
        size_t name_size = bracket ? (size_t)(bracket - target->bytes) : target->size;
        sh2c_variable *named = sh2c_intern(sh, target->bytes, name_size);
        var = named == var ? twin_or_self(sh, var) : named;
        if (bracket && subscript)
            *subscript = (sh2c_span){bracket + 1, target->size - name_size - 2};
    }
    return var;
}

bool sh2c_leads_to_associative(sh2c *sh, sh2c_variable *var)
{
    if (var->attributes & SH2C_NAMEREF)
        var = sh2c_resolve(sh, var, NULL);
    return var && (var->attributes & SH2C_ASSOCIATIVE);
}

/* The array in this very cell. */
static sh2c_array *elements_in_cell(sh2c *sh, sh2c_variable *var)
{
    if (var->attributes & SH2C_COMPUTED)
        sh2c_special_refresh(sh, var);
    return var->array;
}

sh2c_array *sh2c_var_array(sh2c *sh, sh2c_variable *var)
{
    if (var->attributes & SH2C_NAMEREF) {
        sh2c_span subscript;
        var = sh2c_resolve(sh, var, &subscript);
        if (!var || subscript.bytes)
            return NULL;
    }
    return var->attributes & SH2C_ARRAY ? elements_in_cell(sh, var) : NULL;
}

sh2c_array *sh2c_var_hold_array(sh2c *sh, sh2c_variable *var)
{
    sh2c_array *array = sh2c_var_array(sh, var);
    if (!array)
        return NULL;
    sh2c_resolve(sh, var, NULL)->head.vector_epoch = 0;
    return sh2c_array_keep(array);
}

bool sh2c_place_settle(sh2c *sh, sh2c_place *place)
{
    if (place->kind != SH2C_PLACE_INDEX || place->index >= 0)
        return true;
    sh2c_array *array = sh2c_var_array(sh, place->var);
    sh2c_int last = array && !array->associative ? sh2c_array_last(array) : -1;
    if (last + (place->index + 1) < 0)
        return false;
    place->index = last + (place->index + 1);
    return true;
}

void sh2c_report_bad_subscript(sh2c *sh, const sh2c_place *place)
{
    if (place->kind == SH2C_PLACE_INDEX)
        sh2c_error(sh, "%s[%lld]: bad array subscript", place->var->name, place->index);
    else
        sh2c_error(sh, "%s[%.*s]: bad array subscript", place->var->name,
                   sh2c_quoted_size(place->key.size), place->key.bytes);
}

static sh2c_value *element_at(const sh2c_array *array, const sh2c_place *place)
{
    bool has_key = place->kind == SH2C_PLACE_KEY || place->kind == SH2C_PLACE_ALL;
    if (array->associative)
        return sh2c_assoc_get(array, has_key ? place->key : sh2c_span_of("0"));
    return sh2c_array_get(array, place->kind == SH2C_PLACE_INDEX ? place->index : 0);
}

static sh2c_value *value_at(sh2c *sh, const sh2c_place *place)
{
    sh2c_variable *var = place->var;
    if (var->attributes & SH2C_ARRAY) {
        const sh2c_array *array = elements_in_cell(sh, var);
        return array ? element_at(array, place) : NULL;
    }
    if (place->kind == SH2C_PLACE_INDEX && place->index != 0)
        return NULL;
    if (var->attributes & SH2C_COMPUTED)
        return sh2c_special_value(sh, var);
    return sh2c_value_is_set(&var->head.value) ? &var->head.value : NULL;
}

sh2c_value *sh2c_place_get(sh2c *sh, const sh2c_place *place)
{
    sh2c_place settled = *place;
    if (sh2c_place_settle(sh, &settled))
        return value_at(sh, &settled);
    sh2c_report_bad_subscript(sh, place);
    return NULL;
}

bool sh2c_place_is_set(sh2c *sh, const sh2c_place *place)
{
    sh2c_place settled = *place;
    unsigned kinds_with_all = sh2c_compat(sh, 51) ? SH2C_ARRAY : SH2C_INDEXED;
    if (place->kind == SH2C_PLACE_ALL && (place->var->attributes & kinds_with_all)) {
        const sh2c_array *array = elements_in_cell(sh, place->var);
        return array && array->count > 0;
    }
    return sh2c_place_settle(sh, &settled) && value_at(sh, &settled);
}

sh2c_value *sh2c_var_get_slow(sh2c *sh, sh2c_variable *var)
{
    sh2c_place place = {.var = var};
    if (!(var->attributes & SH2C_NAMEREF))
        return value_at(sh, &place);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_value *value = sh2c_locate(sh, var, NULL, &place) ? NULL : sh2c_place_get(sh, &place);
    sh2c_arena_release(&sh->scratch, mark);
    return value;
}

const char *sh2c_lookup(sh2c *sh, const char *name)
{
    sh2c_variable *var = sh2c_find_variable(sh, name, strlen(name));
    return var ? sh2c_var_text(sh, var) : NULL;
}
