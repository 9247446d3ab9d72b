#include "src/syntax/state.h"

#include "runtime/support/stack.h"
#include "src/syntax/report.h"

enum {
    /* In bytes read again. Here-documents in $((…) ) double the number of parsers at each level. */
    INNER_PARSER_COST = 1024
};

void sh2c_parser_start(sh2c_parser *p, const sh2c_parse_options *options, sh2c_span text,
                       unsigned line)
{
    *p = (sh2c_parser){.options = options, .text = text, .next_line = line};
    p->input.arena = p->lines.arena = p->aliases.arena = p->run.arena = &p->work;
    p->parts.arena = p->words.arena = p->assignments.arena = p->redirects.arena = &p->work;
    p->items.arena = p->respellings.arena = p->documents.arena = p->notes.arena = &p->work;
    p->gathered.arena = &p->work;
    sh2c_buffer_text(&p->input);
}

void sh2c_parser_start_inner(sh2c_parser *inner, sh2c_parser *outer, sh2c_span text, unsigned line)
{
    size_t cost = text.size + (outer->level > 1 ? INNER_PARSER_COST : 0);
    size_t reread = outer->level > 0 ? outer->reread + cost : 0;
    if (reread > SH2C_SYNTAX_REREAD_LIMIT)
        sh2c_limit_error(outer, 0, SH2C_TOO_MUCH_REREAD, SH2C_SYNTAX_REREAD_MB);
    sh2c_parser_start(inner, outer->options, text, line);
    inner->failed = outer->failed;
    inner->level = outer->level + 1;
    inner->reread = reread;
    inner->arena = outer->arena;
    inner->depth = outer->depth;
    inner->alias_work = outer->alias_work;
    inner->probing = outer->probing;
    /* An alias stays in use throughout the backquotes in its value. */
    for (size_t i = 0; i < SH2C_STACK_COUNT(&outer->aliases, sh2c_alias_extent); i++) {
        sh2c_alias_extent extent = SH2C_STACK_ITEMS(&outer->aliases, sh2c_alias_extent)[i];
        extent.end = SIZE_MAX / 2;
        SH2C_STACK_PUSH(&inner->aliases, extent);
    }
}

void sh2c_parser_reset(sh2c_parser *p)
{
    p->input.size = p->at = 0;
    p->input.bytes[0] = '\0';
    p->lines.size = p->aliases.size = p->run.size = p->alias_work = 0;
    p->respellings.size = p->documents.size = p->notes.size = 0;
    p->used_alias = p->used_extglob = p->used_extquote = false;
    p->has_token = p->failed = p->over_limit = false;
    /* A terminal can give more after an end of file. */
    p->ended = false;
}

void sh2c_parser_finish(sh2c_parser *p)
{
    sh2c_arena_clear(&p->work);
}

void sh2c_parser_rejoin(sh2c_parser *outer, sh2c_parser *inner)
{
    outer->used_alias |= inner->used_alias;
    outer->used_extglob |= inner->used_extglob;
    outer->used_extquote |= inner->used_extquote;
    outer->alias_work = inner->alias_work;
    outer->reread = inner->reread;
    sh2c_parser_finish(inner);
}

typedef struct {
    sh2c_parser *parser;
    sh2c_grammar_rule *rule;
    void *result;
} pending_descent;

static void resume_descent(void *data)
{
    const pending_descent *descent = data;
    descent->rule(descent->parser, descent->result);
}

void sh2c_descend(sh2c_parser *p, sh2c_grammar_rule *rule, void *result)
{
    if (p->depth >= SH2C_SYNTAX_DEPTH_LIMIT) {
        sh2c_limit_error(p, p->at, SH2C_TOO_DEEP, SH2C_SYNTAX_DEPTH_LIMIT);
        return;
    }
    p->depth++;
    if (!sh2c_stack_call(resume_descent, &(pending_descent){p, rule, result}))
        sh2c_syntax_error(p, p->at, "nested too deeply for the stack that is left");
    p->depth--;
}
