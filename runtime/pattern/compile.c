/* A pattern's text to its atoms, without recursion and in time in proportion to the text. */
#include "runtime/pattern/compiled.h"

#include "runtime/pattern/cursor.h"

/* A group whose closing parenthesis is yet to be read. */
typedef struct open_group {
    size_t open, latest;      /* its OPEN, and that or its latest BAR */
    size_t plain_parentheses; /* that are open inside it, and belong to no group */
    size_t outer_slots;       /* for a !(…): those taken outside it */
} open_group;

typedef struct pattern_reader {
    sh2c_pattern *pattern;
    pattern_cursor text;
    size_t capacity;
    char *literals; /* where the next literal bytes go, less their backslashes */
    const char **unclosed, **unclosed_end; /* the ( that lie ahead and are never closed */
    open_group *groups;
    size_t depth, group_capacity;
    size_t slots; /* taken within the innermost !(…) */
} pattern_reader;

static void find_unclosed_parentheses(pattern_reader *reader)
{
    const char **open = NULL;
    size_t count = 0, capacity = 0;
    for (pattern_cursor text = reader->text; text.at < text.end; skip_pattern_item(&text)) {
        if (*text.at == '(') {
            open = sh2c_arena_reserve(&reader->pattern->memo, open, &capacity, count + 1,
                                      sizeof *open);
            open[count++] = text.at;
        } else if (*text.at == ')' && count > 0) {
            count--;
        }
    }
    reader->unclosed = open;
    reader->unclosed_end = count > 0 ? open + count : open;
}

static bool is_never_closed(pattern_reader *reader, const char *parenthesis)
{
    while (reader->unclosed != reader->unclosed_end && *reader->unclosed < parenthesis)
        reader->unclosed++;
    return reader->unclosed != reader->unclosed_end && *reader->unclosed == parenthesis;
}

static sh2c_atom *add_atom(pattern_reader *reader, sh2c_atom_kind kind)
{
    sh2c_pattern *pattern = reader->pattern;
    pattern->atoms = sh2c_arena_reserve(&pattern->storage, pattern->atoms, &reader->capacity,
                                        pattern->count + 1, sizeof *pattern->atoms);
    sh2c_atom *atom = &pattern->atoms[pattern->count++];
    *atom = (sh2c_atom){.kind = kind, .slot = reader->slots++};
    return atom;
}

static bool last_atom_is(const sh2c_pattern *pattern, sh2c_atom_kind kind)
{
    return pattern->count > 0 && pattern->atoms[pattern->count - 1].kind == kind;
}

static void read_literal_atom(pattern_reader *reader)
{
    sh2c_pattern *pattern = reader->pattern;
    pattern_cursor *text = &reader->text;
    if (*text->at == '\\' && text->at + 1 < text->end)
        text->at++;
    uint32_t c = 0;
    size_t size =
        sh2c_decode_unless(pattern->by_bytes, text->at, (size_t)(text->end - text->at), &c);
    if (pattern->flags & SH2C_PATTERN_NOCASE) {
        add_atom(reader, SH2C_ATOM_CHAR)->c = sh2c_to_lower(c);
    } else if (pattern->needs_automaton || c >= SH2C_RAW_BYTE) {
        add_atom(reader, SH2C_ATOM_CHAR)->c = c;
    } else {
        if (!last_atom_is(pattern, SH2C_ATOM_TEXT))
            add_atom(reader, SH2C_ATOM_TEXT)->text.bytes = reader->literals;
        pattern->atoms[pattern->count - 1].text.size += size;
        memcpy(reader->literals, text->at, size);
        reader->literals += size;
    }
    text->at += size;
}

static bool read_bracket_atom(pattern_reader *reader)
{
    size_t size = bracket_size_at(&reader->text);
    if (size == 0)
        return false;
    sh2c_bracket *bracket = SH2C_NEW(&reader->pattern->storage, sh2c_bracket);
    bracket->text = reader->text.at;
    bracket->size = size;
    bracket->ignores_case = reader->pattern->flags & SH2C_PATTERN_NOCASE;
    bracket->collates = reader->pattern->flags & SH2C_PATTERN_COLLATED;
    bracket->by_bytes = reader->pattern->by_bytes;
    add_atom(reader, SH2C_ATOM_BRACKET)->bracket = bracket;
    reader->text.at += size;
    return true;
}

