/* Parameter expansion: fetch the subject, apply the operator, and add the result to the draft. */
#include "runtime/expand/subject.h"

#include "runtime/expand/edit.h"
#include "runtime/expand/split.h"
#include "runtime/support/text.h"
#include "runtime/variables/compat.h"

/* One ${…} being expanded. */
typedef struct param_expansion {
    sh2c_draft *draft;
    const sh2c_param *param;
    bool quoted;
    sh2c_subject subject;
} param_expansion;

/* The parameter as a message names it. */
static const char *param_label(const param_expansion *expansion)
{
    sh2c_arena *scratch = &expansion->draft->sh->scratch;
    const sh2c_param *param = expansion->param;
    const sh2c_place *place = &expansion->subject.place;
    const char *mark = param->flags & SH2C_PARAM_INDIRECT ? "!" : "";
    if (param->source == SH2C_PARAM_NESTED)
        return "nested expansion";
    if (param->source == SH2C_PARAM_POSITIONAL)
        return sh2c_arena_format(scratch, "%s%u", mark, param->which);
    if (param->source == SH2C_PARAM_SPECIAL)
        return sh2c_arena_format(scratch, "%s%c", mark, (char)param->which);
    if (*mark || place->kind == SH2C_PLACE_WHOLE)
        return sh2c_arena_format(scratch, "%s%s", mark, param->name->text);
    if (place->kind == SH2C_PLACE_INDEX)
        return sh2c_arena_format(scratch, "%s[%lld]", param->name->text, place->index);
    return sh2c_arena_format(scratch, "%s[%.*s]", param->name->text, (int)place->key.size,
                             place->key.bytes);
}

/* Whether the list is the result of an operator, as opposed to what the parameter holds. */
static bool list_is_derived(const sh2c_param *param)
{
    if (param->op == SH2C_PARAM_PLAIN)
        return (param->flags & SH2C_PARAM_INDIRECT) &&
               (param->flags & (SH2C_PARAM_EACH | SH2C_PARAM_JOINED));
    return !sh2c_op_tests(param->op);
}

/* Whether bash joins a list like $@ by IFS in a value, where $@ itself is joined by spaces. */
static bool value_joins_by_ifs(const param_expansion *expansion)
{
    const sh2c_param *param = expansion->param;
    bool even_unquoted = sh2c_op_trims(param->op) || param->op == SH2C_PARAM_TRANSFORM ||
                         param->op == SH2C_PARAM_NAMES;
    return even_unquoted || (expansion->quoted && list_is_derived(param));
}

/* What stands between the elements of a list that becomes one string. */
static sh2c_span list_joiner(const param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    const sh2c_subject *subject = &expansion->subject;
    sh2c_string_use use = expansion->draft->use;
    if (use == SH2C_AS_DOCUMENT && sh2c_has(sh, SH2C_F_DOCUMENT_JOINS_WITH_SPACE) &&
        (subject->is_arguments || list_is_derived(expansion->param)))
        return sh2c_span_of(" ");
    if (use >= SH2C_AS_VALUE && use <= SH2C_AS_OPERAND && value_joins_by_ifs(expansion) &&
        sh2c_ifs_current(sh)->text.size > 0)
        return sh2c_ifs_joiner(sh2c_ifs_current(sh));
    return sh2c_subject_joiner(sh, subject);
}

static void draft_list(param_expansion *expansion)
{
    sh2c_draft *draft = expansion->draft;
    sh2c *sh = draft->sh;
    sh2c_subject *subject = &expansion->subject;
    const sh2c_span *items = sh2c_subject_items(sh, subject);
    sh2c_origin origin = sh2c_origin_of_expansion(expansion->quoted);
    sh2c_span between = {" ", 1};
    sh2c_origin between_origin = SH2C_FROM_BREAK;
    if (draft->goal != SH2C_FOR_FIELDS || (subject->joined && expansion->quoted)) {
        between = list_joiner(expansion);
        between_origin = origin;
        sh2c_draft_mark(draft, origin);
    } else if (!expansion->quoted && sh2c_has(sh, SH2C_F_LISTS_JOIN_THEN_SPLIT) &&
               sh2c_ifs_current(sh)->text.size > 0) {
        between = sh2c_ifs_joiner(sh2c_ifs_current(sh));
        between_origin = origin;
    } else {
        draft->holds_list = true;
        draft->holds_empty_list |= expansion->quoted && subject->count == 0;
        draft->holds_elements |= expansion->quoted && subject->count > 0;
    }
    for (size_t i = 0; i < subject->count; i++) {
        if (i > 0)
            sh2c_draft_add(draft, between, between_origin);
        sh2c_draft_add(draft, items[i], origin);
    }
}

