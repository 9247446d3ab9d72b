/* Quoted strings and heredocs. */
#include "runtime/support/number.h"
#include "runtime/support/utf8.h"
#include "src/syntax/serenity/scanner.h"

/* string :: "'" [^']* "'" */
sh2c_term sh2c_scan_single_quoted(sh2c_scanner *scan)
{
    const char *start = scan->at++;
    while ((scan->at < scan->end || sh2c_scan_more(scan)) && *scan->at != '\'')
        scan->at++;
    sh2c_term text = sh2c_term_of_text(scan, start + 1, (size_t)(scan->at - start - 1));
    sh2c_scan_close(scan, "'", "'", start);
    return text;
}

/* Reads up to `most` digits, and returns how many there were. */
static size_t scan_escape_digits(sh2c_scanner *scan, unsigned base, size_t most, uint32_t *number)
{
    size_t count = 0;
    *number = 0;
    for (; count < most && scan->at < scan->end && sh2c_digit_value(*scan->at) < base; count++)
        *number = *number * base + sh2c_digit_value(*scan->at++);
    return count;
}

/* escape :: '\' ([abefrnt] | 'x' xdigit*2 | 'u' xdigit*8 | [0oc] octal* | character) */
static void scan_escape(sh2c_scanner *scan, sh2c_buffer *text)
{
    static const char letters[] = "abefrnt", meanings[] = "\a\b\033\f\r\n\t";
    char c = scan->at[1];
    scan->at += 2;
    const char *digits = scan->at, *letter = c ? strchr(letters, c) : NULL;
    uint32_t number;
    if (letter) {
        sh2c_buffer_add_char(text, meanings[letter - letters]);
    } else if (c == 'u' && scan_escape_digits(scan, 16, 8, &number) == 8) {
        if (number > SH2C_LAST_CODE_POINT)
            sh2c_scan_fail(scan, "`\\u%.8s` is not a code point", digits);
        sh2c_utf8_add(text, number);
    } else if ((c == 'x' && scan_escape_digits(scan, 16, 2, &number) == 2) ||
               ((c == '0' || c == 'o' || c == 'c') &&
                (scan_escape_digits(scan, 8, 3, &number) > 0 || c == '0'))) {
        sh2c_buffer_add_char(text, (char)number);
    } else {
        scan->at = digits;
        sh2c_buffer_add_char(text, c);
    }
}

static void end_literal_run(sh2c_scanner *scan, sh2c_terms *parts, sh2c_buffer *text)
{
    if (text->size > 0)
        sh2c_terms_add(scan, parts, sh2c_term_of_text(scan, text->bytes, text->size));
    text->size = 0;
}

/* interpolated :: (escape | dollar | character)*, up to `closer` */
static sh2c_term scan_interpolated(sh2c_scanner *scan, int closer)
{
    sh2c_terms parts = {0};
    sh2c_buffer text = {.arena = scan->arena};
    for (int c; (c = sh2c_scan_peek(scan)) != closer;) {
        if (c == SH2C_SCAN_END) {
            if (!sh2c_scan_more(scan))
                break;
        } else if (c == '\\' && scan->at + 1 < scan->end) {
            scan_escape(scan, &text);
        } else if (sh2c_scan_sees_dollar(scan, true)) {
            end_literal_run(scan, &parts, &text);
            sh2c_terms_add(scan, &parts, sh2c_scan_dollar(scan));
        } else {
            sh2c_buffer_add_char(&text, *scan->at++);
        }
    }
    if (parts.count == 0)
        return sh2c_term_of_text(scan, text.bytes, text.size);
    end_literal_run(scan, &parts, &text);
    return sh2c_term_of_items(SH2C_TERM_STRING, &parts);
}

sh2c_term sh2c_scan_double_quoted(sh2c_scanner *scan)
{
    const char *start = scan->at++;
    sh2c_term string = scan_interpolated(scan, '"');
    sh2c_scan_close(scan, "\"", "\"", start);
    return string;
}

