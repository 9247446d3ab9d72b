/* Taking part of a string or a list: yash's ${x[from,to]}. */
#include "runtime/expand/subject.h"

#include "runtime/expand/edit.h"
#include "runtime/support/number.h"

/* Both ends are included, and count from 1, or from -1 at the end. */
static void narrow_to_range(sh2c *sh, sh2c_subject *subject, sh2c_int from, sh2c_int to)
{
    bool is_list = subject->shape == SH2C_SHAPE_LIST;
    sh2c_int size = (sh2c_int)(is_list ? subject->count : sh2c_subject_length(subject));
    sh2c_int start = from < 0 ? from + size : from - 1;
    sh2c_int end = to < 0 ? to + size + 1 : to;
    if (subject->array && from == to && start >= 0 && start < size) {
        subject->place.kind = SH2C_PLACE_INDEX;
        subject->place.index = start;
    }
    start = start < 0 ? 0 : start;
    end = end > size ? size : end;
    if (from == 0 || end <= start)
        start = end = 0;
    if (is_list)
        sh2c_subject_narrow(sh, subject, (size_t)start, (size_t)(end - start));
    else if (subject->shape == SH2C_SHAPE_STRING)
        sh2c_slice(subject->text, sh2c_subject_is_ascii(subject), start, end - start,
                   &subject->text);
}

/* Replaces text with its value as arithmetic. */
static sh2c_flow evaluate_index_text(sh2c *sh, sh2c_value *value)
{
    sh2c_span text = sh2c_value_span(value);
    sh2c_part part = {
        .quoted = SH2C_DOUBLE_QUOTED,
        .size = (unsigned)text.size,
        .as.text = sh2c_arena_text(&sh->scratch, text.bytes, text.size),
    };
    sh2c_arith arith = {.word = {.parts = &part, .count = 1}};
    return sh2c_expansion_flow(sh, sh2c_arith_expand(sh, &arith, value));
}

/* Leaves an integer in `value`, unless the index is *, @ or #: then `*flags` gains that meaning. */
static sh2c_flow expand_range_index(sh2c *sh, const sh2c_arith *index, sh2c_value *value,
                                    unsigned *flags)
{
    static const char symbols[] = "*@#";
    static const unsigned meanings[] = {SH2C_PARAM_JOINED, SH2C_PARAM_EACH, SH2C_PARAM_COUNT};
    if (index->tree && index->word.count == 1 && index->word.parts->kind == SH2C_PART_TEXT) {
        SH2C_TRY(sh2c_expansion_flow(sh, sh2c_arith_expand(sh, index, value)));
    } else {
        SH2C_TRY(sh2c_expand_value(sh, &index->word, SH2C_AS_TEXT, value));
        if (sh2c_value_as_int(value))
            return SH2C_GO;
        const char *symbol = value->text->size == 1 ? strchr(symbols, *value->text->bytes) : NULL;
        if (symbol) {
            *flags |= meanings[symbol - symbols];
            return SH2C_GO;
        }
        SH2C_TRY(evaluate_index_text(sh, value));
    }
    if (sh2c_value_as_int(value) || sh2c_parse_int(sh2c_value_text(value), &value->number))
        return SH2C_GO;
    return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "the index `%.*s' is not an integer",
                     sh2c_quoted_size(sh2c_value_span(value).size), sh2c_value_text(value));
}

static sh2c_flow evaluate_range_index(sh2c *sh, const sh2c_arith *index, sh2c_int *number,
                                      unsigned *flags)
{
    sh2c_value value = {0};
    sh2c_flow flow = expand_range_index(sh, index, &value, flags);
    *number = value.number;
    sh2c_str_drop(value.text);
    return flow;
}

sh2c_flow sh2c_subject_range(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    const unsigned symbols = SH2C_PARAM_JOINED | SH2C_PARAM_EACH | SH2C_PARAM_COUNT;
    unsigned flags = param->flags;
    sh2c_int from = 0;
    if (param->index)
        SH2C_TRY(evaluate_range_index(sh, param->index, &from, &flags));
    sh2c_int to = from;
    if (param->index_end)
        SH2C_TRY(evaluate_range_index(sh, param->index_end, &to, &flags));
    if (param->index_end && (flags & symbols))
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "the ends of a range must be numbers");
    if (flags & SH2C_PARAM_JOINED)
        subject->joined = true;
    else if ((flags & SH2C_PARAM_COUNT) && subject->shape == SH2C_SHAPE_LIST)
        sh2c_subject_set_int(sh, subject, (sh2c_int)subject->count);
    else if ((flags & SH2C_PARAM_COUNT) && subject->shape == SH2C_SHAPE_STRING)
        sh2c_subject_set_int(sh, subject, (sh2c_int)sh2c_subject_length(subject));
    else if (param->index && !(flags & symbols))
        narrow_to_range(sh, subject, from, to);
    return SH2C_GO;
}
