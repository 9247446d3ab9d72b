/* Running a parsed format: taking each argument, and reading it as its conversion needs. */
#include "runtime/builtins/text/format.h"

#include "runtime/builtins/builtin.h"
#include "runtime/builtins/text/clock.h"
#include "runtime/builtins/text/layout.h"
#include "runtime/expand/quote.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/escape.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

/* An assignment that %n asks for. They wait until the format is done with, because assigning can
 * run commands, and those could push the format out of the cache. */
typedef struct format_count {
    struct format_count *next;
    const char *name;
    size_t written;
} format_count;

typedef struct format_run {
    sh2c *sh;
    sh2c_buffer *out;
    char *const *words;       /* the arguments are these, */
    const sh2c_value *values; /* or else these */
    size_t count;
    size_t next, used;     /* the argument to take, and the most taken so far */
    size_t first, written; /* the argument that this round began at, and the bytes it has added */
    format_count *counts, **last_count;
    int status;
    bool has_values, done;
} format_run;

/* Moves on by one argument. False if they have run out. */
static bool format_advance(format_run *run, size_t *index)
{
    *index = run->next++;
    if (run->next > run->used)
        run->used = run->next;
    return *index < run->count;
}

/* The text is followed by a NUL. */
static sh2c_span format_text_at(const format_run *run, size_t index)
{
    if (!run->has_values)
        return sh2c_span_of(run->words[index]);
    const sh2c_value *value = &run->values[index];
    if (value->has & SH2C_HAS_TEXT)
        return (sh2c_span){value->text->bytes, value->text->size};
    if (!(value->has & SH2C_HAS_INT))
        return (sh2c_span){"", 0};
    char *digits = sh2c_arena_alloc(&run->sh->scratch, SH2C_INT_ROOM);
    return (sh2c_span){digits, sh2c_format_int(digits, value->number)};
}

static sh2c_span format_take_text(format_run *run)
{
    size_t index;
    return format_advance(run, &index) ? format_text_at(run, index) : (sh2c_span){"", 0};
}

/* 'a and "a stand for the code of the character. */
static bool format_character_code(const format_run *run, sh2c_span text, uint32_t *code)
{
    if (*text.bytes != '\'' && *text.bytes != '"')
        return false;
    *code = (unsigned char)text.bytes[1];
    if (*code >= 0x80 && sh2c_has(run->sh, SH2C_F_PRINTF_CHARACTER_CODES)) {
        sh2c_decode(text.bytes + 1, text.size - 1, code);
        *code &= ~(uint32_t)SH2C_RAW_BYTE;
    }
    return true;
}

/* After libc has read `text` as far as `end`. What it made of it is used whatever is reported. */
static void format_check_number(format_run *run, const char *text, const char *end)
{
    sh2c *sh = run->sh;
    if (*end || (!*text && sh2c_has(sh, SH2C_F_PRINTF_STRICT))) {
        sh2c_error(sh, "%s: invalid number", text);
        run->status = 1;
    } else if (errno == ERANGE && sh2c_has(sh, SH2C_F_PRINTF_RANGE_WARNS)) {
        sh2c_system_error(sh, "warning: %s", text);
    } else if (errno == ERANGE) {
        sh2c_system_error(sh, "%s", text);
        run->status = 1;
    }
}

static sh2c_int format_take_integer(format_run *run, bool is_signed)
{
    size_t index;
    if (!format_advance(run, &index))
        return 0;
    if (run->has_values && (run->values[index].has & SH2C_HAS_INT))
        return run->values[index].number;

    sh2c_span text = format_text_at(run, index);
    sh2c_int number;
    uint32_t code;
    if (sh2c_parse_exact_int(text.bytes, text.size, &number))
        return number;
    if (format_character_code(run, text, &code))
        return code;
    char *end;
    errno = 0;
    number = is_signed ? strtoll(text.bytes, &end, 0) : (sh2c_int)strtoull(text.bytes, &end, 0);
    format_check_number(run, text.bytes, end);
    return number;
}

