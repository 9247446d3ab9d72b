/* Expanding a word into a pattern or a regular expression, in which quoted text stays literal. */
#include "runtime/expand/draft.h"
#include "runtime/pattern/bracket.h"

static sh2c_flow expand_escaping(sh2c *sh, const sh2c_word *word, sh2c_escaper *escape,
                                 sh2c_span *out)
{
    if (sh2c_is_lone_text(word, SH2C_WORD_TILDE) && !word->parts->quoted) {
        *out = (sh2c_span){word->parts->as.text, word->parts->size};
        return SH2C_GO;
    }
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_PATTERN, sh2c_use_of_word(sh, word, SH2C_AS_WORD));
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    bool is_bare = draft.count == 1 && draft.stretches->origin != SH2C_FROM_QUOTES;
    *out = is_bare ? sh2c_draft_text(&draft)
                   : sh2c_draft_escaped(&draft, 0, 0, draft.text.size, escape);
    return SH2C_GO;
}

sh2c_flow sh2c_check_pattern(sh2c *sh, sh2c_span pattern)
{
    if (pattern.size <= SH2C_PATTERN_DEPTH_LIMIT ||
        sh2c_pattern_depth(pattern.bytes, pattern.size) <= SH2C_PATTERN_DEPTH_LIMIT)
        return SH2C_GO;
    return sh2c_fail(sh, SH2C_FAULT_RESOURCE, "the pattern is nested too deeply");
}

sh2c_flow sh2c_expand_pattern(sh2c *sh, const sh2c_word *word, sh2c_span *out)
{
    SH2C_TRY(expand_escaping(sh, word, sh2c_pattern_escape, out));
    if (sh2c_has(sh, SH2C_F_FINAL_BACKSLASH_DROPPED) &&
        sh2c_pattern_has_lone_backslash(out->bytes, out->size)) {
        out->size--;
        out->bytes = sh2c_arena_text(&sh->scratch, out->bytes, out->size);
    }
    return sh2c_check_pattern(sh, *out);
}

/* Whether a regular expression that starts like this is inside a bracket expression. */
static bool regex_ends_in_bracket(const sh2c_buffer *regex)
{
    for (size_t at = 0; at < regex->size; at++) {
        if (regex->bytes[at] == '\\') {
            at++;
        } else if (regex->bytes[at] == '[') {
            size_t size = sh2c_bracket_size(regex->bytes + at, regex->size - at);
            if (size == 0)
                return true;
            at += size - 1;
        }
    }
    return false;
}

static void escape_for_regex(sh2c_buffer *out, const char *text, size_t size)
{
    bool in_bracket = regex_ends_in_bracket(out); /* where a backslash is only a backslash */
    for (size_t i = 0; i < size; i++) {
        if (!in_bracket && strchr("\\^$.[]|()*+?{}", text[i]))
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, text[i]);
    }
}

sh2c_flow sh2c_expand_regex(sh2c *sh, const sh2c_word *word, sh2c_span *out)
{
    return expand_escaping(sh, word, escape_for_regex, out);
}

unsigned sh2c_pattern_flags(const sh2c *sh)
{
    bool collates = !sh->options[SH2C_OPT_GLOBASCIIRANGES] && sh2c_has(sh, SH2C_F_SHOPT_OPTIONS);
    return (sh->options[SH2C_OPT_EXTGLOB] ? SH2C_PATTERN_EXTENDED : 0U) |
           (collates ? SH2C_PATTERN_COLLATED : 0U);
}

unsigned sh2c_match_flags(const sh2c *sh)
{
    return sh2c_pattern_flags(sh) | (sh->options[SH2C_OPT_NOCASEMATCH] ? SH2C_PATTERN_NOCASE : 0U);
}

static bool spans_are_equal(sh2c_span a, sh2c_span b)
{
    return a.size == b.size && (a.size == 0 || memcmp(a.bytes, b.bytes, a.size) == 0);
}

sh2c_flow sh2c_expand_match(sh2c *sh, const sh2c_word *pattern, unsigned flags, sh2c_span subject,
                            bool *matched)
{
    if (!(flags & SH2C_PATTERN_NOCASE)) {
        if (sh2c_is_lone_text(pattern, SH2C_WORD_TILDE | SH2C_WORD_GLOB)) {
            *matched = spans_are_equal(subject,
                                       (sh2c_span){pattern->parts->as.text, pattern->parts->size});
            return SH2C_GO;
        }
        sh2c_value *value = sh2c_lone_value(sh, pattern);
        if (value && pattern->parts->quoted) {
            *matched = spans_are_equal(subject, sh2c_value_span(value));
            return SH2C_GO;
        }
    }
    sh2c_span text;
    SH2C_TRY(sh2c_expand_pattern(sh, pattern, &text));
    sh2c_pattern *compiled =
        sh2c_pattern_cached(&sh->expand.patterns, text.bytes, text.size, flags);
    *matched = sh2c_pattern_match(compiled, subject.bytes, subject.size);
    return SH2C_GO;
}
