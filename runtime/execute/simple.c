/* Simple commands: redirecting and assigning in the order of the dialect, and then running. */
#include "runtime/execute/simple.h"

#include "runtime/execute/command_words.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/shortcut.h"
#include "runtime/execute/trace.h"
#include "runtime/expand/expand.h"
#include "runtime/io/redirect.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/assign.h"
#include "runtime/variables/trail.h"

/* A simple command on its way to being run. */
typedef struct simple_run {
    const sh2c_simple *command;
    sh2c_command_words words;
    sh2c_temporaries temporaries;
    size_t descriptors; /* the mark from before its redirections */
    bool special;
    bool refused; /* a redirection failed, so there is nothing to run */
} simple_run;

sh2c_flow sh2c_assign_or_raise(sh2c *sh, const sh2c_assignment *assignment)
{
    sh2c_result result = sh2c_assign(sh, assignment);
    if (result == SH2C_FAILED)
        return sh2c_raise(sh, SH2C_FAULT_ASSIGNMENT);
    return result == SH2C_OK ? SH2C_GO : SH2C_STOP;
}

static sh2c_flow assign_before_special(sh2c *sh, const simple_run *run,
                                       const sh2c_assignment *assignment)
{
    SH2C_TRY(sh2c_assign_or_raise(sh, assignment));
    bool starts_program =
        run->words.fields.count > 1 && sh2c_same(run->words.fields.items[0], "exec");
    if (starts_program || sh2c_has(sh, SH2C_F_SPECIAL_ASSIGNMENTS_EXPORT))
        sh2c_var_change_attributes(sh, sh2c_bind(sh, assignment->name), SH2C_EXPORTED, 0);
    return SH2C_GO;
}

static sh2c_flow assign_for_command(sh2c *sh, const simple_run *run,
                                    const sh2c_assignment *assignment)
{
    sh2c_result result = sh2c_assign_temporary(sh, assignment);
    if (result != SH2C_FAILED)
        return result == SH2C_OK ? SH2C_GO : SH2C_STOP;
    if (sh2c_has(sh, SH2C_F_TEMPORARY_ERROR_IGNORED))
        return SH2C_GO;
    if (sh2c_has(sh, SH2C_F_TEMPORARY_ERROR_ABANDONS) && !run->special)
        return sh2c_stop(sh, SH2C_UNWIND_ABANDON, 1);
    return sh2c_raise(sh, SH2C_FAULT_ASSIGNMENT);
}

static sh2c_flow assign_keywords(sh2c *sh, const simple_run *run)
{
    for (size_t i = 0; i < run->words.keywords.count; i++) {
        const char *text = run->words.keywords.items[i];
        size_t size = sh2c_name_length(text);
        sh2c_variable *var = sh2c_intern(sh, text, size);
        const char *old = text[size] == '+' ? sh2c_var_text(sh, var) : NULL;
        const char *value =
            sh2c_arena_format(&sh->scratch, "%s%s", old ? old : "", strchr(text, '=') + 1);
        if (sh2c_make_temporary(sh, var) == SH2C_OK)
            sh2c_var_set_text(sh, var, value);
        if (sh2c_tracing(sh))
            SH2C_TRY(sh2c_trace_assignment(sh, text));
    }
    return sh2c_current_flow(sh);
}

static bool assignments_last(const sh2c *sh, const simple_run *run)
{
    return run->special && sh2c_has(sh, SH2C_F_SPECIAL_ASSIGNMENTS_LAST);
}

static void merge_temporaries(sh2c *sh, const sh2c_simple *command)
{
    for (unsigned i = 0; i < command->assignment_count; i++) {
        sh2c_variable *var = sh2c_bind(sh, command->assignments[i].name);
        if (var->attributes & SH2C_TEMPORARY)
            sh2c_keep_temporary(sh, var);
    }
}