static sh2c_flow draft_subject(param_expansion *expansion)
{
    if (expansion->subject.shape == SH2C_SHAPE_LIST)
        draft_list(expansion);
    else
        sh2c_draft_add(expansion->draft, expansion->subject.text,
                       sh2c_origin_of_expansion(expansion->quoted));
    return SH2C_GO;
}

/* Whether the list would be an empty string where it stands. */
static bool list_is_null(param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    sh2c_subject *subject = &expansion->subject;
    bool is_string = expansion->draft->goal != SH2C_FOR_FIELDS;
    bool joins = sh2c_has(sh, SH2C_F_JOINED_LIST_MAY_BE_NULL) &&
                 (is_string || (subject->joined && expansion->quoted));
    if (subject->count > 1 && (!joins || list_joiner(expansion).size > 0))
        return false;
    const sh2c_span *items = sh2c_subject_items(sh, subject);
    for (size_t i = 0; i < subject->count; i++)
        if (items[i].size > 0)
            return false;
    return true;
}

/* The test that - = ? and + make. */
static bool subject_is_missing(param_expansion *expansion)
{
    const sh2c_subject *subject = &expansion->subject;
    bool or_null = expansion->param->flags & SH2C_PARAM_COLON;
    if (subject->shape != SH2C_SHAPE_LIST)
        return subject->shape == SH2C_SHAPE_UNSET || (or_null && subject->text.size == 0);
    if (or_null)
        return list_is_null(expansion);
    return subject->count == 0 && sh2c_has(expansion->draft->sh, SH2C_F_EMPTY_LIST_IS_UNSET);
}

/* The word after - or +, which is split and globbed as the value would have been. */
static sh2c_flow draft_operand(param_expansion *expansion)
{
    sh2c_draft *draft = expansion->draft;
    const sh2c_word *operand = expansion->param->operand;
    bool is_empty = !operand || operand->count == 0;
    if (is_empty || sh2c_has(draft->sh, SH2C_F_QUOTED_OPERAND_IS_FIELD))
        sh2c_draft_mark(draft, sh2c_origin_of_expansion(expansion->quoted));
    if (is_empty)
        return SH2C_GO;
    bool held_empty_list = draft->holds_empty_list;
    bool shields = expansion->quoted && (operand->flags & SH2C_WORD_TILDE);
    SH2C_TRY(sh2c_draft_word(draft, operand, shields ? SH2C_FROM_QUOTES : SH2C_FROM_EXPANSION));
    draft->holds_empty_list = held_empty_list;
    return SH2C_GO;
}

static sh2c_flow expand_operand(const param_expansion *expansion, sh2c_span *text)
{
    *text = (sh2c_span){"", 0};
    if (!expansion->param->operand)
        return SH2C_GO;
    return sh2c_expand_string(expansion->draft->sh, expansion->param->operand, SH2C_AS_VALUE, text);
}

/* ${name=word}: the result is what the variable then holds, which its attributes may change. */
static sh2c_flow assign_operand(param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    sh2c_subject *subject = &expansion->subject;
    bool is_one_element = subject->place.kind == SH2C_PLACE_INDEX;
    if (!subject->place.var || (subject->shape == SH2C_SHAPE_LIST && !is_one_element))
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "$%s: cannot assign in this way",
                         param_label(expansion));
    sh2c_span text;
    SH2C_TRY(expand_operand(expansion, &text));
    sh2c_value value = {0};
    sh2c_value_set_bytes(&value, text.bytes, text.size);
    sh2c_result result = sh2c_place_write(sh, &subject->place, &value, SH2C_REPLACE);
    sh2c_value_release(&value);
    if (result != SH2C_OK)
        return result == SH2C_FAILED ? sh2c_raise(sh, SH2C_FAULT_ASSIGNMENT) : SH2C_STOP;
    const sh2c_value *stored = sh2c_compat(sh, 51) ? NULL : sh2c_place_get(sh, &subject->place);
    sh2c_subject_set_text(subject, stored ? sh2c_text_of_value(sh, stored) : text);
    return sh2c_current_flow(sh);
}

