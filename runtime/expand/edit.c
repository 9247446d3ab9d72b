#include "runtime/expand/edit.h"

#include "runtime/pattern/bracket.h"
#include "runtime/support/text.h"

sh2c_span sh2c_trim(sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op)
{
    if (op == SH2C_PARAM_SHORT_PREFIX || op == SH2C_PARAM_LONG_PREFIX) {
        size_t size =
            sh2c_pattern_prefix(pattern, text.bytes, text.size, op == SH2C_PARAM_LONG_PREFIX);
        return size == SH2C_NO_MATCH ? text : (sh2c_span){text.bytes + size, text.size - size};
    }
    size_t size = sh2c_pattern_suffix(pattern, text.bytes, text.size, op == SH2C_PARAM_LONG_SUFFIX);
    return size == SH2C_NO_MATCH ? text : (sh2c_span){text.bytes, text.size - size};
}

static void add_replacement(sh2c_buffer *out, sh2c_replacement with, sh2c_span match)
{
    if (!with.is_template) {
        sh2c_buffer_add(out, with.text.bytes, with.text.size);
        return;
    }
    const char *end = with.text.bytes + with.text.size;
    for (const char *at = with.text.bytes; at < end; at++) {
        if (*at == '&')
            sh2c_buffer_add(out, match.bytes, match.size);
        else if (*at == '\\' && at + 1 < end && (at[1] == '&' || at[1] == '\\'))
            sh2c_buffer_add_char(out, *++at);
        else
            sh2c_buffer_add_char(out, *at);
    }
}

static bool find_replaceable(sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op,
                             sh2c_span *match)
{
    *match = text;
    switch (op) {
    case SH2C_PARAM_REPLACE_PREFIX:
        match->size = sh2c_pattern_prefix(pattern, text.bytes, text.size, true);
        return match->size != SH2C_NO_MATCH;
    case SH2C_PARAM_REPLACE_SUFFIX:
        match->size = sh2c_pattern_suffix(pattern, text.bytes, text.size, true);
        if (match->size == SH2C_NO_MATCH)
            return false;
        match->bytes += text.size - match->size;
        return true;
    case SH2C_PARAM_REPLACE_WHOLE:
        return sh2c_pattern_match(pattern, text.bytes, text.size);
    default:
        return !sh2c_pattern_is_empty(pattern) &&
               sh2c_pattern_search(pattern, text.bytes, text.size, match);
    }
}

/* Drops or overwrites the bracket's characters for as long as the text is ASCII, and returns how
 * far that is. `with` is at most one byte. */
static size_t replace_ascii_class(sh2c_buffer *out, sh2c_span text, sh2c_bracket *bracket,
                                  sh2c_span with)
{
    char *to = sh2c_buffer_room(out, text.size);
    size_t at = 0;
    for (; at < text.size && (unsigned char)text.bytes[at] < 0x80; at++) {
        if (!sh2c_bracket_has(bracket, (unsigned char)text.bytes[at]))
            *to++ = text.bytes[at];
        else if (with.size > 0)
            *to++ = *with.bytes;
    }
    out->size = (size_t)(to - out->bytes);
    return at;
}

void sh2c_replace(sh2c_buffer *out, sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op,
                  sh2c_replacement with)
{
    sh2c_bracket *bracket = sh2c_pattern_lone_bracket(pattern);
    if (bracket && op == SH2C_PARAM_REPLACE_ALL && with.text.size <= 1 && !with.is_template) {
        size_t done = replace_ascii_class(out, text, bracket, with.text);
        if (done == text.size)
            return;
        text = (sh2c_span){text.bytes + done, text.size - done};
    }
    sh2c_span match;
    while (find_replaceable(text, pattern, op, &match)) {
        size_t before = (size_t)(match.bytes - text.bytes);
        size_t used = before + match.size;
        sh2c_buffer_add(out, text.bytes, before);
        add_replacement(out, with, match);
        if (match.size == 0 && used < text.size) { /* move on, or it would match here for ever */
            size_t size = sh2c_char_offset(text.bytes + used, text.size - used, 1);
            sh2c_buffer_add(out, text.bytes + used, size);
            used += size;
        }
        text = (sh2c_span){text.bytes + used, text.size - used};
        if (op != SH2C_PARAM_REPLACE_ALL || text.size == 0)
            break;
    }
    sh2c_buffer_add(out, text.bytes, text.size);
}

static uint32_t in_changed_case(uint32_t c, sh2c_param_op op)
{
    if (op == SH2C_PARAM_UPPER_FIRST || op == SH2C_PARAM_UPPER_ALL)
        return sh2c_to_upper(c);
    uint32_t lower = sh2c_to_lower(c);
    bool toggles = op == SH2C_PARAM_TOGGLE_FIRST || op == SH2C_PARAM_TOGGLE_ALL;
    return toggles && lower == c ? sh2c_to_upper(c) : lower;
}

/* Changes every letter for as long as the text is ASCII, and returns how far that is. */
static size_t change_ascii_case(sh2c_buffer *out, sh2c_span text, sh2c_param_op op)
{
    const char case_bit = 'a' ^ 'A';
    char lowers = op == SH2C_PARAM_UPPER_ALL ? 0 : case_bit;
    char raises = op == SH2C_PARAM_LOWER_ALL ? 0 : case_bit;
    char *to = sh2c_buffer_room(out, text.size);
    size_t at = 0;
    for (; at < text.size && (unsigned char)text.bytes[at] < 0x80; at++) {
        char c = text.bytes[at];
        to[at] = (char)(sh2c_is_letter(c) ? c ^ (c & case_bit ? raises : lowers) : c);
    }
    out->size += at;
    return at;
}

void sh2c_change_case(sh2c_buffer *out, sh2c_span text, sh2c_pattern *pattern, sh2c_param_op op)
{
    bool all =
        op == SH2C_PARAM_UPPER_ALL || op == SH2C_PARAM_LOWER_ALL || op == SH2C_PARAM_TOGGLE_ALL;
    size_t at = all && !pattern ? change_ascii_case(out, text, op) : 0;
    while (at < text.size && (all || at == 0)) {
        uint32_t c = 0;
        size_t size = sh2c_decode(text.bytes + at, text.size - at, &c);
        if (!pattern || sh2c_pattern_match(pattern, text.bytes + at, size))
            c = in_changed_case(c, op);
        if (c < 0x80)
            sh2c_buffer_add_char(out, (char)c);
        else if (!sh2c_encode(out, c))
            sh2c_buffer_add(out, text.bytes + at, size);
        at += size;
    }
    sh2c_buffer_add(out, text.bytes + at, text.size - at);
}

bool sh2c_slice(sh2c_span text, bool ascii, sh2c_int offset, sh2c_int length, sh2c_span *out)
{
    /* Only counting from the end needs the exact number of characters. */
    bool bytes_will_do = ascii || (offset >= 0 && length >= 0);
    sh2c_int count = (sh2c_int)(bytes_will_do ? text.size : sh2c_char_count(text.bytes, text.size));
    *out = (sh2c_span){text.bytes, 0};
    if (offset < 0)
        offset += count;
    if (offset < 0 || offset > count)
        return true;
    if (length < 0)
        length = length < -count ? -1 : count + length - offset;
    if (length < 0)
        return false;
    if (length > count - offset)
        length = count - offset;
    if (ascii) {
        *out = (sh2c_span){text.bytes + offset, (size_t)length};
        return true;
    }
    size_t start = sh2c_char_offset(text.bytes, text.size, (size_t)offset);
    out->bytes += start;
    out->size = sh2c_char_offset(out->bytes, text.size - start, (size_t)length);
    return true;
}
