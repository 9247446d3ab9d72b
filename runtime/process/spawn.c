#include "runtime/process/spawn.h"

#include "runtime/execute/program.h"
#include "runtime/io/inherit.h"
#include "runtime/io/input.h"
#include "runtime/process/child.h"
#include "runtime/process/signals.h"
#include "runtime/process/terminal.h"
#include "runtime/shell/error.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

/* What a child of vfork needs, and where it says why it failed. */
typedef struct spawn_order {
    const sh2c_program *program;
    const sh2c_launch *launch;
    sh2c_fd_plan plan;
    sh2c_signal_block block;
    volatile int error;
    volatile bool heard; /* stays false where vfork is only a fork, as under qemu */
} spawn_order;

static _Noreturn void become_program(const sh2c *sh, spawn_order *order)
{
    order->heard = true;
    sh2c_child_join_group(sh, order->launch);
    sh2c_signals_before_exec(sh, order->launch->grouped);
    if (sh2c_fd_plan_apply(&order->plan, false)) {
        sh2c_signals_unblock(&order->block);
        execve(order->program->path, order->program->argv, order->program->envp);
    }
    order->error = errno;
    _exit(sh2c_exec_failure_status(errno));
}

/* Kept apart, so that the child has no other function's frame to spoil. */
static __attribute__((noinline)) pid_t vfork_program(const sh2c *sh, spawn_order *order)
{
    pid_t pid = vfork();
    if (pid == 0)
        become_program(sh, order);
    return pid;
}

/* Why execve is likely to fail, or 0. */
static int foresee_exec_error(const char *path)
{
    if (faccessat(AT_FDCWD, path, X_OK, AT_EACCESS) != 0)
        return errno;
    int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0)
        return 0;
    char start[4] = {0};
    int error = read(fd, start, sizeof start) < 0 ? EACCES : ENOEXEC;
    close(fd);
    return memcmp(start, "#!", 2) == 0 || memcmp(start, "\177ELF", 4) == 0 ? 0 : error;
}

/* For a child that could not say why it failed: the likely reason, if its status bears that out. */
static int infer_exec_error(const char *path, pid_t pid)
{
    int error = foresee_exec_error(path);
    siginfo_t end = {0};
    while (error && waitid(P_PID, (id_t)pid, &end, WEXITED | WSTOPPED | WNOWAIT) < 0 &&
           errno == EINTR)
        continue;
    return end.si_code == CLD_EXITED && end.si_status == sh2c_exec_failure_status(error) ? error
                                                                                         : 0;
}

static pid_t vfork_patiently(sh2c *sh, spawn_order *order)
{
    for (unsigned pauses = 0;;) {
        sh2c_signals_block(sh, &order->block);
        pid_t pid = vfork_program(sh, order);
        int error = errno;
        sh2c_signals_unblock(&order->block);
        errno = error;
        if (pid >= 0 || !sh2c_child_may_retry(sh, &pauses))
            return pid;
    }
}

/* False with `*error` set; or after a report, with $? set and the shell perhaps unwinding. */
static bool start_program(sh2c *sh, const sh2c_program *program, sh2c_launch *launch,
                          unsigned index, int *error)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    spawn_order order = {.program = program, .launch = launch};
    sh2c_child_prepare(sh, launch);
    bool planned = sh2c_fd_plan_make(sh, &order.plan);
    pid_t pid = planned ? vfork_patiently(sh, &order) : -1;
    int failure = errno;
    sh2c_arena_release(&sh->scratch, mark);
    if (pid < 0) {
        sh2c_shell_error(sh, "%s: cannot start a process: %s", program->path, strerror(failure));
        sh->core.status = SH2C_CANNOT_RUN_STATUS;
        if (planned)
            sh2c_raise(sh, SH2C_FAULT_NO_PROCESS);
        return false;
    }
    *error = order.heard ? order.error : infer_exec_error(program->path, pid);
    if (*error == 0) {
        sh2c_child_record(sh, launch, index, pid);
        return true;
    }
    while (waitpid(pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    if (launch->grouped) {
        launch->job->group = pid;
        sh2c_terminal_reclaim(sh, launch->job);
    }
    return false;
}

/* The program is all that is left of an unforked subshell, and so can be its process. */
static sh2c_flow start_as_subshell(sh2c *sh, const sh2c_program *program, int *error)
{
    sh2c_subshell *subshell = sh->process.subshell;
    if (!start_program(sh, program, subshell->launch, subshell->index, error))
        return sh2c_current_flow(sh);
    subshell->started = true;
    sh->unwind = SH2C_UNWIND_FORKED;
    return SH2C_STOP;
}

static bool has_backlog(sh2c *sh, sh2c_channel *output)
{
    return output && (output->memory.bytes.size > 0 || output->drain >= 0 ||
                      sh2c_channel_real(sh, output) < 0);
}

static int exec_in_place(sh2c *sh, const sh2c_program *program)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_fd_plan plan;
    sh2c_input_sync(sh);
    if (!sh->process.forked)
        sh2c_terminal_close(sh);
    bool planned = sh2c_fd_plan_make(sh, &plan);
    if (planned && sh2c_fd_plan_apply(&plan, true)) {
        sh2c_signals_before_exec(sh, true);
        execve(program->path, program->argv, program->envp);
    }
    int error = errno;
    sh2c_signals_after_exec(sh);
    if (planned)
        sh2c_fd_plan_undo(&plan);
    if (sh->process.controls_jobs)
        sh2c_terminal_open(sh);
    sh2c_arena_release(&sh->scratch, mark);
    return error;
}

static void run_program_and_wait(sh2c *sh, const sh2c_program *program, int *error)
{
    sh2c_launch launch = sh2c_launch_foreground(sh, 1, NULL);
    if (!start_program(sh, program, &launch, 0, error)) {
        sh2c_job_release(sh, launch.job);
        return;
    }
    const char *text = sh->core.site->text;
    sh2c_job_await_foreground(sh, launch.job, text ? text : program->argv[0]);
    sh->core.status = sh2c_job_conclude(sh, launch.job);
}

static sh2c_flow give_way_to(sh2c *sh, const sh2c_program *program, int *error)
{
    if (sh->process.unforked) {
        SH2C_TRY(sh2c_fork_around(sh, sh->process.subshell));
        if (!has_backlog(sh, sh->process.subshell->output))
            return start_as_subshell(sh, program, error);
        SH2C_TRY(sh2c_fork_late(sh));
    }
    *error = exec_in_place(sh, program);
    return SH2C_GO;
}

sh2c_flow sh2c_spawn(sh2c *sh, const sh2c_program *program, int *error)
{
    *error = 0;
    if (program->last && sh2c_nothing_follows(sh))
        return give_way_to(sh, program, error);
    SH2C_TRY(sh2c_own_process(sh));
    run_program_and_wait(sh, program, error);
    return sh2c_current_flow(sh);
}

sh2c_flow sh2c_replace_shell(sh2c *sh, const sh2c_program *program, int *error)
{
    *error = 0;
    if (sh->process.hosted && !sh->process.subshell)
        run_program_and_wait(sh, program, error);
    else
        SH2C_TRY(give_way_to(sh, program, error));
    if (*error)
        return SH2C_GO;
    if (!sh->process.unforked)
        sh2c_trap_set(sh, SH2C_TRAP_EXIT, NULL);
    return sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
}
