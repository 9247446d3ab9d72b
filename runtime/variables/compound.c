#include "runtime/variables/compound.h"

#include "runtime/arith/arith.h"
#include "runtime/expand/expand.h"
#include "runtime/shell/error.h"
#include "runtime/variables/binding.h"

#include <limits.h>

static sh2c_compound_item *add_compound_item(sh2c *sh, sh2c_compound *compound)
{
    if (compound->count == compound->capacity)
        compound->items = sh2c_arena_reserve(&sh->scratch, compound->items, &compound->capacity,
                                             compound->count + 1, sizeof *compound->items);
    compound->items[compound->count] = (sh2c_compound_item){0};
    return &compound->items[compound->count++];
}

/* Whether a word gives exactly one field, so that an integer need not become text on the way. */
static bool is_single_field(const sh2c *sh, const sh2c_word *word)
{
    if (word->count != 1 || word->flags || word->parts->quoted == SH2C_UNQUOTED)
        return false;
    if (word->parts->kind != SH2C_PART_PARAM)
        return true;
    const sh2c_param *param = word->parts->as.param;
    return param->source == SH2C_PARAM_VARIABLE && param->op == SH2C_PARAM_PLAIN &&
           !(param->flags & ~SH2C_PARAM_BRACED) && !sh2c_has(sh, SH2C_F_SCALAR_REPLACES_ARRAY) &&
           param->name->var && !(((sh2c_variable *)param->name->var)->attributes & SH2C_NAMEREF);
}

static sh2c_flow expand_compound_fields(sh2c *sh, const sh2c_word *word, sh2c_compound *compound)
{
    sh2c_list fields = {.arena = &sh->scratch};
    SH2C_TRY(sh2c_expand_word(sh, word, &fields));
    compound->items = sh2c_arena_reserve(&sh->scratch, compound->items, &compound->capacity,
                                         compound->count + fields.count, sizeof *compound->items);
    for (size_t i = 0; i < fields.count; i++)
        sh2c_value_set_text(&add_compound_item(sh, compound)->value, fields.items[i]);
    return SH2C_GO;
}

static sh2c_flow expand_compound_element(sh2c *sh, const sh2c_element *element, bool associative,
                                         sh2c_compound *compound)
{
    if (!element->key && !associative && !is_single_field(sh, &element->value))
        return expand_compound_fields(sh, &element->value, compound);
    sh2c_compound_item *item = add_compound_item(sh, compound);
    if (element->key) {
        sh2c_span key;
        SH2C_TRY(sh2c_expand_string(sh, &element->key->word, SH2C_AS_TEXT, &key));
        item->key = sh2c_arena_text(&sh->scratch, key.bytes, key.size);
        item->append = element->append;
    }
    return sh2c_expand_value(sh, &element->value, associative ? SH2C_AS_TEXT : SH2C_AS_ASSIGNMENT,
                             &item->value);
}

sh2c_flow sh2c_compound_expand(sh2c *sh, const sh2c_assignment *assignment, bool associative,
                               sh2c_compound *compound)
{
    *compound = (sh2c_compound){.capacity = assignment->element_count};
    compound->items = sh2c_arena_alloc(&sh->scratch, compound->capacity * sizeof *compound->items);
    for (unsigned i = 0; i < assignment->element_count; i++)
        SH2C_TRY(expand_compound_element(sh, &assignment->elements[i], associative, compound));
    return SH2C_GO;
}

void sh2c_compound_release(sh2c_compound *compound)
{
    for (size_t i = 0; i < compound->count; i++)
        sh2c_str_drop(compound->items[i].value.text);
    compound->count = 0;
}

/* The cell that is to hold a whole array; null, with a message, if there is none. */
static sh2c_variable *array_destination(sh2c *sh, sh2c_variable *var)
{
    if (var->attributes & SH2C_NAMEREF) {
        const char *target = sh2c_reference_target(var);
        sh2c_span subscript;
        var = sh2c_resolve(sh, var, &subscript);
        if (var && subscript.bytes)
            sh2c_check_name(sh, target);
        if (!var || subscript.bytes)
            return NULL;
    }
    if (!sh2c_check_writable(sh, var))
        return NULL;
    if (var->attributes & SH2C_NAMEREF) {
        sh2c_shell_error(sh, "warning: %s: removing nameref attribute", var->name);
        sh2c_var_change_attributes(sh, var, 0, SH2C_NAMEREF);
    }
    sh2c_pass_temporaries(sh, var);
    return var;
}

/* Leaves the variable an array of its own, emptied unless the elements are to be appended. */
static void open_destination(sh2c *sh, sh2c_variable *var, sh2c_write_mode mode)
{
    sh2c_var_will_change(sh, var);
    if (mode == SH2C_REPLACE && var->array && var->array->refs == 1)
        sh2c_array_clear(var->array);
    else if (mode == SH2C_REPLACE)
        sh2c_binding_empty(&var->binding);
    sh2c_var_own_array(var);
    if (sh->options[SH2C_OPT_ALLEXPORT] && sh2c_has(sh, SH2C_F_EXPORTS_ARRAYS))
        var->attributes |= SH2C_EXPORTED;
    sh2c_var_did_change(sh, var);
}

static bool stores_verbatim(const sh2c_variable *var)
{
    return !(var->attributes & (SH2C_INTEGER | SH2C_CASED | SH2C_COMPUTED | SH2C_WATCHED));
}

static sh2c_result store_compound_item(sh2c *sh, const sh2c_place *place, sh2c_compound_item *item)
{
    sh2c_write_mode mode = item->append ? SH2C_APPEND : SH2C_REPLACE;
    return sh2c_place_write(sh, place, &item->value, mode) == SH2C_STOPPED ? SH2C_STOPPED : SH2C_OK;
}

