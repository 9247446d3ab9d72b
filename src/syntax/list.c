/* Lists and pipelines. */
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"

static sh2c_node *node_on_line(sh2c_parser *p, sh2c_node_kind kind, unsigned line)
{
    sh2c_node *node = sh2c_arena_alloc(p->arena, sizeof *node);
    memset(node, 0, sizeof *node);
    node->kind = kind;
    node->line = line;
    return node;
}

sh2c_node *sh2c_new_node(sh2c_parser *p, sh2c_node_kind kind)
{
    return node_on_line(p, kind, sh2c_line_at(p, sh2c_peek_token(p, SH2C_AT_COMMAND)->start));
}

sh2c_body sh2c_body_of_node(const sh2c_parser *p, const sh2c_node *node)
{
    return (sh2c_body){p->options->run, node,
                       node->kind == SH2C_NODE_SIMPLE ? &node->as.simple : NULL};
}

void sh2c_wrap_in_block(sh2c_parser *p, sh2c_node *node, sh2c_node_kind kind)
{
    const sh2c_node *body = sh2c_arena_copy(p->arena, node, sizeof *node);
    node->kind = kind;
    node->as.block = (sh2c_block){.body = sh2c_body_of_node(p, body)};
    if (kind == SH2C_NODE_BACKGROUND && body->kind == SH2C_NODE_PIPELINE)
        node->as.block.pipeline = &body->as.pipeline;
}

static bool at_pipe(sh2c_parser *p)
{
    sh2c_token_kind kind = sh2c_peek_token(p, SH2C_AT_ARGUMENT)->kind;
    return kind == SH2C_TOKEN_PIPE || kind == SH2C_TOKEN_PIPE_BOTH;
}

/* stages = command { ( '|' | '|&' ) { newline } command } */
static sh2c_node *parse_stages(sh2c_parser *p)
{
    sh2c_node *stage = sh2c_parse_one_command(p);
    if (!at_pipe(p))
        return stage;
    sh2c_node *node = node_on_line(p, SH2C_NODE_PIPELINE, stage->line);
    size_t base = p->items.size;
    for (;;) {
        bool more = at_pipe(p);
        if (p->token.kind == SH2C_TOKEN_PIPE_BOTH)
            sh2c_join_error_to_output(p, stage);
        sh2c_body body = sh2c_body_of_node(p, stage);
        SH2C_STACK_PUSH(&p->items, body);
        node->as.pipeline.count++;
        if (!more)
            break;
        sh2c_drop_token(p);
        sh2c_skip_newlines(p, SH2C_AT_COMMAND);
        stage = sh2c_parse_one_command(p);
    }
    node->as.pipeline.stages = sh2c_stack_commit(p, &p->items, base);
    return node;
}

static bool accept_literal(sh2c_parser *p, const char *text)
{
    const char *literal = sh2c_peek_token(p, SH2C_AT_COMMAND)->literal;
    if (!literal || !sh2c_same(literal, text))
        return false;
    sh2c_drop_token(p);
    return true;
}

/* In POSIX mode, `time -x` is left to the utility. */
static bool at_time_keyword(sh2c_parser *p)
{
    if (sh2c_peek_token(p, SH2C_AT_COMMAND)->keyword != SH2C_KEYWORD_TIME)
        return false;
    const char *rest = p->input.bytes + p->at;
    return SH2C_PARSES(p, TIME_OPTIONS) || rest[strspn(rest, " \t")] != '-';
}

typedef struct {
    bool any, negated, timed, portable;
} pipeline_prefix;

/* { '!' | 'time' [ '-p' ] [ '--' ] } */
static pipeline_prefix parse_pipeline_prefix(sh2c_parser *p)
{
    pipeline_prefix prefix = {0};
    for (;; prefix.any = true) {
        if (at_time_keyword(p)) {
            sh2c_drop_token(p);
            prefix.timed = true;
            prefix.portable |= accept_literal(p, "-p");
            prefix.portable |= accept_literal(p, "--");
        } else if (p->token.keyword == SH2C_KEYWORD_NOT &&
                   (!prefix.any || SH2C_PARSES(p, LOOSE_NEGATION))) {
            if (SH2C_PARSES(p, NEGATION_NEEDS_BLANK) && p->input.bytes[p->at] == '(')
                sh2c_syntax_error(p, p->at, "syntax error: a blank must come between `!` and `(`");
            sh2c_drop_token(p);
            prefix.negated = !prefix.negated;
        } else {
            return prefix;
        }
    }
}

/* pipeline = prefix stages */
static sh2c_node *parse_pipeline(sh2c_parser *p)
{
    pipeline_prefix prefix = parse_pipeline_prefix(p);
    sh2c_token_kind next = p->token.kind;
    bool alone =
        prefix.any && SH2C_PARSES(p, LOOSE_NEGATION) &&
        (next == SH2C_TOKEN_SEMICOLON || next == SH2C_TOKEN_NEWLINE || next == SH2C_TOKEN_END);
    sh2c_node *node = alone ? sh2c_new_node(p, SH2C_NODE_SIMPLE) : parse_stages(p);
    if (prefix.negated) {
        sh2c_node *negation = node_on_line(p, SH2C_NODE_NOT, node->line);
        negation->as.inner = node;
        node = negation;
    }
    if (prefix.timed) {
        sh2c_wrap_in_block(p, node, SH2C_NODE_TIMED);
        node->as.block.portable = prefix.portable;
    }
    return node;
}

