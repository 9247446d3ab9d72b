/* A pattern's text to its atoms, and the questions that can be asked of the text alone. */
#include "runtime/pattern/compiled.h"

enum {
    PATTERN_GROUP_DEPTH_LIMIT = 64 /* parentheses nested deeper are literal */
};

typedef struct pattern_reader {
    sh2c_pattern *pattern;
    const char *at;
    size_t capacity;
    char *literals; /* where the next literal bytes go, less their backslashes */
} pattern_reader;

static size_t pattern_char_size(const char *at, const char *end)
{
    uint32_t c = 0;
    return sh2c_decode(at, (size_t)(end - at), &c);
}

/* Past one character, escaped character or bracket expression. */
static const char *skip_pattern_item(const char *at, const char *end)
{
    size_t bracket = *at == '[' ? sh2c_bracket_size(at, (size_t)(end - at)) : 0;
    if (bracket > 0)
        return at + bracket;
    if (*at == '\\' && at + 1 < end)
        at++;
    return at + pattern_char_size(at, end);
}

/* The first `stop` or ) outside parentheses, or `end`. */
static const char *find_outside_parentheses(const char *at, const char *end, char stop)
{
    for (size_t depth = 0; at < end; at = skip_pattern_item(at, end)) {
        if (depth == 0 && (*at == stop || *at == ')'))
            break;
        depth += (size_t)(*at == '(');
        depth -= (size_t)(*at == ')');
    }
    return at;
}

/* The ) of the group that opens at `at`; null if none does. */
static const char *pattern_group_end(const char *at, const char *end, unsigned flags)
{
    if (!(flags & SH2C_PATTERN_EXTENDED) || end - at < 3 || at[1] != '(' || !strchr("?*+@!", *at))
        return NULL;
    const char *close = find_outside_parentheses(at + 2, end, ')');
    return close < end ? close : NULL;
}

static sh2c_atom *add_atom(pattern_reader *reader, sh2c_atom_kind kind)
{
    sh2c_pattern *pattern = reader->pattern;
    pattern->atoms = sh2c_arena_reserve(&pattern->storage, pattern->atoms, &reader->capacity,
                                        pattern->count + 1, sizeof *pattern->atoms);
    sh2c_atom *atom = &pattern->atoms[pattern->count++];
    *atom = (sh2c_atom){.kind = kind};
    return atom;
}

static bool last_atom_is(const sh2c_pattern *pattern, sh2c_atom_kind kind)
{
    return pattern->count > 0 && pattern->atoms[pattern->count - 1].kind == kind;
}

static void read_literal_atom(pattern_reader *reader, const char *end)
{
    sh2c_pattern *pattern = reader->pattern;
    if (*reader->at == '\\' && reader->at + 1 < end)
        reader->at++;
    uint32_t c = 0;
    size_t size = sh2c_decode(reader->at, (size_t)(end - reader->at), &c);
    if (pattern->flags & SH2C_PATTERN_NOCASE) {
        add_atom(reader, SH2C_ATOM_CHAR)->c = sh2c_to_lower(c);
    } else if (pattern->needs_automaton || c >= SH2C_RAW_BYTE) {
        add_atom(reader, SH2C_ATOM_CHAR)->c = c;
    } else {
        if (!last_atom_is(pattern, SH2C_ATOM_TEXT))
            add_atom(reader, SH2C_ATOM_TEXT)->text.bytes = reader->literals;
        pattern->atoms[pattern->count - 1].text.size += size;
        memcpy(reader->literals, reader->at, size);
        reader->literals += size;
    }
    reader->at += size;
}

static bool read_bracket_atom(pattern_reader *reader, const char *end)
{
    if (*reader->at != '[')
        return false;
    size_t size = sh2c_bracket_size(reader->at, (size_t)(end - reader->at));
    if (size == 0)
        return false;
    sh2c_bracket *bracket = SH2C_NEW(&reader->pattern->storage, sh2c_bracket);
    bracket->text = reader->at;
    bracket->size = size;
    bracket->ignores_case = reader->pattern->flags & SH2C_PATTERN_NOCASE;
    add_atom(reader, SH2C_ATOM_BRACKET)->bracket = bracket;
    reader->at += size;
    return true;
}

