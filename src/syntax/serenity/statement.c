/* Sequences, and-or lists, pipelines, assignments and simple commands. */
#include "src/syntax/serenity/scanner.h"

enum {
    JOB_TEXT_LIMIT = 1000 /* keeps the tree in proportion to the script, however deep it nests */
};

static sh2c_statement *statement_on_line(sh2c_scanner *scan, sh2c_statement_kind kind,
                                         unsigned line)
{
    sh2c_statement *statement = SH2C_NEW(scan->arena, sh2c_statement);
    statement->kind = kind;
    statement->line = line;
    return statement;
}

sh2c_statement *sh2c_statement_new(sh2c_scanner *scan, sh2c_statement_kind kind)
{
    return statement_on_line(scan, kind, sh2c_scan_line(scan));
}

/* The room for children doubles each time that their count reaches a power of two. */
void sh2c_statement_adopt(sh2c_scanner *scan, sh2c_statement *parent, sh2c_statement *child)
{
    size_t count = parent->count++, size = count * sizeof(void *);
    if ((count & (count - 1)) == 0) {
        sh2c_statement **children = sh2c_arena_alloc(scan->arena, 2 * size + sizeof(void *));
        parent->children = count > 0 ? memcpy(children, parent->children, size) : children;
    }
    parent->children[count] = child;
}

static sh2c_statement *statement_around(sh2c_scanner *scan, sh2c_statement_kind kind,
                                        sh2c_statement *child)
{
    sh2c_statement *parent = statement_on_line(scan, kind, child->line);
    sh2c_statement_adopt(scan, parent, child);
    return parent;
}

sh2c_body sh2c_statement_as_subshell(sh2c_scanner *scan, sh2c_statement *statement)
{
    sh2c_statement *last = statement;
    while (last->count > 0 &&
           (last->kind == SH2C_STATEMENT_SEQUENCE || last->kind == SH2C_STATEMENT_ALL ||
            last->kind == SH2C_STATEMENT_ANY))
        last = last->children[last->count - 1];
    if (last->kind == SH2C_STATEMENT_COMMAND)
        last->as.command.site.flags |= SH2C_SITE_LAST;
    else if (last->kind == SH2C_STATEMENT_PIPELINE)
        last->as.pipeline.site.flags |= SH2C_SITE_LAST;
    else if (last->kind == SH2C_STATEMENT_SUBSHELL)
        last->as.block.site.flags |= SH2C_SITE_LAST;
    return (sh2c_body){scan->parse->run, statement, NULL};
}

static sh2c_statement *block_around(sh2c_scanner *scan, sh2c_statement_kind kind,
                                    sh2c_statement *body)
{
    sh2c_statement *block = statement_around(scan, kind, body);
    block->as.block.site.line = body->line;
    block->as.block.body = sh2c_statement_as_subshell(scan, body);
    return block;
}

const char *sh2c_scan_text_since(sh2c_scanner *scan, const char *start)
{
    size_t size = scan->at - start < JOB_TEXT_LIMIT ? (size_t)(scan->at - start) : JOB_TEXT_LIMIT;
    while (size > 0 && sh2c_is_space(start[size - 1]))
        size--;
    char *text = sh2c_arena_text(scan->arena, start, size);
    for (char *newline = text; (newline = strchr(newline, '\n'));)
        *newline = ' ';
    return text;
}

/* command :: (word | redirection)+ */
static sh2c_statement *scan_simple_command(sh2c_scanner *scan)
{
    sh2c_statement *statement = sh2c_statement_new(scan, SH2C_STATEMENT_COMMAND);
    const char *start = scan->at;
    sh2c_terms words = {0};
    sh2c_scan_words(scan, &words, true);
    if (words.count == 0) {
        sh2c_scan_expected(scan, "a command");
        return statement;
    }
    bool is_named = words.items->kind == SH2C_TERM_TEXT;
    statement->as.command = (sh2c_serenity_command){
        .site = {.line = statement->line, .text = sh2c_scan_text_since(scan, start)},
        .name = is_named ? sh2c_scan_new_name(scan, words.items->text) : NULL,
        .words = words.items + is_named,
        .count = (unsigned)words.count - is_named};
    return statement;
}

static sh2c_statement *scan_stage(sh2c_scanner *scan)
{
    sh2c_scan_blanks(scan);
    sh2c_statement *control = sh2c_scan_control(scan);
    if (!control)
        return scan_simple_command(scan);
    sh2c_scan_blanks(scan);
    if (sh2c_scan_sees_redirection(scan))
        sh2c_scan_fail(scan, "a control structure cannot be redirected: pipe it to a command");
    return control;
}

static bool take_pipe_symbol(sh2c_scanner *scan)
{
    return !sh2c_scan_sees(scan, "||") && sh2c_scan_take(scan, "|");
}