static sh2c_result store_indexed_items(sh2c *sh, sh2c_variable *var, sh2c_compound *compound)
{
    sh2c_compound_item *item = compound->items, *end = item + compound->count;
    sh2c_int last = sh2c_array_last(var->array);
    for (; item < end && !item->key && last < LLONG_MAX && stores_verbatim(var); item++, last++)
        sh2c_value_move(sh2c_array_push(var->array), &item->value);
    for (; item < end; item++) {
        sh2c_place place = {var, SH2C_PLACE_INDEX, (sh2c_int)((sh2c_uint)last + 1), {0}};
        if (item->key &&
            sh2c_expansion_flow(sh, sh2c_arith_text(sh, sh2c_span_of(item->key), &place.index)))
            return SH2C_STOPPED;
        if ((item->key ? !*item->key : last == LLONG_MAX) || !sh2c_place_settle(sh, &place)) {
            sh2c_report_bad_subscript(sh, &(sh2c_place){var, SH2C_PLACE_KEY, 0,
                                                        sh2c_span_of(item->key ? item->key : "")});
            continue;
        }
        if (store_compound_item(sh, &place, item))
            return SH2C_STOPPED;
        last = place.index;
    }
    return SH2C_OK;
}

static sh2c_result store_keyed_items(sh2c *sh, sh2c_variable *var, sh2c_compound *compound)
{
    for (size_t i = 0; i < compound->count; i++) {
        sh2c_compound_item *item = &compound->items[i];
        if (!item->key) {
            sh2c_error(sh, "%s: %s: must use subscript when assigning associative array", var->name,
                       sh2c_value_text(&item->value));
            continue;
        }
        sh2c_place place = {var, SH2C_PLACE_KEY, 0, sh2c_span_of(item->key)};
        if (store_compound_item(sh, &place, item))
            return SH2C_STOPPED;
    }
    return SH2C_OK;
}

/* In a list of alternating keys and values, [key]=value is only text. */
static sh2c_value *item_as_word(sh2c *sh, sh2c_compound_item *item)
{
    if (item->key)
        sh2c_value_set_text(&item->value, sh2c_arena_format(&sh->scratch, "[%s]%s=%s", item->key,
                                                            item->append ? "+" : "",
                                                            sh2c_value_text(&item->value)));
    return &item->value;
}

static sh2c_result store_item_pairs(sh2c *sh, sh2c_variable *var, sh2c_compound *compound)
{
    if (compound->count % 2)
        sh2c_value_set_text(&add_compound_item(sh, compound)->value, "");
    for (size_t i = 0; i < compound->count; i += 2) {
        sh2c_compound_item *pair = &compound->items[i];
        sh2c_place place = {var, SH2C_PLACE_KEY, 0, sh2c_value_span(item_as_word(sh, pair))};
        if (sh2c_place_write(sh, &place, item_as_word(sh, pair + 1), SH2C_REPLACE) == SH2C_STOPPED)
            return SH2C_STOPPED;
    }
    return SH2C_OK;
}

sh2c_result sh2c_compound_store(sh2c *sh, sh2c_variable *var, sh2c_compound *compound,
                                sh2c_write_mode mode)
{
    var = array_destination(sh, var);
    if (!var)
        return SH2C_FAILED;
    open_destination(sh, var, mode);
    if (!var->array->associative)
        return store_indexed_items(sh, var, compound);
    if (compound->count > 0 && !compound->items->key)
        return store_item_pairs(sh, var, compound);
    return store_keyed_items(sh, var, compound);
}

static sh2c_result store_each_element(sh2c *sh, sh2c_variable *var, sh2c_array *elements)
{
    open_destination(sh, var, SH2C_REPLACE);
    for (sh2c_cursor at = sh2c_array_start(elements); sh2c_array_next(&at);) {
        sh2c_place place = {var, SH2C_PLACE_INDEX, at.index, {0}};
        if (at.key)
            place = (sh2c_place){var, SH2C_PLACE_KEY, 0, {at.key->bytes, at.key->size}};
        if (sh2c_place_store(sh, &place, at.value, SH2C_REPLACE))
            return SH2C_STOPPED;
    }
    return SH2C_OK;
}

static sh2c_result store_whole_array(sh2c *sh, sh2c_variable *var, sh2c_array *elements)
{
    unsigned kind = elements->associative ? SH2C_ASSOCIATIVE : SH2C_INDEXED;
    if (var->attributes & SH2C_ARRAY & ~kind) {
        sh2c_error(sh, "%s: not an %s array", var->name,
                   elements->associative ? "associative" : "indexed");
        return SH2C_FAILED;
    }
    sh2c_var_will_change(sh, var);
    sh2c_binding_empty(&var->binding);
    var->attributes |= kind;
    if (!stores_verbatim(var))
        return store_each_element(sh, var, elements);
    var->array = sh2c_array_keep(elements);
    if (sh->options[SH2C_OPT_ALLEXPORT] && sh2c_has(sh, SH2C_F_EXPORTS_ARRAYS))
        var->attributes |= SH2C_EXPORTED;
    return SH2C_OK;
}

sh2c_result sh2c_var_set_array(sh2c *sh, sh2c_variable *var, sh2c_array *elements)
{
    var = array_destination(sh, var);
    sh2c_result result = var ? store_whole_array(sh, var, elements) : SH2C_FAILED;
    sh2c_array_drop(elements);
    if (result == SH2C_OK)
        sh2c_var_did_change(sh, var);
    return result;
}
