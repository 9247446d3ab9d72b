/* Parameter expansions as operands. */
#include "src/codegen/operand.h"

#include "src/codegen/record.h"

static const char *const edit_names[] = {
    [SH2C_PARAM_SHORT_PREFIX] = "SHORT_PREFIX",     [SH2C_PARAM_LONG_PREFIX] = "LONG_PREFIX",
    [SH2C_PARAM_SHORT_SUFFIX] = "SHORT_SUFFIX",     [SH2C_PARAM_LONG_SUFFIX] = "LONG_SUFFIX",
    [SH2C_PARAM_REPLACE_FIRST] = "REPLACE_FIRST",   [SH2C_PARAM_REPLACE_ALL] = "REPLACE_ALL",
    [SH2C_PARAM_REPLACE_PREFIX] = "REPLACE_PREFIX", [SH2C_PARAM_REPLACE_SUFFIX] = "REPLACE_SUFFIX",
    [SH2C_PARAM_REPLACE_WHOLE] = "REPLACE_WHOLE",   [SH2C_PARAM_UPPER_FIRST] = "UPPER_FIRST",
    [SH2C_PARAM_UPPER_ALL] = "UPPER_ALL",           [SH2C_PARAM_LOWER_FIRST] = "LOWER_FIRST",
    [SH2C_PARAM_LOWER_ALL] = "LOWER_ALL",           [SH2C_PARAM_TOGGLE_FIRST] = "TOGGLE_FIRST",
    [SH2C_PARAM_TOGGLE_ALL] = "TOGGLE_ALL"};

static const sh2c_word no_word;

static sh2c_operand int_operand(const char *code)
{
    return (sh2c_operand){SH2C_OPERAND_INT, code};
}

static sh2c_operand unusual_parameter(sh2c_attempt *attempt)
{
    return int_operand(sh2c_decline(attempt, "it has an expansion with no specialised form"));
}

static sh2c_operand fetched(sh2c_attempt *attempt, const char *code)
{
    const char *value = sh2c_new_value(attempt);
    sh2c_guard(attempt, "(%s = %s)", value, code);
    return (sh2c_operand){SH2C_OPERAND_VALUE, value};
}

static sh2c_operand element_operand(sh2c_attempt *attempt, const sh2c_param *param,
                                    const char *need)
{
    sh2c_subscripted element = sh2c_subscript(attempt, param->name, param->index);
    if (sh2c_feature_on(&attempt->gen->features, SH2C_F_ARRAYS_ARE_LISTS)) {
        if (!element.index)
            return unusual_parameter(attempt);
        sh2c_guard(attempt, "%s != 0", element.index);
        element.index =
            sh2c_pin(attempt, sh2c_c(attempt->gen, "%s - (%s > 0)", element.index, element.index));
    }
    return (sh2c_operand){SH2C_OPERAND_VALUE, sh2c_read_element(attempt, &element, need)};
}

static sh2c_operand variable_operand(sh2c_attempt *attempt, const sh2c_param *param, bool optional)
{
    const char *variable = sh2c_variable_symbol(attempt->gen, param->name);
    const char *assigned = sh2c_deferred_value(attempt, variable);
    if (assigned)
        return int_operand(assigned);
    if (optional)
        return fetched(attempt, sh2c_c(attempt->gen, "SH2C_SCALAR(%s, SH2C_OPTIONAL)", variable));
    return (sh2c_operand){SH2C_OPERAND_VARIABLE, variable};
}

/* The parameter, before any operator. */
static sh2c_operand subject_of(sh2c_attempt *attempt, const sh2c_param *param, bool optional)
{
    const char *need = optional ? "SH2C_OPTIONAL" : "SH2C_REQUIRED";
    if (param->source == SH2C_PARAM_VARIABLE)
        return param->index ? element_operand(attempt, param, need)
                            : variable_operand(attempt, param, optional);
    if (param->index)
        return unusual_parameter(attempt);
    if (param->source == SH2C_PARAM_POSITIONAL)
        return fetched(attempt, sh2c_c(attempt->gen, "SH2C_ARGUMENT(%uU, %s)", param->which, need));
    if (param->source == SH2C_PARAM_NESTED)
        return optional ? unusual_parameter(attempt) : sh2c_string_operand(attempt, param->nested);
    if (param->which == '#')
        return int_operand("(sh2c_int)core->arg_count");
    if (param->which == '?')
        return int_operand(sh2c_pin(attempt, "core->status"));
    return unusual_parameter(attempt);
}

