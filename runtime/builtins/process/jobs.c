/* jobs and disown: the builtins that look after the table of jobs. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/simple.h"
#include "runtime/io/output.h"
#include "runtime/process/report.h"
#include "runtime/process/wait.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"

static long leader_of(const sh2c_job *job)
{
    return job->group ? job->group : job->tasks->pid;
}

static void list_job(sh2c *sh, sh2c_job *job, const sh2c_getopt *options)
{
    sh2c_job_state state = sh2c_job_state_of(job);
    if ((sh2c_getopt_saw(options, 'n') && !job->changed) ||
        (sh2c_getopt_saw(options, 'r') && state != SH2C_JOB_RUNNING) ||
        (sh2c_getopt_saw(options, 's') && state != SH2C_JOB_STOPPED))
        return;
    if (sh2c_getopt_saw(options, 'p')) {
        sh2c_buffer_format(sh2c_out(sh), "%ld\n", leader_of(job));
        return;
    }
    sh2c_job_describe(sh, sh2c_out(sh), job, sh2c_getopt_saw(options, 'l'));
    job->changed = false;
}

/* jobs -x */
static int run_with_job_leaders(sh2c *sh, int argc, char **argv)
{
    for (int i = 0; i < argc; i++) {
        if (*argv[i] != '%')
            continue;
        const sh2c_job *job = sh2c_job_named(sh, argv[i]);
        if (!job)
            return 1;
        argv[i] = sh2c_arena_format(&sh->scratch, "%ld", leader_of(job));
    }
    if (argc == 0)
        return 0;
    sh2c_run_argv(sh, argc, argv, 0);
    return sh->core.status;
}

int sh2c_builtin_jobs(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {
        "lp|nrs;x", "l:verbose n:new p:pgid-only r:running-only s:stopped-only", 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'x'))
        return run_with_job_leaders(sh, options.count, options.operands);
    const sh2c_jobs *jobs = sh2c_jobs_of(sh);
    sh2c_jobs_check(sh);
    int status = 0;
    for (size_t i = 0; options.count == 0 && i < jobs->count; i++)
        list_job(sh, jobs->table[i], &options);
    for (char **operand = options.operands; *operand; operand++) {
        sh2c_job *job = sh2c_job_named(sh, *operand);
        if (job)
            list_job(sh, job, &options);
        else
            status = 1;
    }
    sh2c_jobs_retire_reported(sh);
    return status;
}

static void disown_job(sh2c *sh, sh2c_job *job, const sh2c_getopt *options)
{
    if (sh2c_getopt_saw(options, 'r') && sh2c_job_state_of(job) != SH2C_JOB_RUNNING)
        return;
    job->spared = true;
    job->disowned = !sh2c_getopt_saw(options, 'h');
    if (job->disowned)
        sh2c_job_release(sh, job);
}

static int disown_operand(sh2c *sh, const char *operand, const sh2c_getopt *options)
{
    const sh2c_job_task *task;
    int pid = sh2c_parse_count(operand);
    sh2c_job *job = pid > 0 ? sh2c_job_of_process(sh, pid, &task) : NULL;
    if (!job || !job->number)
        job = sh2c_job_named(sh, operand);
    if (job)
        disown_job(sh, job, options);
    return job ? 0 : 1;
}

int sh2c_builtin_disown(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"a;hr", "a:all", 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    sh2c_jobs_drop_foreign(sh);
    int status = 0;
    for (char **operand = options.operands; *operand; operand++)
        status |= disown_operand(sh, *operand, &options);
    if (options.count > 0)
        return status;
    if (!sh2c_getopt_saw(&options, 'a') && !sh2c_getopt_saw(&options, 'r'))
        return disown_operand(sh, "%+", &options);
    const sh2c_jobs *jobs = sh->process.jobs;
    for (size_t i = jobs->count; i-- > 0;)
        disown_job(sh, jobs->table[i], &options);
    return 0;
}
