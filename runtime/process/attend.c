/* Acting on the signals that have arrived. */
#include "runtime/io/fd.h"
#include "runtime/io/output.h"
#include "runtime/process/child.h"
#include "runtime/process/process.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/signals.h"

#include <errno.h>
#include <unistd.h>

int sh2c_pending_signal(const sh2c *sh)
{
    if (!(sh->core.attention & SH2C_ATTEND_SIGNAL) || !sh->process.signals)
        return 0;
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        if (sh2c_signal_is_pending(signal) && signal != SIGCHLD)
            return signal;
    }
    return 0;
}

bool sh2c_child_trap_is_due(const sh2c *sh)
{
    return sh2c_signal_is_pending(SIGCHLD) && sh2c_signal_is_trapped(sh, SIGCHLD);
}

int sh2c_fatal_signal(const sh2c *sh, int except)
{
    for (int signal = sh2c_pending_signal(sh); sh2c_is_signal(signal); signal++) {
        if (signal != except && sh2c_signal_is_pending(signal) && sh2c_signal_is_fatal(signal) &&
            !sh2c_trap_of_process(sh, signal))
            return signal;
    }
    return 0;
}

/* The signal stays pending until the subshells that run in this process have been left. */
static sh2c_flow succumb_to(sh2c *sh, int signal)
{
    int status = sh2c_signal_status(sh, signal);
    if (sh->process.unforked)
        return sh2c_stop(sh, SH2C_UNWIND_EXIT, status);
    sh2c_signal_take(signal);
    if (signal == SIGINT && sh->options[SH2C_OPT_INTERACTIVE] && !sh->process.forked) {
        if (sh2c_fd_is_terminal(sh, STDERR_FILENO))
            sh2c_write_message(sh, STDERR_FILENO, "\n", 1);
        return sh2c_stop(sh, SH2C_UNWIND_ABANDON, status);
    }
    sh->process.dying_of = signal;
    return sh2c_stop(sh, SH2C_UNWIND_EXIT, status);
}

sh2c_flow sh2c_heed_fatal_signal(sh2c *sh)
{
    int signal = sh2c_fatal_signal(sh, 0);
    return signal ? succumb_to(sh, signal) : SH2C_GO;
}

/* The trap is the parent's and waits for the subshell, which from now on needs a process for
 * signals to reach. One from the terminal would have reached it already. */
static sh2c_flow attend_in_unforked_subshell(sh2c *sh)
{
    if (sh2c_signal_came_from_terminal(SIGINT))
        return succumb_to(sh, SIGINT);
    if (sh2c_signal_came_from_terminal(SIGQUIT))
        return succumb_to(sh, SIGQUIT);
    if (sh2c_pending_signal(sh))
        return sh2c_fork_late(sh);
    if (sh->process.ahead && --sh->process.patience == 0)
        return sh2c_stop_running_ahead(sh);
    return SH2C_GO;
}

/* An action that is interrupted by its own signal finishes before it runs again. */
static bool must_defer_trap(const sh2c *sh, int signal)
{
    for (const sh2c_running_trap *trap = sh2c_current_trap(sh); trap; trap = trap->outer) {
        if (trap->depth == sh->process.depth && sh2c_is_signal(trap->condition) &&
            (trap->condition == signal || !sh2c_has(sh, SH2C_F_TRAPS_NEST)))
            return true;
    }
    return false;
}

static sh2c_flow run_child_trap(sh2c *sh)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    unsigned times = sh2c_has(sh, SH2C_F_CHILD_TRAP_FOR_EACH) && jobs->endings ? jobs->endings : 1;
    jobs->endings = 0;
    while (times-- > 0)
        SH2C_TRY(sh2c_run_trap(sh, SIGCHLD, NULL));
    return SH2C_GO;
}

static sh2c_flow run_arrived_traps(sh2c *sh)
{
    for (int signal = 1; sh->process.signals && signal < SH2C_SIGNAL_LIMIT; signal++) {
        if (!sh2c_signal_is_pending(signal) || must_defer_trap(sh, signal))
            continue;
        sh2c_signal_take(signal);
        sh2c_flow flow = signal == SIGCHLD ? run_child_trap(sh) : sh2c_run_trap(sh, signal, NULL);
        sh2c_attend(sh, SH2C_ATTEND_SIGNAL, true); /* for those that were deferred meanwhile */
        return flow;
    }
    return SH2C_GO;
}

/* If SIGCHLD has a trap, it stays pending for that. */
static void attend_to_children(sh2c *sh)
{
    if (!sh2c_signal_is_trapped(sh, SIGCHLD))
        sh2c_signal_take(SIGCHLD);
    else if (sh->process.unforked)
        return;
    sh2c_jobs_check(sh);
    if (sh->options[SH2C_OPT_NOTIFY] && sh->execute.interactive)
        sh2c_jobs_notify(sh);
}

sh2c_flow sh2c_attend_signals(sh2c *sh)
{
    if (sh->process.unforked && sh->process.subshell->killed_by)
        return sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
    while (sh->core.attention & SH2C_ATTEND_SIGNAL) {
        SH2C_TRY(sh2c_heed_fatal_signal(sh));
        if (sh2c_signal_is_pending(SIGCHLD))
            attend_to_children(sh);
        if (sh->process.unforked && (sh->process.ahead || sh2c_pending_signal(sh)))
            return attend_in_unforked_subshell(sh);
        sh2c_attend(sh, SH2C_ATTEND_SIGNAL, false);
        if (!sh->process.unforked)
            SH2C_TRY(run_arrived_traps(sh));
    }
    return SH2C_GO;
}

void sh2c_guard_writes(sh2c *sh)
{
    if (sh->process.writes_guarded)
        return;
    sh->process.writes_guarded = true;
    sh2c_signal_watch(sh, SIGPIPE);
    sh2c_signal_watch(sh, SIGXFSZ);
}

void sh2c_message_failed(sh2c *sh)
{
    int signal = errno == EPIPE ? SIGPIPE : errno == EFBIG ? SIGXFSZ : 0;
    if (signal && sh->process.unforked && sh2c_signal_take(signal))
        sh->process.subshell->killed_by = signal;
}

void sh2c_write_failed(sh2c *sh)
{
    /* There `echo` is a program, and only it dies. */
    if (sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE) && sh2c_signal_take(SIGPIPE)) {
        sh->process.last_death = SIGPIPE;
        errno = EPIPE;
        return;
    }
    sh2c_message_failed(sh);
    int fatal = sh2c_fatal_signal(sh, 0);
    if (fatal)
        succumb_to(sh, fatal);
    else if (sh->process.unforked && sh->process.subshell->killed_by)
        sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
}