static sh2c_operand element_count(sh2c_attempt *attempt, const sh2c_param *param)
{
    if (param->source != SH2C_PARAM_VARIABLE || attempt->element_stores.count > 0)
        return unusual_parameter(attempt);
    attempt->reads_elements = true;
    const char *count = sh2c_new_number(attempt);
    sh2c_guard(attempt, "(%s = sh2c_fast_count(sh, %s.var)) >= 0", count,
               sh2c_variable_symbol(attempt->gen, param->name));
    return int_operand(count);
}

/* ${name:-word}, ${name:+word}, and the usual outcome of ${name:=word} and ${name:?word}. */
static sh2c_operand chosen(sh2c_attempt *attempt, const sh2c_param *param)
{
    sh2c_generator *gen = attempt->gen;
    sh2c_operand subject = subject_of(attempt, param, true);
    if (subject.kind != SH2C_OPERAND_VALUE)
        return unusual_parameter(attempt);
    const char *value = subject.code;
    const char *present =
        sh2c_c(gen, param->flags & SH2C_PARAM_COLON ? "SH2C_IS_FILLED(%s)" : "%s->has", value);
    if (param->op == SH2C_PARAM_ASSIGN || param->op == SH2C_PARAM_REQUIRE) {
        sh2c_guard(attempt, "%s", present);
        return subject;
    }
    size_t guards = attempt->guards.count;
    unsigned stores = attempt->stores_made;
    sh2c_operand other = sh2c_string_operand(attempt, param->operand ? param->operand : &no_word);
    sh2c_guard(attempt, "SH2C_LET(%s, %s)", value, sh2c_as_value(attempt, other));
    if (attempt->stores_made != stores)
        sh2c_decline(attempt, "it assigns inside a default");
    sh2c_guard(attempt, "(%s%s || %s)", param->op == SH2C_PARAM_DEFAULT ? "" : "!", present,
               sh2c_guards_since(attempt, guards));
    return subject;
}

static sh2c_operand trimmed(sh2c_attempt *attempt, const sh2c_param *param, const char *span)
{
    const char *op = edit_names[param->op];
    sh2c_shape shape =
        sh2c_pattern_shape(attempt, param->operand ? param->operand : &no_word, false);
    if (shape.constant) {
        sh2c_guard(attempt, "sh2c_fast_trim(sh, &%s, SH2C_PARAM_%s, &%s)", span, op,
                   shape.constant);
    } else {
        sh2c_text text = sh2c_as_text(attempt, shape.text);
        sh2c_guard(attempt, "sh2c_fast_trim_text(sh, &%s, SH2C_PARAM_%s, %s, %s, %s)", span, op,
                   sh2c_stars_code(shape.stars), text.bytes, text.size);
    }
    return (sh2c_operand){SH2C_OPERAND_SPAN, span};
}

/* An ampersand or a backslash may make the replacement a template. */
static sh2c_text replacement_text(sh2c_attempt *attempt, const sh2c_word *word)
{
    sh2c_operand with = sh2c_string_operand(attempt, word);
    sh2c_text text = sh2c_as_text(attempt, with);
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->quoted != SH2C_UNQUOTED)
            continue;
        if (part->kind != SH2C_PART_TEXT)
            sh2c_guard(attempt, "sh2c_fast_lacks(%s, %s, \"&\\\\\")", text.bytes, text.size);
        else if (strpbrk(part->as.text, "&\\"))
            sh2c_decline(attempt, "a replacement refers to its match");
    }
    return text;
}

static sh2c_operand replaced(sh2c_attempt *attempt, const sh2c_param *param, const char *span)
{
    sh2c_shape shape = sh2c_starless_shape(attempt, param->operand ? param->operand : &no_word);
    const char *pattern = shape.constant ? shape.constant : sh2c_as_span(attempt, shape.text);
    if (!shape.constant && shape.text.kind != SH2C_OPERAND_LITERAL) /* it could be an anchor */
        sh2c_guard(attempt, "sh2c_fast_lacks(%s.bytes, %s.size != 0, \"#%%\")", pattern, pattern);
    sh2c_text with = replacement_text(attempt, param->replacement ? param->replacement : &no_word);
    const char *slot = sh2c_new_slot(attempt);
    sh2c_guard(attempt, "sh2c_fast_replace%s(sh, %s, &%s, SH2C_PARAM_%s, &%s, %s, %s)",
               shape.constant ? "" : "_text", slot, span, edit_names[param->op], pattern,
               with.bytes, with.size);
    return (sh2c_operand){SH2C_OPERAND_SLOT, slot};
}

