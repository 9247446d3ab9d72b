/* Assignments. One that adds to the end of its own variable does so in place, which makes a loop
 * of them linear. */
#include "runtime/serenity/immediate.h"

static bool starts_with_variable(sh2c *sh, const sh2c_term *term, const sh2c_symbol *symbol)
{
    return term->count > 1 && term->items->kind == SH2C_TERM_VARIABLE &&
           sh2c_symbol_of(sh, term->items->name) == symbol;
}

/* l=${concat_lists $l …} */
static bool append_to_list(sh2c *sh, sh2c_symbol *symbol, sh2c_items *list, const sh2c_term *call)
{
    sh2c_datum old = sh2c_datum_keep(symbol->head.value);
    sh2c_items *added = sh2c_items_new(SH2C_ITEMS_LIST, 2);
    bool done = sh2c_concatenate_terms(sh, &added, call->items + 1, call->count - 1);
    if (done && sh2c_symbol_owns(sh, symbol, old)) {
        list->refs--;
        symbol->head.value = SH2C_PACKED_EMPTY; /* while the list may move */
        for (size_t i = 0; i < added->count; i++)
            sh2c_items_add(&list, sh2c_datum_keep(added->at[i]));
        symbol->head.value = sh2c_datum_of_items(list);
        old = 0;
    } else if (done) {
        sh2c_items *copy = sh2c_items_new(SH2C_ITEMS_LIST, list->count + added->count);
        for (size_t i = 0; i < copy->capacity; i++)
            sh2c_items_add(
                &copy, sh2c_datum_keep(i < list->count ? list->at[i] : added->at[i - list->count]));
        sh2c_symbol_assign(sh, symbol, sh2c_datum_of_items(copy));
    }
    sh2c_datum_drop(old);
    sh2c_items_drop(added);
    return done;
}

/* Too long to be a number, whatever is added to it. */
static bool is_long_string(sh2c_datum value)
{
    return value && !SH2C_IS_PACKED(value) && !sh2c_datum_items(value) &&
           sh2c_datum_span(value, NULL).size >= SH2C_INT_ROOM;
}

/* s="$s…" */
static bool append_to_string(sh2c *sh, sh2c_symbol *symbol, const sh2c_term *string)
{
    sh2c_datum old = sh2c_datum_keep(symbol->head.value);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer added = {.arena = &sh->scratch};
    bool done = sh2c_terms_spell(sh, string->items + 1, string->count - 1, &added);
    if (done) {
        sh2c_value value = {.text = (sh2c_str *)(uintptr_t)old, .has = SH2C_HAS_TEXT};
        if (sh2c_symbol_owns(sh, symbol, old))
            sh2c_symbol_assign(sh, symbol, SH2C_PACKED_EMPTY);
        sh2c_value_append(&value, sh2c_buffer_text(&added), added.size);
        sh2c_symbol_assign(sh, symbol, (uintptr_t)value.text);
    } else {
        sh2c_datum_drop(old);
    }
    sh2c_arena_release(&sh->scratch, mark);
    return done;
}

static bool assign_term(sh2c *sh, sh2c_symbol *symbol, const sh2c_term *term)
{
    sh2c_items *list = sh2c_datum_list(symbol->head.value);
    if (term->kind == SH2C_TERM_IMMEDIATE && term->op == SH2C_IMMEDIATE_CONCAT_LISTS &&
        starts_with_variable(sh, term, symbol) && list)
        return append_to_list(sh, symbol, list, term);
    if (term->kind == SH2C_TERM_STRING && starts_with_variable(sh, term, symbol) &&
        is_long_string(symbol->head.value))
        return append_to_string(sh, symbol, term);
    sh2c_datum value = sh2c_term_evaluate(sh, term);
    if (value)
        sh2c_symbol_assign(sh, symbol, value);
    return value != 0;
}

sh2c_flow sh2c_serenity_run_assignment(sh2c *sh, const void *assignment)
{
    const sh2c_serenity_assignment *it = assignment;
    sh->core.site = &it->site;
    return assign_term(sh, sh2c_symbol_of(sh, it->name), it->value) ? SH2C_GO
                                                                    : sh2c_serenity_cancel(sh);
}
