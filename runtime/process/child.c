#include "runtime/process/child.h"

#include "runtime/io/capture.h"
#include "runtime/io/inherit.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/process/signals.h"
#include "runtime/process/terminal.h"
#include "runtime/shell/error.h"

#include <errno.h>
#include <unistd.h>

sh2c_launch sh2c_launch_foreground(const sh2c *sh, unsigned count, const sh2c_site *site)
{
    return (sh2c_launch){.count = count,
                         .grouped = sh->process.controls_jobs,
                         .last =
                             site && (site->flags & SH2C_SITE_LAST) && sh2c_nothing_follows(sh)};
}

sh2c_launch sh2c_launch_background(const sh2c *sh, unsigned count)
{
    bool grouped = sh->process.controls_jobs;
    return (sh2c_launch){
        .count = count, .grouped = grouped, .background = true, .detached = !grouped};
}

bool sh2c_runs_alongside(const sh2c *sh)
{
    const sh2c_subshell *subshell = sh->process.subshell;
    return subshell && subshell->forked && subshell->kind >= SH2C_SUBSHELL_STAGE;
}

bool sh2c_nothing_follows(const sh2c *sh)
{
    return !sh->process.outlives_last && !sh->process.controls_jobs && !sh2c_traps_in_force(sh) &&
           (sh->process.subshell || !(sh->process.hosted || sh->options[SH2C_OPT_INTERACTIVE]));
}

void sh2c_child_prepare(sh2c *sh, sh2c_launch *launch)
{
    sh2c_input_sync(sh);
    sh2c_signals_before_child(sh);
    sh->execute.file_generation++;
    sh2c_jobs_of(sh);
    if (!launch->job) {
        launch->job = sh2c_job_new(sh, launch->count);
        if (launch->grouped && !launch->background)
            sh2c_terminal_lend(sh, launch->job);
    }
    if (sh->process.hosted)
        return;
    if (launch->background)
        sh2c_signal_watch(sh, SIGCHLD);
    else if (sh2c_has(sh, SH2C_F_INTERRUPT_AWAITS_CHILD))
        sh2c_signal_watch(sh, SIGINT);
}

/* Parent and child both do this, since either may run first; the second finds it done. */
static void place_in_group(const sh2c *sh, const sh2c_launch *launch, pid_t pid)
{
    pid_t group = launch->job->group ? launch->job->group : pid;
    (void)setpgid(pid, group);
    if (!launch->background)
        sh2c_terminal_pass(sh, group);
}

void sh2c_child_join_group(const sh2c *sh, const sh2c_launch *launch)
{
    if (launch->grouped)
        place_in_group(sh, launch, getpid());
}

void sh2c_child_record(sh2c *sh, sh2c_launch *launch, unsigned index, pid_t pid)
{
    if (launch->grouped) {
        place_in_group(sh, launch, pid);
        if (!launch->job->group)
            launch->job->group = pid;
    }
    if (launch->background)
        sh2c_input_share(sh);
    sh2c_job_add_process(sh, launch->job, index, pid);
}

static void become_child(sh2c *sh, sh2c_subshell *subshell)
{
    sh2c_process_state *process = &sh->process;
    const sh2c_launch *launch = subshell->launch;
    sh2c_child_join_group(sh, launch);
    subshell->forked = process->forked = true;
    process->unforked = process->subshell != subshell;
    if (process->ahead == subshell)
        process->ahead = NULL;
    sh2c_signals_after_fork(sh, launch->grouped);
    if (launch->detached)
        sh2c_signals_detach(sh);
    process->hosted = false;
    sh2c_jobs_after_fork(sh, subshell->kind == SH2C_SUBSHELL_SUBSTITUTION ||
                                 subshell->kind == SH2C_SUBSHELL_STAGE);
    sh2c_fd_after_fork(sh, subshell->depth, subshell->fd_mark);
    if (launch->background || launch->count > 1)
        sh2c_input_share(sh);
}

/* What a stage wrote while it ran ahead goes into its pipe before anything else. */
static void deliver_backlog(sh2c *sh, sh2c_channel *output)
{
    sh2c_buffer *backlog = &output->memory.bytes;
    (void)sh2c_real_write(output->real, backlog->bytes, backlog->size); /* the next write tells */
    sh2c_channel_drop(sh, output);
}

static sh2c_flow refuse_fork(sh2c *sh)
{
    sh2c_shell_error(sh, "cannot start a subshell: %s", strerror(errno));
    sh2c_raise(sh, SH2C_FAULT_RESOURCE);
    sh->unwind = SH2C_UNWIND_EXIT;
    return SH2C_STOP;
}

sh2c_flow sh2c_fork_around(sh2c *sh, sh2c_subshell *subshell)
{
    sh2c_subshell *outer = subshell->outer;
    if (!outer || outer->forked)
        return SH2C_GO;
    bool only_waits = subshell->launch->last && !outer->output;
    return only_waits ? sh2c_fork_around(sh, outer) : sh2c_fork_subshell(sh, outer);
}

sh2c_flow sh2c_fork_subshell(sh2c *sh, sh2c_subshell *subshell)
{
    SH2C_TRY(sh2c_fork_around(sh, subshell));
    sh2c_channel *output = subshell->output;
    if (output && output->drain >= 0)
        sh2c_capture_catch_up(sh, output);
    if ((output && sh2c_channel_real(sh, output) < 0) ||
        !sh2c_fd_before_fork(sh, subshell->depth, subshell->fd_mark))
        return refuse_fork(sh);
    sh2c_child_prepare(sh, subshell->launch);

    sh2c_signal_block block;
    sh2c_signals_block(sh, &block);
    pid_t pid = fork();
    int error = errno;
    bool has_backlog = output && output->memory.bytes.size > 0;
    if (pid == 0) {
        if (has_backlog)
            sh2c_channel_keep(output);
        become_child(sh, subshell);
    }
    sh2c_signals_unblock(&block);
    errno = error;
    if (pid < 0)
        return refuse_fork(sh);
    if (pid > 0) {
        sh2c_child_record(sh, subshell->launch, subshell->index, pid);
        subshell->started = true;
        sh->unwind = SH2C_UNWIND_FORKED;
        return SH2C_STOP;
    }
    if (has_backlog)
        deliver_backlog(sh, output);
    if (subshell->input && subshell->input->real >= 0)
        sh2c_input_opened(sh, subshell->input->real);
    return SH2C_GO;
}

sh2c_flow sh2c_fork_late(sh2c *sh)
{
    return sh2c_fork_subshell(sh, sh->process.subshell);
}

sh2c_flow sh2c_stop_running_ahead(sh2c *sh)
{
    return sh2c_fork_subshell(sh, sh->process.ahead);
}

void sh2c_child_exit(sh2c *sh)
{
    sh2c_run_exit_trap(sh);
    sh2c_input_sync(sh);
    if (sh->process.dying_of)
        sh2c_die_of(sh->process.dying_of);
    _exit(sh->core.status & 0xff);
}
