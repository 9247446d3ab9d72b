/* Finding what a parameter holds: variables and their elements, positional and special parameters,
 * bash's indirection and yash's nesting. */
#include "runtime/expand/subject.h"

#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"

static void hold_value(sh2c *sh, sh2c_subject *subject, const sh2c_value *value)
{
    if (!value)
        return;
    sh2c_subject_set_text(subject, sh2c_text_of_value(sh, value));
    subject->is_ascii = value->has & SH2C_HAS_INT;
    if (value->has & SH2C_HAS_TEXT)
        subject->string = sh2c_str_keep(value->text);
}

static void fetch_positional(sh2c *sh, sh2c_uint number, sh2c_subject *subject)
{
    if (number == 0)
        sh2c_subject_set_text(subject, sh2c_span_of(sh->execute.arg0 ? sh->execute.arg0 : ""));
    else if (number <= sh->core.arg_count)
        hold_value(sh, subject, &sh->core.args[number - 1]);
}

static void fetch_option_letters(sh2c *sh, sh2c_subject *subject)
{
    sh2c_buffer letters = {.arena = &sh->scratch};
    sh2c_option_letters(sh, &letters);
    sh2c_subject_set_text(subject, sh2c_span_of(sh2c_buffer_text(&letters)));
}

static void fetch_special(sh2c *sh, unsigned which, sh2c_subject *subject)
{
    switch (which) {
    case '@':
    case '*':
        subject->shape = SH2C_SHAPE_LIST;
        subject->is_arguments = true;
        subject->joined = which == '*';
        subject->count = sh->core.arg_count;
        break;
    case '#':
        sh2c_subject_set_int(sh, subject, (sh2c_int)sh->core.arg_count);
        break;
    case '?':
        sh2c_subject_set_int(sh, subject, sh->core.status);
        break;
    case '-':
        fetch_option_letters(sh, subject);
        break;
    case '$':
        sh2c_subject_set_int(sh, subject, sh->expand.shell_pid);
        break;
    case '!':
        if (sh->process.last_background || sh2c_has(sh, SH2C_F_LAST_JOB_STARTS_ZERO))
            sh2c_subject_set_int(sh, subject, sh->process.last_background);
        break;
    default:
        fetch_positional(sh, 0, subject);
    }
}

static bool hold_elements(sh2c *sh, sh2c_variable *var, sh2c_subject *subject)
{
    subject->array = sh2c_var_hold_array(sh, var);
    if (!subject->array)
        return false;
    subject->shape = SH2C_SHAPE_LIST;
    subject->count = subject->array->count;
    return true;
}

/* ${name[@]}, for which a scalar is a list of one and an unset variable a list of none. */
static void fetch_elements(sh2c *sh, sh2c_subject *subject)
{
    if (hold_elements(sh, subject->place.var, subject))
        return;
    hold_value(sh, subject, sh2c_var_get(sh, subject->place.var));
    *sh2c_subject_set_list(sh, subject, subject->shape == SH2C_SHAPE_STRING) = subject->text;
}

static sh2c_flow fetch_place(sh2c *sh, sh2c_subject *subject)
{
    if (subject->place.kind == SH2C_PLACE_ALL) {
        subject->joined = *subject->place.key.bytes == '*';
        fetch_elements(sh, subject);
    } else {
        hold_value(sh, subject, sh2c_place_get(sh, &subject->place));
    }
    return sh2c_current_flow(sh);
}

/* For ${#name[index]}, an index before the start is an error, unless there is no such variable. */
static sh2c_flow fetch_to_measure(sh2c *sh, sh2c_subject *subject)
{
    if (!sh2c_var_exists(subject->place.var))
        return SH2C_GO;
    if (sh2c_place_settle(sh, &subject->place))
        return fetch_place(sh, subject);
    sh2c_report_bad_subscript(sh, &subject->place);
    return sh2c_raise(sh, SH2C_FAULT_EXPANSION);
}

