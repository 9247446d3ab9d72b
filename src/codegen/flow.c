#include "src/codegen/flow.h"

#include "src/codegen/data.h"
#include "src/codegen/hoist.h"
#include "src/codegen/routine.h"
#include "src/codegen/specialise.h"

static void write_outlined(sh2c_generator *gen, const sh2c_node *node)
{
    sh2c_try(gen, sh2c_c(gen, "%s(sh, 0)", sh2c_outline(gen, node)));
}

static void write_runtime_call(sh2c_generator *gen, const char *function, const sh2c_node *node)
{
    sh2c_at_line(gen, node->line);
    if (sh2c_begin_command(gen))
        sh2c_try(gen, sh2c_c(gen, "sh2c_run_%s(sh, %s)", function, sh2c_node_data(gen, node)));
}

static void write_sequence(sh2c_generator *gen, const sh2c_node *node)
{
    const sh2c_node *const *items = node->as.sequence.items;
    size_t count = node->as.sequence.count;
    size_t i = 0;
    for (; i < count && (i + 1 == count || !sh2c_routine_is_full(gen)); i++)
        sh2c_write_statement(gen, items[i]);
    for (; i < count; i += SH2C_ROUTINE_STATEMENTS) {
        sh2c_node *run = SH2C_NEW(&gen->arena, sh2c_node);
        *run = (sh2c_node){.kind = SH2C_NODE_SEQUENCE, .line = items[i]->line};
        run->as.sequence.items = items + i;
        run->as.sequence.count =
            count - i < SH2C_ROUTINE_STATEMENTS ? count - i : SH2C_ROUTINE_STATEMENTS;
        write_outlined(gen, run);
    }
}

static void write_chain(sh2c_generator *gen, const sh2c_node *node)
{
    const sh2c_link *links = node->as.chain.links;
    sh2c_write_statement(gen, links->command);
    for (size_t i = 1; i < node->as.chain.count; i++) {
        sh2c_line(gen, "if (core->status %s 0) {", links[i].on_failure ? "!=" : "==");
        sh2c_write_statement(gen, links[i].command);
        sh2c_line(gen, "}");
    }
}

/* yash allows an empty one, which holds. A loop on it must still notice signals. */
const char *sh2c_write_condition(sh2c_generator *gen, const sh2c_node *node, bool held)
{
    if (sh2c_is_empty_list(node)) {
        sh2c_try(gen, "sh2c_poll_signals(sh)");
        return held ? "1" : "0";
    }
    sh2c_write_statement(gen, node);
    return held ? "core->status == 0" : "core->status != 0";
}

/* An `elif` follows its `if` rather than nesting in it, so that any number of them is flat. */
static void write_if(sh2c_generator *gen, const sh2c_node *node)
{
    size_t count = node->as.choice.count;
    unsigned id = count > 1 ? ++gen->routine.ids : 0;
    for (size_t i = 0; i < count; i++) {
        sh2c_line(gen, "if (%s) {",
                  sh2c_write_condition(gen, node->as.choice.branches[i].condition, true));
        sh2c_write_statement(gen, node->as.choice.branches[i].body);
        if (i + 1 < count) {
            sh2c_line(gen, "goto fi%u;", id);
            sh2c_line(gen, "}");
        }
    }
    sh2c_line(gen, "} else {");
    if (node->as.choice.otherwise)
        sh2c_write_statement(gen, node->as.choice.otherwise);
    else
        sh2c_line(gen, "core->status = 0;");
    sh2c_line(gen, "}");
    if (id)
        sh2c_line(gen, "fi%u:;", id);
}

static bool case_resumes(const sh2c_node *node)
{
    for (size_t i = 0; i + 1 < node->as.match.count; i++)
        if (node->as.match.bodies[i].end == SH2C_ARM_RESUME)
            return true;
    return false;
}

static void write_search(sh2c_generator *gen, const sh2c_node *node, unsigned id, size_t from)
{
    sh2c_try(gen, sh2c_c(gen, "(arm%u = sh2c_case_find(sh, &subject%u, %s, %zu, %zu)) < 0", id, id,
                         sh2c_arms_data(gen, node), from, node->as.match.count));
}