/* pipeline :: stage (('|' | '|&') stage)* */
sh2c_statement *sh2c_scan_pipeline(sh2c_scanner *scan)
{
    const char *start = scan->at;
    sh2c_statement *stage = scan_stage(scan);
    if (!take_pipe_symbol(scan))
        return stage;
    sh2c_statement *pipeline = statement_on_line(scan, SH2C_STATEMENT_PIPELINE, stage->line);
    do {
        if (sh2c_scan_take(scan, "&"))
            stage = block_around(scan, SH2C_STATEMENT_MERGED, stage);
        sh2c_statement_adopt(scan, pipeline, stage);
        stage = scan_stage(scan);
    } while (take_pipe_symbol(scan));
    sh2c_statement_adopt(scan, pipeline, stage);
    sh2c_body *stages = sh2c_arena_alloc(scan->arena, pipeline->count * sizeof *stages);
    for (size_t i = 0; i < pipeline->count; i++)
        stages[i] = sh2c_statement_as_subshell(scan, pipeline->children[i]);
    pipeline->as.pipeline = (sh2c_pipeline){
        {pipeline->line, 0, sh2c_scan_text_since(scan, start)}, stages, (unsigned)pipeline->count};
    return pipeline;
}

/* assignment :: name '=' value */
static sh2c_statement *scan_assignment(sh2c_scanner *scan)
{
    sh2c_scan_blanks(scan);
    size_t size = sh2c_scan_count(scan, sh2c_is_name_char);
    if (size == 0 || sh2c_scan_ahead(scan, size) != '=')
        return NULL;
    sh2c_statement *statement = sh2c_statement_new(scan, SH2C_STATEMENT_ASSIGNMENT);
    sh2c_name *name = sh2c_scan_name(scan);
    scan->at++;
    sh2c_term value = sh2c_scan_value(scan);
    statement->as.assignment = (sh2c_serenity_assignment){
        {.line = statement->line}, name, sh2c_arena_copy(scan->arena, &value, sizeof value)};
    return statement;
}

static bool sees_end_of_statement(sh2c_scanner *scan)
{
    int c = sh2c_scan_peek(scan);
    return c == SH2C_SCAN_END || c == '\n' || c == ';' || c == '}';
}

/* operand :: assignment* pipeline | assignment+ */
static sh2c_statement *scan_operand(sh2c_scanner *scan)
{
    sh2c_statement *assignment = scan_assignment(scan);
    if (!assignment)
        return sh2c_scan_pipeline(scan);
    sh2c_statement *sequence = statement_around(scan, SH2C_STATEMENT_SEQUENCE, assignment);
    while ((assignment = scan_assignment(scan)))
        sh2c_statement_adopt(scan, sequence, assignment);
    if (sh2c_scan_sees_word(scan))
        sh2c_statement_adopt(scan, sequence, sh2c_scan_pipeline(scan));
    return sequence;
}

static sh2c_statement *scan_chain(sh2c_scanner *scan, sh2c_statement_kind kind, const char *symbol,
                                  sh2c_statement *scan_link(sh2c_scanner *scan))
{
    sh2c_statement *first = scan_link(scan);
    if (!sh2c_scan_sees(scan, symbol))
        return first;
    sh2c_statement *chain = statement_around(scan, kind, first);
    while (sh2c_scan_take(scan, symbol))
        sh2c_statement_adopt(scan, chain, scan_link(scan));
    return chain;
}

/* conjunction :: operand ('&&' operand)* */
static sh2c_statement *scan_conjunction(sh2c_scanner *scan)
{
    return scan_chain(scan, SH2C_STATEMENT_ALL, "&&", scan_operand);
}

/* alternatives :: conjunction ('||' conjunction)* */
sh2c_statement *sh2c_scan_alternatives(sh2c_scanner *scan)
{
    return scan_chain(scan, SH2C_STATEMENT_ANY, "||", scan_conjunction);
}

static sh2c_statement *put_in_background(sh2c_scanner *scan, sh2c_statement *body,
                                         const char *start)
{
    sh2c_statement *job = block_around(scan, SH2C_STATEMENT_BACKGROUND, body);
    job->as.block.site.text = sh2c_scan_text_since(scan, start);
    job->as.block.pipeline = body->kind == SH2C_STATEMENT_PIPELINE ? &body->as.pipeline : NULL;
    scan->at++;
    return job;
}

/* statement :: assignment* (function | alternatives '&'?)? */
static void scan_statement(sh2c_scanner *scan, sh2c_statement *sequence)
{
    for (sh2c_statement *assignment; (assignment = scan_assignment(scan));)
        sh2c_statement_adopt(scan, sequence, assignment);
    if (sees_end_of_statement(scan))
        return;
    const char *start = scan->at;
    sh2c_statement *function = sh2c_scan_function(scan);
    sh2c_statement *statement = function ? function : sh2c_scan_alternatives(scan);
    sh2c_scan_blanks(scan);
    if (!function && sh2c_scan_peek(scan) == '&')
        statement = put_in_background(scan, statement, start);
    else if (!sees_end_of_statement(scan))
        sh2c_scan_expected(scan, "the end of the command");
    sh2c_statement_adopt(scan, sequence, statement);
}

/* sequence :: (statement | ';' | newline)* */
sh2c_statement *sh2c_scan_sequence(sh2c_scanner *scan)
{
    sh2c_statement *sequence = sh2c_statement_new(scan, SH2C_STATEMENT_SEQUENCE);
    for (;;) {
        sh2c_scan_lines(scan);
        if (sh2c_scan_peek(scan) == SH2C_SCAN_END || sh2c_scan_peek(scan) == '}')
            return sequence;
        if (!sh2c_scan_take(scan, ";"))
            scan_statement(scan, sequence);
    }
}
