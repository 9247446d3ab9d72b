/* From nested values to strings, which is when globs are expanded. */
#include "runtime/expand/glob.h"
#include "runtime/serenity/evaluate.h"

void sh2c_items_add_matches(sh2c *sh, sh2c_items **list, const char *pattern)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_list paths = {.arena = &sh->scratch};
    bool skipped_dots = sh->options[SH2C_OPT_GLOBSKIPDOTS];
    sh->options[SH2C_OPT_GLOBSKIPDOTS] = true;
    if (sh2c_glob(sh, pattern, strlen(pattern), &paths) > 1)
        sh2c_sort_bytewise(paths.items, paths.count);
    sh->options[SH2C_OPT_GLOBSKIPDOTS] = skipped_dots;
    for (size_t i = 0; i < paths.count; i++)
        sh2c_items_add(list, sh2c_datum_of_text(paths.items[i]));
    sh2c_arena_release(&sh->scratch, mark);
}

static bool add_flattened_leaf(sh2c *sh, sh2c_items **list, sh2c_datum leaf, sh2c_flattening how)
{
    const sh2c_items *items = sh2c_datum_items(leaf);
    if (!items || items->kind != SH2C_ITEMS_GLOB) {
        if (!items || how == SH2C_TO_COMMAND)
            sh2c_items_add(list, sh2c_datum_keep(leaf));
        return true;
    }
    if (how == SH2C_TO_PATTERNS) {
        sh2c_items_add(list, sh2c_datum_keep(items->at[0]));
        return true;
    }
    char room[SH2C_INT_ROOM];
    const char *pattern = sh2c_datum_span(items->at[0], room).bytes;
    size_t count = (*list)->count;
    sh2c_items_add_matches(sh, list, pattern);
    return (*list)->count > count || sh2c_term_fail(sh, "%s: no file matches", pattern);
}

bool sh2c_datum_flatten_into(sh2c *sh, sh2c_items **list, sh2c_datum value, sh2c_flattening how)
{
    const sh2c_items *items = sh2c_datum_items(value);
    bool done = value != 0;
    if (!items) {
        if (done)
            sh2c_items_add(list, value);
        return done;
    }
    if (items->impure) {
        sh2c_items *leaves = sh2c_items_new(SH2C_ITEMS_LIST, items->count);
        sh2c_items_gather(&leaves, value);
        for (size_t i = 0; i < leaves->count && done; i++)
            done = add_flattened_leaf(sh, list, leaves->at[i], how);
        sh2c_items_drop(leaves);
    } else {
        sh2c_items_gather(list, value);
    }
    sh2c_datum_drop(value);
    return done;
}

sh2c_items *sh2c_datum_flatten(sh2c *sh, sh2c_datum value, sh2c_flattening how)
{
    sh2c_items *list = sh2c_datum_list(value);
    if (list && !list->nested)
        return list;
    list = sh2c_items_new(SH2C_ITEMS_LIST, 1);
    if (sh2c_datum_flatten_into(sh, &list, value, how))
        return list;
    sh2c_items_drop(list);
    return NULL;
}

sh2c_datum sh2c_datum_join(sh2c *sh, sh2c_datum value, sh2c_span separator)
{
    if (!sh2c_datum_items(value))
        return value;
    sh2c_items *strings = sh2c_datum_flatten(sh, value, SH2C_TO_STRINGS);
    if (!strings)
        return 0;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer text = {.arena = &sh->scratch};
    for (size_t i = 0; i < strings->count && strings->count > 1; i++) {
        sh2c_buffer_add(&text, separator.bytes, i > 0 ? separator.size : 0);
        sh2c_datum_spell(strings->at[i], &text);
    }
    sh2c_datum joined = strings->count == 1 ? sh2c_datum_keep(strings->at[0])
                                            : sh2c_datum_of_bytes(text.bytes, text.size);
    sh2c_arena_release(&sh->scratch, mark);
    sh2c_items_drop(strings);
    return joined;
}

sh2c_datum sh2c_datum_resolve(sh2c *sh, sh2c_datum value)
{
    if (!sh2c_datum_items(value) || sh2c_datum_list(value))
        return value;
    return sh2c_datum_of_items(sh2c_datum_flatten(sh, value, SH2C_TO_STRINGS));
}
