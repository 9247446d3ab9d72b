/* Writing variables and their elements, as their attributes direct. */
#include "runtime/arith/arith.h"
#include "runtime/expand/edit.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/special.h"

static inline void write_value(sh2c_value *to, sh2c_value *from, sh2c_write_mode mode)
{
    if (mode == SH2C_REPLACE) {
        sh2c_value_copy(to, from);
    } else {
        sh2c_span tail = sh2c_value_span(from);
        sh2c_value_append(to, tail.bytes, tail.size);
    }
}

/* The value that is to be overwritten; a new element starts unset. */
static sh2c_value *open_place(sh2c *sh, const sh2c_place *place)
{
    sh2c_variable *var = place->var;
    if (place->kind == SH2C_PLACE_WHOLE) {
        if ((var->attributes & SH2C_ARRAY) && sh2c_has(sh, SH2C_F_SCALAR_REPLACES_ARRAY)) {
            sh2c_binding_empty(&var->binding);
            var->attributes &= ~SH2C_ARRAY;
        }
        if (!(var->attributes & SH2C_ARRAY))
            return &var->head.value;
    }
    sh2c_array *array = sh2c_var_own_array(var);
    size_t count = array->count;
    bool whole = place->kind == SH2C_PLACE_WHOLE;
    sh2c_value *element =
        array->associative
            ? sh2c_assoc_put(array, whole || !place->key.bytes ? sh2c_span_of("0") : place->key)
            : sh2c_array_put(array, whole ? 0 : place->index);
    if (array->count != count)
        element->has = 0;
    return element;
}

static void store_converted(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                            sh2c_write_mode mode)
{
    sh2c_variable *var = place->var;
    if ((var->attributes & SH2C_COMPUTED) && sh2c_special_assign(sh, place, value, mode))
        return;
    /* A reference of its own, since `value` may be an element that is about to move or go. */
    sh2c_value source = sh2c_value_share(value);
    sh2c_pass_temporaries(sh, var);
    sh2c_var_will_change(sh, var);
    write_value(open_place(sh, place), &source, mode);
    sh2c_str_drop(source.text);
    if (sh->options[SH2C_OPT_ALLEXPORT] && !(var->attributes & SH2C_ARRAY))
        var->attributes |= SH2C_EXPORTED;
    sh2c_var_did_change(sh, var);
}

static sh2c_flow evaluate_for_integer(sh2c *sh, sh2c_value *value, sh2c_int *number)
{
    *number = 0;
    return value ? sh2c_expansion_flow(sh, sh2c_arith_value(sh, value, number)) : SH2C_GO;
}

static sh2c_result store_integer(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                                 sh2c_write_mode mode)
{
    sh2c_int old = 0, given;
    if (evaluate_for_integer(sh, value, &given) ||
        (mode == SH2C_APPEND && evaluate_for_integer(sh, sh2c_place_get(sh, place), &old)))
        return SH2C_STOPPED;
    sh2c_value sum = {(sh2c_int)((sh2c_uint)old + (sh2c_uint)given), NULL, SH2C_HAS_INT};
    store_converted(sh, place, &sum, SH2C_REPLACE);
    sh2c_value_release(&sum);
    return SH2C_OK;
}

static void add_in_case(sh2c_buffer *out, sh2c_span text, unsigned attributes)
{
    size_t capital = 0;
    if ((attributes & SH2C_CAPITALISED) && out->size == 0)
        capital = sh2c_char_offset(text.bytes, text.size, 1);
    sh2c_change_case(out, (sh2c_span){text.bytes, capital}, NULL, SH2C_PARAM_UPPER_ALL);
    sh2c_change_case(out, (sh2c_span){text.bytes + capital, text.size - capital}, NULL,
                     attributes & SH2C_UPPERCASE ? SH2C_PARAM_UPPER_ALL : SH2C_PARAM_LOWER_ALL);
}

static void store_in_case(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                          sh2c_write_mode mode)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer text = {.arena = &sh->scratch};
    sh2c_value *old = mode == SH2C_APPEND ? sh2c_place_get(sh, place) : NULL;
    if (old)
        add_in_case(&text, sh2c_value_span(old), place->var->attributes);
    add_in_case(&text, sh2c_value_span(value), place->var->attributes);
    sh2c_value converted = {0};
    sh2c_value_set_bytes(&converted, text.bytes, text.size);
    store_converted(sh, place, &converted, SH2C_REPLACE);
    sh2c_value_release(&converted);
    sh2c_arena_release(&sh->scratch, mark);
}

sh2c_result sh2c_place_store(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                             sh2c_write_mode mode)
{
    unsigned attributes = place->var->attributes;
    if ((attributes & SH2C_INTEGER) &&
        (!(attributes & SH2C_COMPUTED) || sh2c_special_evaluates(place->var, mode)))
        return store_integer(sh, place, value, mode);
    if (attributes & SH2C_CASED)
        store_in_case(sh, place, value, mode);
    else
        store_converted(sh, place, value, mode);
    return sh2c_result_of(sh2c_current_flow(sh));
}

