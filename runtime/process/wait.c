#include "runtime/process/wait.h"

#include "runtime/editor/window.h"
#include "runtime/io/capture.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/process/coprocess.h"
#include "runtime/process/process.h"
#include "runtime/process/report.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/signals.h"
#include "runtime/process/terminal.h"
#include "runtime/variables/compat.h"

#include <errno.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CHILD_POLL_MILLISECONDS = 5, /* where nothing can wake the shell when a child changes */
    CONSUMER_GRACE_MICROSECONDS = 100000,
    LOST_CHILD_STATUS = 127 /* somebody else has reaped it */
};

static sh2c_job_task task_after(const sh2c *sh, pid_t pid, int raw)
{
    sh2c_job_task task = {.pid = pid, .state = SH2C_JOB_DONE};
    if (WIFEXITED(raw)) {
        task.status = WEXITSTATUS(raw);
    } else if (WIFCONTINUED(raw)) {
        task.state = SH2C_JOB_RUNNING;
    } else {
        task.state = WIFSTOPPED(raw) ? SH2C_JOB_STOPPED : SH2C_JOB_DONE;
        task.signal = WIFSTOPPED(raw) ? WSTOPSIG(raw) : WTERMSIG(raw);
        task.status = sh2c_signal_status(sh, task.signal);
        task.dumped = WIFSIGNALED(raw) && WCOREDUMP(raw);
    }
    return task;
}

static void record_task(sh2c *sh, sh2c_job_task news)
{
    sh2c_jobs *jobs = sh->process.jobs;
    if (news.state == SH2C_JOB_DONE && sh2c_signal_is_trapped(sh, SIGCHLD))
        jobs->endings++;
    for (sh2c_job **link = &jobs->live; *link; link = &(*link)->next) {
        sh2c_job *job = *link;
        for (unsigned i = 0; i < job->count; i++) {
            if (job->tasks[i].pid != news.pid || job->tasks[i].state == SH2C_JOB_DONE)
                continue;
            sh2c_job_state before = sh2c_job_state_of(job);
            job->tasks[i] = news;
            sh2c_job_state after = sh2c_job_state_of(job);
            job->changed |= after != before && after != SH2C_JOB_RUNNING;
            if (after == SH2C_JOB_STOPPED && before != after && sh->options[SH2C_OPT_CURSTOP])
                job->recency = ++jobs->clock;
            if (after == SH2C_JOB_DONE)
                *link = job->next;
            if (after == SH2C_JOB_DONE && job->released)
                sh2c_job_retire(sh, job);
            return;
        }
    }
}

/* Takes one piece of news, about `pid` or, where that is the shell's business, any child. */
static bool reap_one(sh2c *sh, pid_t pid, int options)
{
    int raw;
    pid_t got = waitpid(sh->process.hosted ? pid : -1, &raw, options | WUNTRACED | WCONTINUED);
    if (got > 0)
        record_task(sh, task_after(sh, got, raw));
    else if (got < 0 && errno == ECHILD)
        record_task(sh, (sh2c_job_task){.pid = pid, .status = LOST_CHILD_STATUS});
    else
        return false;
    return true;
}

static pid_t unfinished_process(const sh2c_job *job, sh2c_job_state least)
{
    for (unsigned i = job->count; i-- > 0;) {
        if (job->tasks[i].state >= least)
            return job->tasks[i].pid;
    }
    return 0;
}

/* True after any news, which may have changed the list. */
static bool reap_any(sh2c *sh)
{
    for (const sh2c_job *job = sh->process.jobs->live; job; job = job->next) {
        if (!sh->process.hosted)
            return reap_one(sh, unfinished_process(job, SH2C_JOB_STOPPED), WNOHANG);
        for (unsigned i = 0; i < job->count; i++) {
            if (job->tasks[i].state != SH2C_JOB_DONE && reap_one(sh, job->tasks[i].pid, WNOHANG))
                return true;
        }
    }
    return false;
}

static bool reap_all(sh2c *sh)
{
    bool news = false;
    while (sh->process.jobs && reap_any(sh))
        news = true;
    return news;
}

void sh2c_jobs_check(sh2c *sh)
{
    (void)reap_all(sh);
}

static int signal_that_ends_sleep(sh2c *sh)
{
    int signal = sh2c_pending_signal(sh);
    if (!signal && sh2c_child_trap_is_due(sh) && sh2c_has(sh, SH2C_F_CHILD_TRAP_ENDS_WAIT))
        return SIGCHLD;
    return signal;
}

int sh2c_jobs_sleep(sh2c *sh)
{
    if (!sh->process.hosted)
        sh2c_signal_watch(sh, SIGCHLD);
    sh2c_signal_block block;
    sh2c_signals_block(sh, &block);
    if (!signal_that_ends_sleep(sh) && !reap_all(sh)) {
        sigset_t mask = block.previous;
        bool wakes = block.blocked && !sh->process.hosted && sigdelset(&mask, SIGCHLD) == 0;
        sh2c_captures_pump(sh, -1, wakes ? -1 : CHILD_POLL_MILLISECONDS,
                           block.blocked ? &mask : NULL);
        sh2c_jobs_check(sh);
    }
    sh2c_signals_unblock(&block);
    return signal_that_ends_sleep(sh);
}

