#include "src/analysis/writes.h"

#include "runtime/support/text.h"
#include "src/analysis/words.h"
#include "src/syntax/walk.h"

typedef struct write_search {
    sh2c_table *writes;
    sh2c_arena *arena;
} write_search;

static void note_write(const write_search *search, const char *name, const sh2c_word *value)
{
    sh2c_write_site *site = SH2C_NEW(search->arena, sh2c_write_site);
    site->value = value;
    site->next = sh2c_table_put(search->writes, name, strlen(name), site);
}

static void note_assignment(void *context, const sh2c_assignment *assignment)
{
    bool plain = !assignment->index && !assignment->is_list && !assignment->append;
    note_write(context, assignment->name->text, plain ? &assignment->value : NULL);
}

static void note_param(void *context, const sh2c_param *param)
{
    if (param->op == SH2C_PARAM_ASSIGN && param->source == SH2C_PARAM_VARIABLE)
        note_write(context, param->name->text, NULL);
}

static void note_named_operands(const write_search *search, const sh2c_simple *command)
{
    const char *name = command->name ? command->name->text : "";
    bool all = sh2c_name_among(name, " read getopts mapfile readarray array ");
    if (!all && !sh2c_same(name, "printf"))
        return;
    bool after_v = false;
    for (unsigned i = 1; i < command->word_count; i++) {
        const char *operand = sh2c_plain_word(search->arena, &command->words[i]);
        if (operand && (all || after_v) && sh2c_is_name(operand))
            note_write(search, operand, NULL);
        after_v = operand && sh2c_same(operand, "-v");
    }
}

static bool note_command(void *context, const sh2c_node *node)
{
    if (node->kind == SH2C_NODE_SIMPLE)
        note_named_operands(context, &node->as.simple);
    else if (node->kind == SH2C_NODE_FOR || node->kind == SH2C_NODE_SELECT)
        note_write(context, node->as.each.head.name->text, NULL);
    return true;
}

void sh2c_collect_writes(sh2c_table *writes, sh2c_arena *arena, const sh2c_node *tree)
{
    write_search search = {writes, arena};
    sh2c_walk(&(sh2c_visitor){.enter = note_command,
                              .assignment = note_assignment,
                              .param = note_param,
                              .context = &search},
              tree);
}
