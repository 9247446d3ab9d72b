/* Taking part of a string or a list: bash's ${x:offset:length}. */
#include "runtime/expand/subject.h"

#include "runtime/arith/arith.h"
#include "runtime/expand/edit.h"

static sh2c_flow fail_negative_length(sh2c *sh, sh2c_int length)
{
    return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "%lld: substring expression < 0", length);
}

static size_t at_most(sh2c_int wanted, size_t available)
{
    return (sh2c_uint)wanted < available ? (size_t)wanted : available;
}

/* $0 comes before the others, at offset 0. */
static void slice_arguments(sh2c *sh, sh2c_subject *subject, size_t offset, sh2c_int length)
{
    size_t count = at_most(length, sh->core.arg_count + 1 - offset);
    sh2c_span *items = sh2c_subject_set_list(sh, subject, count);
    for (size_t i = 0; i < count; i++)
        items[i] = offset + i > 0 ? sh2c_text_of_value(sh, &sh->core.args[offset + i - 1])
                                  : sh2c_span_of(sh->execute.arg0 ? sh->execute.arg0 : "");
}

/* The offset is an index, or in an associative array a position that counts from 1. */
static void slice_array(sh2c *sh, sh2c_subject *subject, sh2c_int offset, sh2c_int length)
{
    sh2c_array *array = subject->array;
    size_t room = at_most(length, array->count);
    sh2c_span *items = sh2c_subject_set_list(sh, subject, room);
    sh2c_cursor at =
        array->associative ? sh2c_array_start(array) : sh2c_array_start_at(array, offset);
    for (sh2c_int skipped = 1; array->associative && skipped < offset; skipped++)
        sh2c_array_next(&at);
    for (subject->count = 0; subject->count < room && sh2c_array_next(&at);)
        items[subject->count++] = sh2c_text_of_value(sh, at.value);
}

void sh2c_subject_narrow(sh2c *sh, sh2c_subject *subject, size_t start, size_t count)
{
    if (subject->items) {
        subject->items += start;
        subject->count = count;
    } else if (subject->array) {
        slice_array(sh, subject, (sh2c_int)start, (sh2c_int)count);
    } else {
        slice_arguments(sh, subject, start + 1, (sh2c_int)count);
    }
}

static sh2c_flow slice_list(sh2c *sh, sh2c_subject *subject, sh2c_int offset, sh2c_int length)
{
    sh2c_array *array = subject->array;
    sh2c_int last =
        array && !array->associative ? sh2c_array_last(array) : (sh2c_int)subject->count;
    if (offset < 0)
        offset = offset + 1 + last;
    if (offset < 0 || offset > last)
        sh2c_subject_set_list(sh, subject, 0);
    else if (length < 0)
        return fail_negative_length(sh, length);
    else if (array)
        slice_array(sh, subject, offset, length);
    else
        slice_arguments(sh, subject, (size_t)offset, length);
    return SH2C_GO;
}

sh2c_flow sh2c_subject_slice(sh2c *sh, const sh2c_param *param, sh2c_subject *subject)
{
    bool is_scalar = !subject->array && !subject->is_arguments;
    if (subject->shape == SH2C_SHAPE_LIST && is_scalar && subject->count == 1)
        sh2c_subject_set_text(subject, subject->items[0]);
    if (is_scalar && subject->shape != SH2C_SHAPE_STRING)
        return SH2C_GO;
    sh2c_int offset = 0;
    sh2c_int length = SH2C_TO_END;
    if (param->offset)
        SH2C_TRY(sh2c_expansion_flow(sh, sh2c_arith_eval(sh, param->offset, &offset)));
    if (param->length)
        SH2C_TRY(sh2c_expansion_flow(sh, sh2c_arith_eval(sh, param->length, &length)));
    if (!is_scalar)
        return slice_list(sh, subject, offset, length);
    if (!sh2c_slice(subject->text, sh2c_subject_is_ascii(subject), offset, length, &subject->text))
        return fail_negative_length(sh, length);
    return SH2C_GO;
}
