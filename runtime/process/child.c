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

enum {
    /* The kernel's cost for a chain of forks grows with the square of its length. */
    GENERATION_LIMIT = 1024,
    FORK_PAUSE_MILLISECONDS = 20,
    FORK_PAUSE_LIMIT = 200
};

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
    process->generation++;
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

/* Whether there are processes beside this one that will end without its help. */
static bool has_company(sh2c *sh)
{
    for (const sh2c_job *job = sh->process.jobs->live; job; job = job->next) {
        if (job->number)
            return true;
    }
    for (const sh2c_subshell *at = sh->process.subshell; at; at = at->outer) {
        if (at->forked && at->kind == SH2C_SUBSHELL_ASYNCHRONOUS)
            return true;
    }
    return false;
}

bool sh2c_child_may_retry(sh2c *sh, unsigned *pauses)
{
    if (errno != EAGAIN || ++*pauses > FORK_PAUSE_LIMIT || sh2c_fatal_signal(sh, 0) ||
        !has_company(sh))
        return false;
    sh2c_captures_pump(sh, -1, FORK_PAUSE_MILLISECONDS, NULL);
    sh2c_jobs_check(sh);
    errno = EAGAIN;
    return true;
}

sh2c_channel *sh2c_child_pipe(sh2c *sh, int fd)
{
    int ends[2];
    if (!sh2c_real_pipe(ends)) {
        sh2c_shell_error(sh, "cannot make a pipe: %s", strerror(errno));
        return NULL;
    }
    /* The shell's end is left where the child drops it: among the redirections to be undone. */
    sh2c_channel *kept = sh2c_channel_of(sh, ends[!fd]);
    sh2c_fd_push(sh, fd, kept);
    sh2c_fd_push(sh, fd, sh2c_channel_of(sh, ends[fd]));
    return kept;
}

sh2c_flow sh2c_allow_generations(sh2c *sh, unsigned more)
{
    if (sh->process.generation + more <= GENERATION_LIMIT)
        return SH2C_GO;
    sh2c_shell_error(sh, "maximum nesting level of processes exceeded (%d)", GENERATION_LIMIT);
    return sh2c_raise(sh, SH2C_FAULT_RUNAWAY);
}

static sh2c_flow refuse_fork(sh2c *sh)
{
    sh2c_shell_error(sh, "cannot start a subshell: %s", strerror(errno));
    return sh2c_raise(sh, SH2C_FAULT_NO_PROCESS);
}

/* As fork. No handler runs in the child until it is ready. */
static pid_t fork_into(sh2c *sh, sh2c_subshell *subshell)
{
    sh2c_signal_block block;
    sh2c_signals_block(sh, &block);
    pid_t pid = fork();
    int error = errno;
    sh2c_channel *backlog = NULL;
    if (pid == 0) {
        if (subshell->output && subshell->output->memory.bytes.size > 0)
            backlog = sh2c_channel_keep(subshell->output);
        become_child(sh, subshell);
    }
    sh2c_signals_unblock(&block);
    if (backlog)
        deliver_backlog(sh, backlog);
    errno = error;
    return pid;
}

static sh2c_flow fork_one_subshell(sh2c *sh, sh2c_subshell *subshell)
{
    sh2c_channel *output = subshell->output;
    if (output && output->drain >= 0)
        sh2c_capture_catch_up(sh, output);
    if ((output && sh2c_channel_real(sh, output) < 0) ||
        !sh2c_fd_before_fork(sh, subshell->depth, subshell->fd_mark))
        return refuse_fork(sh);
    sh2c_child_prepare(sh, subshell->launch);

    pid_t pid = fork_into(sh, subshell);
    for (unsigned pauses = 0; pid < 0 && sh2c_child_may_retry(sh, &pauses);)
        pid = fork_into(sh, subshell);
    if (pid < 0)
        return refuse_fork(sh);
    if (pid > 0) {
        sh2c_child_record(sh, subshell->launch, subshell->index, pid);
        subshell->started = true;
        sh->unwind = SH2C_UNWIND_FORKED;
        return SH2C_STOP;
    }
    if (subshell->input && subshell->input->real >= 0)
        sh2c_input_opened(sh, subshell->input->real);
    return SH2C_GO;
}

/* Of the unforked subshells around this one, counts those that must have a process before it can,
 * and gives the outermost. One that would only wait for its last command needs none. */
static sh2c_subshell *first_to_fork(sh2c_subshell *subshell, unsigned *count)
{
    sh2c_subshell *first = NULL;
    for (*count = 0; subshell->outer && !subshell->outer->forked; subshell = subshell->outer) {
        if (!subshell->launch->last || subshell->outer->output) {
            first = subshell->outer;
            ++*count;
        }
    }
    return first;
}

sh2c_flow sh2c_fork_around(sh2c *sh, sh2c_subshell *subshell)
{
    for (;;) {
        unsigned count;
        sh2c_subshell *first = first_to_fork(subshell, &count);
        if (!first)
            return SH2C_GO;
        SH2C_TRY(sh2c_allow_generations(sh, count));
        SH2C_TRY(fork_one_subshell(sh, first));
    }
}

sh2c_flow sh2c_fork_subshell(sh2c *sh, sh2c_subshell *subshell)
{
    SH2C_TRY(sh2c_fork_around(sh, subshell));
    SH2C_TRY(sh2c_allow_generations(sh, 1));
    return fork_one_subshell(sh, subshell);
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
    sh2c_jobs_let_consumers_finish(sh);
    _exit(sh->core.status & 0xff);
}