/* Where a missing index means every element. Any index is applied afterwards, as a range. */
static sh2c_flow fetch_variable_whole(sh2c *sh, sh2c_variable *var, sh2c_subject *subject)
{
    subject->place.var = var;
    if (sh2c_value_is_set(&var->head.value) || !hold_elements(sh, var, subject))
        hold_value(sh, subject, sh2c_var_get(sh, var));
    return sh2c_current_flow(sh);
}

static sh2c_flow fetch_variable(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    sh2c_variable *var = sh2c_bind(sh, param->name);
    if (sh2c_has(sh, SH2C_F_ARRAYS_ARE_LISTS))
        return fetch_variable_whole(sh, var, subject);
    if (param->flags & (SH2C_PARAM_EACH | SH2C_PARAM_JOINED)) {
        subject->place = (sh2c_place){
            .var = var,
            .kind = SH2C_PLACE_ALL,
            .key = sh2c_span_of(param->flags & SH2C_PARAM_JOINED ? "*" : "@"),
        };
    } else if (!param->index && sh2c_value_is_set(&var->head.value)) {
        subject->place.var = var;
        hold_value(sh, subject, &var->head.value);
        return SH2C_GO;
    } else if ((var->attributes & SH2C_NAMEREF) && !sh2c_resolve(sh, var, NULL)) {
        return SH2C_GO; /* a circle of references reads as unset */
    } else {
        SH2C_TRY(
            sh2c_expansion_flow(sh, sh2c_locate_to_read(sh, var, param->index, &subject->place)));
    }
    bool measures_element = (param->flags & SH2C_PARAM_LENGTH) && param->index;
    return measures_element ? fetch_to_measure(sh, subject) : fetch_place(sh, subject);
}

/* The inner expansion is neither joined nor split, so a list keeps its elements. */
static sh2c_flow fetch_nested(sh2c *sh, const sh2c_word *nested, sh2c_subject *subject)
{
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_FIELDS, SH2C_AS_WORD);
    for (size_t i = 0; i < nested->count; i++) {
        sh2c_part part = nested->parts[i];
        part.quoted = SH2C_UNQUOTED;
        SH2C_TRY(
            sh2c_draft_word(&draft, &(sh2c_word){.parts = &part, .count = 1}, SH2C_FROM_QUOTES));
    }
    sh2c_span text = sh2c_draft_text(&draft);
    if (!draft.holds_list) {
        sh2c_subject_set_text(subject, text);
        return SH2C_GO;
    }
    sh2c_span *items = sh2c_subject_set_list(sh, subject, draft.count);
    subject->count = 0;
    for (size_t i = 0; i < draft.count; i++) {
        size_t start = sh2c_stretch_start(&draft, i);
        while (i < draft.count && draft.stretches[i].origin != SH2C_FROM_BREAK)
            i++;
        items[subject->count++] =
            (sh2c_span){text.bytes + start, sh2c_stretch_start(&draft, i) - start};
    }
    if (subject->count == 1)
        sh2c_subject_set_text(subject, items[0]);
    return SH2C_GO;
}

/* ${!prefix@} */
static void fetch_names(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    sh2c_list names = {.arena = &sh->scratch};
    sh2c_variable_names(sh, param->name->text, &names);
    sh2c_span *items = sh2c_subject_set_list(sh, subject, names.count);
    for (size_t i = 0; i < names.count; i++)
        items[i] = sh2c_span_of(names.items[i]);
    subject->joined = param->flags & SH2C_PARAM_JOINED;
}

/* ${!name[@]} */
static void replace_with_keys(sh2c *sh, sh2c_subject *subject)
{
    sh2c_span *item = sh2c_subject_set_list(sh, subject, subject->count);
    *item = sh2c_span_of("0");
    if (subject->array)
        for (sh2c_cursor at = sh2c_array_start(subject->array); sh2c_array_next(&at);)
            *item++ = sh2c_text_of_key(sh, &at);
}