static void read_atoms(pattern_reader *reader, const char *end, unsigned depth);

static void read_pattern_group(pattern_reader *reader, const char *close, unsigned depth)
{
    sh2c_pattern *pattern = reader->pattern;
    size_t open = pattern->count;
    add_atom(reader, SH2C_ATOM_OPEN)->c = (unsigned char)*reader->at;
    reader->at += 2;
    for (size_t previous = open; reader->at <= close; reader->at++) {
        read_atoms(reader, find_outside_parentheses(reader->at, close, '|'), depth + 1);
        pattern->atoms[previous].link.next = pattern->count;
        previous = pattern->count;
        add_atom(reader, reader->at < close ? SH2C_ATOM_BAR : SH2C_ATOM_CLOSE)->link.next = open;
    }
    size_t end = pattern->count - 1;
    for (size_t i = open; i != end; i = pattern->atoms[i].link.next)
        pattern->atoms[i].link.end = end;
}

static void read_atoms(pattern_reader *reader, const char *end, unsigned depth)
{
    sh2c_pattern *pattern = reader->pattern;
    while (reader->at < end) {
        const char *close = depth < PATTERN_GROUP_DEPTH_LIMIT
                                ? pattern_group_end(reader->at, end, pattern->flags)
                                : NULL;
        if (close) {
            read_pattern_group(reader, close, depth);
        } else if (*reader->at == '*') {
            if (!last_atom_is(pattern, SH2C_ATOM_STAR))
                add_atom(reader, SH2C_ATOM_STAR);
            reader->at++;
        } else if (*reader->at == '?') {
            add_atom(reader, SH2C_ATOM_ANY);
            reader->at++;
        } else if (!read_bracket_atom(reader, end)) {
            read_literal_atom(reader, end);
        }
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
    pattern->is_ascii = sh2c_is_ascii(text, size);
    pattern->locale_generation = sh2c_locale_generation();
    pattern->needs_automaton =
        (pattern->flags & SH2C_PATTERN_PATHNAME) ||
        ((pattern->flags & SH2C_PATTERN_EXTENDED) && memchr(text, '(', size));
    pattern_reader reader = {
        .pattern = pattern,
        .at = text,
        .literals = sh2c_arena_alloc(&pattern->storage, size + 1),
    };
    read_atoms(&reader, text + size, 0);
    add_atom(&reader, SH2C_ATOM_END);
    pattern->count--;
    locate_stars(pattern);
}

bool sh2c_pattern_has_magic(const char *text, size_t size, unsigned flags)
{
    const char *end = text + size;
    for (const char *at = text; at < end;) {
        if (*at == '*' || *at == '?' || pattern_group_end(at, end, flags))
            return true;
        const char *next = skip_pattern_item(at, end);
        if (*at == '[' && next > at + 1)
            return true;
        at = next;
    }
    return false;
}

void sh2c_pattern_escape(sh2c_buffer *out, const char *text, size_t size)
{
    static const bool special[256] = {
        ['\\'] = 1, ['*'] = 1, ['?'] = 1, ['['] = 1, [']'] = 1, ['('] = 1,
        [')'] = 1,  ['|'] = 1, ['!'] = 1, ['@'] = 1, ['+'] = 1, ['-'] = 1,
        ['^'] = 1,  [':'] = 1, ['='] = 1, ['.'] = 1, ['#'] = 1, ['%'] = 1,
    };
    size_t backslashes = 0; /* one left dangling in `out` must not escape what comes now */
    while (backslashes < out->size && out->bytes[out->size - 1 - backslashes] == '\\')
        backslashes++;
    if (backslashes % 2 && size > 0)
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
