/* --explain: what a Serenity script's lines cost, beyond what translating them has noted. */
#include "src/codegen/explain.h"
#include "runtime/support/text.h"
#include "src/codegen/serenity/script.h"

typedef struct explanation {
    sh2c_generator *gen;
    const sh2c_request *request;
    sh2c_table functions;
} explanation;

static void note_function(void *context, const sh2c_statement *statement)
{
    explanation *e = context;
    sh2c_name *name =
        statement->kind == SH2C_STATEMENT_FUNCTION ? statement->as.function.name : NULL;
    if (name)
        sh2c_table_put(&e->functions, name->text, strlen(name->text), name);
}

/* Null if there is nothing to say. */
static const char *cost_of_command(const explanation *e, const sh2c_serenity_command *command)
{
    if (!command->name)
        return "general: the command's name is computed, and it forks if that is a program";
    const char *name = command->name->text;
    if (sh2c_same(name, "source"))
        return "interpreted: the sourced file, unless it is bundled";
    if (sh2c_same(name, "alias"))
        return "interpreted: the text of the alias, each time that it is used";
    if (sh2c_same(name, "in_parallel"))
        return "forks: a background job is a process";
    if (sh2c_table_find(&e->functions, name, strlen(name)) ||
        (e->request->describe_command(&e->gen->features, name) & SH2C_COMMAND_BUILTIN))
        return NULL;
    return sh2c_cost_of_program(e->gen, e->request, name);
}

static void explain_statement(void *context, const sh2c_statement *statement)
{
    const explanation *e = context;
    const char *cost = NULL;
    if (statement->kind == SH2C_STATEMENT_COMMAND)
        cost = cost_of_command(e, &statement->as.command);
    else if (statement->kind == SH2C_STATEMENT_BACKGROUND)
        cost = "forks: a background job is a process";
    else if (statement->kind == SH2C_STATEMENT_PIPELINE)
        cost = "may fork: each stage of the pipeline, unless it is sure to end by itself";
    if (cost)
        sh2c_add_note(e->gen, statement->line, cost);
}

void sh2c_explain_serenity(sh2c_generator *gen, const sh2c_request *request,
                           const sh2c_serenity_program *program)
{
    explanation e = {gen, request, {0}};
    if (!program->tree) {
        sh2c_add_note(gen, program->parse.error.what.line,
                      "nothing runs, since this does not parse");
        return;
    }
    sh2c_statement_walk(program->tree, note_function, &e);
    sh2c_statement_walk(program->tree, explain_statement, &e);
    sh2c_table_free(&e.functions, NULL);
}
