/* Here-documents. The lines of a body are gathered first, and then read as one word. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

/* A delimiter is not expanded, so one with a $ in it is worked out from what was written. */
static void unquote_delimiter(sh2c_buffer *out, const char *at, const char *end, bool *quoted)
{
    char quote = '\0';
    for (; at < end; at++) {
        bool escapes = *at == '\\' && at + 1 < end && quote != '\'' &&
                       (!quote || sh2c_char_in(at[1], "$`\"\\\n"));
        if (escapes && at[1] == '\n') {
            at++;
        } else if (escapes) {
            *quoted = true;
            sh2c_buffer_add_char(out, *++at);
        } else if (quote ? *at == quote : *at == '\'' || *at == '"') {
            *quoted = true;
            quote = quote ? '\0' : *at;
        } else {
            sh2c_buffer_add_char(out, *at);
        }
    }
}

static void set_delimiter(sh2c_parser *p, sh2c_document *document, const sh2c_token *token)
{
    sh2c_buffer text = {.arena = p->arena};
    for (unsigned i = 0; i < token->word.count; i++) {
        const sh2c_part *part = &token->word.parts[i];
        if (part->kind != SH2C_PART_TEXT) {
            text.size = 0;
            unquote_delimiter(&text, p->input.bytes + token->start, p->input.bytes + token->end,
                              &document->quoted);
            break;
        }
        document->quoted |= part->quoted != SH2C_UNQUOTED;
        sh2c_buffer_add(&text, part->as.text, part->size);
    }
    document->delimiter = sh2c_buffer_text(&text);
}

sh2c_document *sh2c_await_document(sh2c_parser *p, size_t offset, bool strip_tabs)
{
    sh2c_document *document = SH2C_NEW(p->arena, sh2c_document);
    document->offset = offset;
    document->strip_tabs = strip_tabs;
    set_delimiter(p, document, &p->token);
    sh2c_buffer_add(&p->documents, (const char *)&document, sizeof(sh2c_document *));
    if (p->options->keep_text)
        document->opener = sh2c_arena_text(p->arena, p->input.bytes + p->token.start,
                                           p->token.end - p->token.start);
    return document;
}

static bool ends_in_continuation(const char *line, size_t size)
{
    size_t backslashes = 0;
    while (backslashes < size && line[size - backslashes - 1] == '\\')
        backslashes++;
    return backslashes % 2 == 1;
}

/* Appends a line, joined with any that continue it. False if it has no newline, which is left for
 * the caller to add. */
static bool gather_document_line(sh2c_parser *p, const sh2c_document *document, sh2c_buffer *body)
{
    while (sh2c_peek_raw(p) != '\0') {
        const char *line = p->input.bytes + p->at;
        size_t size = strcspn(line, "\n");
        bool ended = line[size] == '\n';
        bool continued = ended && !document->quoted && ends_in_continuation(line, size);
        sh2c_buffer_add(body, line, size - continued);
        p->at += size + ended;
        if (!continued)
            return ended;
    }
    return false;
}

/* In bash, `END)` closes both the document and the substitution that it is in. */
static bool at_delimiter_before_paren(const sh2c_parser *p, const char *delimiter)
{
    size_t size = strlen(delimiter);
    const char *line = p->input.bytes + p->at;
    return p->in_substitution && SH2C_PARSES(p, DOCUMENT_ENDS_AT_PAREN) &&
           strncmp(line, delimiter, size) == 0 && line[size + strcspn(line + size, ")\n")] == ')';
}

/* False when the delimiter never came on a line of its own. */
static bool gather_document(sh2c_parser *p, const sh2c_document *document, sh2c_buffer *body)
{
    for (;;) {
        while (sh2c_peek_raw(p) == '\t' && document->strip_tabs)
            p->at++;
        if (sh2c_peek_raw(p) == '\0')
            return false;
        if (at_delimiter_before_paren(p, document->delimiter)) {
            p->at += strlen(document->delimiter);
            return false;
        }
        size_t before = body->size;
        size_t start = p->at;
        bool ended = gather_document_line(p, document, body);
        bool joined = p->at - start != body->size - before + ended;
        if ((!joined || SH2C_PARSES(p, DOCUMENT_END_CONTINUES)) &&
            sh2c_same(sh2c_buffer_text(body) + before, document->delimiter)) {
            body->size = before;
            return true;
        }
        if (ended)
            sh2c_buffer_add_char(body, '\n');
    }
}

static void report_unended_document(sh2c_parser *p, const sh2c_document *document,
                                    sh2c_buffer *body)
{
    if (SH2C_PARSES(p, DOCUMENT_NEEDS_END))
        sh2c_unclosed(p, document->delimiter, (sh2c_opening){"<<", document->offset});
    if (!SH2C_PARSES(p, DOCUMENT_END_WARNING))
        return;
    sh2c_syntax_warning(
        p, SH2C_SEVERITY_WARNING, document->offset, NULL,
        sh2c_arena_format(p->arena, "here-document has no closing line `%s`", document->delimiter));
    if (body->size > 0 && body->bytes[body->size - 1] != '\n')
        sh2c_buffer_add_char(body, '\n');
}

static sh2c_word expandable_document(sh2c_parser *p, sh2c_span text, unsigned line)
{
    sh2c_parser inner;
    sh2c_parser_start_inner(&inner, p, text, line);
    sh2c_word word = sh2c_read_document_text(&inner);
    if (inner.failed && SH2C_PARSES(p, LATE_DOCUMENT_ERRORS) && !p->probing) {
        const char *why = sh2c_defer_error(p, &inner);
        word = sh2c_word_of_part(
            p, sh2c_text_part(p, SH2C_PART_BAD_PARAM, SH2C_DOUBLE_QUOTED, why, strlen(why)));
    } else if (inner.failed) {
        sh2c_adopt_error(p, &inner);
    }
    sh2c_parser_rejoin(p, &inner);
    if (!SH2C_PARSES(p, NORMALIZED_LISTING) && p->options->keep_text)
        word.spelling =
            sh2c_verbatim_spelling(p, sh2c_arena_text(p->arena, text.bytes, text.size), text.size);
    return word;
}

static void read_document(sh2c_parser *p, void *data)
{
    sh2c_document *document = data;
    sh2c_buffer body = {.arena = &p->work};
    sh2c_peek_raw(p);
    unsigned line = sh2c_line_at(p, p->at);
    if (!gather_document(p, document, &body))
        report_unended_document(p, document, &body);

    const char *text = sh2c_buffer_text(&body);
    if (document->quoted || !strpbrk(text, "$`\\")) {
        sh2c_quoting quoting = document->quoted ? SH2C_SINGLE_QUOTED : SH2C_DOUBLE_QUOTED;
        document->body =
            sh2c_verbatim_word(p, sh2c_text_part(p, SH2C_PART_TEXT, quoting, text, body.size));
    } else {
        document->body = expandable_document(p, (sh2c_span){text, body.size}, line);
    }
    if (document->redirect)
        document->redirect->target = document->body;
}

void sh2c_read_documents(sh2c_parser *p)
{
    size_t first = p->outer_documents / sizeof(sh2c_document *);
    for (size_t i = first; i < SH2C_STACK_COUNT(&p->documents, sh2c_document *); i++)
        sh2c_descend(p, read_document, SH2C_STACK_ITEMS(&p->documents, sh2c_document *)[i]);
    p->documents.size = p->outer_documents;
}
