#include "src/analysis/outline.h"

#include "src/analysis/words.h"
#include "src/syntax/serenity/parser.h"

enum {
    OUTLINE_DEPTH_LIMIT = 4 /* of words within words that are followed */
};

typedef struct outline {
    sh2c_arena *arena;
    const sh2c_node **items;
    size_t count, capacity;
} outline;

static const sh2c_param unforeseeable = {.source = SH2C_PARAM_SPECIAL, .which = '?'};
static const sh2c_term unknown_term = {.kind = SH2C_TERM_DYNAMIC};

static sh2c_node *outline_command(sh2c_arena *arena, const sh2c_statement *statement,
                                  unsigned depth);

static sh2c_part outline_part(sh2c_arena *arena, const sh2c_term *term, unsigned depth)
{
    sh2c_part part = {SH2C_PART_PARAM, SH2C_DOUBLE_QUOTED, .as.param = &unforeseeable};
    const sh2c_statement *inner = term->body ? term->body->arg : NULL;
    if (term->kind == SH2C_TERM_TEXT) {
        part = (sh2c_part){.size = (unsigned)strlen(term->text), .as.text = term->text};
    } else if (term->kind == SH2C_TERM_VARIABLE ||
               (term->kind == SH2C_TERM_SPECIAL && term->op == '0')) {
        sh2c_param param = {.source = term->name ? SH2C_PARAM_VARIABLE : SH2C_PARAM_SPECIAL,
                            .which = term->op,
                            .name = term->name};
        part.as.param = sh2c_arena_copy(arena, &param, sizeof param);
    } else if (inner && inner->kind == SH2C_STATEMENT_COMMAND && depth < OUTLINE_DEPTH_LIMIT) {
        const sh2c_node *node = outline_command(arena, inner, depth + 1);
        sh2c_body body = {.arg = node, .simple = &node->as.simple};
        part.kind = SH2C_PART_COMMAND;
        part.as.body = sh2c_arena_copy(arena, &body, sizeof body);
    }
    return part;
}

static sh2c_word outline_word(sh2c_arena *arena, const sh2c_term *term, unsigned depth)
{
    bool has_parts = term->kind == SH2C_TERM_STRING || term->kind == SH2C_TERM_PRODUCT;
    unsigned count = has_parts ? term->count : 1;
    sh2c_part *parts = sh2c_arena_alloc(arena, count * sizeof *parts);
    for (unsigned i = 0; i < count; i++) {
        const sh2c_term *item = has_parts ? &term->items[i] : term;
        bool is_quoted = item->kind == SH2C_TERM_STRING && item->count == 1;
        parts[i] = outline_part(arena, is_quoted ? item->items : item, depth);
    }
    return (sh2c_word){.parts = parts, .count = count};
}

/* How many of the words only say how the rest are to be run. */
static unsigned launching_words(sh2c_arena *arena, const sh2c_word *words, unsigned count)
{
    unsigned at = 0;
    for (const char *word; at < count && (word = sh2c_plain_word(arena, &words[at]));) {
        if (sh2c_name_among(word, " not time in_parallel "))
            at++;
        else if (at > 0 && word[0] == '-')
            at += 1 + (sh2c_name_among(word, " -n -j ") && at + 1 < count);
        else
            break;
    }
    return at;
}

