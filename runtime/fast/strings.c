/* Comparing, matching and editing text, for specialised code. */
#include "runtime/expand/edit.h"
#include "runtime/fast/constants.h"
#include "runtime/support/text.h"
#include "runtime/variables/value.h"

enum {
    SHORT_SEARCH = 16 /* bytes, below which a loop beats a call */
};

bool sh2c_fast_extglob(sh2c *sh)
{
    return sh->options[SH2C_OPT_EXTGLOB];
}

bool sh2c_fast_lacks(const char *bytes, sh2c_size size, const char *set)
{
    uint64_t members[4] = {0};
    for (const unsigned char *c = (const unsigned char *)set; *c; c++)
        members[*c >> 6] |= UINT64_C(1) << (*c & 63);
    for (const unsigned char *c = (const unsigned char *)bytes; size > 0; c++, size--)
        if (members[*c >> 6] >> (*c & 63) & 1)
            return false;
    return true;
}

bool sh2c_fast_equal(const char *a, const char *b, sh2c_size size)
{
    return size == 0 || (*a == *b && (size == 1 || memcmp(a, b, size) == 0));
}

int sh2c_fast_collate(sh2c_value *a, sh2c_value *b)
{
    return sh2c_collate(sh2c_value_text(a), sh2c_value_text(b));
}

bool sh2c_fast_match(sh2c *sh, const char *bytes, sh2c_size size, sh2c_constant *pattern)
{
    return sh2c_pattern_match(sh2c_constant_pattern(sh, pattern), bytes, size);
}

static const char *first_occurrence(sh2c_span in, sh2c_span text)
{
    if (text.size != 1)
        return memmem(in.bytes, in.size, text.bytes, text.size);
    if (in.size >= SHORT_SEARCH)
        return memchr(in.bytes, *text.bytes, in.size);
    for (size_t i = 0; i < in.size; i++)
        if (in.bytes[i] == *text.bytes)
            return in.bytes + i;
    return NULL;
}

static const char *last_occurrence(sh2c_span in, sh2c_span text)
{
    for (size_t end = in.size + 1; end-- > text.size;)
        if (sh2c_fast_equal(in.bytes + end - text.size, text.bytes, text.size))
            return in.bytes + end - text.size;
    return NULL;
}

static const char *occurrence_at(sh2c_span in, sh2c_span text, bool at_end)
{
    if (in.size < text.size)
        return NULL;
    const char *at = at_end ? in.bytes + in.size - text.size : in.bytes;
    return sh2c_fast_equal(at, text.bytes, text.size) ? at : NULL;
}

static bool is_character_edge(sh2c_span in, const char *at)
{
    if (at == in.bytes || at == in.bytes + in.size || ((at[-1] | at[0]) & 0x80) == 0)
        return true;
    return sh2c_locale_is_utf8() ? (*at & 0xc0) != 0x80 : !sh2c_locale_is_multibyte();
}

/* Whether bytes that were found at `at` are whole characters there, and so a match. */
static bool is_whole_occurrence(sh2c_span in, const char *at, size_t size)
{
    return is_character_edge(in, at) && is_character_edge(in, at + size);
}

/* For where searching by bytes will not do. */
static sh2c_pattern *starred_pattern(sh2c *sh, unsigned stars, sh2c_span text)
{
    sh2c_buffer *pattern = &sh->fast.work;
    pattern->size = 0;
    sh2c_buffer_add_text(pattern, stars & SH2C_STAR_BEFORE ? "*" : "");
    sh2c_pattern_escape(pattern, text.bytes, text.size);
    sh2c_buffer_add_text(pattern, stars & SH2C_STAR_AFTER ? "*" : "");
    const char *bytes = sh2c_buffer_text(pattern);
    return sh2c_pattern_cached(&sh->expand.patterns, bytes, pattern->size, 0);
}

bool sh2c_fast_match_text(sh2c *sh, const sh2c_span *span, unsigned stars, const char *text,
                          sh2c_size size)
{
    sh2c_span sought = {text, size};
    const char *at = stars == (SH2C_STAR_BEFORE | SH2C_STAR_AFTER)
                         ? first_occurrence(*span, sought)
                         : occurrence_at(*span, sought, stars == SH2C_STAR_BEFORE);
    return at && (is_whole_occurrence(*span, at, size) ||
                  sh2c_pattern_match(starred_pattern(sh, stars, sought), span->bytes, span->size));
}

