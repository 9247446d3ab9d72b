/* Pipelines.
 *
 * The stages start in order, each as a subshell that forks late. One that ends without forking
 * leaves its output in memory for the next. One that would have to wait, that writes more than a
 * pipe holds, or that just goes on for long, forks; what it has written then goes into a real pipe,
 * and the next stage starts beside it. So the result is always one that real processes could have
 * given. */
#include "runtime/execute/finish.h"
#include "runtime/io/capture.h"
#include "runtime/io/input.h"
#include "runtime/process/child.h"
#include "runtime/process/trap.h"

#include <unistd.h>

/* What the stage after this one reads. Takes over the reference to `output`. */
static sh2c_channel *output_as_input(sh2c *sh, sh2c_channel *output, bool started)
{
    if (started) {
        sh2c_channel *reader = sh2c_capture_take_pipe(sh, output);
        sh2c_channel_drop(sh, output);
        sh2c_input_opened(sh, reader->real);
        return reader;
    }
    if (output->drain >= 0)
        sh2c_capture_finish(sh, output);
    output->kind = SH2C_CHANNEL_TEXT;
    return output;
}

static sh2c_flow start_stage(sh2c *sh, const sh2c_body *body, sh2c_subshell *stage,
                             sh2c_channel **input)
{
    size_t mark = sh2c_fd_mark(sh);
    if (*input)
        sh2c_fd_push(sh, STDIN_FILENO, *input);
    stage->input = *input;
    *input = NULL;
    if (stage->index + 1 < stage->launch->count) {
        stage->output = sh2c_channel_new(sh, SH2C_CHANNEL_CAPTURE);
        stage->output->bounded = true;
        sh2c_fd_push(sh, STDOUT_FILENO, sh2c_channel_keep(stage->output));
    }
    sh2c_flow flow = sh2c_subshell_run(sh, stage, body);
    sh2c_fd_restore(sh, mark);
    if (flow)
        sh2c_channel_drop(sh, stage->output);
    else if (stage->output)
        *input = output_as_input(sh, stage->output, stage->started);
    return flow;
}

sh2c_flow sh2c_start_stages(sh2c *sh, const sh2c_pipeline *pipeline, sh2c_launch *launch,
                            unsigned end, int *statuses, sh2c_channel **input)
{
    int status = sh->core.status;
    for (unsigned i = 0; i < end; i++) {
        sh2c_subshell stage = {.kind = SH2C_SUBSHELL_STAGE,
                               .launch = launch,
                               .index = i,
                               .forks_at_once = launch->grouped || launch->background};
        SH2C_TRY(start_stage(sh, &pipeline->stages[i], &stage, input));
        if (statuses)
            statuses[i] = sh->core.status;
        sh->core.status = status;
    }
    return SH2C_GO;
}

/* Under lastpipe. */
static sh2c_flow run_stage_in_shell(sh2c *sh, const sh2c_body *body, sh2c_channel *input)
{
    size_t mark = sh2c_fd_mark(sh);
    bool outlives_last = sh->process.outlives_last;
    sh2c_fd_push(sh, STDIN_FILENO, input);
    sh->process.outlives_last = true;
    sh2c_flow flow = body->run(sh, body->arg);
    sh->process.outlives_last = outlives_last;
    sh2c_fd_restore(sh, mark);
    return flow;
}

/* The DEBUG trap runs here for each simple stage, before any starts. */
static sh2c_flow announce_stages(sh2c *sh, const sh2c_pipeline *pipeline, unsigned end)
{
    for (unsigned i = 0; i < end; i++) {
        const sh2c_simple *simple = pipeline->stages[i].simple;
        if (simple)
            SH2C_TRY(sh2c_command_begin(sh, &simple->site));
    }
    return SH2C_GO;
}

static void collect_statuses(sh2c *sh, sh2c_job *job, const char *text, int *statuses)
{
    sh2c_job_await_foreground(sh, job, text);
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].pid)
            statuses[i] = job->tasks[i].status;
    }
    (void)sh2c_job_conclude(sh, job);
}

static int pipeline_status(const int *statuses, unsigned count, bool pipefail)
{
    while (pipefail && count > 1 && statuses[count - 1] == 0)
        count--;
    return statuses[count - 1];
}

static sh2c_flow run_stages(sh2c *sh, const sh2c_pipeline *pipeline, int *statuses)
{
    sh2c_launch launch = sh2c_launch_foreground(sh, pipeline->count, &pipeline->site);
    bool pipefail = sh->options[SH2C_OPT_PIPEFAIL];
    bool keeps_last = sh->options[SH2C_OPT_LASTPIPE] && !launch.grouped;
    unsigned end = pipeline->count - keeps_last;
    launch.last &= !keeps_last;
    if (sh->core.attention & SH2C_ATTEND_DEBUG)
        SH2C_TRY(announce_stages(sh, pipeline, end));
    sh->core.site = &pipeline->site;

    sh2c_channel *input = NULL;
    sh2c_flow flow = sh2c_start_stages(sh, pipeline, &launch, end, statuses, &input);
    if (!flow && keeps_last) {
        flow = run_stage_in_shell(sh, &pipeline->stages[end], input);
        statuses[end] = sh->core.status;
    }
    if (flow) {
        sh2c_job_release(sh, launch.job);
        return SH2C_STOP;
    }
    if (launch.job)
        collect_statuses(sh, launch.job, pipeline->site.text, statuses);
    sh2c_set_pipe_status(sh, statuses, pipeline->count);
    sh->core.status = pipeline_status(statuses, pipeline->count, pipefail);
    return SH2C_GO;
}

sh2c_flow sh2c_run_pipeline(sh2c *sh, const sh2c_pipeline *pipeline)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    int *statuses = sh2c_arena_alloc(&sh->scratch, pipeline->count * sizeof *statuses);
    sh2c_flow flow = run_stages(sh, pipeline, statuses);
    sh2c_arena_release(&sh->scratch, mark);
    const sh2c_simple *last = pipeline->stages[pipeline->count - 1].simple;
    if (flow == SH2C_GO && sh->core.status != 0 && last)
        sh->core.site = sh2c_site_of_failure(sh, &pipeline->site, &last->site);
    return flow ? flow : sh2c_pipeline_done(sh, &pipeline->site);
}
