#include "src/codegen/literal.h"

#include <limits.h>

enum {
    LITERAL_WIDTH = 88,
    COMMENT_WIDTH = 84
};

static bool is_printable(unsigned char c)
{
    return c >= ' ' && c <= '~';
}

/* A second question mark is escaped, since it could start a trigraph. */
static void add_escaped(sh2c_buffer *out, const char *bytes, size_t at)
{
    unsigned char c = (unsigned char)bytes[at];
    if (c == '\n' || c == '\t')
        sh2c_buffer_add_text(out, c == '\n' ? "\\n" : "\\t");
    else if (!is_printable(c))
        sh2c_buffer_format(out, "\\%03o", c);
    else if (c == '"' || c == '\\' || (c == '?' && at > 0 && bytes[at - 1] == '?'))
        sh2c_buffer_add(out, (char[]){'\\', (char)c}, 2);
    else
        sh2c_buffer_add_char(out, (char)c);
}

static const char *string_literal(sh2c_generator *gen, const char *bytes, size_t size, bool wrap)
{
    sh2c_buffer out = {.arena = &gen->arena};
    size_t line_start = 0;
    sh2c_buffer_add_char(&out, '"');
    for (size_t i = 0; i < size; i++) {
        if (wrap && i > 0 && (bytes[i - 1] == '\n' || out.size - line_start >= LITERAL_WIDTH)) {
            sh2c_buffer_add_text(&out, "\"\n        \"");
            line_start = out.size;
        }
        add_escaped(&out, bytes, i);
    }
    sh2c_buffer_add_char(&out, '"');
    return sh2c_buffer_text(&out);
}

const char *sh2c_c_string(sh2c_generator *gen, const char *text)
{
    return string_literal(gen, text, strlen(text), false);
}

const char *sh2c_c_text(sh2c_generator *gen, const char *bytes, size_t size)
{
    return string_literal(gen, bytes, size, !gen->terse && size > LITERAL_WIDTH / 2);
}

const char *sh2c_c_address(sh2c_generator *gen, const void *object)
{
    return sh2c_c(gen, "(void *)%zuU", (size_t)object);
}

const char *sh2c_c_byte(sh2c_generator *gen, char byte)
{
    if (is_printable((unsigned char)byte) && byte != '\'' && byte != '\\')
        return sh2c_c(gen, "'%c'", byte);
    return sh2c_c(gen, "%d", (unsigned char)byte);
}

const char *sh2c_c_int(sh2c_generator *gen, sh2c_int number)
{
    if (number >= 0 && number <= INT_MAX)
        return sh2c_c(gen, "%u", (unsigned)number);
    if (number == LLONG_MIN)
        return sh2c_c(gen, "(%lldLL - 1)", number + 1);
    const char *suffix = number > INT_MAX || number <= INT_MIN ? "LL" : "";
    return sh2c_c(gen, number < 0 ? "(%lld%s)" : "%lld%s", number, suffix);
}

/* Whether the two characters would end a comment, open one, or start a trigraph. */
static bool disturbs_comment(char first, char second)
{
    return (first == '*' && second == '/') || (first == '/' && second == '*') ||
           (first == '?' && second == '?');
}

const char *sh2c_c_comment(sh2c_generator *gen, const char *text)
{
    sh2c_buffer out = {.arena = &gen->arena};
    sh2c_buffer_add_text(&out, "/* ");
    size_t i = 0;
    for (; text[i] && text[i] != '\n' && i < COMMENT_WIDTH; i++) {
        if (i > 0 && disturbs_comment(text[i - 1], text[i]))
            sh2c_buffer_add_char(&out, '\\');
        if (is_printable((unsigned char)text[i]))
            sh2c_buffer_add_char(&out, text[i]);
        else
            sh2c_buffer_add_char(&out, text[i] == '\t' ? ' ' : '.');
    }
    sh2c_buffer_add_text(&out, text[i] && text[i] != '\n' ? "... */" : " */");
    return sh2c_buffer_text(&out);
}

const char *sh2c_c_quotation(sh2c_generator *gen, unsigned line)
{
    const char *text = line - 1 < gen->source_lines.count ? gen->source_lines.items[line - 1] : "";
    text += strspn(text, " \t");
    return sh2c_c_comment(
        gen, sh2c_c(gen, "%s:%u: %.*s", sh2c_script_name(gen), line, (int)COMMENT_WIDTH, text));
}
