/* Arrays, for specialised code. */
#include "runtime/variables/variables.h"

enum {
    REFERENCE_HOPS = 4
};

/* The cell at the end of a short chain of references to whole variables; null for any other. */
static sh2c_variable *referred_cell(const sh2c *sh, sh2c_var *var)
{
    sh2c_variable *cell = (sh2c_variable *)var;
    for (unsigned hops = 0; cell && (cell->attributes & SH2C_NAMEREF); hops++) {
        if (hops == REFERENCE_HOPS || !sh2c_reference_target(cell))
            return NULL;
        const sh2c_str *target = cell->head.value.text;
        cell = sh2c_find_variable(sh, target->bytes, target->size);
    }
    return cell;
}

/* The array, if the variable is a set one of this kind that reads without side effects. */
static sh2c_array *readable_array(const sh2c *sh, sh2c_var *var, unsigned kind)
{
    const sh2c_variable *cell = referred_cell(sh, var);
    return cell && (cell->attributes & (kind | SH2C_COMPUTED)) == kind ? cell->array : NULL;
}

sh2c_value *sh2c_fast_element(sh2c *sh, sh2c_var *var, sh2c_int index, int need)
{
    sh2c_array *array = readable_array(sh, var, SH2C_INDEXED);
    if (array && index < 0)
        index += sh2c_add(sh2c_array_last(array), 1);
    if (!array || index < 0)
        return NULL;
    sh2c_value *value = sh2c_array_get(array, index);
    if (value || sh2c_has(sh, SH2C_F_ARRAYS_ARE_LISTS))
        return value;
    return sh2c_fast_unset(sh, need);
}

sh2c_value *sh2c_fast_entry(sh2c *sh, sh2c_var *var, const char *key, sh2c_size size, int need)
{
    const sh2c_array *array = readable_array(sh, var, SH2C_ASSOCIATIVE);
    if (!array)
        return NULL;
    sh2c_value *value = sh2c_assoc_get(array, (sh2c_span){key, size});
    return value ? value : sh2c_fast_unset(sh, need);
}

sh2c_int sh2c_fast_count(sh2c *sh, sh2c_var *var)
{
    const sh2c_variable *cell = referred_cell(sh, var);
    return cell && cell->array && !(cell->attributes & SH2C_COMPUTED) ? (sh2c_int)cell->array->count
                                                                      : -1;
}

sh2c_var *sh2c_fast_open(sh2c *sh, sh2c_var *var, unsigned how)
{
    sh2c_variable *cell = referred_cell(sh, var);
    unsigned harmless = SH2C_DECLARED | (how & SH2C_OPEN_FOR_INT ? SH2C_INTEGER : 0);
    unsigned kind = how & SH2C_OPEN_MAP ? SH2C_ASSOCIATIVE : SH2C_INDEXED;
    bool open = cell && (cell->attributes & ~harmless) == kind && cell->epoch == sh->core.epoch &&
                cell->array && cell->array->refs == 1;
    if (!open)
        return NULL;
    if ((cell->attributes & ~SH2C_DECLARED) == SH2C_INDEXED) /* it was shared, but is no longer */
        cell->head.vector_epoch = cell->epoch;
    return &cell->head;
}

bool sh2c_fast_is_dense(const sh2c_var *array)
{
    return !((const sh2c_variable *)array)->array->map;
}

static sh2c_value *element_place(sh2c_var *array, sh2c_int index)
{
    sh2c_array *elements = ((sh2c_variable *)array)->array;
    return index < 0 ? sh2c_array_push(elements) : sh2c_array_put(elements, index);
}

/* `value` is a copy of the source, which finding the place may have moved. */
static void store_in_place(sh2c_value *place, sh2c_value value, bool append)
{
    if (append && value.has == SH2C_HAS_INT)
        sh2c_fast_append_int(place, value.number);
    else if (append)
        sh2c_fast_append_value(place, &value);
    else if (value.has & SH2C_HAS_INT)
        sh2c_value_set_int(place, value.number);
    else
        sh2c_fast_copy(place, &value);
}

void sh2c_fast_store_element(sh2c_var *array, sh2c_int index, sh2c_value *value, bool append)
{
    sh2c_value source = *value;
    store_in_place(element_place(array, index), source, append);
}

void sh2c_fast_store_int(sh2c_var *array, sh2c_int index, sh2c_int number)
{
    sh2c_value_set_int(element_place(array, index), number);
}

void sh2c_fast_store_entry(sh2c_var *map, const char *key, sh2c_size size, sh2c_value *value,
                           bool append)
{
    sh2c_value source = *value;
    store_in_place(sh2c_assoc_put(((sh2c_variable *)map)->array, (sh2c_span){key, size}), source,
                   append);
}

void sh2c_fast_remove_element(sh2c_var *array, sh2c_int index)
{
    sh2c_array_remove(((sh2c_variable *)array)->array, index);
}

void sh2c_fast_remove_entry(sh2c_var *map, const char *key, sh2c_size size)
{
    sh2c_assoc_remove(((sh2c_variable *)map)->array, (sh2c_span){key, size});
}
