/* The table of immediate functions, and those that work on strings and lists. */
#include "runtime/serenity/immediate.h"

#include "runtime/execute/serenity_hook.h"
#include "runtime/serenity/wildcard.h"
#include "runtime/support/utf8.h"

enum {
    REEXPAND_DEPTH_LIMIT = 20000 /* counting the aliases and sourced files in progress */
};

static const struct {
    sh2c_datum (*apply)(sh2c *sh, const sh2c_term *call);
    unsigned least, most;
} immediate_rows[] = {
#define ROW(id, name, least, most) [SH2C_IMMEDIATE_##id] = {sh2c_immediate_##name, least, most},
    SH2C_IMMEDIATES(ROW)
#undef ROW
};

sh2c_datum sh2c_immediate_apply(sh2c *sh, const sh2c_term *call)
{
    if (call->op == SH2C_IMMEDIATE_UNKNOWN)
        return sh2c_term_fail(sh, "%s: no such immediate function", call->text);
    unsigned least = immediate_rows[call->op].least, most = immediate_rows[call->op].most;
    if (call->count < least || call->count > most)
        return sh2c_term_fail(sh, "%s: too %s arguments", call->text,
                              call->count < least ? "few" : "many");
    return immediate_rows[call->op].apply(sh, call);
}

bool sh2c_immediate_text(sh2c *sh, const sh2c_term *call, unsigned index, const char *role,
                         sh2c_span *text)
{
    const sh2c_term *term = &call->items[index];
    *text = (sh2c_span){term->text, term->size};
    if (term->kind == SH2C_TERM_TEXT)
        return true;
    sh2c_datum value = sh2c_term_evaluate(sh, term);
    bool is_string = value && !sh2c_datum_items(value) && term->kind != SH2C_TERM_VARIABLE &&
                     term->kind != SH2C_TERM_ARGUMENT;
    if (is_string) {
        sh2c_buffer copy = {.arena = &sh->scratch};
        sh2c_datum_spell(value, &copy);
        *text = (sh2c_span){sh2c_buffer_text(&copy), copy.size};
    } else if (value) {
        sh2c_term_fail(sh, "%s: the %s must be a literal or quoted string", call->text, role);
    }
    sh2c_datum_drop(value);
    return is_string;
}

sh2c_items *sh2c_immediate_list(sh2c *sh, const sh2c_term *call)
{
    sh2c_datum value =
        sh2c_datum_resolve(sh, sh2c_term_evaluate(sh, &call->items[call->count - 1]));
    if (value && !sh2c_datum_list(value)) {
        sh2c_datum_drop(value);
        value = sh2c_term_fail(sh, "%s: expected a list, not a string", call->text);
    }
    return sh2c_datum_list(value);
}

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

bool sh2c_concatenate_terms(sh2c *sh, sh2c_items **list, const sh2c_term *terms, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sh2c_datum value = sh2c_datum_resolve(sh, sh2c_term_evaluate(sh, &terms[i]));
        if (!value)
            return false;
        const sh2c_items *inner = sh2c_datum_list(value);
        for (size_t j = 0; j < (inner ? inner->count : 1); j++)
            sh2c_items_add(list, sh2c_datum_keep(inner ? inner->at[j] : value));
        sh2c_datum_drop(value);
    }
    return true;
}

sh2c_datum sh2c_immediate_concat_lists(sh2c *sh, const sh2c_term *call)
{
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, call->count);
    if (sh2c_concatenate_terms(sh, &list, call->items, call->count))
        return sh2c_datum_of_items(list);
    sh2c_items_drop(list);
    return 0;
}

static bool any_string_matches(sh2c_span pattern, const sh2c_items *strings)
{
    char room[SH2C_INT_ROOM];
    for (size_t i = 0; i < strings->count; i++)
        if (sh2c_wildcards_match(&(sh2c_wildcards){.ignore_case = true}, pattern,
                                 sh2c_datum_span(strings->at[i], room)))
            return true;
    return false;
}

sh2c_datum sh2c_immediate_filter_glob(sh2c *sh, const sh2c_term *call)
{
    sh2c_span pattern = {call->items->text, call->items->size};
    if (call->items->kind != SH2C_TERM_GLOB &&
        !sh2c_immediate_text(sh, call, 0, "pattern", &pattern))
        return 0;
    sh2c_items *all = sh2c_items_new(SH2C_ITEMS_LIST, 0),
               *kept = sh2c_items_new(SH2C_ITEMS_LIST, 0);
    bool done = sh2c_concatenate_terms(sh, &all, &call->items[1], 1);
    for (size_t i = 0; i < all->count && done; i++) {
        sh2c_items *strings = sh2c_datum_flatten(sh, sh2c_datum_keep(all->at[i]), SH2C_TO_STRINGS);
        done = strings != NULL;
        if (done && any_string_matches(pattern, strings))
            sh2c_items_add(&kept, sh2c_datum_keep(all->at[i]));
        sh2c_items_drop(strings);
    }
    sh2c_items_drop(all);
    if (!done)
        sh2c_items_drop(kept);
    return done ? sh2c_datum_of_items(kept) : 0;
}

static bool add_reexpanded(sh2c *sh, sh2c_items **list, sh2c_datum string)
{
    char room[SH2C_INT_ROOM];
    if (sh->execute.eval_depth >= REEXPAND_DEPTH_LIMIT)
        return sh2c_term_fail(sh, "reexpand: nested too deeply (the limit is %d levels)",
                              REEXPAND_DEPTH_LIMIT);
    sh2c_arena *arena = sh2c_arena_new();
    const sh2c_site *site = sh->core.site;
    const sh2c_term *words =
        sh->execute.serenity_hook->parse_words(sh, sh2c_datum_span(string, room), arena);
    sh->execute.eval_depth++;
    bool done = words && sh2c_concatenate_terms(sh, list, words->items, words->count);
    sh->execute.eval_depth--;
    sh->core.site = site;
    sh2c_arena_drop(arena);
    return done;
}

sh2c_datum sh2c_immediate_reexpand(sh2c *sh, const sh2c_term *call)
{
    sh2c_items *strings =
        sh2c_datum_flatten(sh, sh2c_term_evaluate(sh, call->items), SH2C_TO_STRINGS);
    sh2c_items *list = strings ? sh2c_items_new(SH2C_ITEMS_LIST, 0) : NULL;
    for (size_t i = 0; list && i < strings->count; i++) {
        if (!add_reexpanded(sh, &list, strings->at[i])) {
            sh2c_items_drop(list);
            list = NULL;
        }
    }
    sh2c_items_drop(strings);
    return sh2c_datum_of_items(list);
}
