#include "runtime/expand/subject.h"

#include "runtime/expand/split.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

static sh2c_span text_of_integer(sh2c *sh, sh2c_int number)
{
    char *digits = sh2c_arena_alloc(&sh->scratch, SH2C_INT_ROOM);
    return (sh2c_span){digits, sh2c_format_int(digits, number)};
}

sh2c_span sh2c_text_of_value(sh2c *sh, const sh2c_value *value)
{
    if (value->has & SH2C_HAS_TEXT)
        return (sh2c_span){value->text->bytes, value->text->size};
    return text_of_integer(sh, value->number);
}

sh2c_span sh2c_text_of_key(sh2c *sh, const sh2c_cursor *cursor)
{
    if (cursor->key)
        return (sh2c_span){cursor->key->bytes, cursor->key->size};
    return text_of_integer(sh, cursor->index);
}

void sh2c_subject_set_int(sh2c *sh, sh2c_subject *subject, sh2c_int number)
{
    sh2c_subject_set_text(subject, text_of_integer(sh, number));
    subject->is_ascii = true;
}

sh2c_span *sh2c_subject_set_list(sh2c *sh, sh2c_subject *subject, size_t count)
{
    subject->shape = SH2C_SHAPE_LIST;
    subject->count = count;
    subject->items = sh2c_arena_alloc(&sh->scratch, (count + 1) * sizeof *subject->items);
    return subject->items;
}

sh2c_span *sh2c_subject_items(sh2c *sh, sh2c_subject *subject)
{
    if (subject->items)
        return subject->items;
    sh2c_span *item = sh2c_subject_set_list(sh, subject, subject->count);
    if (subject->array)
        for (sh2c_cursor at = sh2c_array_start(subject->array); sh2c_array_next(&at);)
            *item++ = sh2c_text_of_value(sh, at.value);
    else
        for (size_t i = 0; i < subject->count; i++)
            *item++ = sh2c_text_of_value(sh, &sh->core.args[i]);
    return subject->items;
}

sh2c_span sh2c_subject_joiner(sh2c *sh, const sh2c_subject *subject)
{
    if (!subject->joined && sh2c_has(sh, SH2C_F_AT_JOINS_WITH_SPACE))
        return sh2c_span_of(" ");
    return sh2c_ifs_joiner(sh2c_ifs_current(sh));
}

void sh2c_subject_join(sh2c *sh, sh2c_subject *subject)
{
    if (subject->shape != SH2C_SHAPE_LIST)
        return;
    const sh2c_span *items = sh2c_subject_items(sh, subject);
    sh2c_span joiner = sh2c_subject_joiner(sh, subject);
    sh2c_buffer text = {.arena = &sh->scratch};
    for (size_t i = 0; i < subject->count; i++) {
        sh2c_buffer_add(&text, joiner.bytes, i > 0 ? joiner.size : 0);
        sh2c_buffer_add(&text, items[i].bytes, items[i].size);
    }
    sh2c_subject_set_text(subject, (sh2c_span){sh2c_buffer_text(&text), text.size});
}

size_t sh2c_subject_length(sh2c_subject *subject)
{
    if (subject->shape == SH2C_SHAPE_UNSET)
        return 0;
    return sh2c_subject_is_ascii(subject)
               ? subject->text.size
               : sh2c_char_count(subject->text.bytes, subject->text.size);
}

bool sh2c_subject_is_ascii(sh2c_subject *subject)
{
    return subject->is_ascii || (subject->string && subject->text.bytes == subject->string->bytes &&
                                 sh2c_str_is_ascii(subject->string));
}
