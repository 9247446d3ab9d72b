/* Here-documents. Bash gathers the lines of a body first, and then reads them as one word. The
 * other shells read its expansions as they come, so that one of those can hide the closing line. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

/* A delimiter is not expanded, so one with a $ in it is worked out from what was written. */
static void unquote_delimiter(sh2c_buffer *out, const char *at, const char *end, bool translates,
                              bool *quoted)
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
        } else if (quote || !translates || *at != '$' || at[1] != '"') {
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
                              SH2C_PARSES(p, DOLLAR_DOUBLE_QUOTE), &document->quoted);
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
    const char *line = p->input.bytes + p->at;
    if (!p->in_substitution || !SH2C_PARSES(p, DOCUMENT_ENDS_AT_PAREN))
        return false;
    for (; *delimiter != '\0'; delimiter++) {
        if (*line++ != *delimiter)
            return false;
    }
    return line[strcspn(line, ")\n")] == ')';
}

/* At the start of a line. False at the end of the input. */
static bool pass_document_indent(sh2c_parser *p, const sh2c_document *document)
{
    while (sh2c_peek_raw(p) == '\t' && document->strip_tabs)
        p->at++;
    return sh2c_peek_raw(p) != '\0';
}

/* False when the delimiter never came on a line of its own. */
static bool gather_document(sh2c_parser *p, const sh2c_document *document, sh2c_buffer *body)
{
    bool keeps_tabs = document->strip_tabs && SH2C_PARSES(p, DOCUMENT_END_KEEPS_TABS);
    size_t tabs = keeps_tabs ? strspn(document->delimiter, "\t") : 0;
    for (size_t line = p->at; pass_document_indent(p, document); line = p->at) {
        bool may_close = tabs == 0 || p->at - line == tabs;
        if (at_delimiter_before_paren(p, document->delimiter)) {
            p->at += strlen(document->delimiter);
            return false;
        }
        size_t before = body->size;
        bool ended = gather_document_line(p, document, body);
        if (may_close && sh2c_same(sh2c_buffer_text(body) + before, document->delimiter + tabs)) {
            body->size = before;
            return true;
        }
        if (ended)
            sh2c_buffer_add_char(body, '\n');
    }
    return false;
}

static void report_unended_document(sh2c_parser *p, const sh2c_document *document)
{
    if (SH2C_PARSES(p, DOCUMENT_NEEDS_END))
        sh2c_unclosed(p, document->delimiter, (sh2c_opening){"<<", document->offset});
    if (SH2C_PARSES(p, DOCUMENT_END_WARNING))
        sh2c_syntax_warning(p, SH2C_SEVERITY_WARNING, document->offset, NULL,
                            sh2c_arena_format(p->arena, "here-document has no closing line `%s`",
                                              document->delimiter));
}

static sh2c_word literal_document(sh2c_parser *p, const sh2c_document *document, sh2c_span text)
{
    sh2c_quoting quoting = document->quoted ? SH2C_SINGLE_QUOTED : SH2C_DOUBLE_QUOTED;
    return sh2c_verbatim_word(p, sh2c_text_part(p, SH2C_PART_TEXT, quoting, text.bytes, text.size));
}

static sh2c_word expandable_document(sh2c_parser *p, sh2c_span text, unsigned line)
{
    sh2c_parser inner;
    sh2c_parser_start_inner(&inner, p, text, line);
    sh2c_word word = sh2c_read_document_text(&inner);
    if (inner.failed) {
        const char *why = sh2c_take_inner_error(p, &inner, true);
        word = sh2c_word_of_part(
            p, sh2c_text_part(p, SH2C_PART_BAD_PARAM, SH2C_DOUBLE_QUOTED, why, strlen(why)));
    }
    sh2c_parser_rejoin(p, &inner);
    if (p->options->keep_text && !p->failed)
        word.spelling =
            sh2c_verbatim_spelling(p, sh2c_arena_text(p->arena, text.bytes, text.size), text.size);
    return word;
}

static sh2c_word read_document_whole(sh2c_parser *p, const sh2c_document *document)
{
    sh2c_buffer *body = &p->gathered;
    body->size = 0;
    sh2c_peek_raw(p);
    unsigned line = sh2c_line_at(p, p->at);
    if (!gather_document(p, document, body)) {
        report_unended_document(p, document);
        if (SH2C_PARSES(p, DOCUMENT_END_WARNING) && body->size > 0 &&
            body->bytes[body->size - 1] != '\n')
            sh2c_buffer_add_char(body, '\n');
    }
    sh2c_span text = {sh2c_buffer_text(body), body->size};
    return document->quoted || !strpbrk(text.bytes, "$`\\") ? literal_document(p, document, text)
                                                            : expandable_document(p, text, line);
}

static char peek_in_closing_line(sh2c_parser *p)
{
    return SH2C_PARSES(p, DOCUMENT_END_CONTINUES) ? sh2c_peek_char(p) : sh2c_peek_raw(p);
}

/* Where the closing line ends, if it is next; otherwise 0. */
static size_t end_of_closing_line(sh2c_parser *p, const char *delimiter)
{
    size_t start = p->at;
    size_t respellings = p->respellings.size;
    char c = peek_in_closing_line(p);
    for (; *delimiter != '\0' && c == *delimiter; delimiter++) {
        p->at++;
        c = peek_in_closing_line(p);
    }
    size_t end = *delimiter == '\0' && (c == '\n' || c == '\0') ? p->at + (c == '\n') : 0;
    p->at = start;
    p->respellings.size = respellings;
    return end;
}

static sh2c_word read_document_in_place(sh2c_parser *p, const sh2c_document *document)
{
    size_t start = p->at;
    size_t base = sh2c_begin_word(p);
    size_t end = 0;
    p->strips_tabs = document->strip_tabs && SH2C_PARSES(p, DOCUMENT_STRIPS_OPERANDS);
    for (bool more = true; more;) {
        size_t line = p->at;
        more = pass_document_indent(p, document);
        if (p->at > line)
            sh2c_respell(p, line, "", NULL);
        end = more ? end_of_closing_line(p, document->delimiter) : 0;
        more = more && end == 0;
        if (more)
            sh2c_read_document_line(p);
    }
    p->strips_tabs = false;
    sh2c_word word = sh2c_end_word(p, base);
    word.spelling = sh2c_take_spelling(p, start);
    if (end > 0)
        p->at = end;
    else
        report_unended_document(p, document);
    return word.count > 0 ? word : literal_document(p, document, (sh2c_span){"", 0});
}

static void read_document(sh2c_parser *p, void *data)
{
    sh2c_document *document = data;
    document->body = document->quoted || SH2C_PARSES(p, DOCUMENT_READ_WHOLE)
                         ? read_document_whole(p, document)
                         : read_document_in_place(p, document);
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
