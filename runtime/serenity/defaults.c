/* The immediate functions that take the name of a variable. None looks at the environment. */
#include "runtime/serenity/immediate.h"

/* What stands for the variable when it is missing; but the last is for when it is not. */
typedef enum fallback_kind {
    FALLBACK_DEFAULT,
    FALLBACK_ASSIGNED,
    FALLBACK_ERROR,
    FALLBACK_ALTERNATIVE
} fallback_kind;

static sh2c_symbol *symbol_in_argument(sh2c *sh, const sh2c_term *call)
{
    sh2c_buffer name = {.arena = &sh->scratch};
    return sh2c_terms_spell(sh, call->items, 1, &name)
               ? sh2c_symbol_named(sh, sh2c_buffer_text(&name))
               : NULL;
}

static bool holds_nothing(sh2c_datum value)
{
    const sh2c_items *list = sh2c_datum_list(value);
    return sh2c_datum_sole(value) == SH2C_PACKED_EMPTY || (list && list->count == 0);
}

static sh2c_datum report_missing_variable(sh2c *sh, const sh2c_symbol *symbol,
                                          const sh2c_term *message)
{
    sh2c_buffer text = {.arena = &sh->scratch};
    if (!sh2c_terms_spell(sh, message, 1, &text))
        return 0;
    const char *fault = symbol->head.value ? "is empty" : "is not set";
    return sh2c_term_fail(sh, "%s: %s", symbol->name,
                          text.size > 0 ? sh2c_buffer_text(&text) : fault);
}

static sh2c_datum apply_fallback(sh2c *sh, const sh2c_term *call, fallback_kind kind,
                                 bool empty_is_missing)
{
    sh2c_symbol *symbol = symbol_in_argument(sh, call);
    if (!symbol)
        return 0;
    bool missing = !symbol->head.value || (empty_is_missing && holds_nothing(symbol->head.value));
    if (kind == FALLBACK_ALTERNATIVE)
        return missing ? SH2C_PACKED_EMPTY : sh2c_term_evaluate(sh, &call->items[1]);
    if (!missing)
        return sh2c_datum_keep(symbol->head.value);
    if (kind == FALLBACK_ERROR)
        return report_missing_variable(sh, symbol, &call->items[1]);
    sh2c_datum value = sh2c_term_evaluate(sh, &call->items[1]);
    if (value && kind == FALLBACK_ASSIGNED)
        sh2c_symbol_assign(sh, symbol, sh2c_datum_keep(value));
    return value;
}

#define FALLBACK(name, kind, empty_is_missing)                        \
    sh2c_datum sh2c_immediate_##name(sh2c *sh, const sh2c_term *call) \
    {                                                                 \
        return apply_fallback(sh, call, kind, empty_is_missing);      \
    }
FALLBACK(value_or_default, FALLBACK_DEFAULT, true)
FALLBACK(assign_default, FALLBACK_ASSIGNED, true)
FALLBACK(error_if_empty, FALLBACK_ERROR, true)
FALLBACK(null_or_alternative, FALLBACK_ALTERNATIVE, true)
FALLBACK(defined_value_or_default, FALLBACK_DEFAULT, false)
FALLBACK(assign_defined_default, FALLBACK_ASSIGNED, false)
FALLBACK(error_if_unset, FALLBACK_ERROR, false)
FALLBACK(null_if_unset_or_alternative, FALLBACK_ALTERNATIVE, false)
#undef FALLBACK

sh2c_datum sh2c_immediate_length_of_variable(sh2c *sh, const sh2c_term *call)
{
    const sh2c_symbol *symbol = symbol_in_argument(sh, call);
    if (!symbol || !symbol->head.value)
        return symbol ? SH2C_PACK_NUMBER(0) : 0;
    sh2c_datum value = sh2c_datum_resolve(sh, sh2c_datum_keep(symbol->head.value));
    sh2c_datum length = sh2c_datum_length(value);
    sh2c_datum_drop(value);
    return length;
}
