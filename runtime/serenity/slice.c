/* Slices: the elements of a list, or the bytes of a string, that indices select. */
#include "runtime/serenity/evaluate.h"

/* Lends the element or the byte. */
static sh2c_datum element_at_index(sh2c *sh, sh2c_datum whole, sh2c_datum index)
{
    sh2c_int number;
    if (!sh2c_datum_as_number(index, &number))
        return sh2c_term_fail(sh, "%s: an index must be a number", sh2c_datum_text(sh, index));
    sh2c_datum element = sh2c_datum_at(whole, number);
    if (element)
        return element;
    sh2c_items *list = sh2c_datum_items(whole);
    return sh2c_term_fail(
        sh, "index %lld is out of bounds: the %s has length %lld", number, list ? "list" : "string",
        list ? (sh2c_int)sh2c_items_flat(list)->count : SH2C_NUMBER_OF(sh2c_datum_length(whole)));
}

static sh2c_datum select_elements(sh2c *sh, sh2c_datum whole, const sh2c_datum *indices,
                                  size_t count)
{
    sh2c_items *list = sh2c_datum_items(whole) ? sh2c_items_new(SH2C_ITEMS_LIST, count) : NULL;
    sh2c_buffer text = {.arena = &sh->scratch};
    for (size_t i = 0; i < count; i++) {
        sh2c_datum element = element_at_index(sh, whole, indices[i]);
        if (!element) {
            sh2c_items_drop(list);
            return 0;
        }
        if (list)
            sh2c_items_add(&list, sh2c_datum_keep(element));
        else
            sh2c_datum_spell(element, &text);
    }
    return list ? sh2c_datum_of_items(list) : sh2c_datum_of_bytes(text.bytes, text.size);
}

sh2c_datum sh2c_term_slice(sh2c *sh, const sh2c_term *slice)
{
    sh2c_datum whole = sh2c_term_evaluate(sh, &slice->items[0]);
    if (sh2c_datum_items(whole) && sh2c_datum_items(whole)->impure)
        whole = sh2c_datum_of_items(sh2c_datum_flatten(sh, whole, SH2C_TO_STRINGS));
    sh2c_datum index = whole ? sh2c_term_evaluate(sh, &slice->items[1]) : 0, selected = 0;
    if (SH2C_IS_PACKED(index)) {
        selected = select_elements(sh, whole, &index, 1);
    } else {
        sh2c_items *indices = sh2c_datum_flatten(sh, index, SH2C_TO_STRINGS);
        selected = indices ? select_elements(sh, whole, indices->at, indices->count) : 0;
        sh2c_items_drop(indices);
    }
    sh2c_datum_drop(whole);
    return selected;
}
