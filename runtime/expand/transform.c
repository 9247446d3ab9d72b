/* bash's ${name@letter}. */
#include "runtime/expand/subject.h"

#include "runtime/expand/edit.h"
#include "runtime/expand/prompt.h"
#include "runtime/expand/quote.h"
#include "runtime/support/escape.h"

static sh2c_span finished_span(sh2c_buffer *buffer)
{
    return (sh2c_span){sh2c_buffer_text(buffer), buffer->size};
}

/* `var` is the variable that the text belongs to, or null. */
static sh2c_flow transform_text(sh2c *sh, char letter, const sh2c_variable *var, sh2c_span *text)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    switch (letter) {
    case 'P':
        return sh2c_expand_prompt_leniently(sh, text);
    case 'E':
        sh2c_unescape(&out, text->bytes, text->size, SH2C_ESCAPES_DOLLAR_QUOTE);
        break;
    case 'U':
        sh2c_change_case(&out, *text, NULL, SH2C_PARAM_UPPER_ALL);
        break;
    case 'u':
        sh2c_change_case(&out, *text, NULL, SH2C_PARAM_UPPER_FIRST);
        break;
    case 'L':
        sh2c_change_case(&out, *text, NULL, SH2C_PARAM_LOWER_ALL);
        break;
    case 'a':
        if (var)
            sh2c_describe_attributes(var, &out);
        break;
    default:
        sh2c_quote(&out, text->bytes, text->size, SH2C_QUOTE_REUSABLE);
    }
    *text = finished_span(&out);
    return SH2C_GO;
}

static void transform_to_set_command(sh2c *sh, sh2c_subject *subject)
{
    if (subject->count == 0)
        return;
    const sh2c_span *values = sh2c_subject_items(sh, subject);
    sh2c_span *words = sh2c_subject_set_list(sh, subject, subject->count + 2);
    words[0] = sh2c_span_of("set");
    words[1] = sh2c_span_of("--");
    for (size_t i = 2; i < subject->count; i++) {
        sh2c_buffer word = {.arena = &sh->scratch};
        sh2c_quote(&word, values[i - 2].bytes, values[i - 2].size, SH2C_QUOTE_REUSABLE);
        words[i] = finished_span(&word);
    }
}

/* Three words: `declare`, its options and its operand. */
static void transform_to_declaration(sh2c *sh, sh2c_variable *var, sh2c_subject *subject)
{
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_describe_variable(sh, var, &line);
    const char *at = sh2c_buffer_text(&line);
    sh2c_span *words = sh2c_subject_set_list(sh, subject, 3);
    for (size_t i = 0; i < subject->count; i++) {
        words[i] = (sh2c_span){at, i + 1 < subject->count ? strcspn(at, " ") : strlen(at)};
        at += words[i].size + 1;
    }
}

static void describe_scalar(sh2c *sh, const sh2c_variable *var, sh2c_subject *subject)
{
    sh2c_buffer letters = {.arena = &sh->scratch};
    sh2c_buffer out = {.arena = &sh->scratch};
    sh2c_describe_attributes(var, &letters);
    if (letters.size > 0)
        sh2c_buffer_format(&out, "declare -%s ", sh2c_buffer_text(&letters));
    if (letters.size > 0 || subject->shape == SH2C_SHAPE_STRING)
        sh2c_buffer_add_text(&out, var->name);
    if (subject->shape == SH2C_SHAPE_STRING) {
        sh2c_buffer_add_char(&out, '=');
        sh2c_quote(&out, subject->text.bytes, subject->text.size, SH2C_QUOTE_REUSABLE);
    }
    if (out.size > 0)
        sh2c_subject_set_text(subject, finished_span(&out));
}

/* @A: a command that would make the parameter again. */
static void transform_to_command(sh2c *sh, sh2c_variable *var, sh2c_subject *subject)
{
    bool is_list = subject->shape == SH2C_SHAPE_LIST;
    if (subject->is_arguments) {
        transform_to_set_command(sh, subject);
    } else if (var && is_list && (var->attributes & SH2C_ARRAY)) {
        transform_to_declaration(sh, var, subject);
    } else if (var) {
        if (is_list && subject->count > 0)
            sh2c_subject_set_text(subject, subject->items[0]);
        describe_scalar(sh, var, subject);
    } else {
        sh2c_subject_set_text(subject, sh2c_span_of(""));
    }
}

/* @k: keys and values as separate words. */
static void transform_to_pairs(sh2c *sh, sh2c_subject *subject)
{
    sh2c_span *item = sh2c_subject_set_list(sh, subject, 2 * subject->count);
    for (sh2c_cursor at = sh2c_array_start(subject->array); sh2c_array_next(&at);) {
        *item++ = sh2c_text_of_key(sh, &at);
        *item++ = sh2c_text_of_value(sh, at.value);
    }
}

/* @K: keys and values, quoted, in one word. */
static void transform_to_quoted_pairs(sh2c *sh, sh2c_subject *subject)
{
    transform_to_pairs(sh, subject);
    sh2c_buffer out = {.arena = &sh->scratch};
    for (size_t i = 0; i < subject->count; i++) {
        sh2c_span item = subject->items[i];
        sh2c_quote(&out, item.bytes, item.size, i % 2 ? SH2C_QUOTE_DOUBLE : SH2C_QUOTE_KEY);
        if (i + 1 < subject->count || subject->array->associative)
            sh2c_buffer_add_char(&out, ' ');
    }
    if (subject->count > 0)
        sh2c_subject_set_text(subject, finished_span(&out));
}

sh2c_flow sh2c_subject_transform(sh2c *sh, char letter, sh2c_subject *subject)
{
    sh2c_variable *var = subject->place.var ? sh2c_resolve(sh, subject->place.var, NULL) : NULL;
    bool is_list = subject->shape == SH2C_SHAPE_LIST;
    if (letter == 'A') {
        transform_to_command(sh, var, subject);
    } else if (letter == 'k' && subject->array) {
        transform_to_pairs(sh, subject);
    } else if (letter == 'K' && subject->array) {
        transform_to_quoted_pairs(sh, subject);
    } else if (letter == 'a' && var && var->attributes && !subject->array) {
        sh2c_subject_set_text(subject, sh2c_span_of(""));
        return transform_text(sh, letter, var, &subject->text);
    } else if (is_list) {
        sh2c_span *items = sh2c_subject_items(sh, subject);
        for (size_t i = 0; i < subject->count; i++)
            SH2C_TRY(transform_text(sh, letter, var, &items[i]));
    } else if (subject->shape == SH2C_SHAPE_STRING) {
        return transform_text(sh, letter, var, &subject->text);
    }
    return SH2C_GO;
}
