/* Positions and errors. */
#include "runtime/support/utf8.h"
#include "src/syntax/serenity/scanner.h"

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
    return sh2c_remark_on_line(scan->arena, message, (sh2c_span){start, (size_t)(last - start)},
                               (size_t)(place - start), line_of_place(scan, place));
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
