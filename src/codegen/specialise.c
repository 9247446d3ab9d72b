#include "src/codegen/specialise.h"

#include "src/analysis/words.h"
#include "src/codegen/data.h"
#include "src/codegen/hoist.h"
#include "src/codegen/inline.h"
#include "src/codegen/operand.h"
#include "src/codegen/routine.h"

bool sh2c_may_specialise(const sh2c_generator *gen, const sh2c_simple *command)
{
    if (gen->facts->reads_last_word)
        return false;
    if (sh2c_is_plain_read(command))
        return true;
    if (command->redirect_count > 0)
        return false;
    if (command->word_count == 0)
        return command->assignment_count > 0;
    return command->assignment_count == 0 && command->name &&
           sh2c_inliner_for(gen, command->name->text);
}

static bool is_hot(sh2c_generator *gen)
{
    if (sh2c_is_steady(gen) || sh2c_hotness_spend(gen->heat, gen->routine.heat))
        return true;
    if (gen->routine.heat > 0)
        sh2c_add_note(gen, gen->routine.line, "general: the script has many hotter commands");
    return false;
}

/* Ends the `if` of a specialised form with a call that may stop. */
static void write_otherwise(sh2c_generator *gen, const char *call)
{
    if (sh2c_is_steady(gen)) {
        sh2c_line(gen, "} else {");
        sh2c_line(gen, "%s", sh2c_resume_statement(gen));
    } else {
        sh2c_line(gen, "} else if (%s) {", call);
        sh2c_line(gen, "%s", sh2c_stop_statement(gen));
    }
    sh2c_line(gen, "}");
}

static void write_guarded(sh2c_attempt *attempt, const char *what, const char *call)
{
    if (!sh2c_write_attempt(attempt, what))
        sh2c_try(attempt->gen, call);
    else if (attempt->guards.count > 0)
        write_otherwise(attempt->gen, call);
}

static const char *general_call(sh2c_generator *gen, const sh2c_node *node)
{
    const char *kind = node->kind == SH2C_NODE_ARITH ? "arith" : "conditional";
    return sh2c_c(gen, "sh2c_run_%s(sh, %s)", node->kind == SH2C_NODE_SIMPLE ? "simple" : kind,
                  sh2c_node_data(gen, node));
}

static void end_attempt(sh2c_attempt *attempt, const sh2c_node *node, const sh2c_site *site,
                        sh2c_ending ending)
{
    sh2c_generator *gen = attempt->gen;
    attempt->calls_out |= ending == SH2C_COMPLETE;
    if (ending == SH2C_COMPLETE || ending == SH2C_JUMPS || attempt->declined)
        return;
    sh2c_step_deferred(attempt);
    if (ending == SH2C_SUCCEEDS)
        sh2c_add_step(attempt, "core->status = 0;");
    bool always = gen->facts->reads_statuses;
    attempt->settles = ending == SH2C_MAY_FAIL && !(site->flags & SH2C_SITE_TESTED);
    if (always || (attempt->settles && !sh2c_is_steady(gen)))
        sh2c_add_step(attempt, "if (%ssh2c_fast_settle(sh, %s))\n%s",
                      always ? "" : "core->status && ",
                      sh2c_site_of(gen, sh2c_node_data(gen, node)), sh2c_stop_statement(gen));
}

static void write_specialised(sh2c_generator *gen, const sh2c_node *node)
{
    sh2c_attempt attempt = sh2c_attempt_begin(gen);
    const sh2c_simple *command = &node->as.simple;
    const char *what;
    if (node->kind == SH2C_NODE_ARITH) {
        what = "(( ))";
        sh2c_add_step(&attempt, "core->status = %s == 0;",
                      sh2c_arith_code(&attempt, &node->as.arith.arith));
        end_attempt(&attempt, node, &node->as.arith.site, SH2C_MAY_FAIL);
    } else if (node->kind == SH2C_NODE_CONDITIONAL) {
        what = "[[ ]]";
        sh2c_add_step(&attempt, "core->status = !%s;",
                      sh2c_conditional_code(&attempt, node->as.conditional.test));
        end_attempt(&attempt, node, &node->as.conditional.site, SH2C_MAY_FAIL);
    } else if (command->word_count == 0) {
        what = sh2c_c(gen, "%s=", command->assignments->name->text);
        end_attempt(&attempt, node, &command->site,
                    sh2c_inline_assignment(&attempt, command->assignments));
    } else {
        what = command->name->text;
        end_attempt(&attempt, node, &command->site, sh2c_inliner_for(gen, what)(&attempt, node));
    }
    write_guarded(&attempt, what, general_call(gen, node));
}

