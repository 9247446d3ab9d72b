/* ${length …} and ${length_across …} */
#include "runtime/serenity/immediate.h"

typedef enum length_mode {
    LENGTH_MISNAMED,
    LENGTH_INFERRED,
    LENGTH_OF_STRING,
    LENGTH_OF_LIST
} length_mode;

static length_mode named_length_mode(sh2c *sh, const sh2c_term *call)
{
    if (call->count == 1)
        return LENGTH_INFERRED;
    const char *word = call->items->kind == SH2C_TERM_TEXT ? call->items->text : "";
    if (sh2c_same(word, "string") || sh2c_same(word, "list"))
        return *word == 's' ? LENGTH_OF_STRING : LENGTH_OF_LIST;
    sh2c_term_fail(sh, "%s: the mode must be `string' or `list'", call->text);
    return LENGTH_MISNAMED;
}

/* Takes over the value. */
static sh2c_datum measure_value(sh2c *sh, const sh2c_term *call, sh2c_datum value, length_mode mode)
{
    value = sh2c_datum_resolve(sh, value);
    bool is_list = sh2c_datum_list(value);
    sh2c_datum length = sh2c_datum_length(value);
    sh2c_datum_drop(value);
    if (is_list && mode == LENGTH_OF_STRING)
        return sh2c_term_fail(sh, "%s: this is a list; write `%s list' to count its elements",
                              call->text, call->text);
    return length && !is_list && mode == LENGTH_OF_LIST ? SH2C_PACK_NUMBER(1) : length;
}

static length_mode length_mode_of_term(const sh2c_term *term)
{
    if (term->kind == SH2C_TERM_IMMEDIATE)
        return LENGTH_OF_LIST;
    bool needs_word = term->kind == SH2C_TERM_CAPTURE || term->kind == SH2C_TERM_BRACES ||
                      term->kind == SH2C_TERM_RANGE || term->kind == SH2C_TERM_SPECIAL;
    return needs_word ? LENGTH_OF_STRING : LENGTH_INFERRED;
}

sh2c_datum sh2c_immediate_length(sh2c *sh, const sh2c_term *call)
{
    const sh2c_term *term = &call->items[call->count - 1];
    length_mode mode = call->count == 1 ? length_mode_of_term(term) : named_length_mode(sh, call);
    return mode == LENGTH_MISNAMED ? 0
                                   : measure_value(sh, call, sh2c_term_evaluate(sh, term), mode);
}

sh2c_datum sh2c_immediate_length_across(sh2c *sh, const sh2c_term *call)
{
    length_mode mode = named_length_mode(sh, call);
    sh2c_items *list = mode == LENGTH_MISNAMED ? NULL : sh2c_immediate_list(sh, call);
    sh2c_items *lengths = list ? sh2c_items_new(SH2C_ITEMS_LIST, list->count) : NULL;
    for (size_t i = 0; lengths && i < list->count; i++) {
        sh2c_datum length = measure_value(sh, call, sh2c_datum_keep(list->at[i]), mode);
        if (length) {
            sh2c_items_add(&lengths, length);
        } else {
            sh2c_items_drop(lengths);
            lengths = NULL;
        }
    }
    sh2c_items_drop(list);
    return sh2c_datum_of_items(lengths);
}
