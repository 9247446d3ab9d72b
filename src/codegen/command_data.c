/* Commands as static data. */
#include "src/codegen/data.h"

#include "src/analysis/words.h"
#include "src/codegen/literal.h"
#include "src/codegen/record.h"
#include "src/codegen/routine.h"
#include "src/codegen/specialise.h"

static const char *const site_flags[] = {"TESTED",         "LAST",       "BEFORE_PWD",
                                         "TESTED_OUTSIDE", "EMPTY_LOOP", NULL};
static const char *const redirect_kinds[] = {
    "READ",       "WRITE",       "CLOBBER",  "APPEND", "READ_WRITE", "COPY_IN",      "COPY_OUT",
    "WRITE_BOTH", "APPEND_BOTH", "DOCUMENT", "STRING", "PIPE",       "PROCESS_FROM", "PROCESS_TO"};
static const char *const test_kinds[] = {"UNARY", "BINARY", "NOT", "GROUP", "AND", "OR"};

_Static_assert(SH2C_COUNT(redirect_kinds) == SH2C_REDIRECT_PROCESS_TO + 1, "a name for each");

void sh2c_field_redirect_kind(sh2c_record *record, const char *field, unsigned kind)
{
    sh2c_field_enum(record, field, "SH2C_REDIRECT_", redirect_kinds, kind);
}

/* The node that holds a simple command or a pipeline. */
static const sh2c_node *node_holding(const void *command)
{
    return (const sh2c_node *)((const char *)command - offsetof(sh2c_node, as));
}

static sh2c_record command_record(sh2c_generator *gen, const sh2c_site *site)
{
    sh2c_record place = sh2c_record_begin(gen);
    sh2c_field_number(&place, "line", site->line);
    sh2c_field_flags(&place, "flags", "SH2C_SITE_", site_flags, site->flags);
    if (gen->facts->shows_commands)
        sh2c_field_string(&place, "text", site->text);
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field(&record, "site", sh2c_record_end(&place));
    return record;
}

static const char *define_at(const char *type, const sh2c_site *site, sh2c_record *record)
{
    return sh2c_c(record->gen, "&%s", sh2c_define_command(record->gen, type, site->line, record));
}

static void add_redirects(sh2c_record *command, const sh2c_redirect *redirects, unsigned count)
{
    sh2c_generator *gen = command->gen;
    sh2c_list items = {.arena = &gen->arena};
    for (unsigned i = 0; i < count; i++) {
        sh2c_record record = sh2c_record_begin(gen);
        sh2c_field_redirect_kind(&record, "kind", redirects[i].kind);
        sh2c_field_number(&record, "fd", redirects[i].fd);
        sh2c_field_string(&record, "variable", redirects[i].variable);
        sh2c_field(&record, "target", sh2c_word_initializer(gen, &redirects[i].target));
        sh2c_list_add(&items, (char *)sh2c_record_end(&record));
    }
    sh2c_field(command, "redirects", sh2c_define_array(gen, "sh2c_redirect", &items));
    sh2c_field_number(command, "redirect_count", count);
}

static const char *simple_data(sh2c_generator *gen, const sh2c_simple *command)
{
    sh2c_record record = command_record(gen, &command->site);
    sh2c_field_address(&record, "name", sh2c_command_symbol(gen, command->name));
    sh2c_field(&record, "words", sh2c_words_data(gen, command->words, command->word_count));
    sh2c_field_number(&record, "word_count", command->word_count);
    sh2c_field(&record, "assignments",
               sh2c_assignments_data(gen, command->assignments, command->assignment_count));
    sh2c_field_number(&record, "assignment_count", command->assignment_count);
    add_redirects(&record, command->redirects, command->redirect_count);
    return define_at("sh2c_simple", &command->site, &record);
}