static sh2c_operand case_changed(sh2c_attempt *attempt, const sh2c_param *param, const char *span)
{
    if (param->operand && param->operand->count > 0)
        return unusual_parameter(attempt);
    const char *slot = sh2c_new_slot(attempt);
    sh2c_guard(attempt, "sh2c_fast_change_case(sh, %s, &%s, SH2C_PARAM_%s)", slot, span,
               edit_names[param->op]);
    return (sh2c_operand){SH2C_OPERAND_SLOT, slot};
}

static sh2c_operand sliced(sh2c_attempt *attempt, const sh2c_param *param, const char *value)
{
    const char *offset =
        param->offset ? sh2c_pin(attempt, sh2c_arith_code(attempt, param->offset)) : "0";
    const char *span = sh2c_new_span(attempt);
    if (param->length)
        sh2c_guard(attempt, "SH2C_SLICE(%s, %s, %s, %s)", span, value, offset,
                   sh2c_pin(attempt, sh2c_arith_code(attempt, param->length)));
    else
        sh2c_guard(attempt, "sh2c_fast_slice(&%s, %s, %s, 0x7fffffffffffffffLL)", span, value,
                   offset);
    return (sh2c_operand){SH2C_OPERAND_SPAN, span};
}

static sh2c_operand edited_by(sh2c_attempt *attempt, const sh2c_param *param, sh2c_operand subject)
{
    if (param->op == SH2C_PARAM_SLICE)
        return sliced(attempt, param, sh2c_as_value(attempt, subject));
    const char *span = sh2c_as_span(attempt, subject);
    if (param->op <= SH2C_PARAM_LONG_SUFFIX)
        return trimmed(attempt, param, span);
    if (param->op <= SH2C_PARAM_REPLACE_WHOLE)
        return replaced(attempt, param, span);
    return case_changed(attempt, param, span);
}

/* Shells skip the operands for a subject that is unset or empty, and edit it in ways of their own
 * when it is unset. Where that could show, it is left to the general call. */
static sh2c_operand edited(sh2c_attempt *attempt, const sh2c_param *param)
{
    sh2c_operand subject = sh2c_looked_at(attempt, subject_of(attempt, param, false));
    unsigned stores = attempt->stores_made;
    sh2c_operand result = edited_by(attempt, param, subject);
    bool replaces = param->op >= SH2C_PARAM_REPLACE_FIRST && param->op <= SH2C_PARAM_REPLACE_WHOLE;
    if (attempt->stores_made != stores && result.kind == SH2C_OPERAND_SPAN &&
        param->op == SH2C_PARAM_SLICE)
        sh2c_guard(attempt, "%s.size != 0", result.code);
    else if (attempt->stores_made != stores)
        sh2c_decline(attempt, "it assigns inside a pattern");
    if (replaces && subject.kind == SH2C_OPERAND_VALUE)
        sh2c_guard(attempt, "%s->has", subject.code);
    return result;
}

sh2c_operand sh2c_param_operand(sh2c_attempt *attempt, const sh2c_param *param)
{
    unsigned flags = param->flags & ~(SH2C_PARAM_BRACED | SH2C_PARAM_COLON);
    bool counts = sh2c_feature_on(&attempt->gen->features, SH2C_F_ARRAYS_ARE_LISTS)
                      ? flags == SH2C_PARAM_COUNT
                      : flags == (SH2C_PARAM_LENGTH | SH2C_PARAM_EACH) ||
                            flags == (SH2C_PARAM_LENGTH | SH2C_PARAM_JOINED);
    if (counts && param->op == SH2C_PARAM_PLAIN)
        return element_count(attempt, param);
    if (param->index_end || param->op >= SH2C_PARAM_TRANSFORM)
        return unusual_parameter(attempt);
    if (flags == SH2C_PARAM_LENGTH && param->op == SH2C_PARAM_PLAIN) {
        const char *value = sh2c_as_value(attempt, subject_of(attempt, param, false));
        return int_operand(sh2c_pin(attempt, sh2c_c(attempt->gen, "SH2C_LENGTH(%s)", value)));
    }
    if (flags)
        return unusual_parameter(attempt);
    if (param->op == SH2C_PARAM_PLAIN)
        return subject_of(attempt, param, false);
    return param->op <= SH2C_PARAM_ALTERNATIVE ? chosen(attempt, param) : edited(attempt, param);
}
