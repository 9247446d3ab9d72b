/* The ways in: whole commands from a script, and fragments from a string. */
#include "src/syntax/parser.h"

#include "runtime/support/stack.h"
#include "src/syntax/grammar.h"
#include "src/syntax/reader.h"
#include "src/syntax/report.h"
#include "src/syntax/word.h"

#include <stdlib.h>

sh2c_parser *sh2c_parser_of_text(const sh2c_parse_options *options, const char *text, size_t size,
                                 unsigned line)
{
    sh2c_parser *parser = sh2c_alloc(sizeof *parser);
    sh2c_parser_start(parser, options, (sh2c_span){text, size}, line);
    return parser;
}

sh2c_parser *sh2c_parser_of_lines(const sh2c_parse_options *options, sh2c_line_reader *reader,
                                  void *context, unsigned line)
{
    sh2c_parser *parser = sh2c_parser_of_text(options, NULL, 0, line);
    parser->reader = reader;
    parser->reader_context = context;
    return parser;
}

void sh2c_parser_free(sh2c_parser *parser)
{
    if (parser)
        sh2c_parser_finish(parser);
    free(parser);
}

sh2c_parse_status sh2c_parse_command(sh2c_parser *parser, sh2c_arena *arena, sh2c_parsed *parsed)
{
    sh2c_parser_reset(parser);
    parser->arena = arena;
    *parsed = (sh2c_parsed){.start = parser->consumed, .line = parser->next_line};

    sh2c_stack_entry entry = sh2c_stack_enter();
    const sh2c_node *node = sh2c_parse_line(parser);
    bool restart = parser->options->typed && SH2C_PARSES(parser, TYPED_LINES_RESTART);
    sh2c_mark_tree(parser, node, 0, restart ? parsed->line : 1);
    if (parser->failed) {
        parsed->error = parser->error;
        parsed->error.hint = sh2c_hint_for_error(parser);
    }
    sh2c_stack_leave(entry);

    parsed->end = parser->consumed;
    parsed->used_alias = parser->used_alias;
    parsed->used_extglob = parser->used_extglob;
    parsed->used_extquote = parser->used_extquote;
    if (parser->failed)
        return SH2C_PARSE_ERROR;
    parsed->node = node;
    if (node)
        return SH2C_PARSE_COMMAND;
    return parser->lines.size > 0 ? SH2C_PARSE_BLANK : SH2C_PARSE_END;
}

bool sh2c_parser_exhausted(const sh2c_parser *parser)
{
    if (parser->reader)
        return false;
    for (size_t i = parser->consumed; i < parser->text.size; i++) {
        if (!sh2c_char_in(parser->text.bytes[i], " \t\n"))
            return false;
    }
    return true;
}

typedef const void *fragment_rule(sh2c_parser *p);

static const void *parse_fragment(sh2c_fragment *fragment, fragment_rule *rule)
{
    sh2c_parser p;
    sh2c_parser_start(&p, fragment->options, (sh2c_span){fragment->text, fragment->size},
                      fragment->line);
    p.arena = fragment->arena;
    sh2c_stack_entry entry = sh2c_stack_enter();
    const void *result = rule(&p);
    sh2c_stack_leave(entry);
    if (p.failed) {
        fragment->error = p.error;
        result = NULL;
    }
    sh2c_parser_finish(&p);
    return result;
}

static const void *program_fragment(sh2c_parser *p)
{
    const sh2c_node *program = sh2c_parse_to_end(p);
    sh2c_mark_tree(p, program, 0, 1);
    if (p->failed)
        p->error.hint = sh2c_hint_for_error(p);
    return program;
}

static const void *word_fragment(sh2c_parser *p)
{
    sh2c_word word = sh2c_read_whole_word(p);
    return sh2c_arena_copy(p->arena, &word, sizeof word);
}

static const void *document_fragment(sh2c_parser *p)
{
    sh2c_word word = sh2c_read_document_text(p);
    return sh2c_arena_copy(p->arena, &word, sizeof word);
}

static const void *assignment_fragment(sh2c_parser *p)
{
    if (!(sh2c_peek_token(p, SH2C_AT_PREFIX)->word.flags & SH2C_WORD_ASSIGNMENT)) {
        sh2c_unexpected_token(p, "an assignment", NULL);
        return NULL;
    }
    sh2c_assignment assignment = sh2c_take_assignment(p);
    if (sh2c_skip_newlines(p, SH2C_AT_ARGUMENT)->kind != SH2C_TOKEN_END)
        sh2c_unexpected_token(p, NULL, NULL);
    return sh2c_arena_copy(p->arena, &assignment, sizeof assignment);
}

static const void *subscript_fragment(sh2c_parser *p)
{
    return sh2c_new_arith(p, sh2c_read_whole_word(p));
}

const sh2c_node *sh2c_parse_program(sh2c_fragment *fragment)
{
    return parse_fragment(fragment, program_fragment);
}

const sh2c_word *sh2c_parse_word(sh2c_fragment *fragment)
{
    return parse_fragment(fragment, word_fragment);
}

const sh2c_word *sh2c_parse_document(sh2c_fragment *fragment)
{
    return parse_fragment(fragment, document_fragment);
}

const sh2c_assignment *sh2c_parse_assignment(sh2c_fragment *fragment)
{
    return parse_fragment(fragment, assignment_fragment);
}

const sh2c_arith *sh2c_parse_subscript(sh2c_fragment *fragment)
{
    return parse_fragment(fragment, subscript_fragment);
}