static sh2c_flow fail_required(const param_expansion *expansion)
{
    const sh2c_param *param = expansion->param;
    sh2c_span message;
    SH2C_TRY(expand_operand(expansion, &message));
    if (!param->operand || param->operand->count == 0)
        message = sh2c_span_of(param->flags & SH2C_PARAM_COLON ? "parameter null or not set"
                                                               : "parameter not set");
    return sh2c_fail(expansion->draft->sh, SH2C_FAULT_UNSET, "%s: %s", param_label(expansion),
                     message.bytes);
}

static sh2c_flow draft_tested(param_expansion *expansion)
{
    sh2c_subject *subject = &expansion->subject;
    bool is_missing = subject_is_missing(expansion);
    if (expansion->param->op == SH2C_PARAM_ALTERNATIVE)
        return is_missing ? draft_subject(expansion) : draft_operand(expansion);
    if (!is_missing)
        return draft_subject(expansion);
    if (expansion->param->op == SH2C_PARAM_DEFAULT)
        return draft_operand(expansion);
    if (expansion->param->op == SH2C_PARAM_REQUIRE)
        return fail_required(expansion);
    SH2C_TRY(assign_operand(expansion));
    sh2c_draft_add(expansion->draft, subject->text, sh2c_origin_of_expansion(expansion->quoted));
    return SH2C_GO;
}

/* What `set -u` objects to. A length or a description needs only the array, not the element. */
static bool is_unbound(const param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    const sh2c_param *param = expansion->param;
    const sh2c_subject *subject = &expansion->subject;
    if ((param->flags & SH2C_PARAM_LENGTH) && subject->place.var &&
        subject->place.kind != SH2C_PLACE_WHOLE && subject->shape != SH2C_SHAPE_STRING)
        return subject->count == 0 && !sh2c_var_array(sh, subject->place.var);
    if (subject->shape != SH2C_SHAPE_UNSET)
        return false;
    bool describes =
        param->op == SH2C_PARAM_TRANSFORM && (param->letter == 'a' || param->letter == 'A');
    const sh2c_array *array =
        describes && subject->place.var ? sh2c_var_array(sh, subject->place.var) : NULL;
    return !array || array->count == 0;
}

static sh2c_flow fail_unbound(const param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    if (!sh2c_has(sh, SH2C_F_UNBOUND_WORDING))
        return sh2c_fail(sh, SH2C_FAULT_UNSET, "%s: parameter not set", param_label(expansion));
    bool is_bare = expansion->param->source != SH2C_PARAM_VARIABLE &&
                   !(expansion->param->flags & SH2C_PARAM_BRACED);
    bool counts = (expansion->param->flags & SH2C_PARAM_LENGTH) &&
                  expansion->subject.place.kind != SH2C_PLACE_WHOLE;
    return sh2c_fail(sh, counts ? SH2C_FAULT_EXPANSION : SH2C_FAULT_UNSET, "%s%s: unbound variable",
                     is_bare ? "$" : "", param_label(expansion));
}

static void replace_with_lengths(sh2c *sh, sh2c_subject *subject)
{
    sh2c_span *items = sh2c_subject_items(sh, subject);
    for (size_t i = 0; i < subject->count; i++) {
        sh2c_value length = {0};
        sh2c_value_set_int(&length, (sh2c_int)sh2c_char_count(items[i].bytes, items[i].size));
        items[i] = sh2c_text_of_value(sh, &length);
    }
}

static void replace_with_length(param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    sh2c_subject *subject = &expansion->subject;
    bool is_list = subject->shape == SH2C_SHAPE_LIST;
    if (is_list && sh2c_has(sh, SH2C_F_LIST_LENGTH_IS_COUNT)) {
        sh2c_subject_set_int(sh, subject, (sh2c_int)subject->count);
    } else if (is_list && sh2c_has(sh, SH2C_F_LIST_LENGTH_IS_LIST) &&
               !(subject->joined && expansion->quoted)) {
        replace_with_lengths(sh, subject);
    } else {
        sh2c_subject_join(sh, subject);
        sh2c_subject_set_int(sh, subject, (sh2c_int)sh2c_subject_length(subject));
    }
}