static sh2c_flow make_assignments(sh2c *sh, const simple_run *run)
{
    bool lasting = assignments_last(sh, run) && !sh2c_has(sh, SH2C_F_SPECIAL_ASSIGNMENTS_MERGE);
    for (unsigned i = 0; i < run->command->assignment_count; i++) {
        const sh2c_assignment *assignment = &run->command->assignments[i];
        if (run->words.fields.count == 0)
            SH2C_TRY(sh2c_assign_or_raise(sh, assignment));
        else if (lasting)
            SH2C_TRY(assign_before_special(sh, run, assignment));
        else
            SH2C_TRY(assign_for_command(sh, run, assignment));
    }
    return assign_keywords(sh, run);
}

/* A declaration does, if it has lists to expand and show first. */
static bool traces_itself(const simple_run *run)
{
    for (size_t i = 0;
         run->words.operands && !run->words.callee->function && i < run->words.fields.count; i++)
        if (run->words.operands[i] && run->words.operands[i]->is_list)
            return true;
    return false;
}

static sh2c_flow assign_and_trace(sh2c *sh, const simple_run *run)
{
    if (!sh2c_tracing(sh))
        return make_assignments(sh, run);
    sh2c_command_trace *outer = sh->execute.trace;
    sh2c_command_trace trace = {.descriptors = sh2c_has(sh, SH2C_F_TRACE_IS_REDIRECTED)
                                                   ? sh2c_fd_mark(sh)
                                                   : run->descriptors,
                                .depth = sh->process.depth};
    sh->execute.trace = &trace;
    sh2c_flow flow = make_assignments(sh, run);
    if (flow == SH2C_GO && !traces_itself(run))
        flow = sh2c_trace_words(sh, run->words.fields.items, run->words.fields.count);
    sh->execute.trace = outer;
    sh2c_buffer_free(&trace.held);
    return flow;
}

static bool redirections_expand(const sh2c_simple *command)
{
    for (unsigned i = 0; i < command->redirect_count; i++) {
        const sh2c_word *target = &command->redirects[i].target;
        if (command->redirects[i].variable)
            return true;
        for (unsigned j = 0; j < target->count; j++) {
            if (target->parts[j].kind != SH2C_PART_TEXT)
                return true;
        }
    }
    return false;
}

/* The last command of a process may keep its redirections, but `trap` adds something after it. */
static bool apply_redirections(sh2c *sh, const simple_run *run)
{
    const sh2c_simple *command = run->command;
    const sh2c_builtin *builtin = run->words.callee ? run->words.callee->builtin : NULL;
    if (builtin && builtin->run == sh2c_builtin_trap)
        return sh2c_redirect_all(sh, command->redirects, command->redirect_count);
    if (sh2c_has(sh, SH2C_F_PROGRAM_REDIRECTS_APART) && run->words.fields.count > 0 &&
        sh2c_callee_target(sh, run->words.callee, false) == SH2C_TARGET_PROGRAM &&
        redirections_expand(command))
        return sh2c_redirect_apart(sh, command->redirects, command->redirect_count);
    return sh2c_redirect_command(sh, &command->site, command->redirects, command->redirect_count);
}

static sh2c_flow make_redirections(sh2c *sh, simple_run *run)
{
    if (run->command->redirect_count == 0 || apply_redirections(sh, run))
        return SH2C_GO;
    SH2C_TRY(sh2c_current_flow(sh));
    run->refused = true;
    sh->core.status = sh2c_redirection_status(sh);
    if (run->special && sh2c_has(sh, SH2C_F_SPECIAL_ERROR_EXITS) && !sh->execute.interactive)
        return sh2c_raise_fatal(sh, sh->core.status);
    return SH2C_GO;
}

/* Whether expanding the word could tell that a redirection has been made, or change one. */
static bool word_has_effects(const sh2c_word *word)
{
    for (const sh2c_part *part = word->parts; part < word->parts + word->count; part++) {
        bool plain = part->kind == SH2C_PART_PARAM && part->as.param->op == SH2C_PARAM_PLAIN &&
                     !part->as.param->index;
        if (part->kind != SH2C_PART_TEXT && !plain)
            return true;
    }
    return false;
}

static bool assignments_have_effects(const sh2c_simple *command)
{
    for (unsigned i = 0; i < command->assignment_count; i++) {
        if (word_has_effects(&command->assignments[i].value))
            return true;
    }
    return false;
}

