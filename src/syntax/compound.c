/* Compound commands: what they share, and the groups, subshells and `if`. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

sh2c_opening sh2c_take_opener(sh2c_parser *p)
{
    sh2c_drop_token(p);
    return (sh2c_opening){sh2c_keyword_text(p->token.keyword), p->token.start};
}

void sh2c_expect_keyword(sh2c_parser *p, sh2c_keyword keyword, const sh2c_opening *inside)
{
    if (!sh2c_accept_keyword(p, keyword))
        sh2c_unexpected_token(p, sh2c_arena_format(p->arena, "`%s`", sh2c_keyword_text(keyword)),
                              inside);
}

sh2c_word sh2c_expect_word(sh2c_parser *p, sh2c_word_place place, const char *what,
                           const sh2c_opening *inside)
{
    if (!sh2c_accept_token(p, place, SH2C_TOKEN_WORD))
        sh2c_unexpected_token(p, what, inside);
    return p->token.word;
}

/* '{' list '}' */
static void parse_brace_group(sh2c_parser *p, sh2c_node *node)
{
    sh2c_opening opening = sh2c_take_opener(p);
    node->kind = SH2C_NODE_GROUP;
    node->as.inner = sh2c_parse_compound_list(p, &opening);
    sh2c_expect_keyword(p, SH2C_KEYWORD_CLOSE_BRACE, &opening);
}

static void parse_rest_of_subshell(sh2c_parser *p, sh2c_node *node, size_t start)
{
    sh2c_opening opening = {"(", start};
    node->kind = SH2C_NODE_SUBSHELL;
    node->as.block.body = sh2c_body_of_node(p, sh2c_parse_compound_list(p, &opening));
    if (!sh2c_accept_token(p, SH2C_AT_KEYWORD, SH2C_TOKEN_CLOSE))
        sh2c_unexpected_token(p, "`)`", &opening);
}

/* '((' arithmetic '))' | '(' list ')' */
static void parse_parenthesized(sh2c_parser *p, sh2c_node *node)
{
    size_t start = p->token.start;
    sh2c_drop_token(p);
    if (SH2C_PARSES(p, ARITH_COMMAND) && sh2c_peek_char(p) == '(' &&
        sh2c_read_double_parens(p, (sh2c_opening){"((", start}, true, &node->as.arith.arith)) {
        node->kind = SH2C_NODE_ARITH;
        node->as.arith.site.line = sh2c_line_at(p, p->at - 1); /* as bash counts */
    } else {
        parse_rest_of_subshell(p, node, start);
    }
}

/* 'if' list 'then' list { 'elif' list 'then' list } [ 'else' list ] 'fi' */
static void parse_if_command(sh2c_parser *p, sh2c_node *node)
{
    sh2c_opening opening = sh2c_take_opener(p);
    size_t base = p->items.size;
    node->kind = SH2C_NODE_IF;
    do {
        sh2c_branch branch;
        branch.condition = sh2c_parse_compound_list(p, &opening);
        sh2c_expect_keyword(p, SH2C_KEYWORD_THEN, &opening);
        branch.body = sh2c_parse_compound_list(p, &opening);
        SH2C_STACK_PUSH(&p->items, branch);
        node->as.choice.count++;
    } while (sh2c_accept_keyword(p, SH2C_KEYWORD_ELIF));
    node->as.choice.branches = sh2c_stack_commit(p, &p->items, base);
    if (sh2c_accept_keyword(p, SH2C_KEYWORD_ELSE))
        node->as.choice.otherwise = sh2c_parse_compound_list(p, &opening);
    sh2c_expect_keyword(p, SH2C_KEYWORD_FI, &opening);
}

bool sh2c_begins_compound(const sh2c_token *token)
{
    return token->kind == SH2C_TOKEN_OPEN ||
           (token->keyword != SH2C_KEYWORD_NONE && token->keyword <= SH2C_KEYWORD_OPEN_TEST);
}

static void parse_trailing_redirects(sh2c_parser *p, sh2c_node *node)
{
    size_t base = p->redirects.size;
    if (sh2c_peek_token(p, SH2C_AT_KEYWORD)->kind != SH2C_TOKEN_REDIRECT)
        return;
    unsigned line =
        SH2C_PARSES(p, LINE_OF_REDIRECTIONS) ? sh2c_line_at(p, p->token.start) : node->line;
    do
        sh2c_parse_redirect(p);
    while (sh2c_peek_token(p, SH2C_AT_ARGUMENT)->kind == SH2C_TOKEN_REDIRECT);
    sh2c_wrap_in_block(p, node, SH2C_NODE_REDIRECTED);
    node->as.block.site.line = line;
    node->as.block.redirects = sh2c_commit_redirects(p, base, &node->as.block.redirect_count);
    /* A word is not reserved after a redirection. */
    if (p->token.kind == SH2C_TOKEN_WORD && !SH2C_PARSES(p, KEYWORD_AFTER_REDIRECT))
        sh2c_unexpected_token(p, NULL, NULL);
}

void sh2c_parse_opened_subshell(sh2c_parser *p, sh2c_node *node, size_t start)
{
    parse_rest_of_subshell(p, node, start);
    parse_trailing_redirects(p, node);
}

void sh2c_parse_compound(sh2c_parser *p, sh2c_node *node)
{
    switch (p->token.keyword) {
    case SH2C_KEYWORD_OPEN_BRACE:
        parse_brace_group(p, node);
        break;
    case SH2C_KEYWORD_IF:
        parse_if_command(p, node);
        break;
    case SH2C_KEYWORD_WHILE:
    case SH2C_KEYWORD_UNTIL:
        sh2c_parse_while(p, node);
        break;
    case SH2C_KEYWORD_FOR:
    case SH2C_KEYWORD_SELECT:
        sh2c_parse_for(p, node);
        break;
    case SH2C_KEYWORD_CASE:
        sh2c_parse_case(p, node);
        break;
    case SH2C_KEYWORD_OPEN_TEST:
        sh2c_parse_conditional(p, node);
        break;
    default:
        parse_parenthesized(p, node);
        break;
    }
    parse_trailing_redirects(p, node);
}
