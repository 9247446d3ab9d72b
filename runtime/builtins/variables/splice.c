#include "runtime/builtins/variables/splice.h"

#include "runtime/shell/error.h"
#include "runtime/variables/binding.h"

sh2c_variable *sh2c_find_spliceable(sh2c *sh, const char *name)
{
    sh2c_variable *var = sh2c_find_variable(sh, name, strlen(name));
    if (var && var->array && var->array->count == var->array->vector.length)
        return sh2c_check_writable(sh, var) ? var : NULL;
    sh2c_error(sh, "%s: not an array", name);
    return NULL;
}

void sh2c_splice(sh2c *sh, sh2c_variable *var, size_t start, size_t removed, char *const *texts,
                 size_t added)
{
    sh2c_var_will_change(sh, var);
    sh2c_value *room = sh2c_array_splice(sh2c_var_own_array(var), start, removed, added);
    for (size_t i = 0; i < added; i++)
        sh2c_value_set_text(&room[i], texts[i]);
    sh2c_var_did_change(sh, var);
}