static sh2c_flow fetch_named(sh2c *sh, const char *name, sh2c_subject *subject)
{
    long long number = 0;
    if (name[0] && !name[1] && strchr("@*#?-$!", *name)) {
        fetch_special(sh, (unsigned char)*name, subject);
    } else if (*name && !name[strspn(name, "0123456789")]) {
        if (sh2c_parse_int(name, &number))
            fetch_positional(sh, (sh2c_uint)number, subject);
    } else if (sh2c_is_place_text(sh, name)) {
        SH2C_TRY(sh2c_expansion_flow(sh, sh2c_locate_text(sh, name, &subject->place)));
        return fetch_place(sh, subject);
    } else {
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "%s: invalid variable name", name);
    }
    return SH2C_GO;
}

/* Replaces the subject with the parameter that it names. */
static sh2c_flow follow_indirection(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    bool is_unset = subject->shape == SH2C_SHAPE_LIST ? subject->count == 0
                                                      : subject->shape == SH2C_SHAPE_UNSET;
    const sh2c_variable *var = subject->place.var;
    if (is_unset && var && (!sh2c_var_exists(var) || (var->attributes & SH2C_NAMEREF)))
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "%s: invalid indirect expansion",
                         param->name->text);
    sh2c_subject_join(sh, subject);
    const char *name = sh2c_arena_text(&sh->scratch, subject->text.bytes, subject->text.size);
    sh2c_subject_release(subject);
    *subject = (sh2c_subject){0};
    return is_unset ? SH2C_GO : fetch_named(sh, name, subject);
}

static sh2c_flow fetch_directly(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    switch (param->source) {
    case SH2C_PARAM_VARIABLE:
        return fetch_variable(sh, param, subject);
    case SH2C_PARAM_POSITIONAL:
        fetch_positional(sh, param->which, subject);
        return SH2C_GO;
    case SH2C_PARAM_SPECIAL:
        fetch_special(sh, param->which, subject);
        return SH2C_GO;
    default:
        return fetch_nested(sh, param->nested, subject);
    }
}

/* For ${!reference}: the text at the end of the chain of references. Null for anything else. */
static const char *final_reference_target(sh2c *sh, const sh2c_param *param)
{
    if (param->source != SH2C_PARAM_VARIABLE || param->index)
        return NULL;
    sh2c_variable *var = sh2c_bind(sh, param->name);
    if (!sh2c_reference_target(var))
        return NULL;
    sh2c_span subscript = {0};
    var = sh2c_resolve(sh, var, &subscript);
    if (!var || !subscript.bytes)
        return var ? var->name : NULL;
    return sh2c_arena_format(&sh->scratch, "%s[%.*s]", var->name, (int)subscript.size,
                             subscript.bytes);
}

static sh2c_flow fetch_indirectly(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    bool is_all = param->flags & (SH2C_PARAM_EACH | SH2C_PARAM_JOINED);
    const char *target = is_all ? NULL : final_reference_target(sh, param);
    if (target) {
        sh2c_subject_set_text(subject, sh2c_span_of(target));
        return SH2C_GO;
    }
    SH2C_TRY(fetch_directly(sh, param, subject));
    if (!is_all || param->op != SH2C_PARAM_PLAIN)
        return follow_indirection(sh, param, subject);
    replace_with_keys(sh, subject);
    return SH2C_GO;
}

sh2c_flow sh2c_subject_fetch(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    if (param->op == SH2C_PARAM_NAMES) {
        fetch_names(sh, param, subject);
        return SH2C_GO;
    }
    if (param->flags & SH2C_PARAM_INDIRECT)
        return fetch_indirectly(sh, param, subject);
    SH2C_TRY(fetch_directly(sh, param, subject));
    return sh2c_has(sh, SH2C_F_ARRAYS_ARE_LISTS) ? sh2c_subject_range(sh, param, subject) : SH2C_GO;
}
