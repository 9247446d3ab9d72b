/* The parts of a word, side by side: strings are joined, and lists multiplied. */
#include "runtime/serenity/evaluate.h"

/* A string, or a flat list and which of its strings comes next. */
typedef struct product_factor {
    sh2c_datum value;
    size_t place;
} product_factor;

static sh2c_datum evaluate_factor(sh2c *sh, const sh2c_term *term)
{
    sh2c_datum value = sh2c_term_evaluate(sh, term);
    return sh2c_datum_items(value)
               ? sh2c_datum_of_items(sh2c_datum_flatten(sh, value, SH2C_TO_STRINGS))
               : value;
}

/* Gives the string that the places select, and moves them on, the last one first. */
static sh2c_datum next_of_product(product_factor *factors, size_t count, sh2c_buffer *text)
{
    text->size = 0;
    for (size_t i = 0; i < count; i++) {
        const sh2c_items *list = sh2c_datum_items(factors[i].value);
        sh2c_datum_spell(list ? list->at[factors[i].place] : factors[i].value, text);
    }
    while (count-- > 0) {
        const sh2c_items *list = sh2c_datum_items(factors[count].value);
        if (list && ++factors[count].place < list->count)
            break;
        factors[count].place = 0;
    }
    return sh2c_datum_of_bytes(text->bytes, text->size);
}

sh2c_datum sh2c_term_product(sh2c *sh, const sh2c_term *product)
{
    product_factor *factors = sh2c_arena_alloc(&sh->scratch, product->count * sizeof *factors);
    size_t count = 0;
    uint64_t total = 1;
    bool is_list = false, done = true;
    for (; count < product->count && done; count++) {
        factors[count] = (product_factor){evaluate_factor(sh, &product->items[count]), 0};
        const sh2c_items *list = sh2c_datum_items(factors[count].value);
        is_list |= list != NULL;
        total *= list ? list->count : 1;
        done = factors[count].value && (total <= SH2C_TERM_STRING_LIMIT || sh2c_term_too_many(sh));
    }
    sh2c_buffer text = {.arena = &sh->scratch};
    sh2c_datum result = 0;
    if (done && is_list) {
        sh2c_items *strings = sh2c_items_new(SH2C_ITEMS_LIST, (size_t)total);
        while (strings->count < total)
            sh2c_items_add(&strings, next_of_product(factors, count, &text));
        result = sh2c_datum_of_items(strings);
    } else if (done) {
        result = next_of_product(factors, count, &text);
    }
    while (count > 0)
        sh2c_datum_drop(factors[--count].value);
    return result;
}
