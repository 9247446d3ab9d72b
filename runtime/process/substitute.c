/* Command and process substitution. */
#include "runtime/io/capture.h"
#include "runtime/io/input.h"
#include "runtime/io/output.h"
#include "runtime/io/redirect.h"
#include "runtime/process/child.h"
#include "runtime/process/signals.h"
#include "runtime/shell/error.h"

#include <unistd.h>

enum {
    FILE_COPY_ROOM = 16384
};

static bool only_names_a_file(const sh2c *sh, const sh2c_simple *simple)
{
    return simple && simple->word_count == 0 && simple->assignment_count == 0 &&
           simple->redirect_count == 1 && simple->redirects->kind == SH2C_REDIRECT_READ &&
           simple->redirects->fd == STDIN_FILENO && !simple->redirects->variable &&
           sh2c_has(sh, SH2C_F_SUBSTITUTES_FILE);
}

static sh2c_flow copy_input_to_output(sh2c *sh)
{
    sh2c_input_request request = {.fd = STDIN_FILENO, .delimiter = -1, .most = FILE_COPY_ROOM};
    for (;;) {
        sh2c_span piece;
        sh2c_input_result result = sh2c_input_take(sh, &request, &piece);
        SH2C_TRY(sh2c_current_flow(sh));
        if (result == SH2C_INPUT_SIGNAL)
            SH2C_TRY(sh2c_run_pending_traps(sh));
        else if (result != SH2C_INPUT_DATA ||
                 !sh2c_write_fd(sh, STDOUT_FILENO, piece.bytes, piece.size))
            return sh2c_current_flow(sh);
    }
}

static sh2c_flow run_substituted_commands(sh2c *sh, const void *arg)
{
    const sh2c_body *body = arg;
    if (sh->options[SH2C_OPT_ERREXIT] && !sh->options[SH2C_OPT_INHERIT_ERREXIT])
        sh2c_set_option(sh, SH2C_OPT_ERREXIT, false);
    if (!only_names_a_file(sh, body->simple))
        return body->run(sh, body->arg);
    if (!sh2c_redirect_all(sh, body->simple->redirects, 1))
        return sh->unwind ? SH2C_STOP : sh2c_stop(sh, SH2C_UNWIND_EXIT, 1);
    sh->core.status = 0;
    return copy_input_to_output(sh);
}

static void add_without_nuls(sh2c *sh, sh2c_buffer *text, const char *bytes, size_t size)
{
    const char *nul = size > 0 ? memchr(bytes, '\0', size) : NULL;
    if (nul && sh2c_has(sh, SH2C_F_WARNS_OF_NUL))
        sh2c_shell_error(sh, "warning: command substitution: ignored null byte in input");
    for (; nul; nul = memchr(bytes, '\0', size)) {
        sh2c_buffer_add(text, bytes, (size_t)(nul - bytes));
        size -= (size_t)(nul + 1 - bytes);
        bytes = nul + 1;
    }
    sh2c_buffer_add(text, bytes, size);
}

/* Whether the shell takes an interrupt that has ended a substitution as meant for itself. */
static bool shares_interrupts(const sh2c *sh)
{
    return sh2c_signal_is_caught(sh, SIGINT) &&
           (sh2c_has(sh, SH2C_F_INTERRUPT_AWAITS_CHILD) ||
            (sh->options[SH2C_OPT_INTERACTIVE] && !sh->process.forked));
}

sh2c_flow sh2c_capture_whole(sh2c *sh, const sh2c_body *body, sh2c_buffer *text, int *status)
{
    int status_before = sh->core.status;
    size_t fd_mark = sh2c_fd_mark(sh);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_channel *capture = sh2c_channel_new(sh, SH2C_CHANNEL_CAPTURE);
    sh2c_fd_push(sh, STDOUT_FILENO, sh2c_channel_keep(capture));

    sh2c_launch launch = {.count = 1};
    sh2c_subshell subshell = {.kind = SH2C_SUBSHELL_SUBSTITUTION, .launch = &launch};
    sh->execute.trace_depth++;
    sh2c_flow flow =
        sh2c_subshell_run(sh, &subshell, &(sh2c_body){run_substituted_commands, body, NULL});
    sh->execute.trace_depth--;
    sh2c_fd_restore(sh, fd_mark);
    sh2c_arena_release(&sh->scratch, mark);

    *status = sh->core.status;
    if (!flow && capture->drain >= 0)
        sh2c_capture_finish(sh, capture);
    if (subshell.started) {
        sh2c_job_await(sh, launch.job);
        *status = sh2c_job_outcome(launch.job)->status;
        if (launch.job->tasks->signal == SIGINT && shares_interrupts(sh))
            sh2c_signal_note(sh, SIGINT);
    }
    sh2c_job_release(sh, launch.job);
    if (!flow) {
        add_without_nuls(sh, text, capture->memory.bytes.bytes, capture->memory.bytes.size);
        sh->core.status = status_before;
        flow = sh2c_heed_fatal_signal(sh);
    }
    sh2c_channel_drop(sh, capture);
    return flow;
}

sh2c_flow sh2c_capture(sh2c *sh, const sh2c_body *body, sh2c_buffer *text, int *status)
{
    size_t start = text->size;
    SH2C_TRY(sh2c_capture_whole(sh, body, text, status));
    while (text->size > start && text->bytes[text->size - 1] == '\n')
        text->size--;
    return SH2C_GO;
}

sh2c_channel *sh2c_start_piped_process(sh2c *sh, const sh2c_body *body, bool to_process)
{
    if (sh2c_own_process(sh))
        return NULL;
    size_t mark = sh2c_fd_mark(sh);
    sh2c_channel *kept = sh2c_child_pipe(sh, to_process ? STDIN_FILENO : STDOUT_FILENO);
    if (!kept)
        return NULL;
    int status = sh->core.status;
    sh2c_launch launch = {.count = 1, .background = true};
    sh2c_subshell subshell = {
        .kind = SH2C_SUBSHELL_SUBSTITUTION, .launch = &launch, .forks_at_once = true};
    if (sh2c_subshell_run(sh, &subshell, body) == SH2C_GO)
        sh->core.status = status;
    kept = subshell.started ? sh2c_channel_keep(kept) : NULL;
    sh2c_fd_restore(sh, mark);
    if (kept && sh2c_has(sh, SH2C_F_PROCESS_SETS_LAST_PID))
        sh->process.last_background = launch.job->tasks->pid;
    if (kept)
        launch.job->consumes = to_process;
    if (kept && !to_process)
        sh2c_input_opened(sh, kept->real);
    sh2c_job_release(sh, launch.job);
    return kept;
}

sh2c_flow sh2c_substitute_process(sh2c *sh, const sh2c_body *body, bool to_process,
                                  sh2c_buffer *path)
{
    sh2c_channel *channel = sh2c_start_piped_process(sh, body, to_process);
    if (!channel)
        return sh->unwind ? SH2C_STOP : sh2c_raise(sh, SH2C_FAULT_RESOURCE);
    int fd = sh2c_fd_unused_high(sh);
    if (fd < 0) {
        sh2c_channel_drop(sh, channel);
        return sh2c_fail(sh, SH2C_FAULT_RESOURCE, "no descriptor for a process substitution");
    }
    sh2c_fd_push(sh, fd, channel);
    sh->io.saved[sh->io.saved_count - 1].transient = true;
    sh2c_buffer_format(path, "/dev/fd/%d", fd);
    return SH2C_GO;
}
