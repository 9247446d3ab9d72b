/* A pattern's text to its atoms, and the questions that can be asked of the text alone. Nothing
 * recurses, and each takes time in proportion to the text. */
#include "runtime/pattern/compiled.h"

/* A place in a pattern's text. */
typedef struct pattern_cursor {
    const char *at, *end;
    bool past_unclosed_bracket;
} pattern_cursor;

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

static size_t pattern_char_size(const char *at, const char *end)
{
    uint32_t c = 0;
    return sh2c_decode(at, (size_t)(end - at), &c);
}

/* The size of the bracket expression here, or 0. Past one that is never closed, any ] that is left
 * belongs to a member such as [:alpha:], so only the likes of that are worth looking for. */
static size_t bracket_size_at(pattern_cursor *text)
{
    if (*text->at != '[')
        return 0;
    size_t reach = (size_t)(text->end - text->at);
    if (text->past_unclosed_bracket && reach > SH2C_LONGEST_NAMED_MEMBER)
        reach = SH2C_LONGEST_NAMED_MEMBER;
    size_t size = sh2c_bracket_size(text->at, reach);
    text->past_unclosed_bracket |= size == 0;
    return size;
}

/* Moves past one character, escaped character or bracket expression. True for the last. */
static bool skip_pattern_item(pattern_cursor *text)
{
    size_t bracket = bracket_size_at(text);
    if (*text->at == '\\' && text->at + 1 < text->end)
        text->at++;
    text->at += bracket > 0 ? bracket : pattern_char_size(text->at, text->end);
    return bracket > 0;
}

static bool at_group_opening(const pattern_cursor *text, unsigned flags)
{
    return (flags & SH2C_PATTERN_EXTENDED) && text->end - text->at > 2 && text->at[1] == '(' &&
           strchr("?*+@!", *text->at);
}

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
    size_t size = sh2c_decode(text->at, (size_t)(text->end - text->at), &c);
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
    pattern->needs_automaton = may_have_groups || (pattern->flags & SH2C_PATTERN_PATHNAME);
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

/* Of the groups that are open, the latest would be the first to close. */
bool sh2c_pattern_has_magic(const char *text, size_t size, unsigned flags)
{
    size_t depth = 0; /* of parentheses, from the latest group's */
    for (pattern_cursor rest = {text, text + size, false}; rest.at < rest.end;) {
        char c = *rest.at;
        if (c == '*' || c == '?' || (c == ')' && depth == 1))
            return true;
        if (at_group_opening(&rest, flags)) {
            depth = 1;
            rest.at++;
        } else if (depth > 0) {
            depth += (size_t)(c == '(');
            depth -= (size_t)(c == ')');
        }
        if (skip_pattern_item(&rest))
            return true;
    }
    return false;
}

size_t sh2c_pattern_depth(const char *text, size_t size)
{
    size_t depth = 0, deepest = 0;
    for (pattern_cursor rest = {text, text + size, false}; rest.at < rest.end;
         skip_pattern_item(&rest)) {
        depth += (size_t)(*rest.at == '(');
        depth -= (size_t)(*rest.at == ')' && depth > 0);
        deepest = depth > deepest ? depth : deepest;
    }
    return deepest;
}

bool sh2c_pattern_has_lone_backslash(const char *text, size_t size)
{
    size_t run = 0;
    while (run < size && text[size - 1 - run] == '\\')
        run++;
    return run % 2 == 1;
}

void sh2c_pattern_escape(sh2c_buffer *out, const char *text, size_t size)
{
    static const bool special[256] = {
        ['\\'] = 1, ['*'] = 1, ['?'] = 1, ['['] = 1, [']'] = 1, ['('] = 1,
        [')'] = 1,  ['|'] = 1, ['!'] = 1, ['@'] = 1, ['+'] = 1, ['-'] = 1,
        ['^'] = 1,  [':'] = 1, ['='] = 1, ['.'] = 1, ['#'] = 1, ['%'] = 1,
    };
    /* One left dangling in `out` must not escape what comes now. */
    if (size > 0 && sh2c_pattern_has_lone_backslash(out->bytes, out->size))
        sh2c_buffer_add_char(out, '\\');
    const char *end = text + size;
    char *start = sh2c_buffer_room(out, 2 * size);
    char *to = start;
    while (text < end) {
        if (special[(unsigned char)*text])
            *to++ = '\\';
        for (size_t left = pattern_char_size(text, end); left > 0; left--)
            *to++ = *text++;
    }
    out->size += (size_t)(to - start);
}

void sh2c_pattern_unescape(sh2c_buffer *out, const char *text, size_t size)
{
    for (const char *end = text + size; text < end;) {
        if (*text == '\\' && text + 1 < end)
            text++;
        size_t length = pattern_char_size(text, end);
        sh2c_buffer_add(out, text, length);
        text += length;
    }
}