static sh2c_flow refuse_transform(sh2c *sh, const sh2c_subject *subject)
{
    if (subject->shape == SH2C_SHAPE_LIST ? subject->count == 0
                                          : subject->shape == SH2C_SHAPE_UNSET)
        return SH2C_GO;
    return sh2c_fail(sh, SH2C_FAULT_UNSET, "bad substitution: unknown transformation");
}

static sh2c_flow apply_operator(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    switch (param->op) {
    case SH2C_PARAM_PLAIN:
    case SH2C_PARAM_NAMES:
        return SH2C_GO;
    case SH2C_PARAM_SLICE:
        return sh2c_subject_slice(sh, param, subject);
    case SH2C_PARAM_TRANSFORM:
        return param->letter ? sh2c_subject_transform(sh, param->letter, subject)
                             : refuse_transform(sh, subject);
    default:
        return sh2c_subject_edit(sh, param, subject);
    }
}

/* Whether bash 4.2, which left the quotes in a quoted replacement, would give other text. */
static bool replacement_has_quotes(const sh2c_word *word)
{
    for (unsigned i = 0; word && i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->quoted == SH2C_ESCAPED ? part->as.text[strspn(part->as.text, "$`\"\\&")]
                                         : part->quoted != SH2C_UNQUOTED)
            return true;
    }
    return false;
}

static sh2c_flow draft_fetched(param_expansion *expansion)
{
    sh2c *sh = expansion->draft->sh;
    const sh2c_param *param = expansion->param;
    if (sh2c_op_tests(param->op))
        return draft_tested(expansion);
    if (sh->options[SH2C_OPT_NOUNSET] && is_unbound(expansion))
        return fail_unbound(expansion);
    if (expansion->subject.shape == SH2C_SHAPE_UNSET && (param->flags & SH2C_PARAM_COUNT))
        sh2c_subject_set_int(sh, &expansion->subject, 0);
    if (sh2c_compat(sh, 42) && expansion->quoted && replacement_has_quotes(param->replacement))
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION,
                         "a replacement cannot have quotes at compatibility level 4.2 or below");
    SH2C_TRY(apply_operator(sh, param, &expansion->subject));
    if (param->flags & SH2C_PARAM_LENGTH)
        replace_with_length(expansion);
    return draft_subject(expansion);
}

/* The commonest operators need no subject when the value is a string and no operand can run:
 * ${x#fixed} and its kin, and ${x:-word} when x is not empty. */
static bool expand_param_at_once(sh2c *sh, const sh2c_param *param, sh2c_span *text)
{
    bool trims = sh2c_op_trims(param->op);
    const sh2c_value *value =
        trims || param->op == SH2C_PARAM_DEFAULT ? sh2c_scalar_value(sh, param) : NULL;
    if (!value)
        return false;
    *text = sh2c_text_of_value(sh, value);
    if (!trims)
        return text->size > 0;
    const sh2c_word *operand = param->operand;
    if (!operand || operand->count != 1 || (operand->flags & SH2C_WORD_TILDE) ||
        operand->parts->kind != SH2C_PART_TEXT || operand->parts->quoted ||
        operand->parts->size > SH2C_PATTERN_DEPTH_LIMIT)
        return false;
    sh2c_span source = {operand->parts->as.text, operand->parts->size};
    *text = sh2c_trim(*text, sh2c_operator_pattern(sh, param->op, source), param->op);
    return true;
}

sh2c_flow sh2c_draft_param(sh2c_draft *draft, const sh2c_param *param, bool quoted)
{
    sh2c_span text;
    if (expand_param_at_once(draft->sh, param, &text)) {
        sh2c_draft_add(draft, text, sh2c_origin_of_expansion(quoted));
        return SH2C_GO;
    }
    if (param->op == SH2C_PARAM_TRANSLATE)
        return sh2c_draft_message(draft, param);
    param_expansion expansion = {.draft = draft, .param = param, .quoted = quoted};
    sh2c_flow flow = sh2c_subject_fetch(draft->sh, param, &expansion.subject);
    if (flow == SH2C_GO)
        flow = draft_fetched(&expansion);
    sh2c_subject_release(&expansion.subject);
    return flow;
}
