#include "runtime/process/process.h"

#include "runtime/io/capture.h"
#include "runtime/io/inherit.h"
#include "runtime/io/input.h"
#include "runtime/io/kernel.h"
#include "runtime/io/output.h"
#include "runtime/process/child.h"
#include "runtime/process/signals.h"
#include "runtime/process/terminal.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void close_sink(sh2c *sh)
{
    sh2c_channel_drop(sh, sh->io.sink_channel);
    sh->io.sink_channel = NULL;
}

void sh2c_process_set_sink(sh2c *sh, sh2c_sink *sink, void *data)
{
    if (!sink)
        close_sink(sh);
    sh->io.sink = sink;
    sh->io.sink_data = data;
}

void sh2c_process_enter(sh2c *sh)
{
    if (sh->io.sink) {
        if (!sh->io.sink_channel)
            sh->io.sink_channel = sh2c_channel_new(sh, SH2C_CHANNEL_CAPTURE);
        sh2c_fd_preset(sh, STDOUT_FILENO, sh2c_channel_keep(sh->io.sink_channel));
    }
    if (sh->process.hosted && sh->process.traps)
        sh2c_traps_resume(sh);
}

/* The pipe stays while there are jobs that may write to it, for the next entry to drain. */
static void drain_sink(sh2c *sh)
{
    sh2c_channel *sink = sh->io.sink_channel;
    if (!sink || sink->drain < 0)
        return;
    sh2c_capture_catch_up(sh, sink);
    if (!sh->process.jobs || !sh->process.jobs->live)
        close_sink(sh);
}

static void give_back_to_host(sh2c *sh)
{
    sh2c_fd_reset(sh);
    sh2c_jobs_check(sh);
    drain_sink(sh);
    sh2c_signals_give_back(sh);
    if (sh->process.host_umask)
        umask((mode_t)(sh->process.host_umask - 1));
    sh->process.host_umask = sh->process.dying_of = 0;
}

void sh2c_process_leave(sh2c *sh)
{
    sh2c_input_sync(sh);
    sh2c_terminal_close(sh);
    if (sh->process.hosted) {
        give_back_to_host(sh);
        return;
    }
    bool hangs_up = sh->options[SH2C_OPT_HUPONEXIT] && sh->options[SH2C_OPT_LOGIN_SHELL];
    if (sh->options[SH2C_OPT_INTERACTIVE] && (hangs_up || sh->process.dying_of == SIGHUP))
        sh2c_jobs_hang_up(sh);
    if (sh->process.dying_of)
        sh2c_die_of(sh->process.dying_of);
    sh2c_jobs_let_consumers_finish(sh);
}

void sh2c_process_recover(sh2c *sh, const char *message)
{
    sh2c_process_state *process = &sh->process;
    process->subshell = process->ahead = NULL;
    process->depth = 0;
    process->unforked = process->outlives_last = false;
    process->controls_jobs = sh->options[SH2C_OPT_MONITOR];
    sh->io.out.size = 0;
    sh2c_fd_restore(sh, 0);
    sh2c_write_message(sh, STDERR_FILENO, message, strlen(message));
    if (process->forked)
        _exit(sh->core.status);
    sh2c_traps_abandon(sh);
}

void sh2c_process_options_changed(sh2c *sh)
{
    bool monitors = sh->options[SH2C_OPT_MONITOR];
    sh->process.controls_jobs = monitors;
    if (sh->process.subshell)
        return;
    if (monitors)
        sh2c_terminal_open(sh);
    else
        sh2c_terminal_close(sh);
    if (sh->options[SH2C_OPT_INTERACTIVE] || sh->process.signals)
        sh2c_signals_update(sh);
}

bool sh2c_process_hand_over(sh2c *sh)
{
    sh2c_fd_plan plan;
    sh2c_input_sync(sh);
    sh2c_terminal_close(sh);
    if (!sh2c_fd_plan_make(sh, &plan) || !sh2c_fd_plan_apply(&plan, false))
        return false;
    for (size_t i = 0; i < plan.count; i++)
        sh2c_real_close(&plan.moves[i].backup);
    sh2c_fd_close_sources(sh);
    sh2c_signals_before_exec(sh, true);
    return true;
}

void sh2c_process_free(sh2c *sh)
{
    sh2c_terminal_close(sh);
    sh2c_jobs_check(sh);
    sh2c_jobs_free(sh);
    sh2c_signals_give_back(sh);
    sh2c_traps_free(sh);
    sh->process.hosted = true; /* what came with the process stays open */
    sh2c_fd_reset(sh);
    close_sink(sh);
    sh2c_channels_free(sh);
    sh2c_input_free(sh);
    sh2c_buffer_free(&sh->io.out);
    free(sh->io.table);
    free(sh->io.saved);
    sh->io = (sh2c_io_state){0};
}
