#include "src/syntax/report.h"

#include "src/syntax/reader.h"

enum {
    EXCERPT_LIMIT = 40
};

static sh2c_remark remark_at(const sh2c_parser *p, size_t offset, const char *message)
{
    /* The end of the input is shown at the end of its last line. */
    if (offset == p->input.size && offset > 0 && p->input.bytes[offset - 1] == '\n')
        offset--;
    sh2c_line_start start = sh2c_line_containing(p, offset);
    sh2c_span rest = {p->input.bytes + start.offset, p->input.size - start.offset};
    return sh2c_remark_on_line(p->arena, message, rest, offset - start.offset, start.line);
}

static void record_error(sh2c_parser *p, size_t offset, sh2c_diagnostic error)
{
    p->failed = true;
    p->error_offset = offset;
    p->error = error;
    p->at = p->input.size;
    p->has_token = false;
}

void sh2c_syntax_error(sh2c_parser *p, size_t offset, const char *format, ...)
{
    if (p->failed)
        return;
    sh2c_buffer message = {.arena = p->arena};
    va_list args;
    va_start(args, format);
    sh2c_buffer_vformat(&message, format, args);
    va_end(args);
    record_error(p, offset,
                 (sh2c_diagnostic){.what = remark_at(p, offset, sh2c_buffer_text(&message))});
}

void sh2c_limit_error(sh2c_parser *p, size_t offset, const char *format, int limit)
{
    if (p->failed)
        return;
    sh2c_syntax_error(p, offset, format, limit);
    p->over_limit = true;
}

const char *sh2c_excerpt(const sh2c_parser *p, size_t start, size_t end)
{
    const char *text = p->input.bytes + start;
    size_t size = 0;
    while (start + size < end && size < EXCERPT_LIMIT && text[size] != '\n')
        size++;
    if (start + size == end)
        return sh2c_arena_text(p->arena, text, size);
    while (size > 0 && ((unsigned char)text[size] & 0xC0) == 0x80)
        size--;
    return sh2c_arena_format(p->arena, "%.*s...", (int)size, text);
}

static void fail_expecting(sh2c_parser *p, size_t offset, const char *found, const char *expected,
                           const sh2c_opening *inside)
{
    if (expected)
        sh2c_syntax_error(p, offset, "syntax error: unexpected %s, expected %s", found, expected);
    else
        sh2c_syntax_error(p, offset, "syntax error: unexpected %s", found);
    p->error.incomplete = offset == p->input.size;
    if (inside)
        p->error.opened = remark_at(p, inside->offset,
                                    sh2c_arena_format(p->arena, "`%s` was opened", inside->opener));
}

void sh2c_unexpected_token(sh2c_parser *p, const char *expected, const sh2c_opening *inside)
{
    if (p->failed)
        return;
    const sh2c_token *token = &p->token;
    const char *found = "end of file";
    if (token->kind == SH2C_TOKEN_NEWLINE)
        found = "newline";
    else if (token->kind != SH2C_TOKEN_END)
        found = sh2c_arena_format(p->arena, "`%s`", sh2c_excerpt(p, token->start, token->end));
    fail_expecting(p, token->start, found, expected, inside);
}

void sh2c_unclosed(sh2c_parser *p, const char *closer, sh2c_opening opening)
{
    if (!p->failed)
        fail_expecting(p, p->input.size, "end of file", sh2c_arena_format(p->arena, "`%s`", closer),
                       &opening);
}

static void send_warning(sh2c_parser *p, const sh2c_diagnostic *warning)
{
    if (p->options->warn && !p->failed)
        p->options->warn(p->options->context, warning);
}

void sh2c_syntax_warning(sh2c_parser *p, sh2c_severity severity, size_t offset, const char *hint,
                         const char *message)
{
    if (p->options->warn)
        send_warning(p, &(sh2c_diagnostic){.severity = severity,
                                           .what = remark_at(p, offset, message),
                                           .hint = hint});
}

const char *sh2c_take_inner_error(sh2c_parser *p, const sh2c_parser *inner, bool can_wait)
{
    if (p->failed)
        return "";
    sh2c_diagnostic error = inner->error;
    error.incomplete = error.drops_line = false;
    if (!can_wait || p->probing || inner->over_limit) {
        record_error(p, p->at - 1, error);
        p->over_limit = inner->over_limit;
        return "";
    }
    error.severity = SH2C_SEVERITY_DEFERRED;
    send_warning(p, &error);
    sh2c_buffer text = {.arena = p->arena};
    sh2c_diagnostic_summarize(&text, &error);
    return sh2c_buffer_text(&text);
}
