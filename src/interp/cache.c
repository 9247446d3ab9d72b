#include "src/interp/cache.h"

#include "runtime/execute/alias.h"
#include "src/interp/reader.h"

#include <stdlib.h>

enum {
    PARSE_CACHE_SLOTS = 256,
    PARSE_CACHE_TEXT_LIMIT = 32768
};

typedef struct parse_cache_slot {
    sh2c_cached_text *entry;
    uint32_t last_miss; /* the hash of the text that last asked in vain */
} parse_cache_slot;

typedef struct sh2c_parse_cache {
    parse_cache_slot slots[PARSE_CACHE_SLOTS];
} sh2c_parse_cache;

static uint64_t present_parse_stamp(const sh2c *sh)
{
    uint64_t stamp = sh2c_aliases_active(sh) ? sh->execute.alias_generation : 0;
    stamp = stamp * SH2C_DIALECT_COUNT + sh->features.dialect;
    stamp = stamp * 2 + sh->features.posix_mode;
    stamp = stamp * 2 + sh->options[SH2C_OPT_EXTGLOB];
    stamp = stamp * 2 + sh->options[SH2C_OPT_EXTQUOTE];
    return stamp * 2 + sh->options[SH2C_OPT_VERBOSE];
}

bool sh2c_cached_still_holds(const sh2c *sh, const sh2c_cached_text *cached)
{
    return cached->stamp == present_parse_stamp(sh);
}

static parse_cache_slot *parse_cache_slot_for(sh2c *sh, uint32_t hash)
{
    sh2c_interp_state *state = sh2c_interp_state_of(sh);
    if (!state->cache)
        state->cache = sh2c_alloc_zeroed(sizeof *state->cache);
    return &state->cache->slots[hash % PARSE_CACHE_SLOTS];
}

static bool cached_text_is(const sh2c *sh, const sh2c_cached_text *entry, sh2c_span text,
                           unsigned line)
{
    return entry && entry->text.size == text.size && entry->line == line &&
           sh2c_cached_still_holds(sh, entry) &&
           memcmp(entry->text.bytes, text.bytes, text.size) == 0;
}

static sh2c_cached_text *new_cached_text(const sh2c *sh, sh2c_span text, unsigned line)
{
    sh2c_arena *arena = sh2c_arena_new();
    sh2c_cached_text *entry = SH2C_NEW(arena, sh2c_cached_text);
    entry->arena = arena;
    entry->text = (sh2c_span){sh2c_arena_text(arena, text.bytes, text.size), text.size};
    entry->line = line;
    entry->stamp = present_parse_stamp(sh);
    return entry;
}

static void fill_parse_cache_slot(parse_cache_slot *slot, sh2c_cached_text *entry)
{
    if (slot->entry)
        sh2c_arena_drop(slot->entry->arena);
    slot->entry = entry;
}

/* Text that draws a warning or uses an alias is left to be read as it runs. */
typedef struct cache_parse {
    sh2c *sh;
    bool troubled;
} cache_parse;

static void note_cache_warning(void *context, const sh2c_diagnostic *diagnostic)
{
    ((cache_parse *)context)->troubled |= diagnostic->severity == SH2C_SEVERITY_WARNING;
}

static const char *note_cache_alias(void *context, const char *name, bool *global)
{
    cache_parse *parse = context;
    *global = false;
    parse->troubled |= sh2c_alias_find(parse->sh, name, strlen(name)) != NULL;
    return NULL;
}

static void parse_cached_commands(sh2c *sh, sh2c_cached_text *entry)
{
    cache_parse parse = {sh, false};
    sh2c_parse_options options = sh2c_present_parse_options(sh);
    options.alias = options.alias ? note_cache_alias : NULL;
    options.warn = note_cache_warning;
    options.context = &parse;
    sh2c_parser *parser =
        sh2c_parser_of_text(&options, entry->text.bytes, entry->text.size, entry->line);
    size_t capacity = 0;
    sh2c_parse_status status = SH2C_PARSE_BLANK;
    while (status == SH2C_PARSE_BLANK || status == SH2C_PARSE_COMMAND) {
        sh2c_parsed parsed;
        status = sh2c_parse_command(parser, entry->arena, &parsed);
        if (status != SH2C_PARSE_COMMAND)
            continue;
        entry->commands = sh2c_arena_reserve(entry->arena, entry->commands, &capacity,
                                             entry->count + 1, sizeof *entry->commands);
        entry->commands[entry->count++] =
            (sh2c_cached_command){parsed.node, {parsed.start, parsed.line}};
    }
    sh2c_parser_free(parser);
    entry->usable = status == SH2C_PARSE_END && !parse.troubled;
}