bool sh2c_scan_sees_heredoc(sh2c_scanner *scan, size_t distance)
{
    int third = sh2c_scan_ahead(scan, distance + 2);
    return sh2c_scan_ahead(scan, distance) == '<' && sh2c_scan_ahead(scan, distance + 1) == '<' &&
           (third == '-' || third == '~');
}

/* heredoc :: '<<' ('-' | '~') (bareword | "'" [^']* "'") */
sh2c_term sh2c_scan_heredoc(sh2c_scanner *scan)
{
    sh2c_awaited_heredoc *heredoc = SH2C_NEW(scan->arena, sh2c_awaited_heredoc);
    heredoc->start = scan->at;
    heredoc->body = SH2C_NEW(scan->arena, sh2c_term);
    scan->at += strlen("<<-");
    heredoc->interpolates = sh2c_scan_peek(scan) != '\'';
    if (heredoc->interpolates) {
        size_t size = 0;
        while (!sh2c_scan_is_special(scan, sh2c_scan_ahead(scan, size)))
            size++;
        if (size == 0)
            sh2c_scan_expected(scan, "the key of the heredoc");
        heredoc->key = sh2c_arena_text(scan->arena, scan->at, size);
        scan->at += size;
    } else {
        heredoc->key = sh2c_scan_single_quoted(scan).text;
    }
    *(scan->heredocs ? &scan->last_heredoc->next : &scan->heredocs) = heredoc;
    scan->last_heredoc = heredoc;
    return (sh2c_term){.kind = heredoc->start[2] == '~' ? SH2C_TERM_DEDENTED : SH2C_TERM_STRING,
                       .items = heredoc->body,
                       .count = 1};
}

/* Takes a line, and says whether it is the key between blanks. */
static bool scan_heredoc_line(sh2c_scanner *scan, const char *key)
{
    const char *start = scan->at, *end = memchr(start, '\n', (size_t)(scan->end - start));
    scan->at = end ? end + 1 : scan->end;
    for (end = scan->at; end > start && sh2c_is_space(end[-1]);)
        end--;
    while (start < end && sh2c_is_space(*start))
        start++;
    size_t size = (size_t)(end - start);
    return strnlen(key, size + 1) == size && memcmp(start, key, size) == 0;
}

static void scan_heredoc_text(sh2c_scanner *scan, void *body)
{
    *(sh2c_term *)body = scan_interpolated(scan, SH2C_SCAN_END);
    sh2c_scan_heredoc_bodies(scan);
}

static void scan_heredoc_body(sh2c_scanner *scan, const sh2c_awaited_heredoc *heredoc)
{
    const char *start = scan->at, *end;
    do {
        end = scan->at;
        if (end == scan->end && !sh2c_scan_more(scan)) {
            sh2c_scan_fail(scan, "the heredoc has no line `%s` to end it", heredoc->key);
            sh2c_scan_note_opening(scan, heredoc->start[2] == '~' ? "<<~" : "<<-", heredoc->start);
            return;
        }
    } while (!scan_heredoc_line(scan, heredoc->key));
    if (!heredoc->interpolates) {
        *heredoc->body = sh2c_term_of_text(scan, start, (size_t)(end - start));
        return;
    }
    const sh2c_scanner outer = *scan;
    scan->at = start;
    scan->end = end - (end > start);
    scan->reread = outer.in_heredoc ? outer.reread + (size_t)(end - start) : 0;
    scan->in_heredoc = true;
    if (scan->reread > SH2C_SYNTAX_REREAD_LIMIT)
        sh2c_scan_fail(scan, SH2C_TOO_MUCH_REREAD, SH2C_SYNTAX_REREAD_MB);
    sh2c_scan_nested(scan, scan_heredoc_text, heredoc->body);
    scan->at = outer.at;
    scan->end = outer.end;
    scan->in_heredoc = outer.in_heredoc;
}

void sh2c_scan_heredoc_bodies(sh2c_scanner *scan)
{
    const sh2c_awaited_heredoc *heredoc = scan->heredocs;
    scan->heredocs = NULL;
    for (; heredoc && !scan->failed; heredoc = heredoc->next)
        scan_heredoc_body(scan, heredoc);
}