static sh2c_node *outline_command(sh2c_arena *arena, const sh2c_statement *statement,
                                  unsigned depth)
{
    const sh2c_serenity_command *command = &statement->as.command;
    sh2c_word *words = sh2c_arena_alloc(arena, (command->count + 1) * sizeof *words);
    sh2c_redirect *redirects = sh2c_arena_alloc(arena, (command->count + 1) * sizeof *redirects);
    sh2c_simple simple = {.site = command->site, .redirects = redirects};
    if (command->name)
        words[simple.word_count++] =
            outline_word(arena, &(sh2c_term){.text = command->name->text}, 0);
    for (unsigned i = 0; i < command->count; i++) {
        const sh2c_term *term = &command->words[i];
        if (term->kind == SH2C_TERM_REDIRECTION)
            redirects[simple.redirect_count++] = (sh2c_redirect){
                term->op, term->number, .target = outline_word(arena, term->items, depth)};
        else
            words[simple.word_count++] = outline_word(arena, term, depth);
    }
    unsigned skipped = launching_words(arena, words, simple.word_count);
    simple.words = words + skipped;
    simple.word_count -= skipped;
    sh2c_command_name name = {.text = simple.word_count > 0 ? sh2c_plain_word(arena, simple.words)
                                                            : NULL};
    simple.name = name.text ? sh2c_arena_copy(arena, &name, sizeof name) : NULL;
    sh2c_node node = {.kind = SH2C_NODE_SIMPLE, .line = statement->line, .as.simple = simple};
    return sh2c_arena_copy(arena, &node, sizeof node);
}

static sh2c_node *add_to_outline(outline *o, sh2c_node node)
{
    sh2c_node *kept = sh2c_arena_copy(o->arena, &node, sizeof node);
    o->items = sh2c_arena_reserve(o->arena, o->items, &o->capacity, o->count + 1, sizeof(void *));
    o->items[o->count++] = kept;
    return kept;
}

static void outline_assignment(outline *o, unsigned line, sh2c_name *name, const sh2c_term *value)
{
    if (!name)
        return;
    sh2c_assignment assignment = {.name = name, .value = outline_word(o->arena, value, 0)};
    sh2c_node *node = add_to_outline(o, (sh2c_node){.kind = SH2C_NODE_SIMPLE, .line = line});
    node->as.simple.assignments = sh2c_arena_copy(o->arena, &assignment, sizeof assignment);
    node->as.simple.assignment_count = 1;
}

static void outline_names(outline *o, unsigned line, const sh2c_serenity_names *names)
{
    for (unsigned i = 0; i < names->count; i++)
        outline_assignment(o, line, names->items[i], &unknown_term);
}

static void outline_function(outline *o, unsigned line, const sh2c_serenity_function *function)
{
    static const sh2c_node nothing = {.kind = SH2C_NODE_SEQUENCE};
    sh2c_node *node = add_to_outline(o, (sh2c_node){.kind = SH2C_NODE_DEFINITION, .line = line});
    node->as.definition = (sh2c_definition){
        .name = outline_word(o->arena, &(sh2c_term){.text = function->name->text}, 0),
        .body.arg = &nothing};
    outline_names(o, line, &function->parameters);
}

static void outline_statement(void *context, const sh2c_statement *statement)
{
    outline *o = context;
    unsigned line = statement->line;
    if (statement->kind == SH2C_STATEMENT_COMMAND) {
        add_to_outline(o, *outline_command(o->arena, statement, 0));
    } else if (statement->kind == SH2C_STATEMENT_ASSIGNMENT) {
        outline_assignment(o, line, statement->as.assignment.name, statement->as.assignment.value);
    } else if (statement->kind == SH2C_STATEMENT_FUNCTION) {
        outline_function(o, line, &statement->as.function);
    } else if (statement->kind == SH2C_STATEMENT_FOR) {
        outline_assignment(o, line, statement->as.each.name, &unknown_term);
    } else if (statement->kind == SH2C_STATEMENT_MATCH) {
        outline_assignment(o, line, statement->as.match.name, &unknown_term);
        for (unsigned i = 0; i < statement->as.match.count; i++)
            outline_names(o, line, &statement->as.match.arms[i].captures);
    }
}

const sh2c_node *sh2c_outline_serenity(sh2c_arena *arena, sh2c_span text)
{
    const sh2c_statement *tree =
        sh2c_serenity_parse_script(&(sh2c_serenity_parse){.arena = arena, .text = text, .line = 1});
    outline o = {.arena = arena};
    if (tree)
        sh2c_statement_walk(tree, outline_statement, &o);
    sh2c_node sequence = {.kind = SH2C_NODE_SEQUENCE, .line = 1, .as.sequence = {o.items, o.count}};
    return sh2c_arena_copy(arena, &sequence, sizeof sequence);
}
