/* while, until, for and select. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

/* 'do' list 'done' | '{' list '}' */
static const sh2c_node *parse_loop_body(sh2c_parser *p, const sh2c_opening *opening, bool braces)
{
    sh2c_skip_newlines(p, SH2C_AT_HEAD);
    braces = braces && sh2c_accept_keyword(p, SH2C_KEYWORD_OPEN_BRACE);
    if (!braces)
        sh2c_expect_keyword(p, SH2C_KEYWORD_DO, opening);
    const sh2c_node *body = sh2c_parse_compound_list(p, opening);
    sh2c_expect_keyword(p, braces ? SH2C_KEYWORD_CLOSE_BRACE : SH2C_KEYWORD_DONE, opening);
    return body;
}

/* ( 'while' | 'until' ) list body */
void sh2c_parse_while(sh2c_parser *p, sh2c_node *node)
{
    node->kind = p->token.keyword == SH2C_KEYWORD_WHILE ? SH2C_NODE_WHILE : SH2C_NODE_UNTIL;
    sh2c_opening opening = sh2c_take_opener(p);
    node->as.loop.condition = sh2c_parse_compound_list(p, &opening);
    node->as.loop.body = parse_loop_body(p, &opening, false);
}

/* Arithmetic, and then `closer`. Null when there is none before it. */
static const sh2c_arith_command *parse_counting_clause(sh2c_parser *p, const char *closer,
                                                       const sh2c_opening *opening)
{
    while (sh2c_is_space(sh2c_peek_char(p)))
        p->at++;
    size_t start = p->at;
    sh2c_word word = sh2c_read_arith_text(p, ";)", '(', ')');
    word.spelling = sh2c_take_spelling(p, start);
    for (const char *c = closer; *c != '\0'; c++) {
        if (!sh2c_accept_char(p, *c)) {
            sh2c_peek_token(p, SH2C_AT_ARGUMENT);
            sh2c_unexpected_token(p, sh2c_arena_format(p->arena, "`%s`", closer), opening);
        }
    }
    if (word.count == 0)
        return NULL;
    sh2c_arith_command *clause = SH2C_NEW(p->arena, sh2c_arith_command);
    clause->arith = sh2c_arith_of_word(p, word);
    return clause;
}

/* After 'for' '((': [ arithmetic ] ';' [ arithmetic ] ';' [ arithmetic ] '))' [ ';' ] body */
static void parse_counting_loop(sh2c_parser *p, sh2c_node *node, const sh2c_opening *opening)
{
    node->kind = SH2C_NODE_COUNT;
    node->as.counted.start = parse_counting_clause(p, ";", opening);
    node->as.counted.condition = parse_counting_clause(p, ";", opening);
    node->as.counted.step = parse_counting_clause(p, "))", opening);
    sh2c_accept_token(p, SH2C_AT_HEAD, SH2C_TOKEN_SEMICOLON);
    node->as.counted.body = parse_loop_body(p, opening, true);
}

static sh2c_name *parse_loop_variable(sh2c_parser *p, const sh2c_opening *opening)
{
    sh2c_expect_word(p, SH2C_AT_ARGUMENT, "a variable name", opening);
    const sh2c_token *token = &p->token;
    if (token->literal && sh2c_is_name(token->literal))
        return sh2c_name_in_tree(p, token->literal, strlen(token->literal));
    if (!SH2C_PARSES(p, LOOSE_LOOP_NAME) || p->probing)
        sh2c_syntax_error(p, token->start, "syntax error: `%s` is not a valid variable name",
                          sh2c_excerpt(p, token->start, token->end));
    return sh2c_name_in_tree(p, p->input.bytes + token->start, token->end - token->start);
}

/* [ ';' ] | { newline } 'in' { word } ( ';' | newline ) */
static void parse_loop_words(sh2c_parser *p, sh2c_for *head, const sh2c_opening *opening)
{
    bool ended = sh2c_accept_token(p, SH2C_AT_HEAD, SH2C_TOKEN_SEMICOLON);
    sh2c_skip_newlines(p, SH2C_AT_HEAD);
    head->over_args = ended || !sh2c_accept_keyword(p, SH2C_KEYWORD_IN);
    if (head->over_args)
        return;
    size_t base = p->words.size;
    while (sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_WORD)) {
        SH2C_STACK_PUSH(&p->words, p->token.word);
        head->word_count++;
    }
    head->words = sh2c_stack_commit(p, &p->words, base);
    if (!sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_SEMICOLON) &&
        p->token.kind != SH2C_TOKEN_NEWLINE)
        sh2c_unexpected_token(p, "`;` or a newline before `do`", opening);
}

/* ( 'for' | 'select' ) name words body */
void sh2c_parse_for(sh2c_parser *p, sh2c_node *node)
{
    node->kind = p->token.keyword == SH2C_KEYWORD_FOR ? SH2C_NODE_FOR : SH2C_NODE_SELECT;
    sh2c_opening opening = sh2c_take_opener(p);
    if (node->kind == SH2C_NODE_FOR && SH2C_PARSES(p, ARITH_COMMAND) &&
        sh2c_peek_token(p, SH2C_AT_ARGUMENT)->kind == SH2C_TOKEN_OPEN && sh2c_accept_char(p, '(')) {
        sh2c_drop_token(p);
        parse_counting_loop(p, node, &opening);
        return;
    }
    node->as.each.head.name = parse_loop_variable(p, &opening);
    parse_loop_words(p, &node->as.each.head, &opening);
    node->as.each.body = parse_loop_body(p, &opening, SH2C_PARSES(p, BRACED_LOOP_BODY));
}
