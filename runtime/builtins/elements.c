#include "runtime/builtins/elements.h"

sh2c_result sh2c_store_elements(sh2c *sh, sh2c_variable *var, const sh2c_span *items, size_t count)
{
    sh2c_array *array = var->array;
    bool in_place = var->head.vector_epoch == sh->core.epoch && array->refs == 1 &&
                    array->count == array->vector.length;
    if (!in_place)
        array = sh2c_array_new(false);

    while (array->count > count)
        sh2c_array_remove(array, (sh2c_int)array->count - 1);
    for (size_t i = 0; i < count; i++) {
        sh2c_value *element =
            i < array->vector.length ? &array->vector.items[i] : sh2c_array_push(array);
        sh2c_value_set_bytes(element, items[i].bytes, items[i].size);
    }
    return in_place ? SH2C_OK : sh2c_var_set_array(sh, var, array);
}
