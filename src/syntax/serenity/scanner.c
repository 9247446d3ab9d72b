/* Characters, blanks, positions and errors. */
#include "src/syntax/serenity/scanner.h"

#include "runtime/support/utf8.h"
#include "src/syntax/deep.h"

int sh2c_scan_peek(sh2c_scanner *scan)
{
    while (scan->end - scan->at >= 2 && scan->at[0] == '\\' && scan->at[1] == '\n') {
        scan->at += 2;
        scan->parse->continued = scan->at == scan->parse->text.bytes + scan->parse->text.size;
    }
    return scan->at < scan->end && !scan->failed ? (unsigned char)*scan->at : SH2C_SCAN_END;
}

int sh2c_scan_ahead(sh2c_scanner *scan, size_t distance)
{
    if (sh2c_scan_peek(scan) == SH2C_SCAN_END || distance >= (size_t)(scan->end - scan->at))
        return SH2C_SCAN_END;
    return (unsigned char)scan->at[distance];
}

bool sh2c_scan_sees(sh2c_scanner *scan, const char *text)
{
    for (size_t i = 0; text[i]; i++)
        if (sh2c_scan_ahead(scan, i) != text[i])
            return false;
    return true;
}

bool sh2c_scan_take(sh2c_scanner *scan, const char *text)
{
    bool seen = sh2c_scan_sees(scan, text);
    scan->at += seen ? strlen(text) : 0;
    return seen;
}

bool sh2c_scan_keyword(sh2c_scanner *scan, const char *word)
{
    const char *start = scan->at;
    if (!sh2c_scan_take(scan, word))
        return false;
    int next = sh2c_scan_peek(scan);
    if (next == SH2C_SCAN_END || sh2c_is_space(next) || (next && strchr(";&|(){}$\"'", next)))
        return true;
    scan->at = start;
    return false;
}

sh2c_name *sh2c_scan_new_name(sh2c_scanner *scan, const char *text)
{
    sh2c_name *name = SH2C_NEW(scan->arena, sh2c_name);
    name->text = text;
    return name;
}

sh2c_name *sh2c_scan_name(sh2c_scanner *scan)
{
    size_t size = 0;
    while (sh2c_is_name_char(sh2c_scan_ahead(scan, size)))
        size++;
    if (size == 0)
        return NULL;
    scan->at += size;
    return sh2c_scan_new_name(scan, sh2c_arena_text(scan->arena, scan->at - size, size));
}

static const char *end_of_scanned_line(const char *at, const char *end)
{
    const char *newline = at < end ? memchr(at, '\n', (size_t)(end - at)) : NULL;
    return newline ? newline : end;
}

void sh2c_scan_blanks(sh2c_scanner *scan)
{
    while (sh2c_scan_peek(scan) == ' ' || sh2c_scan_peek(scan) == '\t')
        scan->at++;
    if (sh2c_scan_peek(scan) == '#')
        scan->at = end_of_scanned_line(scan->at, scan->end);
}

void sh2c_scan_lines(sh2c_scanner *scan)
{
    for (sh2c_scan_blanks(scan); sh2c_scan_take(scan, "\n"); sh2c_scan_blanks(scan))
        sh2c_scan_heredoc_bodies(scan);
}

bool sh2c_scan_sees_block(sh2c_scanner *scan)
{
    int next = sh2c_scan_ahead(scan, 1);
    return sh2c_scan_peek(scan) == '{' && (next == SH2C_SCAN_END || sh2c_is_space(next));
}

static unsigned line_of_place(sh2c_scanner *scan, const char *place)
{
    while (scan->counted < place)
        scan->line += *scan->counted++ == '\n';
    while (scan->counted > place)
        scan->line -= *--scan->counted == '\n';
    return scan->line;
}

unsigned sh2c_scan_line(sh2c_scanner *scan)
{
    return line_of_place(scan, scan->at);
}

static sh2c_remark remark_on_place(sh2c_scanner *scan, const char *place, const char *message)
{
    const char *first = scan->parse->text.bytes, *last = first + scan->parse->text.size;
    if (place == last && place > first && place[-1] == '\n')
        place--;
    const char *start = place;
    while (start > first && start[-1] != '\n')
        start--;
    size_t size = (size_t)(end_of_scanned_line(start, last) - start);
    return (sh2c_remark){message, sh2c_arena_text(scan->arena, start, size),
                         line_of_place(scan, place), (unsigned)(place - start) + 1};
}

void sh2c_scan_fail(sh2c_scanner *scan, const char *format, ...)
{
    if (scan->failed)
        return;
    sh2c_buffer message = {.arena = scan->arena};
    va_list args;
    va_start(args, format);
    sh2c_buffer_vformat(&message, format, args);
    va_end(args);
    scan->parse->error = (sh2c_diagnostic){
        .what = remark_on_place(scan, scan->at, sh2c_buffer_text(&message)),
        .incomplete = scan->at == scan->parse->text.bytes + scan->parse->text.size};
    scan->failed = true;
}

static const char *describe_what_is_next(sh2c_scanner *scan)
{
    int c = sh2c_scan_peek(scan);
    if (c == SH2C_SCAN_END)
        return "the end of the input";
    if (c == '\n')
        return "the end of the line";
    if (c == ' ' || c == '\t')
        return "a blank";
    uint32_t point;
    size_t size = sh2c_utf8_read(scan->at, (size_t)(scan->end - scan->at), &point);
    while (sh2c_is_name_char(c) && sh2c_is_name_char(sh2c_scan_ahead(scan, size)))
        size++;
    return sh2c_arena_format(scan->arena, "`%.*s`", (int)size, scan->at);
}

void sh2c_scan_expected(sh2c_scanner *scan, const char *what)
{
    if (!scan->failed)
        sh2c_scan_fail(scan, "expected %s, but found %s", what, describe_what_is_next(scan));
}

void sh2c_scan_note_opening(sh2c_scanner *scan, const char *opener, const char *start)
{
    scan->parse->error.opened =
        remark_on_place(scan, start, sh2c_arena_format(scan->arena, "`%s` was opened", opener));
}

void sh2c_scan_close(sh2c_scanner *scan, const char *closer, const char *opener, const char *start)
{
    if (scan->failed || sh2c_scan_take(scan, closer))
        return;
    sh2c_scan_expected(scan, sh2c_arena_format(scan->arena, "`%s`", closer));
    sh2c_scan_note_opening(scan, opener, start);
}

typedef struct nested_rule {
    sh2c_scanner *scan;
    sh2c_scan_rule *rule;
    void *result;
} nested_rule;

static void apply_nested_rule(void *data)
{
    const nested_rule *nested = data;
    nested->rule(nested->scan, nested->result);
}

/* The rule runs even after the error, to give a result; it then sees no text to go deeper into. */
void sh2c_scan_nested(sh2c_scanner *scan, sh2c_scan_rule *rule, void *result)
{
    if (++scan->depth > SH2C_SERENITY_DEPTH_LIMIT)
        sh2c_scan_fail(scan, "nested more than %d deep", SH2C_SERENITY_DEPTH_LIMIT);
    sh2c_call_deeper(apply_nested_rule, &(nested_rule){scan, rule, result});
    scan->depth--;
}