static void write_arms(sh2c_generator *gen, const sh2c_node *node, unsigned id)
{
    size_t count = node->as.match.count;
    sh2c_line(gen, "switch (arm%u) {", id);
    for (size_t i = 0; i < count; i++) {
        const sh2c_arm_body *arm = &node->as.match.bodies[i];
        sh2c_arm_end end = i + 1 < count ? arm->end : SH2C_ARM_BREAK;
        sh2c_line(gen, "case %zu:", i);
        if (i > 0 && arm[-1].end == SH2C_ARM_FALL_THROUGH)
            sh2c_line(gen, "case%u_%zu:", id, i);
        if (arm->body)
            sh2c_write_statement(gen, arm->body);
        else
            sh2c_line(gen, "core->status = 0;");
        if (end == SH2C_ARM_RESUME) {
            write_search(gen, node, id, i + 1);
            sh2c_line(gen, "if (arm%u < %zu)\ngoto again%u;", id, count, id);
        }
        if (end == SH2C_ARM_FALL_THROUGH)
            sh2c_line(gen, "goto case%u_%zu;", id, i + 1);
        else
            sh2c_line(gen, "break;");
    }
    sh2c_line(gen, "default:");
    sh2c_line(gen, "core->status = 0;");
    sh2c_line(gen, "}");
}

/* With ;;& the subject is kept while the arms run. */
static void write_resuming_case(sh2c_generator *gen, const sh2c_node *node)
{
    sh2c_enclosure enclosure;
    sh2c_enclose(gen, &enclosure, false);
    unsigned id = enclosure.id;
    enclosure.tidy = sh2c_c(gen, "sh2c_value_release(&subject%u);", id);
    sh2c_local(gen, sh2c_c(gen, "int arm%u", id));
    sh2c_local(gen, sh2c_c(gen, "sh2c_value subject%u = {0, 0, 0}", id));
    sh2c_try(gen,
             sh2c_c(gen, "sh2c_case_begin(sh, %s, &subject%u)", sh2c_node_data(gen, node), id));
    write_search(gen, node, id, 0);
    sh2c_line(gen, "again%u:", id);
    write_arms(gen, node, id);
    gen->routine.enclosure = enclosure.outer;
    sh2c_line(gen, "if (0) {");
    sh2c_line(gen, "stop%u:", id);
    sh2c_tidy(gen, &enclosure);
    sh2c_line(gen, "%s", sh2c_stop_statement(gen));
    sh2c_line(gen, "}");
    sh2c_tidy(gen, &enclosure);
}

static void write_case(sh2c_generator *gen, const sh2c_node *node)
{
    sh2c_at_line(gen, node->line);
    if (case_resumes(node)) {
        write_resuming_case(gen, node);
        return;
    }
    unsigned id = ++gen->routine.ids;
    sh2c_local(gen, sh2c_c(gen, "int arm%u = 0", id));
    sh2c_write_choice_of_arm(gen, node, sh2c_c(gen, "arm%u", id));
    write_arms(gen, node, id);
}

/* The general call that does all of a node's work, less its prefix; null for control flow. */
static const char *runtime_function_for(sh2c_node_kind kind)
{
    switch (kind) {
    case SH2C_NODE_PIPELINE:
        return "pipeline";
    case SH2C_NODE_SUBSHELL:
        return "subshell";
    case SH2C_NODE_BACKGROUND:
        return "background";
    case SH2C_NODE_COPROCESS:
        return "coprocess";
    case SH2C_NODE_TIMED:
        return "timed";
    case SH2C_NODE_REDIRECTED:
        return "redirected";
    case SH2C_NODE_DEFINITION:
        return "definition";
    default:
        return NULL;
    }
}

static void write_control_flow(sh2c_generator *gen, const sh2c_node *node)
{
    switch (node->kind) {
    case SH2C_NODE_NOT:
        sh2c_write_statement(gen, node->as.inner);
        sh2c_line(gen, "core->status = !core->status;");
        break;
    case SH2C_NODE_GROUP:
        sh2c_write_statement(gen, node->as.inner);
        break;
    case SH2C_NODE_SEQUENCE:
        write_sequence(gen, node);
        break;
    case SH2C_NODE_AND_OR:
        write_chain(gen, node);
        break;
    case SH2C_NODE_IF:
        write_if(gen, node);
        break;
    case SH2C_NODE_CASE:
        write_case(gen, node);
        break;
    default:
        sh2c_write_loop(gen, node);
    }
}

void sh2c_write_statement(sh2c_generator *gen, const sh2c_node *node)
{
    const char *function = runtime_function_for(node->kind);
    gen->routine.statements++;
    if (function)
        write_runtime_call(gen, function, node);
    else if (node->kind == SH2C_NODE_SIMPLE || node->kind == SH2C_NODE_ARITH ||
             node->kind == SH2C_NODE_CONDITIONAL)
        sh2c_write_command(gen, node);
    else if (sh2c_routine_is_full(gen))
        write_outlined(gen, node);
    else
        write_control_flow(gen, node);
}

void sh2c_write_queued_functions(sh2c_generator *gen)
{
    while (gen->written < gen->queued) {
        sh2c_pending_function function = gen->queue[gen->written++];
        sh2c_routine_begin(gen, function.node->line, function.heat);
        sh2c_write_statement(gen, function.node);
        sh2c_routine_end_as_code(gen, function.name, function.node->line);
    }
}
