/* Ranges, and the slices that they and other indices select. */
#include "runtime/serenity/evaluate.h"
#include "runtime/support/utf8.h"

enum {
    LONGEST_RANGE = 1 << 27 /* as a list; `for` takes any */
};

static bool is_one_code_point(sh2c_span text, sh2c_int *point)
{
    uint32_t c = 0;
    bool is_one = text.size > 0 && sh2c_utf8_read(text.bytes, text.size, &c) == text.size;
    *point = c;
    return is_one;
}

static bool read_ends_of_series(sh2c *sh, sh2c_datum first, sh2c_datum last, sh2c_series *series)
{
    *series = (sh2c_series){0};
    if (sh2c_datum_as_number(first, &series->next) && sh2c_datum_as_number(last, &series->last))
        return true;
    char rooms[2][SH2C_INT_ROOM];
    sh2c_span from = sh2c_datum_span(first, rooms[0]), to = sh2c_datum_span(last, rooms[1]);
    series->of_characters = true;
    return (is_one_code_point(from, &series->next) && is_one_code_point(to, &series->last)) ||
           sh2c_term_fail(sh, "%s..%s: a range needs two numbers or two characters", from.bytes,
                          to.bytes);
}

bool sh2c_series_begin(sh2c *sh, const sh2c_term *range, sh2c_series *series)
{
    sh2c_datum first = sh2c_term_string(sh, &range->items[0]);
    sh2c_datum last = first ? sh2c_term_string(sh, &range->items[1]) : 0;
    bool begun = last && read_ends_of_series(sh, first, last, series);
    sh2c_datum_drop(first);
    sh2c_datum_drop(last);
    return begun;
}

sh2c_datum sh2c_series_next(sh2c_series *series)
{
    if (series->over)
        return 0;
    sh2c_int number = series->next;
    series->over = number == series->last;
    series->next += (number < series->last) - (number > series->last);
    if (!series->of_characters)
        return sh2c_datum_of_number(number);
    char room[SH2C_INT_ROOM];
    sh2c_buffer text = {.bytes = room, .capacity = sizeof room};
    sh2c_utf8_add(&text, (uint32_t)number);
    return sh2c_pack(room, text.size);
}

sh2c_datum sh2c_term_range(sh2c *sh, const sh2c_term *range)
{
    sh2c_series series;
    if (!sh2c_series_begin(sh, range, &series))
        return 0;
    sh2c_uint steps = series.next < series.last ? (sh2c_uint)series.last - (sh2c_uint)series.next
                                                : (sh2c_uint)series.next - (sh2c_uint)series.last;
    if (steps >= LONGEST_RANGE)
        return sh2c_term_fail(sh, "%lld..%lld: the range is too long", series.next, series.last);
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, steps + 1);
    for (sh2c_datum item; (item = sh2c_series_next(&series));)
        sh2c_items_add(&list, item);
    return sh2c_datum_of_items(list);
}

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