sh2c_result sh2c_var_set_target(sh2c *sh, sh2c_variable *var, const char *target)
{
    if (!sh2c_is_place_text(sh, target)) {
        sh2c_error(sh, "`%s': invalid variable name for name reference", target);
        return SH2C_FAILED;
    }
    if (sh2c_name_length(target) == var->name_size &&
        memcmp(target, var->name, var->name_size) == 0) {
        if (!sh2c_is_local(sh, var)) {
            sh2c_error(sh, "%s: nameref variable self references not allowed", var->name);
            return SH2C_FAILED;
        }
        sh2c_error(sh, "warning: %s: circular name reference", var->name);
        sh2c_lend_global(sh, var);
    }
    sh2c_var_will_change(sh, var);
    sh2c_value_set_text(&var->head.value, target);
    var->head.value.has = SH2C_HAS_TARGET;
    var->attributes |= SH2C_NAMEREF;
    sh2c_var_did_change(sh, var);
    return SH2C_OK;
}

static bool place_can_be_written(sh2c *sh, sh2c_place *place)
{
    bool associative = place->var->attributes & SH2C_ASSOCIATIVE;
    if (place->kind == SH2C_PLACE_ALL)
        return associative;
    if (place->kind == SH2C_PLACE_KEY)
        return place->key.size > 0;
    return sh2c_place_settle(sh, place);
}

sh2c_result sh2c_place_write(sh2c *sh, const sh2c_place *place, sh2c_value *value,
                             sh2c_write_mode mode)
{
    sh2c_variable *var = place->var;
    if (!sh2c_check_writable(sh, var))
        return SH2C_FAILED;
    if (var->attributes & SH2C_NAMEREF)
        return sh2c_var_set_target(sh, var,
                                   place->kind == SH2C_PLACE_WHOLE ? sh2c_value_text(value) : "");
    sh2c_place settled = *place;
    if (!place_can_be_written(sh, &settled)) {
        sh2c_report_bad_subscript(sh, place);
        return SH2C_FAILED;
    }
    return sh2c_place_store(sh, &settled, value, mode);
}

/* Whether `value` can be overwritten as it is, with only sh2c_var_did_change to follow. `harmless`
 * are further attributes that make no difference to the value in hand. */
static inline bool takes_value_unconverted(const sh2c *sh, sh2c_variable *var, unsigned harmless)
{
    harmless |= SH2C_DECLARED | SH2C_EXPORTED | SH2C_WATCHED | SH2C_TEMPORARY;
    return !(var->attributes & ~harmless) && var->epoch == sh->core.epoch &&
           !sh->options[SH2C_OPT_ALLEXPORT] && !sh2c_writes_beneath_temporary(sh, var);
}

sh2c_result sh2c_var_write(sh2c *sh, sh2c_variable *var, sh2c_value *value, sh2c_write_mode mode)
{
    if (sh2c_var_is_plain(sh, var)) {
        write_value(&var->head.value, value, mode);
        return SH2C_OK;
    }
    bool is_number = mode == SH2C_REPLACE && (value->has & SH2C_HAS_INT);
    if (takes_value_unconverted(sh, var, is_number ? SH2C_INTEGER : 0)) {
        write_value(&var->head.value, value, mode);
        sh2c_var_did_change(sh, var);
        return SH2C_OK;
    }
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_place place;
    sh2c_result result = sh2c_locate(sh, var, NULL, &place);
    if (result == SH2C_OK)
        result = sh2c_place_write(sh, &place, value, mode);
    sh2c_arena_release(&sh->scratch, mark);
    return result;
}

sh2c_result sh2c_var_set_bytes(sh2c *sh, sh2c_variable *var, const char *bytes, size_t size)
{
    if (sh2c_var_is_plain(sh, var)) {
        sh2c_value_set_bytes(&var->head.value, bytes, size);
        return SH2C_OK;
    }
    sh2c_value value = {.text = sh2c_str_of(bytes, size), .has = SH2C_HAS_TEXT};
    sh2c_result result = sh2c_var_write(sh, var, &value, SH2C_REPLACE);
    sh2c_value_release(&value);
    return result;
}

sh2c_result sh2c_var_set_int(sh2c *sh, sh2c_variable *var, sh2c_int number)
{
    if (sh2c_var_is_plain(sh, var) || takes_value_unconverted(sh, var, SH2C_INTEGER)) {
        sh2c_value_set_int(&var->head.value, number);
        if (var->attributes & (SH2C_EXPORTED | SH2C_WATCHED))
            sh2c_var_did_change(sh, var);
        return SH2C_OK;
    }
    sh2c_value value = {.number = number, .has = SH2C_HAS_INT};
    sh2c_result result = sh2c_var_write(sh, var, &value, SH2C_REPLACE);
    sh2c_value_release(&value);
    return result;
}

sh2c_result sh2c_assign_text(sh2c *sh, const char *target, const char *bytes, size_t size)
{
    size_t name_size = sh2c_name_length(target);
    if (name_size > 0 && !target[name_size])
        return sh2c_var_set_bytes(sh, sh2c_intern(sh, target, name_size), bytes, size);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_value value = {.text = sh2c_str_of(bytes, size), .has = SH2C_HAS_TEXT};
    sh2c_place place;
    sh2c_result result = sh2c_locate_text(sh, target, &place);
    if (result == SH2C_OK)
        result = sh2c_place_write(sh, &place, &value, SH2C_REPLACE);
    sh2c_value_release(&value);
    sh2c_arena_release(&sh->scratch, mark);
    return result;
}
