/* The text of a printf format to directives. */
#include "runtime/builtins/text/format.h"

#include "runtime/support/escape.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <stdlib.h>

enum {
    FORMAT_CACHE_LIMIT =
        256, /* then it starts afresh, since a script may put data in its formats */
    FORMAT_LONGEST_TIME = 4096 /* bounds the search for the end of a %( */
};

typedef struct format_parser {
    const bool *has; /* the dialect's features */
    const char *at, *end;
} format_parser;

static bool format_skip(format_parser *parser, char c)
{
    if (*parser->at != c)
        return false;
    parser->at++;
    return true;
}

static int format_number(format_parser *parser)
{
    long long number = 0;
    for (; sh2c_is_digit(*parser->at); parser->at++) {
        number = number * 10 + (*parser->at - '0');
        if (number > INT_MAX)
            number = INT_MAX;
    }
    return (int)number;
}

/* size: '*' | digits */
static int format_size(format_parser *parser, int when_empty)
{
    if (!parser->has[SH2C_F_PRINTF_STRICT] && format_skip(parser, '*'))
        return SH2C_FORMAT_STAR;
    return sh2c_is_digit(*parser->at) ? format_number(parser) : when_empty;
}

/* position: [digits '$'] */
static int format_position(format_parser *parser)
{
    format_parser ahead = *parser;
    int position = format_number(&ahead);
    if (!parser->has[SH2C_F_PRINTF_NUMBERED] || position == 0 || !format_skip(&ahead, '$'))
        return 0;
    *parser = ahead;
    return position;
}

/* layout: flag* [size] ['.' [size]] */
static sh2c_field_layout format_layout(format_parser *parser)
{
    static const char flags[] = SH2C_FORMAT_FLAGS;
    sh2c_field_layout layout = {0};
    for (const char *flag; *parser->at && (flag = strchr(flags, *parser->at)); parser->at++)
        layout.flags |= (unsigned char)(1U << (flag - flags));
    layout.width = format_size(parser, 0);
    layout.precision = format_skip(parser, '.') ? format_size(parser, 0) : SH2C_FORMAT_ABSENT;
    if (parser->has[SH2C_F_PRINTF_EXTENSIONS])
        parser->at += strspn(parser->at, "hjlLtz");
    return layout;
}

/* The rest of %(…)T, in which parentheses may nest. */
static sh2c_conversion format_time_conversion(format_parser *parser, sh2c_span *detail)
{
    const char *start = parser->at;
    for (size_t depth = 1; depth > 0; parser->at++) {
        if (!*parser->at || parser->at - start > FORMAT_LONGEST_TIME)
            return SH2C_CONVERT_BAD_TIME;
        depth += *parser->at == '(';
        depth -= *parser->at == ')';
    }
    *detail = (sh2c_span){start, (size_t)(parser->at - 1 - start)};
    return format_skip(parser, 'T') ? SH2C_CONVERT_TIME : SH2C_CONVERT_BAD_TIME;
}

static sh2c_conversion format_conversion_of(const format_parser *parser, char letter)
{
    static const struct {
        char letters[7];
        sh2c_conversion conversion;
    } rows[] = {
        {"s", SH2C_CONVERT_STRING},      {"di", SH2C_CONVERT_SIGNED},
        {"uoxX", SH2C_CONVERT_UNSIGNED}, {"fFeEgG", SH2C_CONVERT_FRACTION},
        {"aA", SH2C_CONVERT_FRACTION},   {"c", SH2C_CONVERT_CHARACTER},
        {"b", SH2C_CONVERT_ESCAPED},     {"qQ", SH2C_CONVERT_QUOTED},
        {"(", SH2C_CONVERT_TIME},        {"n", SH2C_CONVERT_COUNT},
    };
    if ((!parser->has[SH2C_F_PRINTF_EXTENSIONS] && strchr("qQ(n", letter)) ||
        (parser->has[SH2C_F_PRINTF_STRICT] && strchr("aA", letter)))
        return SH2C_CONVERT_MALFORMED;
    for (size_t i = 0; i < SH2C_COUNT(rows); i++)
        if (strchr(rows[i].letters, letter))
            return rows[i].conversion;
    return SH2C_CONVERT_MALFORMED;
}

static bool format_flags_allowed(const format_parser *parser, const sh2c_field_layout *layout)
{
    if (layout->flags & SH2C_FORMAT_GROUPED)
        return parser->has[SH2C_F_PRINTF_EXTENSIONS];
    if (!parser->has[SH2C_F_PRINTF_STRICT])
        return true;
    if ((layout->flags & SH2C_FORMAT_ALTERNATE) && strchr("diuscb", layout->letter))
        return false;
    return !((layout->flags & SH2C_FORMAT_ZEROS) && strchr("scb", layout->letter));
}