const sh2c_cached_text *sh2c_cached_commands(sh2c *sh, sh2c_span text, unsigned line)
{
    if (text.size > PARSE_CACHE_TEXT_LIMIT || sh->options[SH2C_OPT_VERBOSE])
        return NULL;
    uint32_t hash = sh2c_hash(text.bytes, text.size) + line;
    parse_cache_slot *slot = parse_cache_slot_for(sh, hash);
    if (!cached_text_is(sh, slot->entry, text, line) || slot->entry->fragment) {
        if (slot->last_miss != hash) {
            slot->last_miss = hash;
            return NULL;
        }
        fill_parse_cache_slot(slot, new_cached_text(sh, text, line));
        parse_cached_commands(sh, slot->entry);
    }
    return slot->entry->usable ? slot->entry : NULL;
}

static const sh2c_definition *parse_lone_definition(sh2c_fragment *fragment)
{
    const sh2c_node *node = sh2c_parse_program(fragment);
    if (node && node->kind == SH2C_NODE_SEQUENCE && node->as.sequence.count == 1)
        node = node->as.sequence.items[0];
    return node && node->kind == SH2C_NODE_DEFINITION ? &node->as.definition : NULL;
}

static const void *parse_fragment_of_kind(sh2c_fragment *fragment, sh2c_fragment_kind kind)
{
    switch (kind) {
    case SH2C_FRAGMENT_WORD:
        return sh2c_parse_word(fragment);
    case SH2C_FRAGMENT_DOCUMENT:
        return sh2c_parse_document(fragment);
    case SH2C_FRAGMENT_ASSIGNMENT:
        return sh2c_parse_assignment(fragment);
    case SH2C_FRAGMENT_SUBSCRIPT:
        return sh2c_parse_subscript(fragment);
    case SH2C_FRAGMENT_DEFINITION:
        return parse_lone_definition(fragment);
    }
    return NULL;
}

static sh2c_cached_text *parse_new_fragment(sh2c *sh, sh2c_fragment_kind kind, sh2c_span text,
                                            unsigned line)
{
    sh2c_cached_text *entry = new_cached_text(sh, text, line);
    sh2c_parse_options options = sh2c_present_parse_options(sh);
    options.warn = NULL;
    options.no_comments = false;
    options.extglob |= kind == SH2C_FRAGMENT_DEFINITION; /* its exporter may have had that on */
    sh2c_fragment fragment = {.options = &options,
                              .arena = entry->arena,
                              .text = entry->text.bytes,
                              .size = text.size,
                              .line = line};
    entry->fragment_kind = kind;
    entry->fragment = parse_fragment_of_kind(&fragment, kind);
    if (entry->fragment)
        return entry;
    sh2c_arena_drop(entry->arena);
    return NULL;
}

const void *sh2c_cached_fragment(sh2c *sh, sh2c_fragment_kind kind, const char *text,
                                 sh2c_arena **arena)
{
    sh2c_span span = {text, strlen(text)};
    unsigned line = sh->core.site->line > 0 ? sh->core.site->line : 1;
    parse_cache_slot *slot = parse_cache_slot_for(sh, sh2c_hash(text, span.size) + line);
    sh2c_cached_text *entry = slot->entry;
    if (!cached_text_is(sh, entry, span, line) || !entry->fragment ||
        entry->fragment_kind != kind) {
        entry = parse_new_fragment(sh, kind, span, line);
        if (!entry)
            return NULL;
        fill_parse_cache_slot(slot, entry);
    }
    *arena = sh2c_arena_keep(entry->arena);
    return entry->fragment;
}

void sh2c_parse_cache_free(sh2c_interp_state *state)
{
    for (size_t i = 0; state->cache && i < PARSE_CACHE_SLOTS; i++)
        fill_parse_cache_slot(&state->cache->slots[i], NULL);
    free(state->cache);
}
