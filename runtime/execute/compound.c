/* The general calls behind loops, `case` and (( )). */
#include "runtime/arith/arith.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/trace.h"
#include "runtime/expand/expand.h"
#include "runtime/io/fd.h"
#include "runtime/variables/value.h"

sh2c_loop_action sh2c_loop_catch(sh2c *sh)
{
    sh2c_unwind why = sh->unwind;
    if (why != SH2C_UNWIND_BREAK && why != SH2C_UNWIND_CONTINUE)
        return SH2C_LOOP_STOP;
    if (--sh->unwind_levels > 0)
        return SH2C_LOOP_STOP;
    sh->unwind = SH2C_UNWIND_NONE;
    return why == SH2C_UNWIND_BREAK ? SH2C_LOOP_BREAK : SH2C_LOOP_CONTINUE;
}

static sh2c_result evaluate_traced_arith(sh2c *sh, const sh2c_arith *arith, sh2c_int *result)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span text;
    sh2c_result outcome = SH2C_STOPPED;
    if (sh2c_expand_string(sh, &arith->word, SH2C_AS_TEXT, &text) == SH2C_GO &&
        sh2c_trace(sh, "(( %s ))", text.bytes) == SH2C_GO)
        outcome = sh2c_arith_text(sh, text, result);
    sh2c_arena_release(&sh->scratch, mark);
    return outcome;
}

static sh2c_result evaluate_arith_command(sh2c *sh, const sh2c_arith_command *command,
                                          sh2c_int *result)
{
    if (sh2c_command_begin(sh, &command->site))
        return SH2C_STOPPED;
    sh2c_tested_enter(sh, &command->site);
    sh2c_result outcome = sh2c_tracing(sh) ? evaluate_traced_arith(sh, &command->arith, result)
                                           : sh2c_arith_eval(sh, &command->arith, result);
    sh2c_tested_leave(sh, &command->site);
    return outcome;
}

sh2c_flow sh2c_run_arith(sh2c *sh, const sh2c_arith_command *command)
{
    sh2c_int result = 0;
    sh2c_result outcome = evaluate_arith_command(sh, command, &result);
    if (outcome == SH2C_STOPPED)
        return SH2C_STOP;
    sh->core.status = outcome != SH2C_OK || result == 0;
    return sh2c_command_done(sh, &command->site);
}

sh2c_clause_result sh2c_run_clause(sh2c *sh, const sh2c_arith_command *clause)
{
    int status = sh->core.status;
    sh2c_int result = 0;
    sh2c_result outcome = evaluate_arith_command(sh, clause, &result);
    if (outcome == SH2C_STOPPED)
        return SH2C_CLAUSE_STOP;
    sh->core.status = outcome == SH2C_OK ? status : 1;
    if (outcome == SH2C_FAILED)
        return SH2C_CLAUSE_ERROR;
    if (sh2c_poll_signals(sh))
        return SH2C_CLAUSE_STOP;
    return result != 0 ? SH2C_CLAUSE_NONZERO : SH2C_CLAUSE_ZERO;
}

sh2c_flow sh2c_case_begin(sh2c *sh, const sh2c_case *head, sh2c_value *subject)
{
    SH2C_TRY(sh2c_command_begin(sh, &head->site));
    if (sh2c_tracing(sh))
        SH2C_TRY(sh2c_trace_head(sh, &head->site));
    int status = sh->core.status;
    size_t descriptors = sh2c_fd_mark(sh);
    sh2c_tested_enter(sh, &head->site);
    sh2c_flow flow = sh2c_expand_value(sh, &head->subject, SH2C_AS_WORD, subject);
    sh2c_tested_leave(sh, &head->site);
    sh2c_fd_restore(sh, descriptors);
    if (flow == SH2C_GO && !sh2c_has(sh, SH2C_F_SUBSTITUTION_SETS_STATUS))
        sh->core.status = status;
    return flow;
}

int sh2c_case_find(sh2c *sh, sh2c_value *subject, const sh2c_arm *arms, int from, int count)
{
    int status = sh->core.status;
    unsigned flags = sh2c_match_flags(sh);
    sh2c_span text = sh2c_value_span(subject);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    bool matched = false;
    int arm = from;
    for (; arm < count; arm++) {
        for (unsigned i = 0; i < arms[arm].count && !matched; i++) {
            if (sh2c_expand_match(sh, &arms[arm].patterns[i], flags, text, &matched)) {
                sh2c_arena_release(&sh->scratch, mark);
                return -1;
            }
        }
        if (matched)
            break;
    }
    sh2c_arena_release(&sh->scratch, mark);
    sh->core.status = status;
    return arm;
}
