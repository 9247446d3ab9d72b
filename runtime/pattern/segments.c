/* Matching patterns that have no groups.
 *
 * Each segment between stars takes a fixed number of characters, so putting it as early as it
 * fits never spoils the match, and nothing is tried twice. A segment that is one run of text is a
 * memcmp or a memmem, which covers the common shapes: literal, prefix, suffix and contains.
 *
 * A segment is named by its first atom going forwards, and by the atom after it going backwards.
 * Positions are byte offsets, with SH2C_NO_MATCH for failure. */
#include "runtime/pattern/compiled.h"

enum {
    LONGEST_UTF8_CHAR = 4
};

static size_t char_size_at(sh2c_span text, size_t at)
{
    uint32_t c = 0;
    return sh2c_decode(text.bytes + at, text.size - at, &c);
}

static bool is_utf8_tail(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The start of the character that holds the byte at `at`. */
static size_t char_start_around(sh2c_span text, size_t at)
{
    if (!sh2c_locale_is_multibyte())
        return at;
    if (sh2c_locale_is_utf8()) {
        size_t start = at;
        while (start > 0 && at - start < LONGEST_UTF8_CHAR - 1 && is_utf8_tail(text.bytes[start]))
            start--;
        return start + char_size_at(text, start) > at ? start : at;
    }
    size_t start = 0; /* other encodings can only be read forwards */
    for (size_t next = 0; next <= at; next += char_size_at(text, next))
        start = next;
    return start;
}

/* In every encoding, what follows the first byte of a character is, or comes after, a high one. */
static inline bool is_char_start(sh2c_span text, size_t at)
{
    return at == 0 || ((text.bytes[at] | text.bytes[at - 1]) & 0x80) == 0 ||
           char_start_around(text, at) == at;
}

/* Where the character that ends at `at` > 0 starts. */
static inline size_t start_of_char_before(const char *text, size_t at)
{
    if (at == 1 || ((text[at - 1] | text[at - 2]) & 0x80) == 0)
        return at - 1;
    return char_start_around((sh2c_span){text, at}, at - 1);
}

static inline bool ends_segment(const sh2c_atom *atom)
{
    return atom->kind <= SH2C_ATOM_STAR;
}

static inline bool has_bytes_at(const char *text, sh2c_span bytes)
{
    return *text == *bytes.bytes && (bytes.size == 1 || memcmp(text, bytes.bytes, bytes.size) == 0);
}

/* Where the segment ends if it starts at `at`. */
static inline size_t segment_from(const sh2c_pattern *pattern, const sh2c_atom *atom,
                                  sh2c_span text, size_t at)
{
    for (; !ends_segment(atom); atom++) {
        if (at == text.size)
            return SH2C_NO_MATCH;
        if (atom->kind == SH2C_ATOM_TEXT) {
            if (atom->text.size > text.size - at || !has_bytes_at(text.bytes + at, atom->text))
                return SH2C_NO_MATCH;
            at += atom->text.size;
            continue;
        }
        uint32_t c = 0;
        at += sh2c_decode(text.bytes + at, text.size - at, &c);
        if (!sh2c_atom_takes(atom, c, pattern->flags))
            return SH2C_NO_MATCH;
    }
    return at;
}

/* Where the segment starts if it ends at `at`, as long as that is not before `floor`. */
static size_t segment_until(const sh2c_pattern *pattern, const sh2c_atom *after, sh2c_span text,
                            size_t floor, size_t at)
{
    while (after > pattern->atoms && !ends_segment(--after)) {
        if (at == floor)
            return SH2C_NO_MATCH;
        if (after->kind == SH2C_ATOM_TEXT) {
            if (after->text.size > at - floor)
                return SH2C_NO_MATCH;
            at -= after->text.size;
            if (!has_bytes_at(text.bytes + at, after->text) || !is_char_start(text, at))
                return SH2C_NO_MATCH;
            continue;
        }
        size_t end = at;
        at = start_of_char_before(text.bytes, at);
        uint32_t c = 0;
        sh2c_decode(text.bytes + at, end - at, &c);
        if (!sh2c_atom_takes(after, c, pattern->flags))
            return SH2C_NO_MATCH;
    }
    return at;
}

static size_t find_text_atom(const sh2c_atom *atom, sh2c_span text, size_t at)
{
    for (; at < text.size; at++) {
        const char *from = text.bytes + at;
        const char *found = atom->text.size == 1
                                ? memchr(from, *atom->text.bytes, text.size - at)
                                : memmem(from, text.size - at, atom->text.bytes, atom->text.size);
        if (!found)
            break;
        at = (size_t)(found - text.bytes);
        if (is_char_start(text, at))
            return at;
    }
    return SH2C_NO_MATCH;
}

/* Passes the ASCII characters that the bracket lacks. */
static size_t skip_to_bracket(sh2c_bracket *bracket, sh2c_span text, size_t at)
{
    const unsigned char *bytes = (const unsigned char *)text.bytes;
    while (at < text.size && bytes[at] < 0x80 && !sh2c_bracket_has(bracket, bytes[at]))
        at++;
    return at;
}

/* Where the first occurrence from `*start` on ends; `*start` becomes where it starts. */
static size_t first_segment(const sh2c_pattern *pattern, const sh2c_atom *atom, sh2c_span text,
                            size_t *start)
{
    for (size_t at = *start;; at += char_size_at(text, at)) {
        if (atom->kind == SH2C_ATOM_TEXT)
            at = find_text_atom(atom, text, at);
        else if (atom->kind == SH2C_ATOM_BRACKET)
            at = skip_to_bracket(atom->bracket, text, at);
        if (at == SH2C_NO_MATCH)
            return at;
        size_t end = segment_from(pattern, atom, text, at);
        *start = at;
        if (end != SH2C_NO_MATCH || at == text.size)
            return end;
    }
}

/* Where the last occurrence within `floor` and `*end` starts; `*end` becomes where it ends. */
static size_t last_segment(const sh2c_pattern *pattern, const sh2c_atom *after, sh2c_span text,
                           size_t floor, size_t *end)
{
    bool ends_in_text = after > pattern->atoms && after[-1].kind == SH2C_ATOM_TEXT;
    for (size_t at = *end;; at = ends_in_text ? at - 1 : start_of_char_before(text.bytes, at)) {
        if (ends_in_text) {
            char last = after[-1].text.bytes[after[-1].text.size - 1];
            const char *found = memrchr(text.bytes + floor, last, at - floor);
            if (!found)
                return SH2C_NO_MATCH;
            at = (size_t)(found + 1 - text.bytes);
        }
        size_t start = segment_until(pattern, after, text, floor, at);
        *end = at;
        if (start != SH2C_NO_MATCH || at == floor)
            return start;
    }
}

/* Places the segments between the first star and the last as early as they go, from `at`. */
static size_t place_middle_early(const sh2c_pattern *pattern, sh2c_span text, size_t at)
{
    for (size_t i = pattern->first_star; i < pattern->last_star && at != SH2C_NO_MATCH; i++)
        if (pattern->atoms[i].kind == SH2C_ATOM_STAR)
            at = first_segment(pattern, &pattern->atoms[i + 1], text, &at);
    return at;
}

static size_t place_middle_late(const sh2c_pattern *pattern, sh2c_span text, size_t at)
{
    for (size_t i = pattern->last_star; i > pattern->first_star && at != SH2C_NO_MATCH; i--)
        if (pattern->atoms[i].kind == SH2C_ATOM_STAR)
            at = last_segment(pattern, &pattern->atoms[i], text, 0, &at);
    return at;
}

static bool has_no_star(const sh2c_pattern *pattern)
{
    return pattern->first_star == pattern->count;
}

/* Where a match ends, given where its first segment does. */
static size_t finish_forwards(const sh2c_pattern *pattern, sh2c_span text, size_t at, bool longest)
{
    at = place_middle_early(pattern, text, at);
    if (at == SH2C_NO_MATCH || has_no_star(pattern))
        return at;
    if (!longest)
        return first_segment(pattern, &pattern->atoms[pattern->last_star + 1], text, &at);
    size_t end = text.size;
    size_t start = last_segment(pattern, &pattern->atoms[pattern->count], text, at, &end);
    return start == SH2C_NO_MATCH ? start : end;
}

static bool starts_with_literal(const sh2c_pattern *pattern)
{
    return pattern->atoms->kind == SH2C_ATOM_TEXT || pattern->atoms->kind == SH2C_ATOM_CHAR;
}

bool sh2c_segments_match(const sh2c_pattern *pattern, sh2c_span text)
{
    if ((pattern->flags & SH2C_PATTERN_PERIOD) && text.size > 0 && *text.bytes == '.' &&
        !starts_with_literal(pattern))
        return false;
    size_t at = segment_from(pattern, pattern->atoms, text, 0);
    if (has_no_star(pattern))
        return at == text.size;
    at = place_middle_early(pattern, text, at);
    return at != SH2C_NO_MATCH && segment_until(pattern, &pattern->atoms[pattern->count], text, at,
                                                text.size) != SH2C_NO_MATCH;
}

size_t sh2c_segments_prefix(const sh2c_pattern *pattern, sh2c_span text, bool longest)
{
    return finish_forwards(pattern, text, segment_from(pattern, pattern->atoms, text, 0), longest);
}

size_t sh2c_segments_suffix(const sh2c_pattern *pattern, sh2c_span text, bool longest)
{
    size_t at = segment_until(pattern, &pattern->atoms[pattern->count], text, 0, text.size);
    at = place_middle_late(pattern, text, at);
    if (at != SH2C_NO_MATCH && !has_no_star(pattern)) {
        size_t start = 0;
        if (!longest)
            at = last_segment(pattern, &pattern->atoms[pattern->first_star], text, 0, &at);
        else if (first_segment(pattern, pattern->atoms, (sh2c_span){text.bytes, at}, &start) ==
                 SH2C_NO_MATCH)
            at = SH2C_NO_MATCH;
        else
            at = start;
    }
    return at == SH2C_NO_MATCH ? at : text.size - at;
}

bool sh2c_segments_search(const sh2c_pattern *pattern, sh2c_span text, sh2c_span *found)
{
    size_t start = 0;
    size_t end = first_segment(pattern, pattern->atoms, text, &start);
    end = finish_forwards(pattern, text, end, true);
    if (end == SH2C_NO_MATCH)
        return false;
    *found = (sh2c_span){text.bytes + start, end - start};
    return true;
}
