#include "runtime/arith/cache.h"

#include "runtime/arith/arith.h"
#include "runtime/arith/parse.h"
#include "runtime/shell/error.h"

#include <stdlib.h>

enum {
    ARITH_CACHE_SLOTS = 256,
    ARITH_CACHE_TEXT_LIMIT = 256,  /* a longer text is seldom seen twice */
    ARITH_CACHE_TOTAL_LIMIT = 8192 /* bytes of text parsed before the cache starts afresh */
};

typedef struct cached_arith {
    sh2c_span text;
    const sh2c_expr *tree;
} cached_arith;

typedef struct sh2c_arith_cache {
    cached_arith slots[ARITH_CACHE_SLOTS];
    sh2c_arena arena;
    size_t total;
    sh2c_dialect dialect;
    bool posix_mode;
} sh2c_arith_cache;

static const sh2c_expr *parse_or_report(sh2c *sh, sh2c_arena *arena, sh2c_span text)
{
    sh2c_arith_error error;
    const sh2c_expr *tree = sh2c_arith_parse(arena, &sh->features, text, &error);
    if (!tree)
        sh2c_error(sh, "%.*s: %s (error token is \"%.*s\")", sh2c_quoted_size(text.size),
                   text.bytes, error.message, sh2c_quoted_size(text.size - error.offset),
                   text.bytes + error.offset);
    return tree;
}

/* Null when the cache needs emptying, but one of its trees is being evaluated. */
static sh2c_arith_cache *usable_arith_cache(sh2c *sh)
{
    if (!sh->variables.arith_cache)
        sh->variables.arith_cache = sh2c_alloc_zeroed(sizeof(sh2c_arith_cache));
    sh2c_arith_cache *cache = sh->variables.arith_cache;
    if (cache->total < ARITH_CACHE_TOTAL_LIMIT && cache->dialect == sh->features.dialect &&
        cache->posix_mode == sh->features.posix_mode)
        return cache;
    if (sh->variables.arith_depth > 0)
        return NULL;
    memset(cache->slots, 0, sizeof cache->slots);
    sh2c_arena_release(&cache->arena, (sh2c_mark){0});
    cache->total = 0;
    cache->dialect = sh->features.dialect;
    cache->posix_mode = sh->features.posix_mode;
    return cache;
}

const sh2c_expr *sh2c_arith_cached(sh2c *sh, sh2c_span text)
{
    sh2c_arith_cache *cache = text.size <= ARITH_CACHE_TEXT_LIMIT ? usable_arith_cache(sh) : NULL;
    if (!cache)
        return parse_or_report(sh, &sh->scratch, text);
    cached_arith *slot = &cache->slots[sh2c_hash(text.bytes, text.size) % ARITH_CACHE_SLOTS];
    if (!slot->tree || slot->text.size != text.size ||
        memcmp(slot->text.bytes, text.bytes, text.size) != 0) {
        cache->total += text.size + 1;
        slot->text = (sh2c_span){sh2c_arena_text(&cache->arena, text.bytes, text.size), text.size};
        slot->tree = parse_or_report(sh, &cache->arena, text);
    }
    return slot->tree;
}

void sh2c_arith_cache_free(sh2c *sh)
{
    if (sh->variables.arith_cache)
        sh2c_arena_clear(&sh->variables.arith_cache->arena);
    free(sh->variables.arith_cache);
    sh->variables.arith_cache = NULL;
}
