/* What follows a dollar sign: variables, slices, commands and immediate functions. */
#include "runtime/arith/parse.h"
#include "runtime/support/number.h"
#include "src/syntax/serenity/scanner.h"

#include <limits.h>

/* A dollar sign before nothing that it could apply to is an ordinary character. */
bool sh2c_scan_sees_dollar(sh2c_scanner *scan, bool quoted)
{
    int next = sh2c_scan_ahead(scan, 1);
    if (sh2c_scan_peek(scan) != '$')
        return false;
    if (sh2c_is_name_char(next) || (next > 0 && strchr("({$?*#@!", next)))
        return true;
    return !quoted && (next == '"' || next == '\'' || !sh2c_scan_is_special(scan, next));
}

/* variable :: '$' (name | [$?*#]) ('[' choices ']')? */
static sh2c_term scan_variable(sh2c_scanner *scan)
{
    sh2c_name *name = sh2c_scan_name(scan);
    sh2c_term variable = {.kind = SH2C_TERM_VARIABLE, .name = name};
    if (!name) {
        variable = (sh2c_term){.kind = SH2C_TERM_SPECIAL, .op = (unsigned char)*scan->at++};
    } else if (!name->text[strspn(name->text, "0123456789")]) {
        int number = sh2c_parse_count(name->text);
        variable = number == 0 ? (sh2c_term){.kind = SH2C_TERM_SPECIAL, .op = '0'}
                               : (sh2c_term){.kind = SH2C_TERM_ARGUMENT,
                                             .number = number < 0 ? INT_MAX : number};
    }
    if (!sh2c_scan_take(scan, "["))
        return variable;
    const char *start = scan->at - 1;
    sh2c_term indices = sh2c_scan_choices(scan, true);
    sh2c_scan_close(scan, "]", "[", start);
    return sh2c_term_of_pair(scan, SH2C_TERM_SLICE, variable, indices);
}

/* capture :: '$(' pipeline? ')' */
static sh2c_term scan_capture(sh2c_scanner *scan, const char *start)
{
    sh2c_scan_blanks(scan);
    sh2c_statement *command = sh2c_scan_peek(scan) == ')'
                                  ? sh2c_statement_new(scan, SH2C_STATEMENT_SEQUENCE)
                                  : sh2c_scan_pipeline(scan);
    bool wants_more =
        sh2c_scan_peek(scan) == ';' || sh2c_scan_peek(scan) == '&' || sh2c_scan_peek(scan) == '|';
    sh2c_scan_close(scan, ")", "$(", start);
    if (wants_more)
        scan->parse->error.hint = "`$(` holds one pipeline; put several commands in `{ }`";
    sh2c_body body = sh2c_statement_as_subshell(scan, command);
    return (sh2c_term){.kind = SH2C_TERM_CAPTURE,
                       .body = sh2c_arena_copy(scan->arena, &body, sizeof body)};
}

static sh2c_immediate immediate_named(const char *text)
{
#define ROW(id, name, least, most) \
    if (sh2c_same(text, #name))    \
        return SH2C_IMMEDIATE_##id;
    SH2C_IMMEDIATES(ROW)
#undef ROW
    return SH2C_IMMEDIATE_UNKNOWN;
}

/* Arithmetic is parsed ahead as it is for $((…)), from a word of the same shape. */
static const sh2c_expr *prepare_formula(sh2c_scanner *scan, const sh2c_term *text)
{
    unsigned count = text->kind == SH2C_TERM_STRING ? text->count : 1;
    const sh2c_term *items = text->kind == SH2C_TERM_STRING ? text->items : text;
    sh2c_part *parts = sh2c_arena_zeroed(scan->arena, count * sizeof *parts);
    for (unsigned i = 0; i < count; i++) {
        if (items[i].kind != SH2C_TERM_TEXT)
            parts[i].kind = SH2C_PART_COMMAND;
        else if (!items[i].text || strlen(items[i].text) != items[i].size)
            return NULL; /* a heredoc that is still to be read, or a NUL */
        else
            parts[i] = (sh2c_part){.size = items[i].size, .as.text = items[i].text};
        parts[i].quoted = SH2C_DOUBLE_QUOTED;
    }
    sh2c_features features;
    sh2c_features_init(&features, SH2C_SERENITY, false);
    sh2c_arith arith = {.word = {.parts = parts, .count = count}};
    sh2c_arith_prepare(scan->arena, &features, &arith);
    return arith.tree;
}

/* immediate :: '${' name word* '}' */
static sh2c_term scan_immediate(sh2c_scanner *scan, const char *start)
{
    sh2c_scan_blanks(scan);
    const sh2c_name *name = sh2c_scan_name(scan);
    if (!name)
        sh2c_scan_expected(scan, "the name of an immediate function");
    sh2c_terms arguments = {0};
    sh2c_scan_words(scan, &arguments, false);
    sh2c_scan_close(scan, "}", "${", start);
    sh2c_term call = sh2c_term_of_items(SH2C_TERM_IMMEDIATE, &arguments);
    call.text = name ? name->text : "";
    call.op = immediate_named(call.text);
    if (call.op == SH2C_IMMEDIATE_MATH && call.count == 1)
        call.formula = prepare_formula(scan, call.items);
    return call;
}

/* dynamic :: '$' (string | bareword) */
static sh2c_term scan_dynamic(sh2c_scanner *scan)
{
    int c = sh2c_scan_peek(scan);
    if (c == '"' || c == '\'')
        return sh2c_term_around(scan, SH2C_TERM_DYNAMIC,
                                c == '"' ? sh2c_scan_double_quoted(scan)
                                         : sh2c_scan_single_quoted(scan));
    size_t size = c != SH2C_SCAN_END;
    while (c != '@' && c != '!' && !sh2c_scan_is_special(scan, sh2c_scan_ahead(scan, size)))
        size++;
    scan->at += size;
    return sh2c_term_around(scan, SH2C_TERM_DYNAMIC,
                            sh2c_term_of_text(scan, scan->at - size, size));
}

static void scan_after_dollar(sh2c_scanner *scan, void *result)
{
    sh2c_term *term = result;
    const char *start = scan->at++;
    int c = sh2c_scan_peek(scan);
    if (sh2c_scan_take(scan, "("))
        *term = scan_capture(scan, start);
    else if (sh2c_scan_take(scan, "{"))
        *term = scan_immediate(scan, start);
    else if (sh2c_is_name_char(c) || c == '$' || c == '?' || c == '*' || c == '#')
        *term = scan_variable(scan);
    else
        *term = scan_dynamic(scan);
}

sh2c_term sh2c_scan_dollar(sh2c_scanner *scan)
{
    sh2c_word_setting outer = scan->setting;
    sh2c_term term;
    scan->setting = (sh2c_word_setting){0};
    sh2c_scan_nested(scan, scan_after_dollar, &term);
    scan->setting = outer;
    return term;
}
