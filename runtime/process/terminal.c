#include "runtime/process/terminal.h"

#include "runtime/editor/modes.h"
#include "runtime/io/fd.h"
#include "runtime/io/kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

enum {
    FOREGROUND_ATTEMPTS = 16 /* an orphaned process group is never stopped, so give up at last */
};

/* Failure means that the terminal or the group is gone, and then there is nothing to hand over. */
static void set_foreground_group(int terminal, pid_t group)
{
    sigset_t stop;
    sigset_t previous;
    if (sigemptyset(&stop) != 0 || sigaddset(&stop, SIGTTOU) != 0 ||
        sigprocmask(SIG_BLOCK, &stop, &previous) != 0)
        return;
    (void)tcsetpgrp(terminal, group);
    (void)sigprocmask(SIG_SETMASK, &previous, NULL);
}

static bool wait_for_foreground(int terminal)
{
    struct sigaction previous;
    if (sigaction(SIGTTIN, &(struct sigaction){.sa_handler = SIG_DFL}, &previous) != 0)
        return false;
    for (int i = 0; i < FOREGROUND_ATTEMPTS; i++) {
        pid_t owner = tcgetpgrp(terminal);
        if (owner <= 0 || owner == getpgrp() || kill(0, SIGTTIN) != 0)
            break;
    }
    (void)sigaction(SIGTTIN, &previous, NULL);
    return tcgetpgrp(terminal) == getpgrp();
}

void sh2c_terminal_open(sh2c *sh)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    if (jobs->terminal >= 0)
        return;
    int terminal = open("/dev/tty", O_RDWR | O_CLOEXEC | O_NOCTTY);
    if (terminal < 0)
        return;
    jobs->terminal = sh2c_fd_make_private(terminal);
    if (!sh->options[SH2C_OPT_INTERACTIVE] || sh->process.subshell || sh->process.hosted ||
        !wait_for_foreground(jobs->terminal))
        return;
    pid_t group = getpgrp();
    if (group != getpid() && setpgid(0, 0) == 0) {
        jobs->original_group = group;
        set_foreground_group(jobs->terminal, getpid());
    }
}

void sh2c_terminal_close(sh2c *sh)
{
    sh2c_jobs *jobs = sh->process.jobs;
    if (!jobs)
        return;
    if (jobs->original_group && setpgid(0, jobs->original_group) == 0)
        set_foreground_group(jobs->terminal, jobs->original_group);
    jobs->original_group = 0;
    jobs->terminal_lent = false;
    sh2c_real_close(&jobs->terminal);
}

void sh2c_terminal_lend(sh2c *sh, const sh2c_job *job)
{
    sh2c_terminal_open(sh);
    sh2c_jobs *jobs = sh->process.jobs;
    jobs->terminal_lent = jobs->terminal >= 0 && tcgetpgrp(jobs->terminal) == getpgrp() &&
                          tcgetattr(jobs->terminal, &jobs->modes) == 0;
    if (jobs->terminal_lent && job->has_modes)
        sh2c_modes_set(jobs->terminal, &job->modes);
}

void sh2c_terminal_pass(const sh2c *sh, pid_t group)
{
    if (sh->process.jobs->terminal_lent)
        set_foreground_group(sh->process.jobs->terminal, group);
}

void sh2c_terminal_reclaim(sh2c *sh, sh2c_job *job)
{
    sh2c_jobs *jobs = sh->process.jobs;
    if (!jobs->terminal_lent || !job->group)
        return;
    jobs->terminal_lent = false;
    set_foreground_group(jobs->terminal, getpgrp());
    job->has_modes =
        sh2c_job_state_of(job) == SH2C_JOB_STOPPED && tcgetattr(jobs->terminal, &job->modes) == 0;
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].signal && job->tasks[i].signal != SIGPIPE) {
            sh2c_modes_set(jobs->terminal, &jobs->modes);
            break;
        }
    }
}

bool sh2c_suspend_shell(sh2c *sh)
{
    sh2c_terminal_close(sh);
    bool stopped = kill(sh->process.controls_jobs ? 0 : getpid(), SIGSTOP) == 0;
    int error = errno;
    if (sh->process.controls_jobs)
        sh2c_terminal_open(sh);
    errno = error;
    return stopped;
}
