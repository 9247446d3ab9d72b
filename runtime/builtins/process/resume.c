/* fg, bg and suspend: the builtins of job control. */
#include "runtime/builtins/getopt.h"
#include "runtime/io/input.h"
#include "runtime/io/output.h"
#include "runtime/process/report.h"
#include "runtime/process/terminal.h"
#include "runtime/process/wait.h"
#include "runtime/shell/error.h"

#include <unistd.h>

typedef int job_resumer(sh2c *sh, sh2c_job *job);

static int resume_in_foreground(sh2c *sh, sh2c_job *job)
{
    if (sh2c_has(sh, SH2C_F_FG_SHOWS_NUMBER))
        sh2c_buffer_format(sh2c_out(sh), "[%u] ", job->number);
    sh2c_buffer_format(sh2c_out(sh), "%s\n", job->text);
    if (!sh2c_flush(sh) && sh->unwind)
        return 1;
    sh2c_input_sync(sh);
    if (sh2c_job_state_of(job) != SH2C_JOB_DONE) {
        sh2c_terminal_lend(sh, job);
        sh2c_terminal_pass(sh, job->group);
        (void)sh2c_job_continue(job); /* if it has just ended, the wait finds that out */
    }
    sh2c_job_await_foreground(sh, job, job->text);
    return sh2c_job_conclude(sh, job);
}

static int resume_in_background(sh2c *sh, sh2c_job *job)
{
    if (sh2c_job_state_of(job) == SH2C_JOB_DONE) {
        sh2c_error(sh, "%%%u: the job has ended", job->number);
        return 1;
    }
    if (sh->options[SH2C_OPT_CURBG])
        sh2c_job_enlist(sh, job, NULL);
    if (sh2c_has(sh, SH2C_F_JOBS_TERSE))
        sh2c_buffer_format(sh2c_out(sh), "[%u]%c %s &\n", job->number, sh2c_job_mark(sh, job),
                           job->text);
    else
        sh2c_buffer_format(sh2c_out(sh), "[%u] %s\n", job->number, job->text);
    sh->process.last_background = job->tasks[job->count - 1].pid;
    if (!sh2c_flush(sh))
        return 1;
    sh2c_input_share(sh);
    if (sh2c_job_continue(job))
        return 0;
    sh2c_system_error(sh, "%%%u", job->number);
    return 1;
}

static int resume_named_job(sh2c *sh, const char *name, job_resumer *resume)
{
    sh2c_job *job = sh2c_job_named(sh, name);
    if (job && !job->group)
        sh2c_error(sh, "job %u started without job control", job->number);
    return job && job->group ? resume(sh, job) : 1;
}

static int resume_jobs(sh2c *sh, int argc, char **argv, job_resumer *resume)
{
    static const sh2c_syntax syntax = {"", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (!sh->process.controls_jobs) {
        sh2c_error(sh, "no job control");
        return 1;
    }
    sh2c_jobs_drop_foreign(sh);
    sh2c_jobs_check(sh);
    int status = options.count == 0 ? resume_named_job(sh, "%+", resume) : 0;
    for (char **operand = options.operands; *operand && !sh->unwind; operand++) {
        int last = resume_named_job(sh, *operand, resume);
        status = last || resume == resume_in_foreground ? last : status;
    }
    return status;
}

int sh2c_builtin_fg(sh2c *sh, int argc, char **argv)
{
    return resume_jobs(sh, argc, argv, resume_in_foreground);
}

int sh2c_builtin_bg(sh2c *sh, int argc, char **argv)
{
    return resume_jobs(sh, argc, argv, resume_in_background);
}

/* Why stopping could leave the shell with nobody to continue it; or null. */
static const char *objection_to_suspending(const sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_SUSPEND_NEEDS_JOB_CONTROL) && !sh->process.controls_jobs)
        return "no job control";
    if (sh->options[SH2C_OPT_LOGIN_SHELL] || (sh->execute.interactive && getsid(0) == getpid()))
        return "this is a login shell";
    return sh->process.hosted ? "the process is not the shell's" : NULL;
}

int sh2c_builtin_suspend(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"f", "f:force", 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count > 0)
        return sh2c_usage_error(sh, argv[0], "no operand is expected");
    const char *objection = sh2c_getopt_saw(&options, 'f') ? NULL : objection_to_suspending(sh);
    if (objection)
        sh2c_error(sh, "cannot suspend: %s", objection);
    else if (!sh2c_suspend_shell(sh))
        sh2c_system_error(sh, "cannot suspend");
    else
        return 0;
    return 1;
}
