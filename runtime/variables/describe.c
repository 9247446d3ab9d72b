#include "runtime/variables/describe.h"

/* In the order that they are listed. */
static const struct {
    char letter;
    unsigned attribute;
} attribute_letters[] = {
    {'a', SH2C_INDEXED},   {'A', SH2C_ASSOCIATIVE}, {'i', SH2C_INTEGER},  {'n', SH2C_NAMEREF},
    {'r', SH2C_READONLY},  {'t', SH2C_TRACED},      {'x', SH2C_EXPORTED}, {'c', SH2C_CAPITALISED},
    {'l', SH2C_LOWERCASE}, {'u', SH2C_UPPERCASE},
};

unsigned sh2c_attribute_of_letter(char letter)
{
    for (size_t i = 0; i < SH2C_COUNT(attribute_letters); i++)
        if (attribute_letters[i].letter == letter)
            return attribute_letters[i].attribute;
    return 0;
}

void sh2c_describe_attributes(const sh2c_variable *var, sh2c_buffer *out)
{
    for (size_t i = 0; i < SH2C_COUNT(attribute_letters); i++)
        if (var->attributes & attribute_letters[i].attribute)
            sh2c_buffer_add_char(out, attribute_letters[i].letter);
}

static void describe_plain_elements(sh2c_array *array, sh2c_buffer *out)
{
    for (sh2c_cursor at = sh2c_array_start(array); sh2c_array_next(&at);) {
        if (at.index > 0)
            sh2c_buffer_add_char(out, ' ');
        sh2c_quote_text(out, sh2c_value_text(at.value), SH2C_QUOTE_YASH);
    }
}

static void describe_subscripted_elements(sh2c_array *array, sh2c_buffer *out)
{
    for (sh2c_cursor at = sh2c_array_start(array); sh2c_array_next(&at);) {
        sh2c_buffer_add_char(out, '[');
        if (at.key)
            sh2c_quote(out, at.key->bytes, at.key->size, SH2C_QUOTE_KEY);
        else
            sh2c_buffer_add_int(out, at.index);
        sh2c_buffer_add_text(out, "]=");
        sh2c_quote_text(out, sh2c_value_text(at.value), SH2C_QUOTE_DOUBLE);
        sh2c_buffer_add_char(out, ' ');
    }
    if (array->count > 0 && !array->associative)
        out->size--;
}

void sh2c_describe_assignment(sh2c *sh, sh2c_variable *var, sh2c_quote_style style,
                              sh2c_buffer *out)
{
    const char *text = sh2c_reference_target(var);
    sh2c_array *array = text ? NULL : sh2c_var_array(sh, var);
    if (!text && !(var->attributes & SH2C_ARRAY))
        text = sh2c_var_text(sh, var);
    sh2c_quote_text(out, var->name, SH2C_QUOTE_YASH);
    if (text) {
        sh2c_buffer_add_char(out, '=');
        if (*text || style != SH2C_QUOTE_SET)
            sh2c_quote_text(out, text, style);
    } else if (array) {
        sh2c_buffer_add_text(out, "=(");
        if (sh2c_has(sh, SH2C_F_YASH_LISTINGS))
            describe_plain_elements(array, out);
        else
            describe_subscripted_elements(array, out);
        sh2c_buffer_add_char(out, ')');
    }
}

void sh2c_describe_command(const sh2c_variable *var, sh2c_buffer *out)
{
    sh2c_buffer_add_text(out, "declare -");
    size_t start = out->size;
    sh2c_describe_attributes(var, out);
    sh2c_buffer_add_text(out, out->size == start ? "- " : " ");
}

void sh2c_describe_variable(sh2c *sh, sh2c_variable *var, sh2c_buffer *out)
{
    sh2c_describe_command(var, out);
    sh2c_describe_assignment(sh, var, SH2C_QUOTE_DOUBLE, out);
}
