/* Terms and commands as static data. */
#include "src/codegen/data.h"
#include "runtime/support/text.h"
#include "src/codegen/serenity/writer.h"
#include "src/syntax/deep.h"

static const char *const term_kinds[] = {
    "TEXT",    "GLOB",      "TILDE",       "VARIABLE", "ARGUMENT", "SPECIAL", "DYNAMIC",
    "SLICE",   "LIST",      "BRACES",      "RANGE",    "PRODUCT",  "STRING",  "DEDENTED",
    "CAPTURE", "IMMEDIATE", "REDIRECTION", "PIPE",     "REGEX"};
static const char *const immediate_ids[] = {"UNKNOWN",
#define ROW(id, name, least, most) #id,
                                            SH2C_IMMEDIATES(ROW)
#undef ROW
};

_Static_assert(SH2C_COUNT(term_kinds) == SH2C_TERM_REGEX + 1, "a name for each");

static const char *terms_data(sh2c_generator *gen, const sh2c_term *terms, size_t count);

const char *sh2c_serenity_run_fields(sh2c_generator *gen, const sh2c_statement *statement)
{
    const char *call = sh2c_serenity_general_call(statement);
    if (call && gen->routine.heat == 0 && !gen->line_directives)
        return sh2c_c(gen, ".run = %s, .arg = %s", call, sh2c_statement_data(gen, statement));
    const char *line = sh2c_c(gen, "%u", statement->line);
    return sh2c_c(gen, ".run = %s",
                  sh2c_serenity_code(gen, "run_line", line, statement, gen->routine.heat));
}

static const char *body_initializer(sh2c_generator *gen, const sh2c_body *body)
{
    return sh2c_c(gen, "{%s}", sh2c_serenity_run_fields(gen, body->arg));
}

static const char *body_object(sh2c_generator *gen, const sh2c_body *body)
{
    return body ? sh2c_define_object(gen, "sh2c_body", body_initializer(gen, body)) : NULL;
}

static void add_term_op(sh2c_record *record, const sh2c_term *term)
{
    if (term->kind == SH2C_TERM_IMMEDIATE)
        sh2c_field_enum(record, "op", "SH2C_IMMEDIATE_", immediate_ids, term->op);
    else if (term->kind == SH2C_TERM_REDIRECTION)
        sh2c_field_redirect_kind(record, "op", term->op);
    else if (term->kind == SH2C_TERM_SPECIAL)
        sh2c_field(record, "op", sh2c_c_byte(record->gen, (char)term->op));
    else
        sh2c_field_number(record, "op", term->op);
}

static const char *term_initializer(sh2c_generator *gen, const sh2c_term *term)
{
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field_enum(&record, "kind", "SH2C_TERM_", term_kinds, term->kind);
    add_term_op(&record, term);
    if (term->text)
        sh2c_field(&record, "text",
                   sh2c_c_text(gen, term->text, term->size > 0 ? term->size : strlen(term->text)));
    sh2c_field_number(&record, "size", term->size);
    sh2c_field(&record, "packed", term->packed ? sh2c_c(gen, "%#llxULL", term->packed) : NULL);
    sh2c_field_number(&record, "number", term->number);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, term->name));
    sh2c_field(&record, "items", terms_data(gen, term->items, term->count));
    sh2c_field_number(&record, "count", term->count);
    sh2c_field_address(&record, "body", body_object(gen, term->body));
    sh2c_field_address(&record, "formula", sh2c_expr_object(gen, term->formula));
    if (term->formula && gen->routine.heat > 0)
        sh2c_field(&record, "compiled", sh2c_serenity_compile_math(gen, term));
    return sh2c_record_end(&record);
}

typedef struct terms_job {
    sh2c_generator *gen;
    const sh2c_term *terms;
    size_t count;
    const char *name;
} terms_job;

static void define_terms(void *data)
{
    terms_job *job = data;
    sh2c_list items = {.arena = &job->gen->arena};
    for (size_t i = 0; i < job->count; i++)
        sh2c_list_add(&items, (char *)term_initializer(job->gen, &job->terms[i]));
    job->name = sh2c_define_array(job->gen, "sh2c_term", &items);
}

static const char *terms_data(sh2c_generator *gen, const sh2c_term *terms, size_t count)
{
    terms_job job = {gen, terms, count, NULL};
    sh2c_call_deeper(define_terms, &job);
    return job.name;
}

static const char *names_initializer(sh2c_generator *gen, const sh2c_serenity_names *names)
{
    if (names->count == 0)
        return NULL;
    sh2c_list items = {.arena = &gen->arena};
    for (unsigned i = 0; i < names->count; i++)
        sh2c_list_add(&items,
                      (char *)sh2c_c(gen, "&%s", sh2c_variable_symbol(gen, names->items[i])));
    const char *array = sh2c_fresh_name(gen, "names", "");
    sh2c_buffer_format(&gen->data, "static sh2c_name *const %s[] = {%s};\n", array,
                       sh2c_c_join(gen, &items, ", "));
    return sh2c_c(gen, "{%s, %u}", array, names->count);
}

/* Only `jobs` and `type` can ask for the text of a site. */
static sh2c_record record_at_site(sh2c_generator *gen, const sh2c_site *site, bool with_text)
{
    sh2c_record place = sh2c_record_begin(gen), record = sh2c_record_begin(gen);
    sh2c_field_number(&place, "line", site->line);
    sh2c_field(&place, "flags", site->flags & SH2C_SITE_LAST ? "SH2C_SITE_LAST" : NULL);
    sh2c_field_string(&place, "text", with_text ? site->text : NULL);
    sh2c_field(&record, "site", sh2c_record_end(&place));
    return record;
}