/* A descriptor that can be read once the process has ended, or -1. */
static int watch_process(pid_t pid)
{
#ifdef SYS_pidfd_open
    return sh2c_real_above_standard((int)syscall(SYS_pidfd_open, pid, 0));
#else
    (void)pid;
    return -1;
#endif
}

/* Whether SIGINT counts is up to the child that is being waited for. */
static bool signal_cuts_wait(const sh2c *sh)
{
    return sh2c_fatal_signal(sh, SIGINT) != 0;
}

/* Keeps the captures flowing until there is news. */
static void await_while_pumping(sh2c *sh, const sh2c_job *job, pid_t pid)
{
    int watch = job->group ? -1 : watch_process(pid);
    bool ended = false;
    while (!signal_cuts_wait(sh) && !((ended || watch < 0) && reap_one(sh, pid, WNOHANG)))
        ended = sh2c_captures_pump(sh, watch, watch < 0 ? CHILD_POLL_MILLISECONDS : -1, NULL);
    sh2c_real_close(&watch);
}

void sh2c_job_await(sh2c *sh, sh2c_job *job)
{
    for (;;) {
        pid_t pid = unfinished_process(job, job->group ? SH2C_JOB_RUNNING : SH2C_JOB_STOPPED);
        if (!pid || signal_cuts_wait(sh))
            return;
        if (sh->io.pumped)
            await_while_pumping(sh, job, pid);
        else
            (void)reap_one(sh, pid, 0);
    }
}

static pid_t live_consumer(const sh2c *sh)
{
    for (const sh2c_job *job = sh->process.jobs->live; job; job = job->next) {
        if (job->consumes)
            return job->tasks->pid;
    }
    return 0;
}

void sh2c_jobs_let_consumers_finish(sh2c *sh)
{
    if (!sh->process.jobs || !live_consumer(sh))
        return;
    sh2c_fd_reset(sh);
    sh2c_int deadline = sh2c_input_clock() + CONSUMER_GRACE_MICROSECONDS;
    for (pid_t pid; (pid = live_consumer(sh)) && sh2c_input_clock() < deadline;) {
        int watch = watch_process(pid);
        sh2c_captures_pump(sh, watch, CHILD_POLL_MILLISECONDS, NULL);
        sh2c_real_close(&watch);
        sh2c_jobs_check(sh);
    }
}

static bool job_died_of(const sh2c_job *job, int signal)
{
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].signal == signal)
            return true;
    }
    return false;
}

/* An interrupt ends the shell's work only if it has ended the job's. */
static void share_interrupt(sh2c *sh, const sh2c_job *job)
{
    if (!job_died_of(job, SIGINT)) {
        if (!sh2c_trap_of_process(sh, SIGINT))
            sh2c_signal_take(SIGINT);
    } else if (job->group && sh->options[SH2C_OPT_INTERACTIVE] && !sh->process.forked &&
               (sh->core.loop_depth > 0 || !sh2c_compat(sh, 32))) {
        sh2c_signal_note(sh, SIGINT);
    }
}

/* Ctrl-Z is meant for the loop, which would otherwise go straight on to its next round. */
static void leave_loops_after_stop(sh2c *sh, const sh2c_job *job)
{
    if (!sh->execute.interactive || sh->core.loop_depth == 0 || sh->unwind)
        return;
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].signal == SIGTSTP) {
            sh->unwind_levels = sh->core.loop_depth;
            sh2c_stop(sh, SH2C_UNWIND_BREAK, job->tasks[i].status);
        }
    }
}

void sh2c_job_await_foreground(sh2c *sh, sh2c_job *job, const char *text)
{
    sh2c_job_await(sh, job);
    sh2c_job_state state = sh2c_job_state_of(job);
    sh2c_terminal_reclaim(sh, job);
    if (state == SH2C_JOB_STOPPED && job->group) {
        sh2c_job_enlist(sh, job, text);
        sh2c_report_stop(sh, job);
        leave_loops_after_stop(sh, job);
    } else if (state == SH2C_JOB_DONE) {
        share_interrupt(sh, job);
        sh2c_report_death(sh, job, text);
    }
    sh2c_window_check(sh);
    if (sh->process.jobs->coprocesses > 0 && !sh->process.unforked)
        sh2c_coprocesses_tidy(sh);
}

int sh2c_job_conclude(sh2c *sh, sh2c_job *job)
{
    int status = sh2c_job_outcome(job)->status;
    sh->process.last_death = sh2c_job_outcome(job)->signal;
    if (!job->number || sh2c_job_state_of(job) == SH2C_JOB_DONE)
        sh2c_job_release(sh, job);
    return status;
}
