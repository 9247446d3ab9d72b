/* The ways in: a short path for each common shape of word, and a draft for the rest. */
#include "runtime/expand/expand.h"

#include "runtime/arith/arith.h"
#include "runtime/expand/brace.h"
#include "runtime/expand/split.h"
#include "runtime/support/number.h"

enum {
    EXPANDED_TEXT_DEPTH_LIMIT = 1024
};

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

/* Whether the word has come to nothing, and has just one pair of quotes, as in "$empty$@". */
static bool vanishes_with_list(const sh2c_draft *draft, const sh2c_word *word)
{
    if (draft->text.size > 0 || draft->holds_elements)
        return false;
    unsigned pairs = 0;
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind == SH2C_PART_TEXT)
            return false;
        pairs += part->quoted && (i == 0 || !part[-1].quoted);
    }
    return pairs == 1 && sh2c_has(draft->sh, SH2C_F_EMPTY_LIST_DROPS_QUOTES);
}

static sh2c_flow expand_through_draft(sh2c *sh, const sh2c_word *word, sh2c_list *fields)
{
    bool has_braces = has_live_braces(sh, word);
    if (has_braces && !sh2c_has(sh, SH2C_F_BRACES_EXPAND_LATE))
        return sh2c_expand_braces(sh, word, sh2c_expand_word, fields);
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_FIELDS, sh2c_use_of_word(sh, word, SH2C_AS_WORD));
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    if (draft.holds_empty_list && vanishes_with_list(&draft, word))
        return SH2C_GO;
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
    const sh2c_value *value = sh2c_lone_value(sh, word);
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
    if (sh2c_is_lone_text(word, SH2C_WORD_TILDE)) {
        *out = (sh2c_span){word->parts->as.text, word->parts->size};
        return SH2C_GO;
    }
    const sh2c_value *value = sh2c_lone_value(sh, word);
    if (value) {
        *out = copy_of_value(sh, value);
        return SH2C_GO;
    }
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_STRING,
                     use <= SH2C_AS_VALUE ? sh2c_use_of_word(sh, word, use) : use);
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    *out = sh2c_draft_text(&draft);
    return SH2C_GO;
}

sh2c_flow sh2c_expand_value(sh2c *sh, const sh2c_word *word, sh2c_string_use use, sh2c_value *out)
{
    if (word->count == 1 && word->parts->kind == SH2C_PART_ARITH)
        return sh2c_expansion_flow(sh, sh2c_arith_expand(sh, word->parts->as.arith, out));
    const sh2c_value *value = sh2c_lone_value(sh, word);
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

sh2c_flow sh2c_expansion_enter(sh2c *sh)
{
    if (sh->expand.depth == EXPANDED_TEXT_DEPTH_LIMIT)
        return sh2c_fail(sh, SH2C_FAULT_RESOURCE, "expansions are nested too deeply");
    sh->expand.depth++;
    return SH2C_GO;
}

void sh2c_expand_free(sh2c *sh)
{
    sh2c_pattern_cache_free(&sh->expand.patterns);
    for (size_t i = 0; i < SH2C_COUNT(sh->expand.ifs); i++)
        sh2c_buffer_free(&sh->expand.ifs[i].text);
    sh->expand = (sh2c_expand_state){0};
}
