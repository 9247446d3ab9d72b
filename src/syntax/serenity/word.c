/* Words: barewords, globs, lists and braces. */
#include "src/syntax/serenity/scanner.h"

bool sh2c_scan_is_special(const sh2c_scanner *scan, int c)
{
    if (c == ',')
        return scan->setting.in_braces || scan->setting.in_slice;
    if (c == ']')
        return scan->setting.in_slice;
    return c == SH2C_SCAN_END || (c != '\0' && strchr("\"'*?$&|(){};<> \t\n", c));
}

static bool sees_range_dots(sh2c_scanner *scan)
{
    return scan->setting.range_start && sh2c_scan_sees(scan, "..") &&
           scan->at > scan->setting.range_start;
}

static bool sees_bareword(sh2c_scanner *scan)
{
    int c = sh2c_scan_peek(scan);
    return c == '*' || c == '?' || (c == '$' && !sh2c_scan_sees_dollar(scan, false)) ||
           (!sh2c_scan_is_special(scan, c) && !sees_range_dots(scan));
}

bool sh2c_scan_sees_word(sh2c_scanner *scan)
{
    int c = sh2c_scan_peek(scan);
    return c == '"' || c == '\'' || c == '$' || c == '(' ||
           (c == '{' && !sh2c_scan_sees_block(scan)) || sees_bareword(scan) ||
           sh2c_scan_sees_heredoc(scan, 0);
}

static bool sees_quoting_backslash(sh2c_scanner *scan, bool at_start)
{
    int next = sh2c_scan_ahead(scan, 1);
    return sh2c_scan_peek(scan) == '\\' && next != SH2C_SCAN_END &&
           (sh2c_scan_is_special(scan, next) || next == '\\' || next == '#' ||
            (next == '~' && at_start));
}

/* bareword :: (character | '\' special | '*' | '?')+ */
static sh2c_term scan_bareword(sh2c_scanner *scan)
{
    sh2c_buffer plain = {.arena = scan->arena}, pattern = {.arena = scan->arena};
    bool is_glob = false;
    while (sees_bareword(scan)) {
        bool quoted = sees_quoting_backslash(scan, plain.size == 0);
        char c = scan->at[quoted];
        scan->at += 1 + quoted;
        bool is_wildcard = c == '*' || c == '?';
        is_glob |= is_wildcard && !quoted;
        if ((is_wildcard && quoted) || c == '\\' || c == '[')
            sh2c_buffer_add_char(&pattern, '\\');
        sh2c_buffer_add_char(&pattern, c);
        sh2c_buffer_add_char(&plain, c);
    }
    if (scan->setting.in_pattern)
        return sh2c_term_of_text(scan, pattern.bytes, pattern.size);
    if (!is_glob)
        return sh2c_term_of_text(scan, plain.bytes, plain.size);
    return (sh2c_term){
        .kind = SH2C_TERM_GLOB, .text = sh2c_buffer_text(&pattern), .size = (unsigned)pattern.size};
}

/* tilde :: '~' user? ('/' bareword)? */
static sh2c_term scan_tilde(sh2c_scanner *scan)
{
    size_t size = 1;
    for (int c; (c = sh2c_scan_ahead(scan, size)) != '/' && !sh2c_scan_is_special(scan, c); size++)
        if (c == '\\')
            return scan_bareword(scan);
    int next = sh2c_scan_ahead(scan, size);
    if (next == '*' || next == '?')
        return scan_bareword(scan);
    sh2c_term tilde = {.kind = SH2C_TERM_TILDE,
                       .text = sh2c_arena_text(scan->arena, scan->at + 1, size - 1),
                       .size = (unsigned)size - 1};
    scan->at += size;
    if (next != '/')
        return tilde;
    sh2c_term rest = scan_bareword(scan);
    if (rest.kind != SH2C_TERM_GLOB)
        return sh2c_term_of_pair(scan, SH2C_TERM_PRODUCT, tilde, rest);
    rest.items = sh2c_arena_copy(scan->arena, &tilde, sizeof tilde);
    rest.count = 1;
    return rest;
}

static sh2c_term scan_optional_word(sh2c_scanner *scan)
{
    return sh2c_scan_sees_word(scan) ? sh2c_scan_word(scan, "a word")
                                     : sh2c_term_of_text(scan, "", 0);
}

