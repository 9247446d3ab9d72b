/* Loops. Each is a `for (;;)` with three labels: `next` ends a round, `end` is past the loop, and
 * `stop` is where an unwinding command lands, to learn whether it was meant for this loop. */
#include "src/codegen/flow.h"

#include "src/codegen/data.h"
#include "src/codegen/hoist.h"
#include "src/codegen/routine.h"
#include "src/codegen/specialise.h"

static void begin_rounds(sh2c_generator *gen, sh2c_enclosure *loop)
{
    sh2c_enclose(gen, loop, true);
    sh2c_line(gen, "core->loop_depth++;");
    sh2c_line(gen, "for (;;) {");
}

static void write_next_label(sh2c_generator *gen, const sh2c_enclosure *loop)
{
    if ((loop->next_used || loop->stop_used) && !sh2c_is_steady(gen))
        sh2c_line(gen, "next%u:", loop->id);
}

static void end_rounds(sh2c_generator *gen, sh2c_enclosure *loop)
{
    gen->routine.enclosure = loop->outer;
    sh2c_line(gen, "continue;");
    if (loop->stop_used) {
        sh2c_line(gen, "stop%u:", loop->id);
        sh2c_line(gen, "switch (sh2c_loop_catch(sh)) {");
        sh2c_line(gen, "case SH2C_LOOP_CONTINUE:");
        sh2c_line(gen, "goto next%u;", loop->id);
        sh2c_line(gen, "case SH2C_LOOP_BREAK:");
        sh2c_line(gen, "goto end%u;", loop->id);
        sh2c_line(gen, "default:");
        sh2c_tidy(gen, loop);
        sh2c_line(gen, "%s", sh2c_stop_statement(gen));
        sh2c_line(gen, "}");
    }
    sh2c_line(gen, "}");
    if (loop->end_used || loop->stop_used)
        sh2c_line(gen, "end%u:", loop->id);
    sh2c_tidy(gen, loop);
}

/* Declares the variable that holds the loop's status so far. */
static const char *begin_last_status(sh2c_generator *gen)
{
    const char *last = sh2c_c(gen, "last%u", gen->routine.ids + 1);
    sh2c_local(gen, sh2c_c(gen, "int %s", last));
    sh2c_line(gen, "%s = 0;", last);
    return last;
}

static void write_exit(sh2c_generator *gen, const char *condition, const char *status)
{
    sh2c_line(gen, "if (%s) {", condition);
    sh2c_line(gen, "core->status = %s;", status);
    sh2c_line(gen, "break;");
    sh2c_line(gen, "}");
}

/* A while, until or for (( )) loop, and the names of its variables. */
typedef struct tested_loop {
    const sh2c_node *node;
    sh2c_enclosure enclosure;
    const char *last, *clause;
} tested_loop;

static void write_round_of_while(sh2c_generator *gen, void *data)
{
    const tested_loop *loop = data;
    const sh2c_node *node = loop->node;
    write_exit(gen,
               sh2c_write_condition(gen, node->as.loop.condition, node->kind == SH2C_NODE_UNTIL),
               loop->last);
    sh2c_write_statement(gen, node->as.loop.body);
    write_next_label(gen, &loop->enclosure);
    if (!sh2c_is_empty_list(node->as.loop.body))
        sh2c_line(gen, "%s = core->status;", loop->last);
}

static void write_while(sh2c_generator *gen, const sh2c_node *node)
{
    tested_loop loop = {.node = node, .last = begin_last_status(gen)};
    begin_rounds(gen, &loop.enclosure);
    sh2c_write_rounds(gen, node, write_round_of_while, &loop);
    end_rounds(gen, &loop.enclosure);
}

static void write_for(sh2c_generator *gen, const sh2c_node *node)
{
    sh2c_enclosure loop;
    unsigned id = gen->routine.ids + 1;
    sh2c_local(gen, sh2c_c(gen, "sh2c_iterator *items%u", id));
    sh2c_local(gen, sh2c_c(gen, "sh2c_step step%u", id));
    sh2c_try(gen,
             sh2c_c(gen, "!(items%u = sh2c_for_begin(sh, %s))", id, sh2c_node_data(gen, node)));
    begin_rounds(gen, &loop);
    loop.tidy = sh2c_c(gen, "sh2c_for_end(sh, items%u);", id);
    sh2c_line(gen, "step%u = sh2c_%s_next(sh, items%u);", id,
              node->kind == SH2C_NODE_FOR ? "for" : "select", id);
    sh2c_line(gen, "if (step%u == SH2C_STEP_END)\nbreak;", id);
    sh2c_try(gen, sh2c_c(gen, "step%u == SH2C_STEP_STOP", id));
    sh2c_write_statement(gen, node->as.each.body);
    write_next_label(gen, &loop);
    end_rounds(gen, &loop);
}

static void write_loop_clause(sh2c_generator *gen, const sh2c_arith_command *clause,
                              const char *result)
{
    sh2c_write_clause(gen, clause, result);
    sh2c_line(gen, "if (%s == SH2C_CLAUSE_ERROR)\nbreak;", result);
}

static void write_counted_round(sh2c_generator *gen, void *data)
{
    tested_loop *loop = data;
    const sh2c_node *node = loop->node;
    if (node->as.counted.condition) {
        write_loop_clause(gen, node->as.counted.condition, loop->clause);
        write_exit(gen, sh2c_c(gen, "%s == SH2C_CLAUSE_ZERO", loop->clause), loop->last);
    }
    sh2c_write_statement(gen, node->as.counted.body);
    loop->enclosure.stop_used |= node->as.counted.step != NULL;
    write_next_label(gen, &loop->enclosure);
    if (loop->last)
        sh2c_line(gen, "%s = core->status;", loop->last);
    if (node->as.counted.step)
        write_loop_clause(gen, node->as.counted.step, loop->clause);
}

static void write_counted(sh2c_generator *gen, const sh2c_node *node)
{
    const sh2c_arith_command *start = node->as.counted.start;
    tested_loop loop = {.node = node, .clause = sh2c_c(gen, "clause%u", ++gen->routine.ids)};
    sh2c_local(gen, sh2c_c(gen, "sh2c_clause_result %s SH2C_UNUSED", loop.clause));
    if (start) {
        sh2c_write_clause(gen, start, loop.clause);
        sh2c_line(gen, "if (%s != SH2C_CLAUSE_ERROR) {", loop.clause);
    }
    loop.last = node->as.counted.condition ? begin_last_status(gen) : NULL;
    begin_rounds(gen, &loop.enclosure);
    sh2c_write_rounds(gen, node, write_counted_round, &loop);
    end_rounds(gen, &loop.enclosure);
    if (start)
        sh2c_line(gen, "}");
}

void sh2c_write_loop(sh2c_generator *gen, const sh2c_node *node)
{
    sh2c_at_line(gen, node->line);
    gen->routine.heat += sh2c_hotness_added_by(node);
    if (node->kind == SH2C_NODE_COUNT)
        write_counted(gen, node);
    else if (node->kind == SH2C_NODE_WHILE || node->kind == SH2C_NODE_UNTIL)
        write_while(gen, node);
    else
        write_for(gen, node);
    gen->routine.heat -= sh2c_hotness_added_by(node);
}
