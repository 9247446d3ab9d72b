/* The ways in: a short path for each common shape of word, and a draft for the rest. */
#include "runtime/expand/expand.h"

#include "runtime/arith/arith.h"
#include "runtime/expand/brace.h"
#include "runtime/expand/split.h"
#include "runtime/pattern/bracket.h"
#include "runtime/support/number.h"

/* The value that a word of one plain $name or $1 stands for; otherwise null. */
static inline sh2c_value *lone_value(sh2c *sh, const sh2c_word *word)
{
    if (word->count != 1 || word->parts->kind != SH2C_PART_PARAM)
        return NULL;
    return sh2c_plain_value(sh, word->parts->as.param);
}

static inline bool is_lone_text(const sh2c_word *word, unsigned unless_flags)
{
    return word->count == 1 && word->parts->kind == SH2C_PART_TEXT && !(word->flags & unless_flags);
}

static inline sh2c_span copy_of_value(sh2c *sh, const sh2c_value *value)
{
    if (!(value->has & SH2C_HAS_TEXT)) {
        char *digits = sh2c_arena_alloc(&sh->scratch, SH2C_INT_ROOM);
        return (sh2c_span){digits, sh2c_format_int(digits, value->number)};
    }
    size_t size = value->text->size;
    char *copy = sh2c_arena_alloc(&sh->scratch, size + 1);
    return (sh2c_span){memcpy(copy, value->text->bytes, size + 1), size};
}

/* Appends the fields of a word that is just "$@" or "${array[@]}". False for any other word. */
static bool expand_quoted_list(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    if (word->count != 1 || word->parts->kind != SH2C_PART_PARAM || !word->parts->quoted)
        return false;
    const sh2c_param *param = word->parts->as.param;
    unsigned flags = param->flags & ~(unsigned)SH2C_PARAM_BRACED;
    if (param->op != SH2C_PARAM_PLAIN || param->index)
        return false;
    sh2c_vector arguments = {sh->core.args, sh->core.arg_count};
    const sh2c_vector *list = NULL;
    if (param->source == SH2C_PARAM_SPECIAL && param->which == '@' && !flags)
        list = &arguments;
    if (param->source == SH2C_PARAM_VARIABLE && flags == SH2C_PARAM_EACH) {
        list = sh2c_bind(sh, param->name)->head.vector;
        if (list && list->length == 0) /* it may be sparse */
            return false;
    }
    for (size_t i = 0; list && i < list->length; i++)
        if (sh2c_value_is_set(&list->items[i]))
            sh2c_list_add(fields, (char *)copy_of_value(sh, &list->items[i]).bytes);
    return list != NULL;
}

/* Splits a copy of a value where it lies, if white space is all that is special in it. */
static bool split_at_white_space(sh2c *sh, char *text, size_t size, sh2c_list *fields)
{
    const unsigned char *classes = sh2c_ifs_current(sh)->classes;
    unsigned seen = 0;
    for (size_t i = 0; i < size; i++)
        seen |= classes[(unsigned char)text[i]];
    if (seen & ~(unsigned)SH2C_BYTE_IFS_SPACE)
        return false;
    for (size_t at = 0; at < size; at++) {
        if (classes[(unsigned char)text[at]])
            continue;
        sh2c_list_add(fields, text + at);
        if (!seen)
            break;
        while (at < size && !classes[(unsigned char)text[at]])
            at++;
        text[at] = '\0';
    }
    return true;
}

static bool has_live_braces(const sh2c *sh, const sh2c_word *word)
{
    return (word->flags & SH2C_WORD_BRACE) && sh->options[SH2C_OPT_BRACEEXPAND];
}

static sh2c_flow expand_through_draft(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    bool has_braces = has_live_braces(sh, word);
    if (has_braces && !sh2c_has(sh, SH2C_F_BRACES_EXPAND_LATE))
        return sh2c_expand_braces(sh, word, sh2c_expand_word, fields);
    bool is_operand =
        (word->flags & SH2C_WORD_ASSIGNMENT) && sh2c_has(sh, SH2C_F_TILDE_IN_ARGUMENTS);
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_FIELDS, is_operand ? SH2C_AS_OPERAND : SH2C_AS_WORD);
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    if (has_braces)
        return sh2c_expand_draft_braces(&draft, fields);
    if (draft.count != 1 || draft.stretches->origin != SH2C_FROM_QUOTES)
        return sh2c_draft_fields(&draft, fields);
    sh2c_list_add(fields, sh2c_buffer_text(&draft.text));
    return SH2C_GO;
}

static inline sh2c_flow expand_to_fields(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    sh2c_span text;
    if (sh2c_word_is_literal(word, &text)) {
        sh2c_list_add(fields, (char *)text.bytes);
        return SH2C_GO;
    }
    const sh2c_value *value = lone_value(sh, word);
    if (value) {
        text = copy_of_value(sh, value);
        if (word->parts->quoted) {
            sh2c_list_add(fields, (char *)text.bytes);
            return SH2C_GO;
        }
        if (split_at_white_space(sh, (char *)text.bytes, text.size, fields))
            return SH2C_GO;
    } else if (expand_quoted_list(sh, word, fields)) {
        return SH2C_GO;
    }
    return expand_through_draft(sh, word, fields);
}