/* Takes the command's assignments back for as long as its redirections are being expanded. */
static sh2c_flow redirect_beneath_temporaries(sh2c *sh, simple_run *run)
{
    struct lifted {
        sh2c_variable *var;
        const char *text;
    };
    unsigned first = run->temporaries.shadow_count, count = 0;
    struct lifted *lifted =
        sh2c_arena_alloc(&sh->scratch, (sh->variables.shadow_count - first) * sizeof *lifted);
    for (unsigned i = first; i < sh->variables.shadow_count; i++) {
        sh2c_variable *var = sh->variables.shadows[i].var;
        const char *text = var ? sh2c_var_text(sh, var) : NULL;
        if (text)
            lifted[count++] =
                (struct lifted){var, sh2c_arena_text(&sh->scratch, text, strlen(text))};
    }
    sh2c_temporaries_end(sh, run->temporaries);
    SH2C_TRY(make_redirections(sh, run));
    for (unsigned i = 0; i < count; i++) {
        if (sh2c_make_temporary(sh, lifted[i].var) == SH2C_OK)
            sh2c_var_set_text(sh, lifted[i].var, lifted[i].text);
    }
    return sh2c_current_flow(sh);
}

static sh2c_flow redirect_then_assign(sh2c *sh, simple_run *run)
{
    SH2C_TRY(make_redirections(sh, run));
    return run->refused ? SH2C_GO : assign_and_trace(sh, run);
}

static sh2c_flow assign_then_redirect(sh2c *sh, simple_run *run)
{
    SH2C_TRY(assign_and_trace(sh, run));
    return make_redirections(sh, run);
}

static sh2c_flow prepare_command(sh2c *sh, simple_run *run)
{
    const sh2c_simple *command = run->command;
    bool assigns = command->assignment_count > 0;
    if (run->words.fields.count == 0)
        return sh2c_has(sh, SH2C_F_BARE_ASSIGN_FIRST) ? assign_then_redirect(sh, run)
                                                      : redirect_then_assign(sh, run);
    if (!sh2c_has(sh, SH2C_F_ASSIGN_BEFORE_REDIRECT))
        return assigns || sh2c_has(sh, SH2C_F_TRACE_IS_REDIRECTED) ? redirect_then_assign(sh, run)
                                                                   : assign_then_redirect(sh, run);
    if (!assigns || !redirections_expand(command))
        return assign_then_redirect(sh, run);
    /* The redirections must not see the assignments. Where the order cannot show, that is free. */
    if (!assignments_have_effects(command))
        return redirect_then_assign(sh, run);
    SH2C_TRY(assign_and_trace(sh, run));
    return redirect_beneath_temporaries(sh, run);
}

static sh2c_flow invoke_command(sh2c *sh, simple_run *run)
{
    unsigned how = run->command->site.flags & SH2C_SITE_LAST ? SH2C_RUN_LAST : 0;
    sh->execute.invoked = run->command;
    sh2c_flow flow = sh2c_run_callee(sh, run->words.callee, (int)run->words.fields.count,
                                     run->words.fields.items, run->words.operands, how);
    sh->execute.invoked = NULL;
    return flow;
}

static sh2c_flow run_prepared_command(sh2c *sh, simple_run *run)
{
    run->special = sh2c_callee_target(sh, run->words.callee, false) == SH2C_TARGET_BUILTIN &&
                   (run->words.callee->builtin->flags & SH2C_SPECIAL);
    run->temporaries = sh2c_temporaries_begin(sh);
    sh2c_flow flow = prepare_command(sh, run);
    const sh2c_simple *assigning = sh->execute.assigning;
    sh->execute.assigning = run->command->assignment_count > 0 ? run->command : assigning;
    if (flow == SH2C_GO && !run->refused)
        flow = invoke_command(sh, run);
    sh->execute.assigning = assigning;
    if (assignments_last(sh, run) && sh2c_has(sh, SH2C_F_SPECIAL_ASSIGNMENTS_MERGE))
        merge_temporaries(sh, run->command);
    if (run->command->assignment_count + run->words.keywords.count > 0)
        sh2c_temporaries_end(sh, run->temporaries);
    return flow;
}

