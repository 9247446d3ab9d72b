/* Unsetting variables and their elements. */
#include "runtime/shell/error.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/special.h"

static bool check_unsettable(sh2c *sh, const sh2c_variable *var)
{
    if (var->attributes & SH2C_READONLY)
        sh2c_error(sh, "%s: cannot unset: readonly variable", var->name);
    else if ((var->attributes & SH2C_COMPUTED) && (var->special->flags & SH2C_SPECIAL_PERMANENT))
        sh2c_error(sh, "%s: cannot unset", var->name);
    else
        return true;
    return false;
}

/* Whether the variable goes altogether, so that the one it hides shows again. */
static bool unsetting_uncovers(const sh2c *sh, const sh2c_variable *var)
{
    if (var->level == 0 || var->is_twin)
        return false;
    if (sh2c_is_local(sh, var))
        return sh2c_has(sh, SH2C_F_UNSET_REMOVES_OWN_LOCAL);
    return sh2c_has(sh, SH2C_F_UNSET_REMOVES_OUTER_LOCAL) &&
           ((var->attributes & (SH2C_TEMPORARY | SH2C_ADOPTED)) == SH2C_TEMPORARY ||
            !sh->options[SH2C_OPT_LOCALVAR_UNSET]);
}

sh2c_result sh2c_var_unset_cell(sh2c *sh, sh2c_variable *var)
{
    if (!check_unsettable(sh, var))
        return SH2C_FAILED;
    if (unsetting_uncovers(sh, var)) {
        sh2c_remove_binding(sh, var);
    } else if (sh2c_var_exists(var)) {
        sh2c_var_will_change(sh, var);
        sh2c_binding_empty(&var->binding);
        bool stays_exported = var->level > 0 && !(var->attributes & SH2C_TEMPORARY) &&
                              sh2c_has(sh, SH2C_F_UNSET_LOCAL_STAYS_EXPORTED);
        var->attributes &=
            SH2C_WATCHED | SH2C_TEMPORARY | SH2C_ADOPTED | (stays_exported ? SH2C_EXPORTED : 0);
        sh2c_var_did_change(sh, var);
    }
    return SH2C_OK;
}

static sh2c_result unset_in_scalar(sh2c *sh, const sh2c_place *place)
{
    if (!sh2c_var_has_value(place->var))
        return SH2C_OK;
    if (place->kind == SH2C_PLACE_INDEX && place->index == 0)
        return sh2c_var_unset_cell(sh, place->var);
    sh2c_error(sh, "%s: not an array variable", place->var->name);
    return SH2C_FAILED;
}

sh2c_result sh2c_place_unset(sh2c *sh, const sh2c_place *place)
{
    sh2c_variable *var = place->var;
    if (place->kind == SH2C_PLACE_WHOLE || (place->kind == SH2C_PLACE_ALL && sh2c_compat(sh, 51)))
        return sh2c_var_unset_cell(sh, var);
    if (!check_unsettable(sh, var))
        return SH2C_FAILED;
    if (!(var->attributes & SH2C_ARRAY))
        return unset_in_scalar(sh, place);
    sh2c_place settled = *place;
    if (!sh2c_place_settle(sh, &settled)) {
        sh2c_report_bad_subscript(sh, place);
        return SH2C_FAILED;
    }
    if (!var->array || (var->attributes & SH2C_COMPUTED))
        return SH2C_OK;
    sh2c_var_will_change(sh, var);
    sh2c_array *array = sh2c_var_own_array(var);
    if (array->associative)
        sh2c_assoc_remove(array, place->key);
    else if (place->kind == SH2C_PLACE_ALL)
        sh2c_array_clear(array);
    else
        sh2c_array_remove(array, settled.index);
    sh2c_var_did_change(sh, var);
    return SH2C_OK;
}

sh2c_result sh2c_var_unset(sh2c *sh, sh2c_variable *var)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_place place;
    sh2c_result result = sh2c_locate(sh, var, NULL, &place);
    if (result == SH2C_OK)
        result = sh2c_place_unset(sh, &place);
    sh2c_arena_release(&sh->scratch, mark);
    return result;
}