/* Whether making the assignments one command each would come to the same. */
static bool assignments_are_separable(const sh2c_simple *command)
{
    for (unsigned i = 0; i < command->assignment_count; i++) {
        const sh2c_assignment *assignment = &command->assignments[i];
        if (assignment->is_list || sh2c_word_involves_status(&assignment->value) ||
            (assignment->index && sh2c_word_involves_status(&assignment->index->word)))
            return false;
    }
    return true;
}

static const sh2c_node *lone_assignment(sh2c_generator *gen, const sh2c_node *node, unsigned i)
{
    const sh2c_assignment *assignment = &node->as.simple.assignments[i];
    sh2c_node *lone = (sh2c_node *)sh2c_translated(gen, assignment);
    if (!lone) {
        lone = sh2c_arena_copy(gen->live ? gen->live : &gen->arena, node, sizeof *node);
        lone->as.simple.assignments = assignment;
        lone->as.simple.assignment_count = 1;
        sh2c_set_translated(gen, assignment, (const char *)lone);
    }
    return lone;
}

/* Tracing and the DEBUG trap see one command, and so take the general call. */
static void write_assignments(sh2c_generator *gen, const sh2c_node *node)
{
    bool guarded = !sh2c_is_steady(gen);
    if (guarded)
        sh2c_line(gen, "if (SH2C_LIKELY(!core->attention)) {");
    for (unsigned i = 0; i < node->as.simple.assignment_count; i++)
        sh2c_write_command(gen, lone_assignment(gen, node, i));
    if (guarded)
        write_otherwise(gen, general_call(gen, node));
}

void sh2c_write_command(sh2c_generator *gen, const sh2c_node *node)
{
    const sh2c_simple *command = node->kind == SH2C_NODE_SIMPLE ? &node->as.simple : NULL;
    bool possible = !command || sh2c_may_specialise(gen, command);
    bool several = command && command->assignment_count > 1;
    sh2c_at_line(gen, node->line);
    if (possible && several && sh2c_hotness_reaches(gen->heat, gen->routine.heat) &&
        assignments_are_separable(command))
        write_assignments(gen, node);
    else if (!sh2c_begin_command(gen))
        return;
    else if (possible && !several && is_hot(gen))
        write_specialised(gen, node);
    else
        sh2c_try(gen, general_call(gen, node));
}

void sh2c_write_clause(sh2c_generator *gen, const sh2c_arith_command *clause, const char *result)
{
    sh2c_at_line(gen, clause->site.line);
    if (!sh2c_begin_command(gen))
        return;
    const char *general = sh2c_c(gen, "(%s = sh2c_run_clause(sh, %s)) == SH2C_CLAUSE_STOP", result,
                                 sh2c_clause_data(gen, clause));
    if (!is_hot(gen)) {
        sh2c_try(gen, general);
        return;
    }
    sh2c_attempt attempt = sh2c_attempt_begin(gen);
    sh2c_add_step(&attempt, "%s = %s != 0 ? SH2C_CLAUSE_NONZERO : SH2C_CLAUSE_ZERO;", result,
                  sh2c_arith_code(&attempt, &clause->arith));
    sh2c_step_deferred(&attempt);
    write_guarded(&attempt, "a clause of for (( ))", general);
}

void sh2c_write_choice_of_arm(sh2c_generator *gen, const sh2c_node *node, const char *arm)
{
    if (!sh2c_begin_command(gen))
        return;
    const char *general =
        sh2c_c(gen, "(%s = sh2c_case_choose(sh, %s, %s, %zu)) < 0", arm, sh2c_node_data(gen, node),
               sh2c_arms_data(gen, node), node->as.match.count);
    if (!is_hot(gen)) {
        sh2c_try(gen, general);
        return;
    }
    sh2c_attempt attempt = sh2c_attempt_begin(gen);
    sh2c_inline_choice(&attempt, node, arm);
    write_guarded(&attempt, "case", general);
}