static bool at_and_or(sh2c_parser *p)
{
    sh2c_token_kind kind = sh2c_peek_token(p, SH2C_AT_ARGUMENT)->kind;
    return kind == SH2C_TOKEN_AND || kind == SH2C_TOKEN_OR;
}

/* and_or = pipeline { ( '&&' | '||' ) { newline } pipeline } */
static sh2c_node *parse_and_or(sh2c_parser *p)
{
    sh2c_node *first = parse_pipeline(p);
    if (!at_and_or(p))
        return first;
    size_t base = p->items.size;
    sh2c_link link = {.command = first};
    SH2C_STACK_PUSH(&p->items, link);
    do {
        link.on_failure = p->token.kind == SH2C_TOKEN_OR;
        sh2c_drop_token(p);
        sh2c_skip_newlines(p, SH2C_AT_COMMAND);
        link.command = parse_pipeline(p);
        SH2C_STACK_PUSH(&p->items, link);
    } while (at_and_or(p));
    sh2c_node *node = node_on_line(p, SH2C_NODE_AND_OR, first->line);
    node->as.chain.count = (p->items.size - base) / sizeof link;
    node->as.chain.links = sh2c_stack_commit(p, &p->items, base);
    return node;
}

static bool begins_command(const sh2c_token *token)
{
    if (token->kind == SH2C_TOKEN_WORD)
        return token->keyword < SH2C_KEYWORD_CLOSE_BRACE;
    return token->kind == SH2C_TOKEN_REDIRECT || token->kind == SH2C_TOKEN_OPEN;
}

/* Pushes the items of: { and_or ( ';' | '&' ) } [ and_or ] */
static void parse_items_of_line(sh2c_parser *p)
{
    bool separated = true;
    while (separated && begins_command(sh2c_peek_token(p, SH2C_AT_COMMAND))) {
        sh2c_node *item = parse_and_or(p);
        if (sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_AMPERSAND))
            sh2c_wrap_in_block(p, item, SH2C_NODE_BACKGROUND);
        else
            separated = sh2c_accept_token(p, SH2C_AT_ARGUMENT, SH2C_TOKEN_SEMICOLON);
        item->ends_line = !separated;
        sh2c_buffer_add(&p->items, (const char *)&item, sizeof(sh2c_node *));
    }
}

/* The items above `base`, as one node. */
static const sh2c_node *commit_sequence(sh2c_parser *p, size_t base)
{
    size_t count = (p->items.size - base) / sizeof(sh2c_node *);
    if (count == 1) {
        p->items.size = base;
        return SH2C_STACK_ITEMS(&p->items, const sh2c_node *)[base / sizeof(sh2c_node *)];
    }
    const sh2c_node *const *items = sh2c_stack_commit(p, &p->items, base);
    sh2c_node *node =
        node_on_line(p, SH2C_NODE_SEQUENCE, items ? items[0]->line : sh2c_line_at(p, p->at));
    node->as.sequence.items = items;
    node->as.sequence.count = count;
    return node;
}

const sh2c_node *sh2c_parse_line(sh2c_parser *p)
{
    size_t base = p->items.size;
    /* A newline from an alias leaves more of the line to read. */
    do
        parse_items_of_line(p);
    while (sh2c_accept_token(p, SH2C_AT_COMMAND, SH2C_TOKEN_NEWLINE) && p->at < p->input.size);
    if (p->has_token && p->token.kind != SH2C_TOKEN_END)
        sh2c_unexpected_token(p, NULL, NULL);
    return p->items.size > base ? commit_sequence(p, base) : NULL;
}

const sh2c_node *sh2c_parse_optional_list(sh2c_parser *p)
{
    size_t base = p->items.size;
    do
        parse_items_of_line(p);
    while (sh2c_accept_token(p, SH2C_AT_COMMAND, SH2C_TOKEN_NEWLINE));
    return commit_sequence(p, base);
}

const sh2c_node *sh2c_parse_compound_list(sh2c_parser *p, const sh2c_opening *inside)
{
    if (!begins_command(sh2c_skip_newlines(p, SH2C_AT_COMMAND)) && !SH2C_PARSES(p, EMPTY_LISTS))
        sh2c_unexpected_token(p, "a command", inside);
    return sh2c_parse_optional_list(p);
}

const sh2c_node *sh2c_parse_to_end(sh2c_parser *p)
{
    const sh2c_node *commands = sh2c_parse_optional_list(p);
    if (p->token.kind != SH2C_TOKEN_END)
        sh2c_unexpected_token(p, NULL, NULL);
    return commands;
}