/* conversion: '%' position layout letter */
static void format_conversion(format_parser *parser, sh2c_directive *directive)
{
    const char *start = parser->at++;
    directive->position = format_position(parser);
    directive->layout = format_layout(parser);
    directive->conversion = SH2C_CONVERT_MALFORMED;
    if (*parser->at) {
        directive->layout.letter = *parser->at++;
        if (format_flags_allowed(parser, &directive->layout))
            directive->conversion = format_conversion_of(parser, directive->layout.letter);
    }
    if (directive->conversion == SH2C_CONVERT_TIME)
        directive->conversion = format_time_conversion(parser, &directive->detail);
    if (directive->conversion == SH2C_CONVERT_MALFORMED)
        directive->detail = (sh2c_span){start, (size_t)(parser->at - start)};
    if (directive->conversion == SH2C_CONVERT_BAD_TIME)
        parser->at = start + 1;
}

/* Takes a \u or \U escape as a conversion, if one is next; or a \x that has no digit. */
static bool format_late_escape(format_parser *parser, sh2c_directive *directive)
{
    const char *at = parser->at;
    if (!parser->has[SH2C_F_HEX_ESCAPES] || !at[1] || !strchr("uUx", at[1]))
        return false;
    size_t size = 2;
    size_t most = at[1] == 'u' ? 6 : 10;
    while (size < most && sh2c_digit_value(at[size]) < 16)
        size++;
    if (at[1] == 'x' && size > 2)
        return false;
    directive->conversion = SH2C_CONVERT_ESCAPE;
    directive->detail = (sh2c_span){at, size};
    parser->at += size;
    return true;
}

static unsigned format_escapes(const bool *has)
{
    return SH2C_ESCAPE_OCTAL | (has[SH2C_F_HEX_ESCAPES] ? SH2C_ESCAPES_OF_BASH : 0) |
           (has[SH2C_F_PRINTF_QUOTE_ESCAPES] ? SH2C_ESCAPE_QUOTES : 0) |
           (has[SH2C_F_PRINTF_STRICT] ? 0 : SH2C_ESCAPE_E);
}

/* directive: (character | escape | '%%')* [conversion] */
static void format_directive(format_parser *parser, sh2c_directive *directive,
                             sh2c_buffer *literals)
{
    size_t start = literals->size;
    while (*parser->at && directive->conversion == SH2C_CONVERT_NOTHING) {
        if (*parser->at == '%' && parser->at[1] != '%') {
            format_conversion(parser, directive);
        } else if (*parser->at != '\\' ||
                   (parser->at[1] == '?' && parser->has[SH2C_F_PRINTF_STRICT])) {
            sh2c_buffer_add_char(literals, *parser->at);
            parser->at += *parser->at == '%' ? 2 : 1;
        } else if (!format_late_escape(parser, directive)) {
            sh2c_unescape_one(literals, &parser->at, parser->end, format_escapes(parser->has));
        }
    }
    directive->literal = (sh2c_span){literals->bytes + start, literals->size - start};
}

sh2c_format *sh2c_format_parse(const sh2c_features *features, const char *text)
{
    size_t size = 0;
    size_t most = 1;
    for (; text[size]; size++)
        most += text[size] == '%' || (text[size] == '\\' && strchr("uUx", text[size + 1]));

    /* Decoding never lengthens the literal text, so its buffer never has to grow. */
    size_t head = sizeof(sh2c_format) + most * sizeof(sh2c_directive);
    sh2c_format *format = sh2c_alloc_zeroed(head + 2 * (size + 1));
    char *copy = memcpy((char *)format + head, text, size + 1);
    sh2c_buffer literals = {.bytes = copy + size + 1, .capacity = size + 1};
    format->text = copy;
    format->dialect = features->dialect;

    format_parser parser = {features->on, copy, copy + size};
    do
        format_directive(&parser, &format->directives[format->count++], &literals);
    while (*parser.at);
    return format;
}

const sh2c_format *sh2c_format_cached(sh2c *sh, const char *text)
{
    sh2c_table *cache = &sh->builtins.formats;
    size_t size = strlen(text);
    sh2c_format *format = sh2c_table_find(cache, text, size);
    if (format && format->dialect == sh->features.dialect)
        return format;
    if (format || cache->count >= FORMAT_CACHE_LIMIT)
        sh2c_table_free(cache, free);
    format = sh2c_format_parse(&sh->features, text);
    sh2c_table_put(cache, format->text, size, format);
    return format;
}
