/* The life of a pattern, the cache, and the choice of matcher. */
#include "runtime/pattern/compiled.h"
#include "runtime/support/table.h"

#include <stdlib.h>

enum {
    PATTERN_CACHE_SLOTS = 256 /* in pairs, the more recently used first */
};

static void assign_pattern(sh2c_pattern *pattern, const char *text, size_t size, unsigned flags)
{
    pattern->flags = flags;
    pattern->source.size = 0;
    sh2c_buffer_add(&pattern->source, text, size);
    sh2c_pattern_compile(pattern);
}

sh2c_pattern *sh2c_pattern_new(const char *text, size_t size, unsigned flags)
{
    sh2c_pattern *pattern = sh2c_alloc_zeroed(sizeof *pattern);
    assign_pattern(pattern, text, size, flags);
    return pattern;
}

void sh2c_pattern_free(sh2c_pattern *pattern)
{
    if (!pattern)
        return;
    sh2c_buffer_free(&pattern->source);
    sh2c_arena_clear(&pattern->storage);
    sh2c_arena_clear(&pattern->memo);
    free(pattern);
}

/* Brings the pattern up to date with the locale, and gives the text as the matchers take it. */
static inline sh2c_span prepare_match(sh2c_pattern *pattern, const char *text, size_t size)
{
    if (!pattern->suits_any_locale && pattern->locale_generation != sh2c_locale_generation())
        sh2c_pattern_compile(pattern);
    return (sh2c_span){text ? text : "", size};
}

bool sh2c_pattern_match(sh2c_pattern *pattern, const char *text, size_t size)
{
    sh2c_span subject = prepare_match(pattern, text, size);
    return pattern->needs_automaton ? sh2c_automaton_prefix(pattern, subject, true) == size
                                    : sh2c_segments_match(pattern, subject);
}

size_t sh2c_pattern_prefix(sh2c_pattern *pattern, const char *text, size_t size, bool longest)
{
    sh2c_span subject = prepare_match(pattern, text, size);
    return pattern->needs_automaton ? sh2c_automaton_prefix(pattern, subject, longest)
                                    : sh2c_segments_prefix(pattern, subject, longest);
}

size_t sh2c_pattern_suffix(sh2c_pattern *pattern, const char *text, size_t size, bool longest)
{
    sh2c_span subject = prepare_match(pattern, text, size);
    return pattern->needs_automaton ? sh2c_automaton_suffix(pattern, subject, longest)
                                    : sh2c_segments_suffix(pattern, subject, longest);
}

bool sh2c_pattern_search(sh2c_pattern *pattern, const char *text, size_t size, sh2c_span *found)
{
    sh2c_span subject = prepare_match(pattern, text, size);
    return pattern->needs_automaton ? sh2c_automaton_search(pattern, subject, found)
                                    : sh2c_segments_search(pattern, subject, found);
}

bool sh2c_pattern_is_empty(const sh2c_pattern *pattern)
{
    return pattern->count == 0;
}

sh2c_bracket *sh2c_pattern_lone_bracket(sh2c_pattern *pattern)
{
    bool is_lone = pattern->count == 1 && pattern->atoms->kind == SH2C_ATOM_BRACKET;
    return is_lone && pattern->suits_any_locale && !pattern->needs_automaton
               ? pattern->atoms->bracket
               : NULL;
}

static bool pattern_is_for(const sh2c_pattern *pattern, const char *text, size_t size,
                           unsigned flags)
{
    return pattern && pattern->source.size == size && pattern->flags == flags &&
           (size == 0 || memcmp(pattern->source.bytes, text, size) == 0);
}

sh2c_pattern *sh2c_pattern_cached(sh2c_pattern_cache *cache, const char *text, size_t size,
                                  unsigned flags)
{
    if (!cache->slots)
        cache->slots = sh2c_alloc_zeroed(PATTERN_CACHE_SLOTS * sizeof(sh2c_pattern *));
    sh2c_pattern **pair = &cache->slots[2 * (sh2c_hash(text, size) % (PATTERN_CACHE_SLOTS / 2))];
    if (pattern_is_for(pair[0], text, size, flags))
        return pair[0];
    sh2c_pattern *pattern = pair[1];
    if (!pattern)
        pattern = sh2c_pattern_new(text, size, flags);
    else if (!pattern_is_for(pattern, text, size, flags))
        assign_pattern(pattern, text, size, flags);
    pair[1] = pair[0];
    pair[0] = pattern;
    return pattern;
}

void sh2c_pattern_cache_free(sh2c_pattern_cache *cache)
{
    for (size_t i = 0; cache->slots && i < PATTERN_CACHE_SLOTS; i++)
        sh2c_pattern_free(cache->slots[i]);
    free(cache->slots);
    cache->slots = NULL;
}
