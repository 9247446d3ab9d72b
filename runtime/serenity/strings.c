/* The immediate functions that cut strings and join them. */
#include "runtime/serenity/immediate.h"
#include "runtime/support/utf8.h"

static sh2c_datum split_string(sh2c_datum string, sh2c_span delimiter, bool keeps_empty)
{
    char room[SH2C_INT_ROOM];
    sh2c_span text = sh2c_datum_span(string, room);
    sh2c_items *pieces = sh2c_items_new(SH2C_ITEMS_LIST, 4);
    const char *end = text.bytes + text.size;
    for (const char *at = text.bytes; at && text.size > 0;) {
        uint32_t c;
        const char *cut = delimiter.size > 0
                              ? memmem(at, (size_t)(end - at), delimiter.bytes, delimiter.size)
                              : at + sh2c_utf8_read(at, (size_t)(end - at), &c);
        size_t size = (size_t)((cut ? cut : end) - at);
        if (size > 0 || keeps_empty)
            sh2c_items_add(&pieces, sh2c_datum_of_bytes(at, size));
        at = cut && cut < end ? cut + delimiter.size : NULL;
    }
    return sh2c_datum_of_items(pieces);
}

sh2c_datum sh2c_immediate_split(sh2c *sh, const sh2c_term *call)
{
    sh2c_span delimiter;
    if (!sh2c_immediate_text(sh, call, 0, "delimiter", &delimiter))
        return 0;
    sh2c_datum value = sh2c_term_evaluate(sh, &call->items[1]);
    bool keeps_empty = sh2c_serenity_of(sh)->keeps_empty_pieces;
    if (value && !sh2c_datum_items(value)) {
        sh2c_datum pieces = split_string(value, delimiter, keeps_empty);
        sh2c_datum_drop(value);
        return pieces;
    }
    sh2c_items *strings = sh2c_datum_flatten(sh, value, SH2C_TO_STRINGS);
    sh2c_items *lists = strings ? sh2c_items_new(SH2C_ITEMS_LIST, strings->count) : NULL;
    for (size_t i = 0; strings && i < strings->count; i++)
        sh2c_items_add(&lists, split_string(strings->at[i], delimiter, keeps_empty));
    sh2c_items_drop(strings);
    return sh2c_datum_of_items(lists);
}

sh2c_datum sh2c_immediate_join(sh2c *sh, const sh2c_term *call)
{
    sh2c_span delimiter;
    if (!sh2c_immediate_text(sh, call, 0, "delimiter", &delimiter))
        return 0;
    return sh2c_datum_join(sh, sh2c_datum_of_items(sh2c_immediate_list(sh, call)), delimiter);
}

static sh2c_datum remove_affix(sh2c *sh, const sh2c_term *call, bool at_end)
{
    sh2c_span affix;
    if (!sh2c_immediate_text(sh, call, 0, at_end ? "suffix" : "prefix", &affix))
        return 0;
    sh2c_items *strings =
        sh2c_datum_flatten(sh, sh2c_term_evaluate(sh, &call->items[1]), SH2C_TO_STRINGS);
    sh2c_items *results = strings ? sh2c_items_new(SH2C_ITEMS_LIST, strings->count) : NULL;
    for (size_t i = 0; strings && i < strings->count; i++) {
        char room[SH2C_INT_ROOM];
        sh2c_span text = sh2c_datum_span(strings->at[i], room);
        size_t rest = text.size - affix.size;
        bool has_affix = text.size >= affix.size &&
                         memcmp(text.bytes + (at_end ? rest : 0), affix.bytes, affix.size) == 0;
        sh2c_items_add(&results,
                       has_affix ? sh2c_datum_of_bytes(text.bytes + (at_end ? 0 : affix.size), rest)
                                 : sh2c_datum_keep(strings->at[i]));
    }
    sh2c_items_drop(strings);
    return sh2c_datum_of_items(results);
}

sh2c_datum sh2c_immediate_remove_prefix(sh2c *sh, const sh2c_term *call)
{
    return remove_affix(sh, call, false);
}

sh2c_datum sh2c_immediate_remove_suffix(sh2c *sh, const sh2c_term *call)
{
    return remove_affix(sh, call, true);
}
