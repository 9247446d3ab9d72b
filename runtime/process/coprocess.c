#include "runtime/process/coprocess.h"

#include "runtime/execute/finish.h"
#include "runtime/expand/expand.h"
#include "runtime/io/channel.h"
#include "runtime/process/child.h"
#include "runtime/variables/variables.h"

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct sh2c_coprocess {
    sh2c_variable *fds_variable, *pid_variable;
    int fds[2];
    pid_t pid;
} sh2c_coprocess;

/* Null if the script has since put the descriptor to another use. */
static const sh2c_channel *coprocess_end(sh2c *sh, const sh2c_job *job, int which)
{
    int fd = job->coprocess->fds[which];
    const sh2c_channel *channel = fd < 0 ? NULL : sh2c_fd_channel(sh, fd);
    return channel && channel->coprocess == job->coprocess->pid ? channel : NULL;
}

void sh2c_coprocess_close(sh2c *sh, sh2c_job *job)
{
    sh2c_coprocess *coprocess = job->coprocess;
    for (int which = 0; which < 2; which++) {
        if (coprocess_end(sh, job, which))
            sh2c_fd_set(sh, coprocess->fds[which], sh2c_channel_new(sh, SH2C_CHANNEL_CLOSED));
    }
    sh2c_value *pid = sh2c_var_get(sh, coprocess->pid_variable);
    if (pid && sh2c_value_as_int(pid) && pid->number == coprocess->pid) {
        sh2c_var_unset(sh, coprocess->fds_variable);
        sh2c_var_unset(sh, coprocess->pid_variable);
    }
    free(coprocess);
    job->coprocess = NULL;
    if (sh->process.jobs->coprocesses > 0)
        sh->process.jobs->coprocesses--;
}

void sh2c_coprocesses_tidy(sh2c *sh)
{
    const sh2c_jobs *jobs = sh->process.jobs;
    for (size_t i = 0; i < jobs->count; i++) {
        sh2c_job *job = jobs->table[i];
        if (!job->coprocess || sh2c_job_state_of(job) != SH2C_JOB_DONE)
            continue;
        const sh2c_channel *reader = coprocess_end(sh, job, 0);
        struct pollfd watch = {reader ? reader->real : -1, POLLIN, 0};
        if (poll(&watch, 1, 0) >= 0 && !(watch.revents & POLLIN))
            sh2c_coprocess_close(sh, job);
    }
}

/* Gives the script its ends of the pipes, and takes over the references to them. */
static void publish_coprocess(sh2c *sh, sh2c_job *job, const char *name, sh2c_channel *ends[2])
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_coprocess *coprocess = job->coprocess = sh2c_alloc(sizeof *coprocess);
    coprocess->pid = job->tasks->pid;
    coprocess->fds_variable = sh2c_variable_named(sh, name);
    coprocess->pid_variable =
        sh2c_variable_named(sh, sh2c_arena_format(&sh->scratch, "%s_PID", name));
    sh->process.jobs->coprocesses++;
    sh2c_array *fds = sh2c_array_new(false);
    for (int which = 0; which < 2; which++) {
        int fd = coprocess->fds[which] = sh2c_fd_unused_high(sh);
        ends[which]->coprocess = coprocess->pid;
        if (fd >= 0)
            sh2c_fd_set(sh, fd, ends[which]);
        else
            sh2c_channel_drop(sh, ends[which]);
        sh2c_value_set_int(sh2c_array_push(fds), fd);
    }
    sh2c_var_set_array(sh, coprocess->fds_variable, fds);
    sh2c_var_set_int(sh, coprocess->pid_variable, coprocess->pid);
    sh2c_arena_release(&sh->scratch, mark);
}

static sh2c_flow start_coprocess(sh2c *sh, const sh2c_block *block, const char *name)
{
    sh2c_launch launch = sh2c_launch_background(sh, 1);
    sh2c_subshell subshell = {
        .kind = SH2C_SUBSHELL_ASYNCHRONOUS, .launch = &launch, .forks_at_once = true};
    size_t mark = sh2c_fd_mark(sh);
    sh2c_channel *ends[2];
    ends[0] = sh2c_check_name(sh, name) ? sh2c_child_pipe(sh, STDOUT_FILENO) : NULL;
    ends[1] = ends[0] ? sh2c_child_pipe(sh, STDIN_FILENO) : NULL;
    if (ends[1])
        sh2c_subshell_run(sh, &subshell, &block->body);
    if (ends[1] && subshell.started) {
        sh2c_channel_keep(ends[0]);
        sh2c_channel_keep(ends[1]);
        publish_coprocess(sh, launch.job, name, ends);
    }
    sh2c_fd_restore(sh, mark);
    SH2C_TRY(sh2c_launch_enlist(sh, &launch, block->site.text));
    return sh2c_command_done(sh, &block->site);
}

sh2c_flow sh2c_run_coprocess(sh2c *sh, const sh2c_block *block)
{
    sh->core.site = &block->site;
    SH2C_TRY(sh2c_own_process(sh));
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span name = sh2c_span_of("COPROC");
    sh2c_flow flow =
        block->name ? sh2c_expand_string(sh, block->name, SH2C_AS_WORD, &name) : SH2C_GO;
    if (flow == SH2C_GO)
        flow = start_coprocess(sh, block, name.bytes);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}
