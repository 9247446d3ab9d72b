/* Characters, blanks and lines, and how deep the rules go. */
#include "src/syntax/serenity/scanner.h"

#include "src/syntax/deep.h"

bool sh2c_scan_more(sh2c_scanner *scan)
{
    sh2c_serenity_parse *parse = scan->parse;
    if (scan->failed || scan->in_heredoc)
        return false;
    /* A copy of the scanner that looked ahead may have asked already. */
    if (scan->end == parse->text.bytes + parse->text.size &&
        !(parse->more && parse->more(parse->context, &parse->text)))
        return false;
    scan->end = parse->text.bytes + parse->text.size;
    return true;
}

int sh2c_scan_peek(sh2c_scanner *scan)
{
    while (scan->end - scan->at >= 2 && scan->at[0] == '\\' && scan->at[1] == '\n') {
        scan->at += 2;
        scan->parse->continued =
            scan->at == scan->end && !scan->in_heredoc && !sh2c_scan_more(scan);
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

size_t sh2c_scan_count(sh2c_scanner *scan, bool (*belongs)(int c))
{
    size_t count = 0;
    while (belongs(sh2c_scan_ahead(scan, count)))
        count++;
    return count;
}

sh2c_name *sh2c_scan_name(sh2c_scanner *scan)
{
    size_t size = sh2c_scan_count(scan, sh2c_is_name_char);
    if (size == 0)
        return NULL;
    scan->at += size;
    return sh2c_scan_new_name(scan, sh2c_arena_text(scan->arena, scan->at - size, size));
}

void sh2c_scan_blanks(sh2c_scanner *scan)
{
    while (sh2c_scan_peek(scan) == ' ' || sh2c_scan_peek(scan) == '\t')
        scan->at++;
    if (sh2c_scan_peek(scan) != '#')
        return;
    const char *newline = memchr(scan->at, '\n', (size_t)(scan->end - scan->at));
    scan->at = newline ? newline : scan->end;
}

void sh2c_scan_lines(sh2c_scanner *scan)
{
    do {
        for (sh2c_scan_blanks(scan); sh2c_scan_take(scan, "\n"); sh2c_scan_blanks(scan))
            sh2c_scan_heredoc_bodies(scan);
    } while (scan->at == scan->end && scan->open_blocks > 0 && sh2c_scan_more(scan));
}

bool sh2c_scan_sees_block(sh2c_scanner *scan)
{
    int next = sh2c_scan_ahead(scan, 1);
    return sh2c_scan_peek(scan) == '{' && (next == SH2C_SCAN_END || sh2c_is_space(next));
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
    if (++scan->depth > SH2C_SYNTAX_DEPTH_LIMIT)
        sh2c_scan_fail(scan, SH2C_TOO_DEEP, SH2C_SYNTAX_DEPTH_LIMIT);
    sh2c_call_deeper(apply_nested_rule, &(nested_rule){scan, rule, result});
    scan->depth--;
}