/* choices :: word? (',' word?)* | word '..' word */
sh2c_term sh2c_scan_choices(sh2c_scanner *scan, bool in_slice)
{
    sh2c_word_setting outer = scan->setting;
    sh2c_scan_peek(scan);
    scan->setting =
        (sh2c_word_setting){!in_slice, in_slice, outer.in_pattern && !in_slice, scan->at};
    sh2c_term first = scan_optional_word(scan);
    scan->setting.range_start = NULL;
    if (sh2c_scan_take(scan, "..")) {
        sh2c_term last = sh2c_scan_word(scan, "the end of the range");
        if (in_slice || sh2c_scan_peek(scan) != ',') {
            first = sh2c_term_of_pair(scan, SH2C_TERM_RANGE, first, last);
        } else { /* only a path, as in {a/../b,c} */
            last =
                sh2c_term_of_pair(scan, SH2C_TERM_PRODUCT, sh2c_term_of_text(scan, "..", 2), last);
            first = sh2c_term_of_pair(scan, SH2C_TERM_PRODUCT, first, last);
        }
    }
    sh2c_terms choices = {0};
    sh2c_terms_add(scan, &choices, first);
    while (sh2c_scan_take(scan, ","))
        sh2c_terms_add(scan, &choices, scan_optional_word(scan));
    scan->setting = outer;
    bool stands_alone = choices.count == 1 && (in_slice || first.kind == SH2C_TERM_RANGE);
    return stands_alone ? first : sh2c_term_of_items(SH2C_TERM_BRACES, &choices);
}

/* list :: '(' word* ')'
 * fragment :: '(' command ('|' command)* ')' */
static sh2c_term scan_list(sh2c_scanner *scan, bool may_be_fragment)
{
    const char *start = scan->at++;
    sh2c_word_setting outer = scan->setting;
    scan->setting = (sh2c_word_setting){.in_pattern = outer.in_pattern};
    sh2c_terms items = {0};
    sh2c_scan_words(scan, &items, may_be_fragment);
    while (may_be_fragment && items.count > 0 && sh2c_scan_take(scan, "|")) {
        sh2c_terms_add(scan, &items,
                       (sh2c_term){.kind = SH2C_TERM_PIPE, .op = sh2c_scan_take(scan, "&")});
        size_t count = items.count;
        sh2c_scan_words(scan, &items, true);
        if (items.count == count)
            sh2c_scan_expected(scan, "a command");
    }
    scan->setting = outer;
    sh2c_scan_close(scan, ")", "(", start);
    return sh2c_term_of_items(SH2C_TERM_LIST, &items);
}

static sh2c_term scan_piece_of_word(sh2c_scanner *scan, bool is_first)
{
    int c = sh2c_scan_peek(scan);
    if (c == '\'')
        return sh2c_scan_single_quoted(scan);
    if (c == '"')
        return sh2c_scan_double_quoted(scan);
    if (c == '(')
        return scan_list(scan, false);
    if (c == '<')
        return sh2c_scan_heredoc(scan);
    if (sh2c_scan_sees_dollar(scan, false))
        return sh2c_scan_dollar(scan);
    if (c != '{')
        return c == '~' && is_first ? scan_tilde(scan) : scan_bareword(scan);
    const char *start = scan->at++;
    sh2c_term choices = sh2c_scan_choices(scan, false);
    sh2c_scan_close(scan, "}", "{", start);
    return choices;
}

/* word :: piece+ */
static void scan_pieces(sh2c_scanner *scan, void *result)
{
    sh2c_terms *pieces = result;
    while (sh2c_scan_sees_word(scan))
        sh2c_terms_add(scan, pieces, scan_piece_of_word(scan, pieces->count == 0));
}

static sh2c_term scan_rest_of_word(sh2c_scanner *scan, sh2c_terms pieces)
{
    sh2c_scan_nested(scan, scan_pieces, &pieces);
    if (pieces.count == 0)
        return sh2c_term_of_text(scan, "", 0);
    return pieces.count == 1 ? pieces.items[0] : sh2c_term_of_items(SH2C_TERM_PRODUCT, &pieces);
}

sh2c_term sh2c_scan_word(sh2c_scanner *scan, const char *what)
{
    if (!sh2c_scan_sees_word(scan))
        sh2c_scan_expected(scan, what);
    return scan_rest_of_word(scan, (sh2c_terms){SH2C_NEW(scan->arena, sh2c_term), 0, 1});
}

sh2c_term sh2c_scan_value(sh2c_scanner *scan)
{
    sh2c_terms pieces = {0};
    if (sh2c_scan_peek(scan) == '(')
        sh2c_terms_add(scan, &pieces, scan_list(scan, true));
    return scan_rest_of_word(scan, pieces);
}

void sh2c_scan_words(sh2c_scanner *scan, sh2c_terms *words, bool with_redirections)
{
    for (;;) {
        sh2c_scan_blanks(scan);
        if (with_redirections && sh2c_scan_sees_redirection(scan))
            sh2c_terms_add(scan, words, sh2c_scan_redirection(scan));
        else if (sh2c_scan_sees_word(scan))
            sh2c_terms_add(scan, words, sh2c_scan_word(scan, "a word"));
        else
            return;
    }
}