static const char *pipeline_data(sh2c_generator *gen, const sh2c_pipeline *pipeline)
{
    sh2c_list stages = {.arena = &gen->arena};
    for (unsigned i = 0; i < pipeline->count; i++)
        sh2c_list_add(&stages, (char *)sh2c_body_initializer(gen, &pipeline->stages[i]));
    sh2c_record record = command_record(gen, &pipeline->site);
    sh2c_field(&record, "stages", sh2c_define_array(gen, "sh2c_body", &stages));
    sh2c_field_number(&record, "count", pipeline->count);
    return define_at("sh2c_pipeline", &pipeline->site, &record);
}

static const char *block_data(sh2c_generator *gen, const sh2c_block *block)
{
    sh2c_record record = command_record(gen, &block->site);
    sh2c_field(&record, "body", sh2c_body_initializer(gen, &block->body));
    add_redirects(&record, block->redirects, block->redirect_count);
    sh2c_field_number(&record, "portable", block->portable);
    sh2c_field(&record, "name", sh2c_words_data(gen, block->name, block->name != NULL));
    if (block->pipeline)
        sh2c_field(&record, "pipeline", sh2c_node_data(gen, node_holding(block->pipeline)));
    return define_at("sh2c_block", &block->site, &record);
}

const char *sh2c_function_code(sh2c_generator *gen, const sh2c_definition *definition)
{
    const char *name = sh2c_word_spelled(&gen->arena, &definition->name);
    return sh2c_queue_function(gen, sh2c_fresh_name(gen, "fn_", name ? name : "computed"),
                               sh2c_body_node(&definition->body),
                               sh2c_hotness_of_function(gen->heat, definition));
}

bool sh2c_needs_no_code(const sh2c_generator *gen, const sh2c_node *body)
{
    return body->kind == SH2C_NODE_SIMPLE && !gen->line_directives &&
           (gen->routine.heat == 0 || !sh2c_may_specialise(gen, &body->as.simple));
}

static const char *definition_data(sh2c_generator *gen, const sh2c_definition *definition)
{
    sh2c_record body = sh2c_record_begin(gen);
    sh2c_field(&body, "run", sh2c_function_code(gen, definition));
    sh2c_record record = command_record(gen, &definition->site);
    sh2c_field(&record, "name", sh2c_word_initializer(gen, &definition->name));
    sh2c_field(&record, "body", sh2c_record_end(&body));
    if (gen->facts->shows_functions)
        sh2c_field_string(&record, "text", definition->text);
    return define_at("sh2c_definition", &definition->site, &record);
}

static const char *for_data(sh2c_generator *gen, const sh2c_for *head)
{
    sh2c_record record = command_record(gen, &head->site);
    sh2c_field_address(&record, "name", sh2c_variable_symbol(gen, head->name));
    sh2c_field(&record, "words", sh2c_words_data(gen, head->words, head->word_count));
    sh2c_field_number(&record, "word_count", head->word_count);
    sh2c_field_number(&record, "over_args", head->over_args);
    return define_at("sh2c_for", &head->site, &record);
}

static const char *case_data(sh2c_generator *gen, const sh2c_case *head)
{
    sh2c_record record = command_record(gen, &head->site);
    sh2c_field(&record, "subject", sh2c_word_initializer(gen, &head->subject));
    return define_at("sh2c_case", &head->site, &record);
}

static const char *test_object(sh2c_generator *gen, const sh2c_test *test)
{
    if (!test)
        return NULL;
    sh2c_record record = sh2c_record_begin(gen);
    sh2c_field_enum(&record, "kind", "SH2C_TEST_", test_kinds, test->kind);
    sh2c_field_string(&record, "op", *test->op ? test->op : NULL);
    sh2c_field(&record, "left", sh2c_word_initializer(gen, &test->left));
    sh2c_field(&record, "right", sh2c_word_initializer(gen, &test->right));
    sh2c_field_address(&record, "first", test_object(gen, test->first));
    sh2c_field_address(&record, "second", test_object(gen, test->second));
    return sh2c_define_object(gen, "sh2c_test", sh2c_record_end(&record));
}

