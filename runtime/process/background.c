/* Commands that end in `&`. */
#include "runtime/execute/finish.h"
#include "runtime/io/redirect.h"
#include "runtime/process/child.h"
#include "runtime/process/report.h"

#include <unistd.h>

sh2c_flow sh2c_launch_enlist(sh2c *sh, const sh2c_launch *launch, const char *text)
{
    sh2c_job *job = launch->job;
    pid_t pid = job ? job->tasks[job->count - 1].pid : 0;
    if (!pid) {
        sh2c_job_release(sh, job);
        SH2C_TRY(sh2c_current_flow(sh));
        sh->core.status = 1;
        return SH2C_GO;
    }
    sh->core.status = 0;
    sh->process.last_background = pid;
    sh2c_job_enlist(sh, job, text);
    if (!sh->options[SH2C_OPT_CURASYNC])
        job->recency = 0;
    job->changed = true;
    sh2c_report_start(sh, job);
    return SH2C_GO;
}

static bool input_is_redirected(const sh2c *sh)
{
    for (size_t i = 0; i < sh->io.saved_count; i++) {
        if (sh->io.saved[i].fd == STDIN_FILENO)
            return true;
    }
    return false;
}

static bool deny_input(sh2c *sh)
{
    static const sh2c_redirect from_file = {.kind = SH2C_REDIRECT_READ, .fd = STDIN_FILENO};
    if (sh2c_has(sh, SH2C_F_BACKGROUND_KEEPS_INPUT) && input_is_redirected(sh))
        return true;
    return sh2c_redirect_to(sh, &from_file, "/dev/null");
}

static void start_in_background(sh2c *sh, const sh2c_block *block, sh2c_launch *launch)
{
    if (block->pipeline) {
        sh2c_channel *input = NULL;
        sh2c_start_stages(sh, block->pipeline, launch, launch->count, NULL, &input);
        return;
    }
    sh2c_subshell subshell = {
        .kind = SH2C_SUBSHELL_ASYNCHRONOUS, .launch = launch, .forks_at_once = true};
    sh2c_subshell_run(sh, &subshell, &block->body);
}

sh2c_flow sh2c_run_background(sh2c *sh, const sh2c_block *block)
{
    if (block->body.simple)
        SH2C_TRY(sh2c_command_begin(sh, &block->body.simple->site));
    sh->core.site = &block->site;
    SH2C_TRY(sh2c_own_process(sh));
    if (sh->process.hosted)
        sh2c_jobs_check(sh);
    sh2c_launch launch = sh2c_launch_background(sh, block->pipeline ? block->pipeline->count : 1);
    size_t mark = sh2c_fd_mark(sh);
    if (launch.grouped || deny_input(sh))
        start_in_background(sh, block, &launch);
    sh2c_fd_restore(sh, mark);
    SH2C_TRY(sh2c_launch_enlist(sh, &launch, block->site.text));
    return sh2c_poll_signals(sh);
}
