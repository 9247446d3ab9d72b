/* One command of a pipeline: tells the kinds apart, and reads those that give another a name. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"

static void parse_function_body(sh2c_parser *p, void *result)
{
    const sh2c_token *token = sh2c_skip_newlines(p, SH2C_AT_COMMAND);
    if (!sh2c_begins_compound(token) && !SH2C_PARSES(p, SIMPLE_FUNCTION_BODY))
        sh2c_unexpected_token(p, "a compound command as the function's body", NULL);
    *(sh2c_body *)result = sh2c_body_of_node(p, sh2c_parse_one_command(p));
}

/* Returns where the body goes. */
static sh2c_body *begin_definition(sh2c_parser *p, sh2c_node *node, const sh2c_word *name)
{
    node->kind = SH2C_NODE_DEFINITION;
    node->as.definition = (sh2c_definition){.name = *name, .arena = p->arena};
    return &node->as.definition.body;
}

/* name '(' ')' { newline } body */
static void parse_definition(sh2c_parser *p, sh2c_node *node, const sh2c_token *name)
{
    sh2c_drop_token(p);
    if (!sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_CLOSE))
        sh2c_unexpected_token(p, "`)`", NULL);
    if (!SH2C_PARSES(p, LOOSE_FUNCTION_NAME) && !(name->literal && sh2c_is_name(name->literal)))
        sh2c_syntax_error(p, name->start, "syntax error: `%s` is not a valid function name",
                          sh2c_excerpt(p, name->start, name->end));
    sh2c_descend(p, parse_function_body, begin_definition(p, node, &name->word));
}

/* 'function' word [ '(' ')' ] { newline } body */
static void parse_keyword_definition(sh2c_parser *p, sh2c_node *node)
{
    if (!SH2C_PARSES(p, FUNCTION_KEYWORD))
        sh2c_unexpected_token(p, NULL, NULL);
    sh2c_drop_token(p);
    sh2c_word name = sh2c_expect_word(p, SH2C_AT_ARGUMENT, "a function name", NULL);
    sh2c_body *body = begin_definition(p, node, &name);
    if (sh2c_peek_token(p, SH2C_AT_COMMAND)->kind == SH2C_TOKEN_OPEN && sh2c_peek_char(p) != '(') {
        size_t start = p->token.start;
        sh2c_drop_token(p);
        if (!sh2c_accept_token(p, SH2C_AT_COMMAND, SH2C_TOKEN_CLOSE)) {
            sh2c_node *subshell = sh2c_new_node(p, SH2C_NODE_SUBSHELL);
            sh2c_parse_opened_subshell(p, subshell, start);
            *body = sh2c_body_of_node(p, subshell);
            return;
        }
    }
    sh2c_descend(p, parse_function_body, body);
}

/* Takes the word in hand if it could be a name: one that is not an assignment. */
static bool take_leading_word(sh2c_parser *p, sh2c_token *word)
{
    if (p->token.kind != SH2C_TOKEN_WORD || (p->token.word.flags & SH2C_WORD_ASSIGNMENT))
        return false;
    *word = p->token;
    sh2c_drop_token(p);
    return true;
}

/* 'coproc' ( [ name ] compound | simple ) */
static void parse_coprocess(sh2c_parser *p, sh2c_node *node)
{
    sh2c_drop_token(p);
    sh2c_token first;
    const sh2c_word *name = NULL;
    if (sh2c_begins_compound(sh2c_peek_token(p, SH2C_AT_COMMAND))) {
        sh2c_parse_compound(p, node);
    } else if (p->token.keyword > SH2C_KEYWORD_TIME || p->token.keyword == SH2C_KEYWORD_NOT) {
        sh2c_unexpected_token(p, "a command", NULL);
    } else if (!take_leading_word(p, &first)) {
        sh2c_parse_simple(p, node, NULL);
    } else if (sh2c_begins_compound(sh2c_peek_token(p, SH2C_AT_KEYWORD))) {
        name = sh2c_arena_copy(p->arena, &first.word, sizeof first.word);
        sh2c_parse_compound(p, node);
    } else {
        sh2c_parse_simple(p, node, &first);
    }
    sh2c_wrap_in_block(p, node, SH2C_NODE_COPROCESS);
    node->as.block.name = name;
}

static void parse_simple_or_definition(sh2c_parser *p, sh2c_node *node)
{
    sh2c_token first;
    if (!take_leading_word(p, &first))
        sh2c_parse_simple(p, node, NULL);
    else if (sh2c_peek_token(p, sh2c_place_of_operands(p, first.literal))->kind == SH2C_TOKEN_OPEN)
        parse_definition(p, node, &first);
    else
        sh2c_parse_simple(p, node, &first);
}

/* command = compound { redirect } | definition | coprocess | simple */
static void parse_any_command(sh2c_parser *p, void *node)
{
    sh2c_keyword keyword = p->token.keyword;
    if (sh2c_begins_compound(&p->token))
        sh2c_parse_compound(p, node);
    else if (keyword == SH2C_KEYWORD_FUNCTION)
        parse_keyword_definition(p, node);
    else if (keyword == SH2C_KEYWORD_COPROC)
        parse_coprocess(p, node);
    else if (keyword == SH2C_KEYWORD_NONE || keyword == SH2C_KEYWORD_TIME)
        parse_simple_or_definition(p, node);
    else
        sh2c_unexpected_token(p, "a command", NULL);
}

sh2c_node *sh2c_parse_one_command(sh2c_parser *p)
{
    sh2c_node *node = sh2c_new_node(p, SH2C_NODE_SIMPLE);
    sh2c_descend(p, parse_any_command, node);
    return node;
}
