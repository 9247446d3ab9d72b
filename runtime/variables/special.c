#include "runtime/variables/special.h"

#include "runtime/support/text.h"
#include "runtime/variables/binding.h"

typedef void special_visitor(sh2c *sh, sh2c_variable *var, const sh2c_special *special);

static void visit_specials(sh2c *sh, special_visitor *visit)
{
    const sh2c_special *const tables[] = {sh2c_computed_scalars, sh2c_computed_arrays,
                                          sh2c_watched_variables};
    for (size_t i = 0; i < SH2C_COUNT(tables); i++)
        for (const sh2c_special *special = tables[i]; special->name; special++)
            if (sh2c_dialect_in(&sh->features, special->dialects))
                visit(sh, sh2c_variable_named(sh, special->name), special);
}

static void install_special(sh2c *sh, sh2c_variable *var, const sh2c_special *special)
{
    bool inherited = sh2c_var_has_value(var);
    sh2c_var_will_change(sh, var);
    var->special = special;
    if (special->changed) {
        var->attributes |= SH2C_WATCHED | special->attributes;
    } else if (!inherited || !(special->flags & SH2C_SPECIAL_OPTIONAL)) {
        sh2c_binding_empty(&var->binding);
        var->attributes = (var->attributes & SH2C_EXPORTED) | SH2C_COMPUTED | special->attributes;
    }
    sh2c_var_did_change(sh, var);
}

static void remove_special(sh2c *sh, sh2c_variable *var, const sh2c_special *special)
{
    sh2c_var_will_change(sh, var);
    if (var->attributes & SH2C_COMPUTED)
        sh2c_binding_empty(&var->binding);
    var->attributes &= ~(SH2C_COMPUTED | SH2C_WATCHED | special->attributes);
    var->special = NULL;
    sh2c_var_did_change(sh, var);
}

void sh2c_specials_install(sh2c *sh)
{
    sh2c_inherit_options(sh);
    sh2c_defaults_install(sh);
    visit_specials(sh, install_special);
    sh->variables.specials_installed = true;
}

void sh2c_specials_remove(sh2c *sh)
{
    visit_specials(sh, remove_special);
    sh2c_defaults_remove(sh);
    sh->variables.compat_level = 0;
    sh2c_attend(sh, SH2C_ATTEND_COMPAT, false);
}

void sh2c_specials_free(sh2c *sh)
{
    sh2c_value_release(&sh->variables.computed);
    sh2c_locale_changed(NULL, NULL);
}

sh2c_value *sh2c_special_value(sh2c *sh, sh2c_variable *var)
{
    sh2c_value *value = &sh->variables.computed;
    value->has = 0;
    var->ever_computed = true;
    if (var->special->compute)
        var->special->compute(sh, value);
    return sh2c_value_is_set(value) ? value : NULL;
}

void sh2c_special_refresh(sh2c *sh, sh2c_variable *var)
{
    if (!var->special->fill)
        return;
    if (var->array && var->array->refs == 1)
        sh2c_array_clear(var->array);
    else
        sh2c_binding_empty(&var->binding);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    var->special->fill(sh, sh2c_var_own_array(var));
    sh2c_arena_release(&sh->scratch, mark);
    if (var->array->count == 0 && (var->special->flags & SH2C_SPECIAL_OPTIONAL))
        sh2c_binding_empty(&var->binding);
}

bool sh2c_special_evaluates(const sh2c_variable *var, sh2c_write_mode mode)
{
    bool has_been_read = var->ever_computed || mode == SH2C_APPEND;
    return var->special->assign &&
           (has_been_read || !(var->special->flags & SH2C_SPECIAL_LATE_INTEGER));
}

static bool offer_to_special(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                             sh2c_write_mode mode)
{
    const sh2c_value *old = mode == SH2C_APPEND ? sh2c_place_get(sh, place) : NULL;
    if (!old)
        return place->var->special->assign(sh, place, value);
    sh2c_value whole = sh2c_value_share(old);
    sh2c_span tail = sh2c_value_span(value);
    sh2c_value_append(&whole, tail.bytes, tail.size);
    bool taken = place->var->special->assign(sh, place, &whole);
    sh2c_value_release(&whole);
    return taken;
}

bool sh2c_special_assign(sh2c *sh, const sh2c_place *place, sh2c_value *value, sh2c_write_mode mode)
{
    const sh2c_special *special = place->var->special;
    if ((special->assign && offer_to_special(sh, place, value, mode)) ||
        !(special->flags & SH2C_SPECIAL_YIELDS))
        return true;
    sh2c_var_change_attributes(sh, place->var, 0, SH2C_COMPUTED);
    return false;
}
