/* Redirections, which stand among the words of a command. */
#include "runtime/support/number.h"
#include "src/syntax/serenity/scanner.h"

bool sh2c_scan_sees_redirection(sh2c_scanner *scan)
{
    size_t digits = sh2c_scan_count(scan, sh2c_is_digit);
    int c = sh2c_scan_ahead(scan, digits);
    return c == '>' || (c == '<' && !sh2c_scan_sees_heredoc(scan, digits));
}

static int scan_descriptor(sh2c_scanner *scan)
{
    size_t digits = sh2c_scan_count(scan, sh2c_is_digit);
    int fd = sh2c_parse_count(sh2c_arena_text(scan->arena, scan->at, digits));
    if (digits == 0)
        sh2c_scan_expected(scan, "a descriptor or `-`");
    else if (fd < 0)
        sh2c_scan_fail(scan, "this descriptor is too large");
    scan->at += digits;
    return fd;
}

/* redirection :: number? ('>' | '>>' | '<' | '<>') word | number? '>&' (number | '-') */
sh2c_term sh2c_scan_redirection(sh2c_scanner *scan)
{
    int fd =
        sh2c_is_digit(sh2c_scan_peek(scan)) ? scan_descriptor(scan) : sh2c_scan_peek(scan) == '>';
    if (sh2c_scan_sees(scan, "<<"))
        sh2c_scan_fail(scan, "a heredoc starts with `<<-` or `<<~`");
    sh2c_redirect_kind kind = sh2c_scan_take(scan, ">&")   ? SH2C_REDIRECT_COPY_OUT
                              : sh2c_scan_take(scan, ">>") ? SH2C_REDIRECT_APPEND
                              : sh2c_scan_take(scan, "<>") ? SH2C_REDIRECT_READ_WRITE
                              : sh2c_scan_take(scan, "<")  ? SH2C_REDIRECT_READ
                                                           : SH2C_REDIRECT_WRITE;
    if (kind == SH2C_REDIRECT_WRITE)
        sh2c_scan_take(scan, ">");
    sh2c_term target;
    if (kind == SH2C_REDIRECT_COPY_OUT) {
        const char *text = sh2c_scan_take(scan, "-")
                               ? "-"
                               : sh2c_arena_format(scan->arena, "%d", scan_descriptor(scan));
        target = sh2c_term_of_text(scan, text, strlen(text));
    } else {
        sh2c_scan_blanks(scan);
        target = sh2c_scan_word(scan, "the name of a file");
    }
    sh2c_term redirection = sh2c_term_around(scan, SH2C_TERM_REDIRECTION, target);
    redirection.op = kind;
    redirection.number = fd;
    return redirection;
}
