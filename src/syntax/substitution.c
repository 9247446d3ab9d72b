/* What a $ begins, and the substitutions that hold commands. */
#include "src/syntax/grammar.h"
#include "src/syntax/notes.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

static const sh2c_body *substituted_body(sh2c_parser *p, const sh2c_node *commands, size_t start,
                                         bool lines_restart)
{
    sh2c_end_text_part(p);
    sh2c_mark_tree(p, commands, SH2C_SITE_LAST, lines_restart ? sh2c_line_at(p, start) : 1);
    sh2c_body body = sh2c_body_of_node(p, commands);
    return sh2c_arena_copy(p->arena, &body, sizeof body);
}

/* Stops at the closing parenthesis. */
static const sh2c_body *parse_substituted_commands(sh2c_parser *p, sh2c_opening opening)
{
    size_t outer_documents = p->outer_documents;
    bool in_substitution = p->in_substitution;
    bool strips_tabs = p->strips_tabs;
    sh2c_end_text_part(p);
    p->outer_documents = p->documents.size;
    p->in_substitution = true;
    p->strips_tabs = false;

    const sh2c_node *commands = sh2c_parse_optional_list(p);
    if (p->token.kind == SH2C_TOKEN_CLOSE)
        p->at = p->token.start;
    else
        sh2c_unexpected_token(p, "`)`", &opening);
    sh2c_drop_token(p);

    p->outer_documents = outer_documents;
    p->in_substitution = in_substitution;
    p->strips_tabs = strips_tabs;
    return substituted_body(p, commands, opening.offset,
                            SH2C_PARSES(p, SUBSTITUTION_LINES_RESTART));
}

/* The same, for commands that may be met again. Those that await a here-document are not kept. */
static const sh2c_body *parse_and_note_commands(sh2c_parser *p, sh2c_opening opening)
{
    size_t start = p->at;
    size_t documents = p->documents.size;
    sh2c_note_paren(p, start);
    const sh2c_body *body = parse_substituted_commands(p, opening);
    if (p->documents.size == documents) {
        sh2c_paren_note *note = sh2c_note_paren(p, start);
        note->commands = body;
        note->end = p->at;
    }
    return body;
}

const sh2c_body *sh2c_read_substituted_commands(sh2c_parser *p, sh2c_opening opening)
{
    size_t start = p->at;
    const sh2c_paren_note *note = sh2c_find_paren_note(p, start);
    const sh2c_body *body = note ? note->commands : NULL;
    if (body)
        p->at = note->end;
    else if (p->trials > 0)
        body = parse_and_note_commands(p, opening);
    else
        body = parse_substituted_commands(p, opening);
    sh2c_respell(p, start, "", sh2c_body_node(body));
    sh2c_accept_char(p, ')');
    return body;
}

bool sh2c_at_process_substitution(sh2c_parser *p)
{
    return SH2C_PARSES(p, PROCESS_SUBSTITUTION) && sh2c_peek_second(p) == '(';
}

static void read_process_commands(sh2c_parser *p, void *unused)
{
    (void)unused;
    bool from = p->input.bytes[p->at] == '<';
    sh2c_opening opening = {from ? "<(" : ">(", p->at++};
    sh2c_accept_char(p, '(');
    sh2c_add_word_part(p, (sh2c_part){.kind = from ? SH2C_PART_PROCESS_FROM : SH2C_PART_PROCESS_TO,
                                      .as.body = sh2c_read_substituted_commands(p, opening)});
}

void sh2c_read_process_substitution(sh2c_parser *p)
{
    sh2c_descend(p, read_process_commands, NULL);
}

/* A $ that has been read, and what it stands in. */
typedef struct {
    size_t start;
    const sh2c_text_rules *rules;
} dollar_sign;

/* $((…)) | $(…) | $[…] | ${…} */
static void read_bracketed_expansion(sh2c_parser *p, void *data)
{
    const dollar_sign *dollar = data;
    char bracket = p->input.bytes[p->at++];
    if (bracket == '{') {
        sh2c_read_braced_param(p, dollar->start, dollar->rules);
        return;
    }
    sh2c_part part = {.kind = SH2C_PART_ARITH, .quoted = sh2c_quoting_under(dollar->rules)};
    sh2c_arith arith;
    if (bracket == '[') {
        part.as.arith = sh2c_new_arith(p, sh2c_read_arith_text(p, "]", '[', ']'));
        if (!sh2c_accept_char(p, ']'))
            sh2c_unclosed(p, "]", (sh2c_opening){"$[", dollar->start});
    } else if (sh2c_peek_char(p) == '(' &&
               sh2c_read_double_parens(p, (sh2c_opening){"$((", dollar->start}, false, &arith)) {
        part.as.arith = sh2c_arena_copy(p->arena, &arith, sizeof arith);
    } else {
        part.kind = SH2C_PART_COMMAND;
        part.as.body = sh2c_read_substituted_commands(p, (sh2c_opening){"$(", dollar->start});
    }
    sh2c_add_word_part(p, part);
}

