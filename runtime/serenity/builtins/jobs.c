/* Builtins for jobs, which in this dialect need no job control. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/simple.h"
#include "runtime/io/input.h"
#include "runtime/io/output.h"
#include "runtime/process/job.h"
#include "runtime/process/report.h"
#include "runtime/process/terminal.h"
#include "runtime/process/wait.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/command.h"
#include "runtime/shell/error.h"

#include <unistd.h>

int sh2c_serenity_jobs(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"lp", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return 1;
    const sh2c_jobs *jobs = sh2c_jobs_of(sh);
    sh2c_jobs_check(sh);
    for (size_t i = 0; i < jobs->count; i++) {
        const sh2c_job *job = jobs->table[i];
        sh2c_job_state state = sh2c_job_state_of(job);
        if (state == SH2C_JOB_DONE)
            continue;
        sh2c_buffer_format(sh2c_out(sh), "[%u] %c ", job->number, sh2c_job_mark(sh, job));
        if (sh2c_getopt_saw(&options, 'l') || sh2c_getopt_saw(&options, 'p'))
            sh2c_buffer_format(sh2c_out(sh), "%ld ", (long)job->tasks->pid);
        sh2c_buffer_format(sh2c_out(sh), "%s %s\n",
                           state == SH2C_JOB_STOPPED ? "stopped" : "running", job->text);
    }
    return 0;
}

int sh2c_serenity_wait(sh2c *sh, int argc, char **argv)
{
    sh2c_builtin_wait(sh, argc, argv);
    return 0;
}

/* The job that %job or a process ID names, or without an operand the current one. */
static sh2c_job *job_to_resume(sh2c *sh, const char *operand)
{
    const sh2c_job_task *task;
    sh2c_jobs_of(sh);
    sh2c_jobs_drop_foreign(sh);
    sh2c_jobs_check(sh);
    int pid = operand ? sh2c_parse_count(operand) : -1;
    sh2c_job *job = pid > 0 ? sh2c_job_of_process(sh, pid, &task) : NULL;
    return job && job->number ? job : sh2c_job_named(sh, operand ? operand : "%+");
}

int sh2c_serenity_fg(sh2c *sh, int argc, char **argv)
{
    sh2c_job *job = job_to_resume(sh, argc > 1 ? argv[1] : NULL);
    if (!job)
        return 1;
    sh2c_input_sync(sh);
    if (job->group && sh2c_job_state_of(job) != SH2C_JOB_DONE) {
        sh2c_terminal_lend(sh, job);
        sh2c_terminal_pass(sh, job->group);
    }
    (void)sh2c_job_continue(job); /* if it has ended, the wait finds that out */
    sh2c_job_await_foreground(sh, job, job->text);
    return sh2c_job_conclude(sh, job);
}

int sh2c_serenity_bg(sh2c *sh, int argc, char **argv)
{
    sh2c_job *job = job_to_resume(sh, argc > 1 ? argv[1] : NULL);
    if (!job || sh2c_job_continue(job))
        return !job;
    sh2c_system_error(sh, "%%%u", job->number);
    return 1;
}

static sh2c_int count_running_jobs(sh2c *sh)
{
    const sh2c_jobs *jobs = sh2c_jobs_of(sh);
    sh2c_int count = 0;
    sh2c_jobs_drop_foreign(sh);
    sh2c_jobs_check(sh);
    for (size_t i = 0; i < jobs->count; i++)
        count += sh2c_job_state_of(jobs->table[i]) == SH2C_JOB_RUNNING;
    return count;
}

static sh2c_flow run_parallel_words(sh2c *sh, const void *arg)
{
    const sh2c_getopt *options = arg;
    return sh2c_serenity_run_words(sh, options->count, options->operands, SH2C_RUN_LAST);
}

int sh2c_serenity_in_parallel(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"j:", NULL, SH2C_SYNTAX_IN_ORDER};
    sh2c_int most = sysconf(_SC_NPROCESSORS_ONLN);
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    if (!sh2c_serenity_count_then_command(&options, "number of jobs", &most))
        return 1;
    while (count_running_jobs(sh) >= (most > 0 ? most : 1))
        if (sh2c_jobs_sleep(sh) != 0 && sh2c_poll_signals(sh))
            return 1;
    const sh2c_site *site = sh->core.site;
    sh2c_run_background(sh, &(sh2c_block){.site = {site->line, 0, options.operands[0]},
                                          .body = {run_parallel_words, &options, NULL}});
    sh->core.site = site;
    return sh->core.status;
}
