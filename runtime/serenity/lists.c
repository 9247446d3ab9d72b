/* The immediate functions that gather a list: concat_lists, filter_glob and reexpand. */
#include "runtime/execute/serenity_hook.h"
#include "runtime/serenity/immediate.h"
#include "runtime/serenity/wildcard.h"

enum {
    REEXPAND_DEPTH_LIMIT = 20000 /* counting the aliases and sourced files in progress */
};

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
