#include "runtime/process/child.h"

#include "runtime/editor/window.h"
#include "runtime/execute/callee.h"
#include "runtime/execute/finish.h"
#include "runtime/io/fd.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/signals.h"
#include "runtime/shell/error.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/trail.h"

enum {
    /* About as many commands as take the time of a fork. A stage that is still running ahead
     * after that may never end, or may be waiting for a later one. */
    STAGE_PATIENCE = 4000
};

/* What a subshell changes that is on no trail. */
typedef struct shell_before_subshell {
    sh2c_checkpoint checkpoint;
    sh2c_invocation builtin;
    sh2c_buffer out;
    sh2c_subshell *ahead;
    unsigned loop_depth, tested_outside;
    bool interactive, controls_jobs, outlives_last;
} shell_before_subshell;

static void enter_subshell(sh2c *sh, sh2c_subshell *subshell, shell_before_subshell *before)
{
    sh2c_process_state *process = &sh->process;
    before->builtin = sh->execute.builtin;
    before->ahead = process->ahead;
    before->loop_depth = sh->core.loop_depth;
    before->tested_outside = sh->execute.tested_outside;
    sh->execute.tested_outside = sh->execute.tested;
    before->interactive = sh->execute.interactive;
    before->controls_jobs = process->controls_jobs;
    before->outlives_last = process->outlives_last;
    before->out = sh->io.out;
    if (before->out.size > 0)
        sh->io.out = (sh2c_buffer){0};
    sh2c_hash_sync(sh);
    sh2c_trail_begin(sh, &before->checkpoint);

    subshell->outer = process->subshell;
    subshell->site_before = sh->core.site;
    subshell->depth = ++process->depth;
    subshell->fd_mark = sh2c_fd_mark(sh);
    process->subshell = subshell;
    process->unforked = true;
    process->controls_jobs = process->outlives_last = sh->execute.interactive = false;
    sh->execute.builtin = (sh2c_invocation){0};
    if (!sh2c_has(sh, subshell->kind == SH2C_SUBSHELL_SUBSTITUTION ? SH2C_F_SUBSTITUTION_IN_LOOP
                                                                   : SH2C_F_SUBSHELL_IN_LOOP) &&
        !sh2c_compat(sh, 44))
        sh->core.loop_depth = 0;
    if (subshell->output) {
        if (!process->ahead)
            process->patience = STAGE_PATIENCE;
        process->ahead = subshell;
        sh2c_attend(sh, SH2C_ATTEND_SIGNAL, true); /* so that every command is counted */
    }
}

static void leave_subshell(sh2c *sh, const sh2c_subshell *subshell, shell_before_subshell *before)
{
    sh2c_process_state *process = &sh->process;
    sh2c_fd_restore(sh, subshell->fd_mark);
    sh2c_trail_rollback(sh, &before->checkpoint);
    sh2c_hash_resume(sh);
    process->subshell = subshell->outer;
    process->depth--;
    process->unforked = subshell->outer && !subshell->outer->forked;
    process->ahead = before->ahead && !before->ahead->forked ? before->ahead : NULL;
    process->controls_jobs = before->controls_jobs;
    process->outlives_last = before->outlives_last;
    sh->execute.interactive = before->interactive;
    sh->execute.tested_outside = before->tested_outside;
    sh->execute.builtin = before->builtin;
    sh->core.loop_depth = before->loop_depth;
    sh->core.site = subshell->site_before;
    sh->io.out.size = 0;
    if (before->out.size > 0) {
        sh2c_buffer_free(&sh->io.out);
        sh->io.out = before->out;
    }
    if (process->signals && sh2c_signal_is_pending(SIGCHLD))
        sh2c_attend(sh, SH2C_ATTEND_SIGNAL, true);
}

static sh2c_flow end_beyond_appeal(sh2c *sh, int status)
{
    sh2c_raise_fatal(sh, status);
    sh->execute.exit_is_error = false;
    return SH2C_STOP;
}

sh2c_flow sh2c_end_subshells(sh2c *sh, unsigned depth, int status)
{
    for (sh2c_subshell *at = sh->process.subshell; at && !at->forked && at->depth > depth;
         at = at->outer)
        at->ends_outer = true;
    return end_beyond_appeal(sh, status);
}

sh2c_flow sh2c_subshell_run(sh2c *sh, sh2c_subshell *subshell, const sh2c_body *body)
{
    shell_before_subshell before;
    subshell->simple = body->simple;
    enter_subshell(sh, subshell, &before);
    if (!subshell->forks_at_once || !sh2c_fork_subshell(sh, subshell))
        body->run(sh, body->arg);
    if (subshell->forked)
        sh2c_child_exit(sh);
    sh2c_unwind unwind = sh->unwind;
    int status = sh->core.status & 0xff;
    sh->unwind = SH2C_UNWIND_NONE;
    sh->execute.exit_is_error = false;
    leave_subshell(sh, subshell, &before);
    if (unwind == SH2C_UNWIND_FORKED && !subshell->started)
        return sh2c_stop(sh, SH2C_UNWIND_FORKED, status);
    if (subshell->killed_by == SIGXFSZ && sh2c_has(sh, SH2C_F_DEATH_NOTICE))
        sh2c_shell_error(sh, "%s", strsignal(SIGXFSZ));
    if (subshell->ends_outer)
        return end_beyond_appeal(sh, status);
    sh->core.status = subshell->killed_by ? sh2c_signal_status(sh, subshell->killed_by) : status;
    return SH2C_GO;
}

static sh2c_flow run_in_foreground(sh2c *sh, const sh2c_body *body, const sh2c_site *site,
                                   bool forks_at_once)
{
    sh2c_launch launch = sh2c_launch_foreground(sh, 1, site);
    sh2c_subshell subshell = {.kind = SH2C_SUBSHELL_GROUP,
                              .launch = &launch,
                              .forks_at_once = forks_at_once || launch.grouped};
    sh2c_flow flow = sh2c_subshell_run(sh, &subshell, body);
    if (!subshell.started) {
        sh2c_job_release(sh, launch.job);
        if (flow == SH2C_GO)
            sh2c_window_check(sh);
        return flow;
    }
    sh2c_job_await_foreground(sh, launch.job, sh->core.site->text);
    sh->core.status = sh2c_job_conclude(sh, launch.job);
    return SH2C_GO;
}

/* In `( … ) &` and `( … ) | …` the parentheses are the subshell that the operator asks for. */
static bool is_whole_of_subshell(const sh2c *sh, const sh2c_site *site)
{
    const sh2c_subshell *around = sh->process.subshell;
    return around && around->kind >= SH2C_SUBSHELL_STAGE && around->site_before == sh->core.site &&
           (site->flags & SH2C_SITE_LAST) && !sh->process.outlives_last;
}

sh2c_flow sh2c_run_subshell(sh2c *sh, const sh2c_block *block)
{
    bool whole = is_whole_of_subshell(sh, &block->site);
    sh->core.site = &block->site;
    if (whole)
        return block->body.run(sh, block->body.arg);
    SH2C_TRY(run_in_foreground(sh, &block->body, &block->site, false));
    return sh2c_command_done(sh, &block->site);
}

sh2c_flow sh2c_run_forked(sh2c *sh, const sh2c_body *body)
{
    return run_in_foreground(sh, body, NULL, true);
}