bool sh2c_fast_trim(sh2c *sh, sh2c_span *span, int op, sh2c_constant *pattern)
{
    *span = sh2c_trim(*span, sh2c_constant_pattern(sh, pattern), (sh2c_param_op)op);
    return true;
}

bool sh2c_fast_trim_text(sh2c *sh, sh2c_span *span, int op, unsigned stars, const char *text,
                         sh2c_size size)
{
    sh2c_span sought = {text, size};
    bool prefix = op == SH2C_PARAM_SHORT_PREFIX || op == SH2C_PARAM_LONG_PREFIX;
    bool longest = op == SH2C_PARAM_LONG_PREFIX || op == SH2C_PARAM_LONG_SUFFIX;
    bool floats = stars & (prefix ? SH2C_STAR_BEFORE : SH2C_STAR_AFTER);
    bool takes_rest = longest && (stars & (prefix ? SH2C_STAR_AFTER : SH2C_STAR_BEFORE));
    const char *at = !floats             ? occurrence_at(*span, sought, !prefix)
                     : prefix == longest ? last_occurrence(*span, sought)
                                         : first_occurrence(*span, sought);
    if (!at)
        return true;
    if (!is_whole_occurrence(*span, at, size))
        *span = sh2c_trim(*span, starred_pattern(sh, stars, sought), (sh2c_param_op)op);
    else if (takes_rest)
        span->size = 0;
    else if (prefix)
        *span = (sh2c_span){at + size, span->size - (size_t)(at + size - span->bytes)};
    else
        span->size = (size_t)(at - span->bytes);
    return true;
}

bool sh2c_fast_slice(sh2c_span *span, sh2c_value *value, sh2c_int offset, sh2c_int length)
{
    return sh2c_value_is_set(value) &&
           sh2c_slice(sh2c_value_span(value), sh2c_value_is_ascii(value), offset, length, span);
}

static sh2c_buffer *begin_edit(sh2c *sh)
{
    sh->fast.work.size = 0;
    return &sh->fast.work;
}

static bool end_edit(sh2c *sh, sh2c_value *slot)
{
    sh2c_value_set_bytes(slot, sh->fast.work.bytes, sh->fast.work.size);
    return true;
}

bool sh2c_fast_replace(sh2c *sh, sh2c_value *slot, const sh2c_span *span, int op,
                       sh2c_constant *pattern, const char *with, sh2c_size with_size)
{
    sh2c_replace(begin_edit(sh), *span, sh2c_constant_pattern(sh, pattern), (sh2c_param_op)op,
                 (sh2c_replacement){{with, with_size}, false});
    return end_edit(sh, slot);
}

bool sh2c_fast_replace_text(sh2c *sh, sh2c_value *slot, const sh2c_span *span, int op,
                            const sh2c_span *text, const char *with, sh2c_size with_size)
{
    if (text->size == 0 || op == SH2C_PARAM_REPLACE_WHOLE)
        return false;
    bool anchored = op == SH2C_PARAM_REPLACE_PREFIX || op == SH2C_PARAM_REPLACE_SUFFIX;
    sh2c_buffer *out = begin_edit(sh);
    sh2c_span rest = *span;
    do {
        const char *at = anchored ? occurrence_at(rest, *text, op == SH2C_PARAM_REPLACE_SUFFIX)
                                  : first_occurrence(rest, *text);
        if (!at)
            break;
        if (!is_whole_occurrence(*span, at, text->size))
            return false;
        size_t before = (size_t)(at - rest.bytes);
        sh2c_buffer_add(out, rest.bytes, before);
        sh2c_buffer_add(out, with, with_size);
        rest = (sh2c_span){at + text->size, rest.size - before - text->size};
    } while (op == SH2C_PARAM_REPLACE_ALL);
    sh2c_buffer_add(out, rest.bytes, rest.size);
    return end_edit(sh, slot);
}

bool sh2c_fast_change_case(sh2c *sh, sh2c_value *slot, const sh2c_span *span, int op)
{
    sh2c_change_case(begin_edit(sh), *span, NULL, (sh2c_param_op)op);
    return end_edit(sh, slot);
}
