#include "runtime/expand/sequence.h"

#include "runtime/support/text.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

typedef struct sequence_bound {
    sh2c_int value;
    int size;
    bool is_letter, is_padded, has_plus;
} sequence_bound;

static bool read_sequence_bound(const char **at, sequence_bound *bound)
{
    const char *text = *at;
    if (sh2c_is_letter(*text)) {
        *bound = (sequence_bound){.value = *text, .is_letter = true};
        *at = text + 1;
        return true;
    }
    const char *digits = text + (*text == '-' || *text == '+');
    if (!sh2c_is_digit(*digits))
        return false;
    char *end = NULL;
    errno = 0;
    sh2c_int value = strtoll(text, &end, 10);
    *bound = (sequence_bound){
        .value = value,
        .size = (int)(end - text),
        .is_padded = *digits == '0' && end > digits + 1,
        .has_plus = *text == '+',
    };
    *at = end;
    return errno == 0 && end - text < INT_MAX;
}

static bool skip_sequence_dots(const char **at)
{
    if (strncmp(*at, "..", 2) != 0)
        return false;
    *at += 2;
    return true;
}

/* bash pads to the wider bound; yash to the wider of those that are padded themselves. */
static int sequence_width(const sequence_bound *from, const sequence_bound *to, bool strict)
{
    bool pads_from = from->is_padded && (strict || !from->has_plus);
    bool pads_to = to->is_padded && (strict || !to->has_plus);
    int from_width = pads_from || (pads_to && !strict) ? from->size : 0;
    int to_width = pads_to || (pads_from && !strict) ? to->size : 0;
    return from_width > to_width ? from_width : to_width;
}

bool sh2c_sequence_parse(const sh2c_features *features, const char *text, sh2c_sequence *sequence)
{
    bool strict = sh2c_feature_on(features, SH2C_F_STRICT_SEQUENCES);
    sequence_bound from;
    sequence_bound to;
    if (!read_sequence_bound(&text, &from) || !skip_sequence_dots(&text) ||
        !read_sequence_bound(&text, &to) || from.is_letter != to.is_letter)
        return false;
    bool rises = from.value <= to.value;
    sequence_bound by = {.value = rises ? 1 : -1};
    if (skip_sequence_dots(&text) && (!read_sequence_bound(&text, &by) || by.is_letter))
        return false;
    if (*text || by.value == LLONG_MIN || (strict && (from.is_letter || by.value == 0)))
        return false;
    sh2c_int stride = by.value == 0 ? 1 : llabs(by.value);
    sh2c_uint distance = rises ? (sh2c_uint)to.value - (sh2c_uint)from.value
                               : (sh2c_uint)from.value - (sh2c_uint)to.value;
    *sequence = (sh2c_sequence){
        .first = from.value,
        .step = rises ? stride : -stride,
        .steps = strict && rises != (by.value > 0) ? 0 : distance / (sh2c_uint)stride,
        .width = sequence_width(&from, &to, strict),
        .letters = from.is_letter,
        .signs = strict && (from.has_plus || to.has_plus),
    };
    return true;
}

void sh2c_sequence_add_item(sh2c_buffer *out, const sh2c_sequence *sequence, sh2c_uint index)
{
    sh2c_int item = (sh2c_int)((sh2c_uint)sequence->first + index * (sh2c_uint)sequence->step);
    if (sequence->letters)
        sh2c_buffer_add_char(out, (char)item);
    else if (sequence->signs)
        sh2c_buffer_format(out, "%+0*lld", sequence->width, item);
    else if (sequence->width > 0)
        sh2c_buffer_format(out, "%0*lld", sequence->width, item);
    else
        sh2c_buffer_add_int(out, item);
}