static long double format_take_fraction(format_run *run, bool extended)
{
    size_t index;
    uint32_t code;
    if (!format_advance(run, &index))
        return 0;
    sh2c_span text = format_text_at(run, index);
    if (!sh2c_has(run->sh, SH2C_F_PRINTF_STRICT) && format_character_code(run, text, &code))
        return code;
    char *end;
    sh2c_locale_need();
    errno = 0;
    long double number = extended ? strtold(text.bytes, &end) : strtod(text.bytes, &end);
    format_check_number(run, text.bytes, end);
    return number;
}

static int format_take_size(format_run *run)
{
    sh2c_int size = format_take_integer(run, true);
    if (size > INT_MAX)
        return INT_MAX;
    return size < -INT_MAX ? -INT_MAX : (int)size;
}

static void format_take_stars(format_run *run, sh2c_field_layout *layout)
{
    if (layout->width == SH2C_FORMAT_STAR) {
        int width = format_take_size(run);
        layout->flags |= width < 0 ? SH2C_FORMAT_LEFT : 0;
        layout->width = abs(width);
    }
    if (layout->precision == SH2C_FORMAT_STAR) {
        int precision = format_take_size(run);
        layout->precision = precision < 0 ? SH2C_FORMAT_ABSENT : precision;
    }
}

static void format_put_text(format_run *run, const sh2c_field_layout *layout, sh2c_span text)
{
    if (layout->width == 0 && layout->precision < 0)
        sh2c_buffer_add(run->out, text.bytes, text.size);
    else
        sh2c_layout_text(run->out, layout, text);
}

static void format_put_string(format_run *run, const sh2c_field_layout *layout)
{
    sh2c_span text = format_take_text(run);
    if (layout->precision >= 0 && sh2c_has(run->sh, SH2C_F_PRINTF_CHARACTERS)) {
        size_t size = 0;
        for (uint32_t c; size < text.size;) {
            size_t next = size + sh2c_decode(text.bytes + size, text.size - size, &c);
            if (next > (size_t)layout->precision)
                break;
            size = next;
        }
        text.size = size;
    }
    format_put_text(run, layout, text);
}

static void format_put_character(format_run *run, sh2c_field_layout *layout)
{
    sh2c_span text = format_take_text(run);
    /* Otherwise an empty argument gives the NUL that follows it. */
    text.size = sh2c_has(run->sh, SH2C_F_PRINTF_CHARACTERS)
                    ? sh2c_char_offset(text.bytes, text.size, 1)
                    : 1;
    layout->precision = SH2C_FORMAT_ABSENT;
    format_put_text(run, layout, text);
}

/* Warns of each \x, \u and \U that no digit follows. */
static void format_check_escapes(const format_run *run, sh2c_span text)
{
    const char *end = text.bytes + text.size;
    for (const char *at = text.bytes; (at = memchr(at, '\\', (size_t)(end - at))) && end - at > 1;
         at += 2)
        if (strchr("xuU", at[1]) && (at + 2 == end || sh2c_digit_value(at[2]) >= 16))
            sh2c_error(run->sh, "warning: \\%c has no digits", at[1]);
}

static void format_add_unescaped(format_run *run, sh2c_buffer *out)
{
    const sh2c *sh = run->sh;
    sh2c_span text = format_take_text(run);
    unsigned escapes = sh2c_echo_escapes(&sh->features) |
                       (sh2c_has(sh, SH2C_F_PRINTF_BARE_OCTAL) ? SH2C_ESCAPE_OCTAL : 0);
    if (escapes & SH2C_ESCAPE_HEX)
        format_check_escapes(run, text);
    run->done = !sh2c_unescape(out, text.bytes, text.size, escapes);
}