static const char *define_statement(const char *type, const sh2c_site *site, sh2c_record *record)
{
    return sh2c_c(record->gen, "&%s", sh2c_define_command(record->gen, type, site->line, record));
}

static const char *simple_command_data(sh2c_generator *gen, const sh2c_serenity_command *command)
{
    sh2c_record record = record_at_site(gen, &command->site, false);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, command->name));
    sh2c_field(&record, "words", terms_data(gen, command->words, command->count));
    sh2c_field_number(&record, "count", command->count);
    return define_statement("sh2c_serenity_command", &command->site, &record);
}

static const char *assignment_data(sh2c_generator *gen, const sh2c_serenity_assignment *assignment)
{
    sh2c_record record = record_at_site(gen, &assignment->site, false);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, assignment->name));
    sh2c_field(&record, "value", terms_data(gen, assignment->value, 1));
    return define_statement("sh2c_serenity_assignment", &assignment->site, &record);
}

static const char *function_data(sh2c_generator *gen, const sh2c_serenity_function *function)
{
    sh2c_record record = record_at_site(gen, &function->site, true);
    const char *code = sh2c_serenity_code(gen, "fn_", function->name->text, function->body.arg, 1);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, function->name));
    sh2c_field(&record, "parameters", names_initializer(gen, &function->parameters));
    sh2c_field(&record, "body", sh2c_c(gen, "{.run = %s}", code));
    sh2c_field_number(&record, "has_commands", function->has_commands);
    return define_statement("sh2c_serenity_function", &function->site, &record);
}

static const char *pipeline_data(sh2c_generator *gen, const sh2c_pipeline *pipeline)
{
    sh2c_record record = record_at_site(gen, &pipeline->site, false);
    sh2c_list stages = {.arena = &gen->arena};
    for (unsigned i = 0; i < pipeline->count; i++)
        sh2c_list_add(&stages, (char *)body_initializer(gen, &pipeline->stages[i]));
    sh2c_field(&record, "stages", sh2c_define_array(gen, "sh2c_body", &stages));
    sh2c_field_number(&record, "count", pipeline->count);
    return define_statement("sh2c_pipeline", &pipeline->site, &record);
}

static const char *block_data(sh2c_generator *gen, const sh2c_block *block, bool is_job)
{
    sh2c_record record = record_at_site(gen, &block->site, is_job);
    if (block->pipeline)
        sh2c_field(&record, "pipeline", pipeline_data(gen, block->pipeline));
    else
        sh2c_field(&record, "body", body_initializer(gen, &block->body));
    return define_statement("sh2c_block", &block->site, &record);
}

static const char *for_data(sh2c_generator *gen, const sh2c_serenity_for *head)
{
    sh2c_record record = record_at_site(gen, &head->site, false);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, head->name));
    sh2c_field_address(&record, "index", sh2c_variable_symbol(gen, head->index));
    sh2c_field(&record, "list", terms_data(gen, head->list, 1));
    return define_statement("sh2c_serenity_for", &head->site, &record);
}

static const char *match_data(sh2c_generator *gen, const sh2c_serenity_match *match)
{
    sh2c_list arms = {.arena = &gen->arena};
    for (unsigned i = 0; i < match->count; i++) {
        const sh2c_serenity_arm *arm = &match->arms[i];
        sh2c_record record = sh2c_record_begin(gen);
        sh2c_field(&record, "patterns", terms_data(gen, arm->patterns, arm->count));
        sh2c_field_number(&record, "count", arm->count);
        sh2c_field(&record, "captures", names_initializer(gen, &arm->captures));
        sh2c_list_add(&arms, (char *)sh2c_record_end(&record));
    }
    sh2c_record record = record_at_site(gen, &match->site, false);
    sh2c_field(&record, "subject", terms_data(gen, match->subject, 1));
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, match->name));
    sh2c_field(&record, "arms", sh2c_define_array(gen, "sh2c_serenity_arm", &arms));
    sh2c_field_number(&record, "count", match->count);
    return define_statement("sh2c_serenity_match", &match->site, &record);
}

const char *sh2c_statement_data(sh2c_generator *gen, const sh2c_statement *statement)
{
    switch (statement->kind) {
    case SH2C_STATEMENT_COMMAND:
        return simple_command_data(gen, &statement->as.command);
    case SH2C_STATEMENT_ASSIGNMENT:
        return assignment_data(gen, &statement->as.assignment);
    case SH2C_STATEMENT_FUNCTION:
        return function_data(gen, &statement->as.function);
    case SH2C_STATEMENT_PIPELINE:
        return pipeline_data(gen, &statement->as.pipeline);
    case SH2C_STATEMENT_MERGED:
        return sh2c_c(gen, "&%s", body_object(gen, &statement->as.block.body));
    case SH2C_STATEMENT_SUBSHELL:
    case SH2C_STATEMENT_BACKGROUND:
        return block_data(gen, &statement->as.block, statement->kind == SH2C_STATEMENT_BACKGROUND);
    case SH2C_STATEMENT_FOR:
        return for_data(gen, &statement->as.each);
    case SH2C_STATEMENT_MATCH:
        return match_data(gen, &statement->as.match);
    default:
        return "0";
    }
}
