/* Scalars and values, for specialised code. */
#include "runtime/expand/edit.h"
#include "runtime/expand/split.h"
#include "runtime/support/number.h"
#include "runtime/variables/variables.h"

#include <limits.h>

sh2c_value *sh2c_fast_unset(sh2c *sh, int need)
{
    return need == SH2C_REQUIRED && sh->options[SH2C_OPT_NOUNSET] ? NULL : &sh->fast.nothing;
}

sh2c_value *sh2c_fast_scalar(sh2c *sh, sh2c_var *var, int need)
{
    unsigned attributes = ((sh2c_variable *)var)->attributes;
    return attributes & (SH2C_ARRAY | SH2C_NAMEREF | SH2C_COMPUTED) ? NULL
                                                                    : sh2c_fast_unset(sh, need);
}

bool sh2c_fast_is_integer(sh2c *sh, sh2c_var *var)
{
    const sh2c_variable *cell = (sh2c_variable *)var;
    return (cell->attributes & ~SH2C_DECLARED) == SH2C_INTEGER && cell->epoch == sh->core.epoch;
}

bool sh2c_fast_learn_int(sh2c_value *value)
{
    return sh2c_value_scan_int(value);
}

bool sh2c_fast_parse_int(const char *bytes, sh2c_size size, sh2c_int *number)
{
    return sh2c_parse_exact_int(bytes, size, number);
}

bool sh2c_fast_parse_digits(const char *bytes, sh2c_size size, unsigned base, sh2c_int *number)
{
    sh2c_uint sum = 0;
    for (size_t i = 0; i < size; i++) {
        unsigned digit = sh2c_digit_value(bytes[i]);
        if (digit >= base || sum > (sh2c_uint)(LLONG_MAX - digit) / base)
            return false;
        sum = sum * base + digit;
    }
    *number = (sh2c_int)sum;
    return size > 0;
}

void sh2c_fast_view(sh2c_span *span, sh2c_value *value)
{
    *span = sh2c_value_span(value);
}

sh2c_int sh2c_fast_length(sh2c_value *value)
{
    if (value->has & SH2C_HAS_TEXT)
        return (sh2c_int)sh2c_str_length(value->text);
    return (sh2c_int)sh2c_value_spell(value)->size;
}

bool sh2c_fast_ints_stay_whole(sh2c *sh)
{
    sh->core.ints_stay_whole = sh2c_integers_are_one_field(sh);
    return sh->core.ints_stay_whole;
}

bool sh2c_fast_stays_whole(sh2c *sh, const char *bytes, sh2c_size size)
{
    return sh2c_is_one_field(sh, (sh2c_span){bytes, size});
}

bool sh2c_fast_value_stays_whole(sh2c *sh, sh2c_value *value)
{
    if (value->has & SH2C_HAS_INT)
        return sh->core.ints_stay_whole || sh2c_fast_ints_stay_whole(sh);
    return sh2c_is_one_field(sh, sh2c_value_span(value));
}

sh2c_value *sh2c_fast_set(sh2c_value *to, const char *bytes, sh2c_size size)
{
    sh2c_value_set_bytes(to, bytes, size);
    return to;
}

sh2c_value *sh2c_fast_append(sh2c_value *to, const char *bytes, sh2c_size size)
{
    sh2c_value_append(to, bytes, size);
    return to;
}

sh2c_value *sh2c_fast_append_int(sh2c_value *to, sh2c_int number)
{
    char digits[SH2C_INT_ROOM];
    sh2c_value_append(to, digits, sh2c_format_int(digits, number));
    return to;
}

sh2c_value *sh2c_fast_append_value(sh2c_value *to, sh2c_value *from)
{
    const sh2c_str *text = sh2c_value_str(from);
    sh2c_value_append(to, text->bytes, text->size);
    return to;
}

sh2c_value *sh2c_fast_copy(sh2c_value *to, sh2c_value *from)
{
    if (sh2c_value_is_set(from))
        sh2c_value_copy(to, from);
    else
        sh2c_value_set_bytes(to, "", 0);
    return to;
}

void sh2c_fast_move(sh2c_value *to, sh2c_value *slot)
{
    sh2c_value_move(to, slot);
}

bool sh2c_fast_join_arguments(sh2c *sh, sh2c_value *slot)
{
    sh2c_span joiner = sh2c_ifs_joiner(sh2c_ifs_current(sh));
    sh2c_value_set_bytes(slot, "", 0);
    for (size_t i = 0; i < sh->core.arg_count; i++) {
        sh2c_value_append(slot, joiner.bytes, i > 0 ? joiner.size : 0);
        sh2c_fast_append_value(slot, &sh->core.args[i]);
    }
    return true;
}