static void format_add_quoted(format_run *run, sh2c_field_layout *layout, sh2c_buffer *out)
{
    sh2c_span text = format_take_text(run);
    if (layout->letter == 'Q') {
        if (layout->precision >= 0 && (size_t)layout->precision < text.size)
            text.size = (size_t)layout->precision;
        layout->precision = SH2C_FORMAT_ABSENT;
    }
    sh2c_quote(out, text.bytes, text.size, SH2C_QUOTE_BACKSLASH);
}

/* The conversions whose text has to be made before it can be laid out. */
static void format_put_derived(format_run *run, const sh2c_directive *directive,
                               sh2c_field_layout *layout)
{
    sh2c_buffer text = {.arena = &run->sh->scratch};
    if (directive->conversion == SH2C_CONVERT_ESCAPED) {
        format_add_unescaped(run, &text);
    } else if (directive->conversion == SH2C_CONVERT_QUOTED) {
        format_add_quoted(run, layout, &text);
    } else {
        bool given = run->next < run->count;
        sh2c_int seconds = format_take_integer(run, true);
        sh2c_format_time(run->sh, &text, directive->detail, given ? seconds : SH2C_TIME_NOW);
    }
    format_put_text(run, layout, (sh2c_span){sh2c_buffer_text(&text), text.size});
}

static void format_note_count(format_run *run)
{
    sh2c_span name = format_take_text(run);
    if (name.size == 0)
        return;
    if (!sh2c_check_name(run->sh, name.bytes)) {
        run->status = 1;
        run->done = true;
        return;
    }
    format_count *count = SH2C_NEW(&run->sh->scratch, format_count);
    count->name = sh2c_arena_text(&run->sh->scratch, name.bytes, name.size);
    count->written = run->written;
    *run->last_count = count;
    run->last_count = &count->next;
}

static void format_refuse(format_run *run, const sh2c_directive *directive)
{
    sh2c_error(run->sh, "`%.*s': %s", (int)directive->detail.size, directive->detail.bytes,
               directive->layout.letter ? "invalid conversion" : "missing format character");
    run->status = sh2c_builtin_error_status(run->sh);
    run->done = true;
}

static void format_put(format_run *run, const sh2c_directive *directive, sh2c_field_layout layout)
{
    switch (directive->conversion) {
    case SH2C_CONVERT_NOTHING:
        break;
    case SH2C_CONVERT_STRING:
        format_put_string(run, &layout);
        break;
    case SH2C_CONVERT_SIGNED:
    case SH2C_CONVERT_UNSIGNED:
        sh2c_layout_integer(run->out, &layout,
                            format_take_integer(run, directive->conversion == SH2C_CONVERT_SIGNED));
        break;
    case SH2C_CONVERT_FRACTION: {
        bool extended = sh2c_has(run->sh, SH2C_F_PRINTF_LONG_DOUBLE);
        sh2c_layout_fraction(run->out, &layout, format_take_fraction(run, extended), extended);
        break;
    }
    case SH2C_CONVERT_CHARACTER:
        format_put_character(run, &layout);
        break;
    case SH2C_CONVERT_ESCAPED:
    case SH2C_CONVERT_QUOTED:
    case SH2C_CONVERT_TIME:
        format_put_derived(run, directive, &layout);
        break;
    case SH2C_CONVERT_COUNT:
        format_note_count(run);
        break;
    case SH2C_CONVERT_BAD_TIME:
        sh2c_error(run->sh, "warning: `%%(' is not closed by `)T'");
        sh2c_buffer_add_char(run->out, '%');
        break;
    case SH2C_CONVERT_ESCAPE:
        format_check_escapes(run, directive->detail);
        sh2c_unescape(run->out, directive->detail.bytes, directive->detail.size,
                      SH2C_ESCAPE_UNICODE);
        break;
    case SH2C_CONVERT_MALFORMED:
        format_refuse(run, directive);
        break;
    }
}

