/* Ranges of numbers or characters. */
#include "runtime/serenity/evaluate.h"
#include "runtime/support/utf8.h"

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
    if (steps >= SH2C_TERM_STRING_LIMIT)
        return sh2c_term_too_many(sh);
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, steps + 1);
    for (sh2c_datum item; (item = sh2c_series_next(&series));)
        sh2c_items_add(&list, item);
    return sh2c_datum_of_items(list);
}