/* Whether a $ before `quote` opens a string, in a dialect that has such strings. */
static bool dollar_opens_string(sh2c_parser *p, const sh2c_text_rules *rules, char quote)
{
    if (!rules->escapes)
        return true;
    if (!rules->dollar_quotes || (quote == '\'' && !rules->paired_quotes))
        return false;
    p->used_extquote = true;
    return !p->options->no_extquote;
}

void sh2c_read_dollar(sh2c_parser *p, const sh2c_text_rules *rules)
{
    size_t start = p->at++;
    sh2c_quoting quoting = sh2c_quoting_under(rules);
    char c = sh2c_peek_char(p);
    if (c == '{' || c == '(' || (c == '[' && SH2C_PARSES(p, DOLLAR_BRACKET))) {
        sh2c_end_text_part(p);
        sh2c_descend(p, read_bracketed_expansion, &(dollar_sign){start, rules});
    } else if (c == '\'' && SH2C_PARSES(p, DOLLAR_SINGLE_QUOTE) &&
               dollar_opens_string(p, rules, c)) {
        p->at++;
        sh2c_read_dollar_quoted(p, start, quoting);
    } else if (c == '"' && SH2C_PARSES(p, DOLLAR_DOUBLE_QUOTE) &&
               dollar_opens_string(p, rules, c)) {
        sh2c_respell(p, start, "", NULL);
        sh2c_read_translated(p, rules);
    } else if (!sh2c_read_plain_param(p, start, quoting)) {
        sh2c_add_word_text(p, quoting, "$", 1);
    }
}

/* Whether \" between them loses its backslash. */
static bool backquotes_are_quoted(const sh2c_parser *p, const sh2c_text_rules *rules)
{
    if (rules->setting == SH2C_TEXT_DOCUMENT)
        return SH2C_PARSES(p, DOCUMENT_QUOTES_BACKQUOTES);
    if (rules->setting == SH2C_TEXT_OPERAND)
        return SH2C_PARSES(p, OPERAND_QUOTES_BACKQUOTES);
    return rules->escapes != NULL;
}

/* The text up to the closing backquote, less one level of backslashes. */
static sh2c_span read_backquoted_text(sh2c_parser *p, const sh2c_text_rules *rules)
{
    sh2c_opening opening = {"`", p->at++};
    const char *escapes = backquotes_are_quoted(p, rules) ? "$`\\\"" : "$`\\";
    sh2c_buffer text = {.arena = p->arena};
    for (char c = sh2c_peek_char(p); c != '`'; c = sh2c_peek_char(p)) {
        if (c == '\0') {
            sh2c_unclosed(p, "`", opening);
            return (sh2c_span){"", 0};
        }
        p->at++;
        if (c == '\\' && sh2c_char_in(sh2c_peek_raw(p), escapes))
            c = p->input.bytes[p->at++];
        sh2c_buffer_add_char(&text, c);
    }
    p->at++;
    return (sh2c_span){text.bytes, text.size};
}

void sh2c_read_backquoted(sh2c_parser *p, const sh2c_text_rules *rules)
{
    size_t start = p->at;
    sh2c_quoting quoting = sh2c_quoting_under(rules);
    sh2c_span text = read_backquoted_text(p, rules);
    sh2c_parser inner;
    sh2c_parser_start_inner(&inner, p, text, sh2c_line_at(p, start));
    const sh2c_node *commands = sh2c_parse_to_end(&inner);
    if (!inner.failed) {
        sh2c_part part = {.kind = SH2C_PART_COMMAND, .quoted = quoting};
        part.as.body =
            substituted_body(p, commands, start, SH2C_PARSES(p, BACKQUOTE_LINES_RESTART));
        sh2c_add_word_part(p, part);
    } else {
        const char *why = sh2c_take_inner_error(p, &inner, SH2C_PARSES(p, LATE_BACKQUOTE_ERRORS));
        sh2c_add_word_part(p, sh2c_text_part(p, SH2C_PART_BAD_COMMAND, quoting, why, strlen(why)));
    }
    if (SH2C_PARSES(p, NORMALIZED_LISTING) && p->options->keep_text && !inner.failed)
        sh2c_respell(p, start,
                     sh2c_arena_format(p->arena, "$(%s%.*s)",
                                       text.size > 0 && text.bytes[0] == '(' ? " " : "",
                                       (int)text.size, text.size > 0 ? text.bytes : ""),
                     NULL);
    sh2c_parser_rejoin(p, &inner);
}