/* Writes out what has built up for standard output. False if that fails, which ends the run. */
static bool format_spill(format_run *run)
{
    if (run->out->size < SH2C_OUT_BATCH || run->out != sh2c_out(run->sh))
        return true;
    if (sh2c_flush(run->sh))
        return true;
    run->status = 1;
    run->done = true;
    return false;
}

static void format_put_huge(format_run *run, const sh2c_directive *directive,
                            const sh2c_field_layout *layout)
{
    sh2c_buffer *out = run->out;
    sh2c_buffer text = {.arena = &run->sh->scratch};
    run->out = &text;
    format_put(run, directive, sh2c_layout_narrow(layout, directive->conversion));
    run->out = out;
    sh2c_layout_run parts[SH2C_LAYOUT_RUNS];
    sh2c_layout_widen(layout, directive->conversion,
                      (sh2c_span){sh2c_buffer_text(&text), text.size}, parts);
    for (const sh2c_layout_run *part = parts; part < parts + SH2C_LAYOUT_RUNS; part++) {
        for (size_t left = part->count, size; left > 0; left -= size) {
            size = left < SH2C_OUT_BATCH ? left : SH2C_OUT_BATCH;
            sh2c_buffer_repeat(out, part->filler, size);
            if (!format_spill(run))
                return;
        }
        sh2c_buffer_add(out, part->then.bytes, part->then.size);
    }
}

static void format_convert(format_run *run, const sh2c_directive *directive)
{
    sh2c_field_layout layout = directive->layout;
    format_take_stars(run, &layout);
    if (directive->position > 0)
        run->next = run->first + (size_t)directive->position - 1;
    if ((layout.width > SH2C_LAYOUT_MOST || layout.precision > SH2C_LAYOUT_MOST) &&
        directive->conversion < SH2C_CONVERT_COUNT)
        format_put_huge(run, directive, &layout);
    else
        format_put(run, directive, layout);
}

/* Counts the bytes that have been added, whether or not they are still in the buffer. */
static size_t format_bytes_added(const format_run *run)
{
    return run->out->size + (run->out == sh2c_out(run->sh) ? run->sh->io.flushed : 0);
}

/* Once through the format. */
static void format_round(format_run *run, const sh2c_format *format)
{
    size_t start = format_bytes_added(run);
    run->first = run->next = run->used;
    for (size_t i = 0; i < format->count && !run->done && !run->sh->unwind; i++) {
        const sh2c_directive *directive = &format->directives[i];
        if (!format_spill(run))
            return;
        sh2c_buffer_add(run->out, directive->literal.bytes, directive->literal.size);
        if (directive->conversion == SH2C_CONVERT_NOTHING)
            continue;
        run->written = format_bytes_added(run) - start;
        format_convert(run, directive);
    }
}

static int format_execute(format_run *run, const sh2c_format *format)
{
    sh2c *sh = run->sh;
    if (sh2c_has(sh, SH2C_F_PRINTF_STRICT))
        for (size_t i = 0; i < format->count && !run->done; i++)
            if (format->directives[i].conversion == SH2C_CONVERT_MALFORMED)
                format_refuse(run, &format->directives[i]);

    run->last_count = &run->counts;
    do
        format_round(run, format);
    while (run->used > run->first && run->used < run->count);

    for (const format_count *count = run->counts; count && !sh->unwind; count = count->next)
        if (sh2c_var_set_int(sh, sh2c_variable_named(sh, count->name), (sh2c_int)count->written))
            run->status = 1;
    return run->status;
}

int sh2c_format_words(sh2c *sh, const sh2c_format *format, char *const *words, size_t count,
                      sh2c_buffer *out)
{
    format_run run = {.sh = sh, .out = out, .words = words, .count = count};
    return format_execute(&run, format);
}

int sh2c_format_values(sh2c *sh, const sh2c_format *format, const sh2c_value *values, size_t count,
                       sh2c_buffer *out)
{
    format_run run = {.sh = sh, .out = out, .values = values, .has_values = true, .count = count};
    return format_execute(&run, format);
}