static const char *conditional_data(sh2c_generator *gen, const sh2c_conditional *command)
{
    sh2c_record record = command_record(gen, &command->site);
    sh2c_field_address(&record, "test", test_object(gen, command->test));
    return define_at("sh2c_conditional", &command->site, &record);
}

static const char *arith_data(sh2c_generator *gen, const sh2c_arith_command *clause)
{
    sh2c_record record = command_record(gen, &clause->site);
    sh2c_field(&record, "arith", sh2c_arith_initializer(gen, &clause->arith));
    return define_at("sh2c_arith_command", &clause->site, &record);
}

static const char *define_node(sh2c_generator *gen, const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_SIMPLE:
        return simple_data(gen, &node->as.simple);
    case SH2C_NODE_PIPELINE:
        return pipeline_data(gen, &node->as.pipeline);
    case SH2C_NODE_DEFINITION:
        return definition_data(gen, &node->as.definition);
    case SH2C_NODE_FOR:
    case SH2C_NODE_SELECT:
        return for_data(gen, &node->as.each.head);
    case SH2C_NODE_CASE:
        return case_data(gen, &node->as.match.head);
    case SH2C_NODE_ARITH:
        return arith_data(gen, &node->as.arith);
    case SH2C_NODE_CONDITIONAL:
        return conditional_data(gen, &node->as.conditional);
    default:
        return block_data(gen, &node->as.block);
    }
}

const char *sh2c_node_data(sh2c_generator *gen, const sh2c_node *node)
{
    const char *data = sh2c_translated(gen, &node->as);
    if (!data) {
        data = gen->live ? sh2c_link_node(gen, node) : define_node(gen, node);
        sh2c_set_translated(gen, &node->as, data);
    }
    return data;
}

const char *sh2c_clause_data(sh2c_generator *gen, const sh2c_arith_command *clause)
{
    const char *data = sh2c_translated(gen, clause);
    if (!data) {
        data = gen->live ? sh2c_link_clause(gen, clause) : arith_data(gen, clause);
        sh2c_set_translated(gen, clause, data);
    }
    return data;
}

const char *sh2c_arms_data(sh2c_generator *gen, const sh2c_node *node)
{
    if (node->as.match.count == 0)
        return "0";
    if (gen->live)
        return sh2c_c_address(gen, node->as.match.arms);
    sh2c_list items = {.arena = &gen->arena};
    for (size_t i = 0; i < node->as.match.count; i++) {
        const sh2c_arm *arm = &node->as.match.arms[i];
        sh2c_record record = sh2c_record_begin(gen);
        sh2c_field(&record, "patterns", sh2c_words_data(gen, arm->patterns, arm->count));
        sh2c_field_number(&record, "count", arm->count);
        sh2c_list_add(&items, (char *)sh2c_record_end(&record));
    }
    return sh2c_define_array(gen, "sh2c_arm", &items);
}

/* Every command's struct begins with its site. */
const char *sh2c_site_of(sh2c_generator *gen, const char *data)
{
    return gen->live ? data : sh2c_c(gen, "%s.site", data);
}

const char *sh2c_body_initializer(sh2c_generator *gen, const sh2c_body *body)
{
    const sh2c_node *node = sh2c_body_node(body);
    const char *initializer = sh2c_translated(gen, node);
    if (initializer)
        return initializer;
    sh2c_record record = sh2c_record_begin(gen);
    if (sh2c_needs_no_code(gen, node)) {
        sh2c_field(&record, "run", "sh2c_simple_code");
        sh2c_field(&record, "arg", sh2c_node_data(gen, node));
    } else {
        sh2c_field(&record, "run", sh2c_outline(gen, node));
    }
    if (body->simple)
        sh2c_field(&record, "simple", sh2c_node_data(gen, node_holding(body->simple)));
    initializer = sh2c_record_end(&record);
    sh2c_set_translated(gen, node, initializer);
    return initializer;
}
