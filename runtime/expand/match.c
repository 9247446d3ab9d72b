/* The operators of ${…} that take a pattern, applied to a string or to each element of a list. */
#include "runtime/expand/subject.h"

#include "runtime/expand/edit.h"

typedef struct pattern_edit {
    sh2c_param_op op;
    sh2c_pattern *pattern;
    sh2c_replacement with;
} pattern_edit;

static void escape_for_template(sh2c_buffer *out, const char *text, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (text[i] == '&' || text[i] == '\\')
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, text[i]);
    }
}

static sh2c_flow expand_replacement(sh2c *sh, const sh2c_word *word, sh2c_replacement *with)
{
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_PATTERN, SH2C_AS_WORD);
    SH2C_TRY(sh2c_draft_word(&draft, word, SH2C_FROM_SOURCE));
    with->text = sh2c_draft_text(&draft);
    with->is_template =
        sh->options[SH2C_OPT_PATSUB_REPLACEMENT] && strpbrk(with->text.bytes, "&\\");
    if (with->is_template)
        with->text = sh2c_draft_escaped(&draft, 0, 0, draft.text.size, escape_for_template);
    return SH2C_GO;
}

sh2c_pattern *sh2c_operator_pattern(sh2c *sh, sh2c_param_op op, sh2c_span text)
{
    unsigned flags = sh2c_op_replaces(op) ? sh2c_match_flags(sh) : sh2c_pattern_flags(sh);
    return sh2c_pattern_cached(&sh->expand.patterns, text.bytes, text.size, flags);
}

static sh2c_flow prepare_edit(sh2c *sh, const sh2c_param *param, pattern_edit *edit)
{
    sh2c_span text = {"", 0};
    if (param->operand)
        SH2C_TRY(sh2c_expand_pattern(sh, param->operand, &text));
    if (param->replacement)
        SH2C_TRY(expand_replacement(sh, param->replacement, &edit->with));
    if (edit->op == SH2C_PARAM_REPLACE_FIRST && (*text.bytes == '#' || *text.bytes == '%') &&
        sh2c_has(sh, SH2C_F_EXPANDED_ANCHORS)) {
        edit->op = *text.bytes == '#' ? SH2C_PARAM_REPLACE_PREFIX : SH2C_PARAM_REPLACE_SUFFIX;
        text = (sh2c_span){text.bytes + 1, text.size - 1};
    }
    bool is_anchored =
        edit->op == SH2C_PARAM_REPLACE_PREFIX || edit->op == SH2C_PARAM_REPLACE_SUFFIX;
    if (is_anchored && text.size == 0 && !sh2c_has(sh, SH2C_F_EMPTY_ANCHORS_MATCH))
        edit->with.text.size = 0;
    if (text.size > 0 || sh2c_op_trims(edit->op) || sh2c_op_replaces(edit->op))
        edit->pattern = sh2c_operator_pattern(sh, edit->op, text);
    return SH2C_GO;
}

static sh2c_span edited_text(sh2c *sh, const pattern_edit *edit, sh2c_span text)
{
    if (sh2c_op_trims(edit->op))
        return sh2c_trim(text, edit->pattern, edit->op);
    sh2c_buffer out = {.arena = &sh->scratch};
    sh2c_buffer_room(&out, text.size);
    if (sh2c_op_replaces(edit->op))
        sh2c_replace(&out, text, edit->pattern, edit->op, edit->with);
    else
        sh2c_change_case(&out, text, edit->pattern, edit->op);
    return (sh2c_span){out.bytes, out.size};
}

sh2c_flow sh2c_subject_edit(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    if (subject->shape == SH2C_SHAPE_UNSET)
        return SH2C_GO;
    pattern_edit edit = {.op = param->op};
    SH2C_TRY(prepare_edit(sh, param, &edit));
    if (subject->shape == SH2C_SHAPE_STRING) {
        sh2c_subject_set_text(subject, edited_text(sh, &edit, subject->text));
        return SH2C_GO;
    }
    sh2c_span *items = sh2c_subject_items(sh, subject);
    for (size_t i = 0; i < subject->count; i++)
        items[i] = edited_text(sh, &edit, items[i]);
    return SH2C_GO;
}