static bool read_group_opening(pattern_reader *reader)
{
    sh2c_pattern *pattern = reader->pattern;
    if (!at_group_opening(&reader->text, pattern->flags) ||
        is_never_closed(reader, reader->text.at + 1))
        return false;
    size_t open = pattern->count;
    add_atom(reader, SH2C_ATOM_OPEN)->c = (unsigned char)*reader->text.at;
    reader->text.at += 2;
    reader->groups = sh2c_arena_reserve(&pattern->memo, reader->groups, &reader->group_capacity,
                                        reader->depth + 1, sizeof *reader->groups);
    reader->groups[reader->depth++] = (open_group){open, open, 0, reader->slots};
    if (sh2c_atom_negates(&pattern->atoms[open]))
        reader->slots = 0;
    return true;
}

static void close_pattern_group(pattern_reader *reader)
{
    const open_group *group = &reader->groups[--reader->depth];
    sh2c_atom *atoms = reader->pattern->atoms;
    for (size_t i = group->open; i != group->latest; i = atoms[i].link.next)
        atoms[i].link.end = group->latest;
    if (sh2c_atom_negates(&atoms[group->open]))
        reader->slots = group->outer_slots;
}

/* Reads the | or ) that ends an alternative of the innermost group, if that is what is here. */
static bool read_alternative_end(pattern_reader *reader)
{
    open_group *group = &reader->groups[reader->depth - 1];
    char c = *reader->text.at;
    if (group->plain_parentheses > 0 || (c != '|' && c != ')')) {
        group->plain_parentheses += (size_t)(c == '(');
        group->plain_parentheses -= (size_t)(c == ')');
        return false;
    }
    sh2c_pattern *pattern = reader->pattern;
    pattern->atoms[group->latest].link.next = pattern->count;
    group->latest = pattern->count;
    add_atom(reader, c == '|' ? SH2C_ATOM_BAR : SH2C_ATOM_CLOSE)->link.next = group->open;
    reader->text.at++;
    if (c == ')')
        close_pattern_group(reader);
    return true;
}

static void read_atom(pattern_reader *reader)
{
    if (read_group_opening(reader) || (reader->depth > 0 && read_alternative_end(reader)))
        return;
    if (*reader->text.at == '*') {
        if (!last_atom_is(reader->pattern, SH2C_ATOM_STAR))
            add_atom(reader, SH2C_ATOM_STAR);
        reader->text.at++;
    } else if (*reader->text.at == '?') {
        add_atom(reader, SH2C_ATOM_ANY);
        reader->text.at++;
    } else if (!read_bracket_atom(reader)) {
        read_literal_atom(reader);
    }
}

static void locate_stars(sh2c_pattern *pattern)
{
    pattern->first_star = pattern->last_star = pattern->count;
    for (size_t i = 0; i < pattern->count; i++) {
        if (pattern->atoms[i].kind != SH2C_ATOM_STAR)
            continue;
        if (pattern->first_star == pattern->count)
            pattern->first_star = i;
        pattern->last_star = i;
    }
}

static bool has_invalid_character(const char *text, size_t size)
{
    uint32_t c = 0;
    for (size_t at = 0; at < size && c < SH2C_RAW_BYTE;)
        at += sh2c_decode(text + at, size - at, &c);
    return c >= SH2C_RAW_BYTE && sh2c_locale_is_multibyte();
}

void sh2c_pattern_compile(sh2c_pattern *pattern)
{
    const char *text = sh2c_buffer_text(&pattern->source);
    size_t size = pattern->source.size;
    sh2c_arena_release(&pattern->storage, (sh2c_mark){0});
    pattern->atoms = NULL;
    pattern->count = 0;
    pattern->suits_any_locale =
        sh2c_is_ascii(text, size) && !(pattern->flags & SH2C_PATTERN_COLLATED);
    pattern->locale_generation = sh2c_locale_generation();
    bool may_have_groups = (pattern->flags & SH2C_PATTERN_EXTENDED) && memchr(text, '(', size);
    pattern->by_bytes = !pattern->suits_any_locale && has_invalid_character(text, size);
    pattern->needs_automaton =
        may_have_groups || pattern->by_bytes || (pattern->flags & SH2C_PATTERN_PATHNAME);
    pattern_reader reader = {
        .pattern = pattern,
        .text = {text, text + size, false},
        .literals = sh2c_arena_alloc(&pattern->storage, size + 1),
    };
    if (may_have_groups)
        find_unclosed_parentheses(&reader);
    while (reader.text.at < reader.text.end)
        read_atom(&reader);
    add_atom(&reader, SH2C_ATOM_END);
    pattern->count--;
    locate_stars(pattern);
    sh2c_arena_release(&pattern->memo, (sh2c_mark){0});
}
