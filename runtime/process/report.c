#include "runtime/process/report.h"

#include "runtime/io/output.h"
#include "runtime/process/process.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/wait.h"
#include "runtime/shell/error.h"

#include <signal.h>
#include <unistd.h>

char sh2c_job_mark(sh2c *sh, const sh2c_job *job)
{
    return job == sh2c_job_ranked(sh, 0) ? '+' : job == sh2c_job_ranked(sh, 1) ? '-' : ' ';
}

static const char *describe_signal_of(sh2c *sh, const sh2c_job_task *task)
{
    return sh2c_arena_format(&sh->scratch, "%s%s", strsignal(task->signal),
                             task->dumped ? " (core dumped)" : "");
}

static const char *describe_job_state(sh2c *sh, const sh2c_job *job)
{
    const sh2c_job_task *task = sh2c_job_outcome(job);
    sh2c_job_state state = sh2c_job_state_of(job);
    bool terse = sh2c_has(sh, SH2C_F_JOBS_TERSE);
    if (state == SH2C_JOB_RUNNING)
        return "Running";
    if (!task->signal && task->status == 0)
        return "Done";
    if (!task->signal)
        return sh2c_arena_format(&sh->scratch, terse ? "Exit %d" : "Done(%d)", task->status);
    const char *name = sh2c_condition_name(sh, task->signal);
    if (state == SH2C_JOB_STOPPED)
        return terse ? "Stopped" : sh2c_arena_format(&sh->scratch, "Stopped(SIG%s)", name);
    if (name && sh2c_has(sh, SH2C_F_JOBS_NAME_SIGNALS))
        return sh2c_arena_format(&sh->scratch, "Killed (SIG%s%s)", name,
                                 task->dumped ? ": core dumped" : "");
    return describe_signal_of(sh, task);
}

void sh2c_job_describe(sh2c *sh, sh2c_buffer *out, const sh2c_job *job, bool with_pids)
{
    bool terse = sh2c_has(sh, SH2C_F_JOBS_TERSE);
    int width = terse ? 23 : !sh2c_has(sh, SH2C_F_JOBS_NAME_SIGNALS) ? 26 : with_pids ? 22 : 20;
    sh2c_buffer_format(out, terse ? "[%u]%c " : "[%u] %c ", job->number, sh2c_job_mark(sh, job));
    if (with_pids)
        sh2c_buffer_format(out, "%5ld ", (long)job->tasks[0].pid);
    else if (terse)
        sh2c_buffer_add_char(out, ' ');
    sh2c_buffer_format(out, "%-*s %s%s\n", width, describe_job_state(sh, job), job->text,
                       terse && sh2c_job_state_of(job) == SH2C_JOB_RUNNING ? " &" : "");
    for (unsigned i = 1; with_pids && i < job->count; i++)
        sh2c_buffer_format(out, "%*ld\n", terse ? 10 : 11, (long)job->tasks[i].pid);
}

void sh2c_jobs_retire_reported(sh2c *sh)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    for (size_t i = jobs->foreign ? 0 : jobs->count; i-- > 0;) {
        sh2c_job *job = jobs->table[i];
        if (!job->changed && sh2c_job_state_of(job) == SH2C_JOB_DONE)
            sh2c_job_retire(sh, job);
    }
}

static void tell_user(sh2c *sh, const char *text)
{
    sh2c_write_message(sh, STDERR_FILENO, text, strlen(text));
}

static bool talks_to_user(const sh2c *sh)
{
    return sh->options[SH2C_OPT_INTERACTIVE] && !sh->process.subshell;
}

static void announce_job(sh2c *sh, sh2c_job *job, const char *prefix)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_buffer_add_text(&line, prefix);
    sh2c_job_describe(sh, &line, job, false);
    tell_user(sh, sh2c_buffer_text(&line));
    sh2c_arena_release(&sh->scratch, mark);
    job->changed = false;
}

void sh2c_jobs_notify(sh2c *sh)
{
    sh2c_jobs *jobs = sh->process.jobs;
    if (!jobs || !sh->process.controls_jobs)
        return;
    sh2c_jobs_check(sh);
    for (size_t i = 0; i < jobs->count; i++) {
        if (jobs->table[i]->changed && sh2c_job_state_of(jobs->table[i]) != SH2C_JOB_RUNNING)
            announce_job(sh, jobs->table[i], "");
    }
    sh2c_jobs_retire_reported(sh);
}

void sh2c_report_start(sh2c *sh, const sh2c_job *job)
{
    if (!talks_to_user(sh) || !sh2c_has(sh, SH2C_F_JOB_START_NOTICE))
        return;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    tell_user(sh, sh2c_arena_format(&sh->scratch, "[%u] %ld\n", job->number,
                                    (long)job->tasks[job->count - 1].pid));
    sh2c_arena_release(&sh->scratch, mark);
}

void sh2c_report_stop(sh2c *sh, sh2c_job *job)
{
    if (talks_to_user(sh))
        announce_job(sh, job, "\n");
}

void sh2c_report_death(sh2c *sh, const sh2c_job *job, const char *text)
{
    const sh2c_job_task *task = &job->tasks[job->count - 1];
    if (!task->signal || task->signal == SIGINT || task->signal == SIGPIPE ||
        !(talks_to_user(sh) || sh2c_has(sh, SH2C_F_DEATH_NOTICE)))
        return;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    const char *cause = describe_signal_of(sh, task);
    if (talks_to_user(sh) || task->signal == SIGTERM || !sh2c_has(sh, SH2C_F_JOBS_TERSE))
        tell_user(sh, sh2c_arena_format(&sh->scratch, "%s\n", cause));
    else
        sh2c_shell_error(sh, "%5ld %-23s %s", (long)task->pid, cause, text ? text : "");
    sh2c_arena_release(&sh->scratch, mark);
}

bool sh2c_jobs_object_to_exit(sh2c *sh)
{
    sh2c_jobs *jobs = sh->process.jobs;
    unsigned command = sh->expand.command_number;
    if (!jobs || !talks_to_user(sh) || (jobs->warned && command - jobs->warned_at <= 1))
        return false;
    sh2c_jobs_check(sh);
    const char *warning = NULL;
    for (size_t i = 0; i < jobs->count; i++) {
        sh2c_job_state state = sh2c_job_state_of(jobs->table[i]);
        if (state == SH2C_JOB_STOPPED)
            warning = "There are stopped jobs.\n";
        else if (state == SH2C_JOB_RUNNING && !warning && sh->options[SH2C_OPT_CHECKJOBS])
            warning = "There are running jobs.\n";
    }
    jobs->warned = warning != NULL;
    jobs->warned_at = command;
    if (warning)
        tell_user(sh, warning);
    return jobs->warned;
}
