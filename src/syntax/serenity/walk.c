#include "src/syntax/deep.h"
#include "src/syntax/serenity/tree.h"

typedef struct statement_walk {
    sh2c_statement_visitor *visit;
    void *context;
    const sh2c_statement *statement; /* if null, the terms are what is left to walk */
    const sh2c_term *terms;
    size_t count;
} statement_walk;

static void take_statement_walk(void *data);

static void walk_through_terms(const statement_walk *walk, const sh2c_term *terms, size_t count)
{
    if (count > 0)
        sh2c_call_deeper(take_statement_walk,
                         &(statement_walk){walk->visit, walk->context, NULL, terms, count});
}

static void walk_words_of_statement(const statement_walk *walk, const sh2c_statement *statement)
{
    if (statement->kind == SH2C_STATEMENT_COMMAND) {
        walk_through_terms(walk, statement->as.command.words, statement->as.command.count);
    } else if (statement->kind == SH2C_STATEMENT_ASSIGNMENT) {
        walk_through_terms(walk, statement->as.assignment.value, 1);
    } else if (statement->kind == SH2C_STATEMENT_FOR) {
        walk_through_terms(walk, statement->as.each.list, 1);
    } else if (statement->kind == SH2C_STATEMENT_MATCH) {
        const sh2c_serenity_match *match = &statement->as.match;
        walk_through_terms(walk, match->subject, 1);
        for (unsigned i = 0; i < match->count; i++)
            walk_through_terms(walk, match->arms[i].patterns, match->arms[i].count);
    }
}

static void take_statement_walk(void *data)
{
    const statement_walk *walk = data;
    for (size_t i = 0; i < walk->count; i++) {
        if (walk->terms[i].body)
            sh2c_statement_walk(walk->terms[i].body->arg, walk->visit, walk->context);
        walk_through_terms(walk, walk->terms[i].items, walk->terms[i].count);
    }
    if (!walk->statement)
        return;
    walk->visit(walk->context, walk->statement);
    walk_words_of_statement(walk, walk->statement);
    for (size_t i = 0; i < walk->statement->count; i++)
        sh2c_statement_walk(walk->statement->children[i], walk->visit, walk->context);
}

void sh2c_statement_walk(const sh2c_statement *statement, sh2c_statement_visitor *visit,
                         void *context)
{
    sh2c_call_deeper(take_statement_walk, &(statement_walk){visit, context, statement, NULL, 0});
}