sh2c_flow sh2c_expand_word(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    return expand_to_fields(sh, word, fields);
}

sh2c_flow sh2c_expand_words(sh2c *sh, const sh2c_word *words, size_t count, sh2c_list *fields)
{
    for (size_t i = 0; i < count; i++)
        SH2C_TRY(expand_to_fields(sh, &words[i], fields));
    return SH2C_GO;
}

sh2c_flow sh2c_expand_declaration(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    if (!(word->flags & SH2C_WORD_ASSIGNMENT) || !sh2c_has(sh, SH2C_F_ASSIGNMENT_OPERANDS))
        return sh2c_expand_word(sh, word, fields);
    if (has_live_braces(sh, word))
        return sh2c_expand_braces(sh, word, sh2c_expand_declaration, fields);
    sh2c_span text;
    SH2C_TRY(sh2c_expand_string(sh, word, SH2C_AS_OPERAND, &text));
    sh2c_list_add(fields, (char *)text.bytes);
    return SH2C_GO;
}

sh2c_flow sh2c_expand_string(sh2c *sh, const sh2c_word *word, sh2c_string_use use, sh2c_span *out)
{
    if (is_lone_text(word, SH2C_WORD_TILDE)) {
        *out = (sh2c_span){word->parts->as.text, word->parts->size};
        return SH2C_GO;
    }
    const sh2c_value *value = lone_value(sh, word);
    if (value) {
        *out = copy_of_value(sh, value);
        return SH2C_GO;
    }
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_STRING, use);
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    *out = sh2c_draft_text(&draft);
    return SH2C_GO;
}

sh2c_flow sh2c_expand_value(sh2c *sh, const sh2c_word *word, sh2c_string_use use, sh2c_value *out)
{
    if (word->count == 1 && word->parts->kind == SH2C_PART_ARITH)
        return sh2c_expansion_flow(sh, sh2c_arith_expand(sh, word->parts->as.arith, out));
    const sh2c_value *value = lone_value(sh, word);
    if (value) {
        sh2c_value_copy(out, value);
        return SH2C_GO;
    }
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span text;
    sh2c_flow flow = sh2c_expand_string(sh, word, use, &text);
    if (flow == SH2C_GO)
        sh2c_value_set_bytes(out, text.bytes, text.size);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

static sh2c_flow expand_escaping(sh2c *sh, const sh2c_word *word, sh2c_escaper *escape,
                                 sh2c_span *out)
{
    if (is_lone_text(word, SH2C_WORD_TILDE) && !word->parts->quoted) {
        *out = (sh2c_span){word->parts->as.text, word->parts->size};
        return SH2C_GO;
    }
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_PATTERN, SH2C_AS_WORD);
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    bool is_bare = draft.count == 1 && draft.stretches->origin != SH2C_FROM_QUOTES;
    *out = is_bare ? sh2c_draft_text(&draft)
                   : sh2c_draft_escaped(&draft, 0, 0, draft.text.size, escape);
    return SH2C_GO;
}

static bool ends_in_lone_backslash(sh2c_span text)
{
    size_t run = 0;
    while (run < text.size && text.bytes[text.size - 1 - run] == '\\')
        run++;
    return run % 2 == 1;
}

sh2c_flow sh2c_expand_pattern(sh2c *sh, const sh2c_word *word, sh2c_span *out)
{
    SH2C_TRY(expand_escaping(sh, word, sh2c_pattern_escape, out));
    if (sh2c_has(sh, SH2C_F_FINAL_BACKSLASH_DROPPED) && ends_in_lone_backslash(*out)) {
        out->size--;
        out->bytes = sh2c_arena_text(&sh->scratch, out->bytes, out->size);
    }
    return SH2C_GO;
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

unsigned sh2c_match_flags(const sh2c *sh)
{
    return (sh->options[SH2C_OPT_EXTGLOB] ? SH2C_PATTERN_EXTENDED : 0U) |
           (sh->options[SH2C_OPT_NOCASEMATCH] ? SH2C_PATTERN_NOCASE : 0U);
}

static bool spans_are_equal(sh2c_span a, sh2c_span b)
{
    return a.size == b.size && (a.size == 0 || memcmp(a.bytes, b.bytes, a.size) == 0);
}

sh2c_flow sh2c_expand_match(sh2c *sh, const sh2c_word *pattern, unsigned flags, sh2c_span subject,
                            bool *matched)
{
    if (!(flags & SH2C_PATTERN_NOCASE)) {
        if (is_lone_text(pattern, SH2C_WORD_TILDE | SH2C_WORD_GLOB)) {
            *matched = spans_are_equal(subject,
                                       (sh2c_span){pattern->parts->as.text, pattern->parts->size});
            return SH2C_GO;
        }
        sh2c_value *value = lone_value(sh, pattern);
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

void sh2c_expand_free(sh2c *sh)
{
    sh2c_pattern_cache_free(&sh->expand.patterns);
    for (size_t i = 0; i < SH2C_COUNT(sh->expand.ifs); i++)
        sh2c_buffer_free(&sh->expand.ifs[i].text);
    sh->expand = (sh2c_expand_state){0};
}