void sh2c_set_last_argument(sh2c *sh, const char *text)
{
    sh2c_variable *var = sh2c_known(sh, SH2C_VAR__);
    sh2c_value *value = &var->head.value;
    if (sh2c_var_is_plain(sh, var))
        sh2c_value_set_text(value, text);
    else if (!(var->attributes & (SH2C_READONLY | SH2C_INTEGER | SH2C_NAMEREF)))
        sh2c_var_set_text(sh, var, text);
}

static sh2c_flow run_command_words(sh2c *sh, simple_run *run)
{
    const sh2c_simple *command = run->command;
    const char *last = run->words.fields.items[run->words.fields.count - 1];
    bool bare = command->assignment_count + command->redirect_count == 0 && !sh->core.attention;
    SH2C_TRY(bare ? invoke_command(sh, run) : run_prepared_command(sh, run));
    if (sh2c_has(sh, SH2C_F_LAST_ARGUMENT))
        sh2c_set_last_argument(sh, last);
    return SH2C_GO;
}

static sh2c_flow redirect_in_subshell(sh2c *sh, const void *arg)
{
    simple_run run = {.command = arg};
    unsigned substitutions = sh->execute.substitutions;
    SH2C_TRY(make_redirections(sh, &run));
    if (!run.refused)
        sh->core.status = sh2c_status_of_substitutions(sh, substitutions);
    return SH2C_GO;
}

static sh2c_flow run_without_words(sh2c *sh, simple_run *run, unsigned substitutions)
{
    if (sh2c_has(sh, SH2C_F_BARE_REDIRECT_IN_SUBSHELL) && redirections_expand(run->command)) {
        SH2C_TRY(assign_and_trace(sh, run));
        SH2C_TRY(sh2c_run_forked(sh, &(sh2c_body){redirect_in_subshell, run->command, NULL}));
        run->refused = sh->core.status != 0;
    } else {
        SH2C_TRY(prepare_command(sh, run));
    }
    if (!run->refused)
        sh->core.status = sh2c_status_of_substitutions(sh, substitutions);
    if (sh2c_has(sh, SH2C_F_LAST_ARGUMENT))
        sh2c_set_last_argument(sh, "");
    return SH2C_GO;
}

static sh2c_flow expand_and_run(sh2c *sh, simple_run *run)
{
    unsigned substitutions = sh->execute.substitutions;
    if (run->command->word_count > 0)
        SH2C_TRY(sh2c_expand_command_words(sh, run->command, &run->words));
    return run->words.fields.count > 0 ? run_command_words(sh, run)
                                       : run_without_words(sh, run, substitutions);
}

static sh2c_flow run_in_full(sh2c *sh, const sh2c_simple *command)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    simple_run run = {.command = command,
                      .words = {.fields.arena = &sh->scratch, .keywords.arena = &sh->scratch},
                      .descriptors = sh2c_fd_mark(sh)};
    sh2c_flow flow = expand_and_run(sh, &run);
    if (sh->execute.builtin.keep_redirections) {
        sh->execute.builtin.keep_redirections = false;
        sh2c_fd_keep(sh, run.descriptors);
    }
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

sh2c_flow sh2c_run_simple(sh2c *sh, const sh2c_simple *command)
{
    const sh2c_site *site = &command->site;
    sh->core.site = site;
    if (sh->core.attention & SH2C_ATTEND_DEBUG) {
        bool skip = false;
        SH2C_TRY(sh2c_run_debug_trap(sh, site, &skip));
        if (skip)
            return SH2C_GO;
    }
    size_t descriptors = sh2c_fd_mark(sh);
    bool had_err_trap = sh2c_may_trap(sh, SH2C_TRAP_ERR);
    sh2c_tested_enter(sh, site);
    sh2c_flow flow =
        sh2c_take_shortcut(sh, command) ? sh2c_current_flow(sh) : run_in_full(sh, command);
    sh2c_tested_leave(sh, site);
    sh2c_fd_restore(sh, descriptors);
    return flow == SH2C_GO ? sh2c_call_done(sh, site, had_err_trap) : SH2C_STOP;
}
