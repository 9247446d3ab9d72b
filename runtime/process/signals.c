#include "runtime/process/signals.h"

#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

typedef enum signal_stance {
    STANCE_ORIGINAL,
    STANCE_DEFAULT,
    STANCE_IGNORED,
    STANCE_SHIELDED, /* ignored by the shell, but not by its children */
    STANCE_CAUGHT
} signal_stance;

typedef struct sh2c_signals {
    uint64_t known; /* these sets have a bit for each signal; this one, for those in `original` */
    uint64_t watched, detached, caught, shielded;
    unsigned char stance[SH2C_SIGNAL_LIMIT];
    struct sigaction original[SH2C_SIGNAL_LIMIT];
} sh2c_signals;

enum {
    ARRIVED_FROM_PROCESS = 1,
    ARRIVED_FROM_TERMINAL = 2
};

static volatile sig_atomic_t signals_arrived[SH2C_SIGNAL_LIMIT];
static sh2c *volatile signalled_shell;

static uint64_t signal_bit(int signal)
{
    return (uint64_t)1 << (signal - 1);
}

static void on_signal(int signal, siginfo_t *info, void *context)
{
    (void)context;
    bool typed = signal == SIGINT || signal == SIGQUIT;
    bool sent = info->si_code == SI_USER || info->si_code <= 0;
    signals_arrived[signal] = typed && !sent ? ARRIVED_FROM_TERMINAL : ARRIVED_FROM_PROCESS;
    if (signalled_shell)
        sh2c_attend(signalled_shell, SH2C_ATTEND_SIGNAL, true);
}

void sh2c_signal_note(sh2c *sh, int signal)
{
    signals_arrived[signal] = ARRIVED_FROM_TERMINAL;
    sh2c_attend(sh, SH2C_ATTEND_SIGNAL, true);
}

bool sh2c_signal_is_pending(int signal)
{
    return signals_arrived[signal] != 0;
}

bool sh2c_signal_came_from_terminal(int signal)
{
    return signals_arrived[signal] == ARRIVED_FROM_TERMINAL;
}

bool sh2c_signal_take(int signal)
{
    if (!signals_arrived[signal])
        return false;
    signals_arrived[signal] = 0;
    return true;
}

static bool stops_jobs(int signal)
{
    return signal == SIGTSTP || signal == SIGTTIN || signal == SIGTTOU;
}

bool sh2c_signal_is_fatal(int signal)
{
    return signal != SIGCHLD && signal != SIGCONT && signal != SIGURG && signal != SIGWINCH &&
           signal != SIGSTOP && !stops_jobs(signal);
}

static sh2c_signals *signal_state(sh2c *sh)
{
    if (!sh->process.signals)
        sh->process.signals = sh2c_alloc_zeroed(sizeof *sh->process.signals);
    return sh->process.signals;
}

bool sh2c_signal_was_ignored(sh2c *sh, int signal)
{
    sh2c_signals *signals = signal_state(sh);
    if (!(signals->known & signal_bit(signal))) {
        /* A number that libc keeps for itself fails here, and counts as having the default. */
        (void)sigaction(signal, NULL, &signals->original[signal]);
        signals->known |= signal_bit(signal);
    }
    return signals->original[signal].sa_handler == SIG_IGN;
}

bool sh2c_signal_is_caught(const sh2c *sh, int signal)
{
    return sh->process.signals && (sh->process.signals->caught & signal_bit(signal));
}

static bool is_interactive_process(const sh2c *sh)
{
    return sh->options[SH2C_OPT_INTERACTIVE] && !sh->process.forked;
}

static bool is_shielded_from(const sh2c *sh, int signal)
{
    if (is_interactive_process(sh))
        return signal == SIGTERM || signal == SIGQUIT ||
               (stops_jobs(signal) && sh->options[SH2C_OPT_MONITOR]);
    return signal == SIGQUIT && sh2c_has(sh, SH2C_F_QUIT_IGNORED) && !sh->process.forked &&
           !sh->process.hosted;
}

static signal_stance stance_wanted(sh2c *sh, int signal)
{
    const sh2c_signals *signals = signal_state(sh);
    const char *action = sh2c_trap_of_process(sh, signal);
    bool watched = signals->watched & signal_bit(signal);
    if (signal == SIGCHLD) {
        if (watched || (action && *action))
            return STANCE_CAUGHT;
        return sh2c_signal_was_ignored(sh, signal) ? STANCE_DEFAULT : STANCE_ORIGINAL;
    }
    if (action)
        return *action ? STANCE_CAUGHT : STANCE_IGNORED;
    if (signals->detached & signal_bit(signal))
        return STANCE_IGNORED;
    if (is_interactive_process(sh) && (signal == SIGINT || signal == SIGHUP))
        watched = true;
    else if (is_shielded_from(sh, signal))
        return sh2c_signal_was_ignored(sh, signal) ? STANCE_ORIGINAL : STANCE_SHIELDED;
    return watched && !sh2c_signal_was_ignored(sh, signal) ? STANCE_CAUGHT : STANCE_ORIGINAL;
}

/* Fails only for a signal that cannot be caught, which then keeps its default as it must. */
static void install_stance(const sh2c_signals *signals, int signal, signal_stance stance)
{
    struct sigaction action = {.sa_handler = stance == STANCE_DEFAULT ? SIG_DFL : SIG_IGN};
    if (stance == STANCE_ORIGINAL) {
        action = signals->original[signal];
    } else if (stance == STANCE_CAUGHT) {
        action.sa_sigaction = on_signal;
        action.sa_flags = SA_SIGINFO | (signal == SIGCHLD ? SA_RESTART : 0);
    }
    (void)sigaction(signal, &action, NULL);
}

void sh2c_signal_update(sh2c *sh, int signal)
{
    sh2c_signals *signals = signal_state(sh);
    signal_stance stance = stance_wanted(sh, signal);
    if (stance == signals->stance[signal])
        return;
    uint64_t bit = signal_bit(signal);
    (void)sh2c_signal_was_ignored(sh, signal);
    signalled_shell = sh;
    install_stance(signals, signal, stance);
    signals->stance[signal] = (unsigned char)stance;
    signals->caught = stance == STANCE_CAUGHT ? signals->caught | bit : signals->caught & ~bit;
    signals->shielded =
        stance == STANCE_SHIELDED ? signals->shielded | bit : signals->shielded & ~bit;
}

void sh2c_signals_update(sh2c *sh)
{
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++)
        sh2c_signal_update(sh, signal);
}

void sh2c_signal_watch(sh2c *sh, int signal)
{
    sh2c_signals *signals = signal_state(sh);
    if (signals->watched & signal_bit(signal))
        return;
    signals->watched |= signal_bit(signal);
    sh2c_signal_update(sh, signal);
}

void sh2c_signals_watch_fatal(sh2c *sh)
{
    static const int fatal[] = {SIGHUP,  SIGINT,  SIGPIPE, SIGALRM, SIGTERM,
                                SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGVTALRM};
    for (size_t i = 0; i < SH2C_COUNT(fatal); i++)
        sh2c_signal_watch(sh, fatal[i]);
}

void sh2c_signals_detach(sh2c *sh)
{
    signal_state(sh)->detached |= signal_bit(SIGINT) | signal_bit(SIGQUIT);
    sh2c_signal_update(sh, SIGINT);
    sh2c_signal_update(sh, SIGQUIT);
}

void sh2c_signal_claim(sh2c *sh, int signal)
{
    sh2c_signals *signals = signal_state(sh);
    signals->detached &= ~signal_bit(signal);
    if (sh->options[SH2C_OPT_INTERACTIVE] && sh2c_signal_was_ignored(sh, signal)) {
        /* An interactive shell may take back a signal that it was started ignoring. */
        signals->original[signal].sa_handler = SIG_DFL;
        if (signals->stance[signal] == STANCE_ORIGINAL)
            signals->stance[signal] = STANCE_IGNORED;
    }
    sh2c_signal_update(sh, signal);
}

void sh2c_signals_block(const sh2c *sh, sh2c_signal_block *block)
{
    const sh2c_signals *signals = sh->process.signals;
    sigset_t all;
    block->blocked = (sh->process.hosted || (signals && (signals->caught || signals->shielded))) &&
                     sigfillset(&all) == 0 && sigprocmask(SIG_BLOCK, &all, &block->previous) == 0;
}

void sh2c_signals_unblock(const sh2c_signal_block *block)
{
    if (block->blocked)
        (void)sigprocmask(SIG_SETMASK, &block->previous, NULL); /* the arguments are valid */
}

void sh2c_signals_before_child(sh2c *sh)
{
    if (!(signal_state(sh)->known & signal_bit(SIGCHLD)))
        sh2c_signal_update(sh, SIGCHLD);
}

static void forget_arrivals(void)
{
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++)
        signals_arrived[signal] = 0;
}

/* The host's handlers mean nothing in a child that will never return to it. */
static void drop_host_handlers(void)
{
    for (int number = 1; number < SH2C_SIGNAL_LIMIT; number++) {
        struct sigaction action;
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_IGN &&
            action.sa_handler != SIG_DFL && action.sa_sigaction != on_signal)
            (void)signal(number, SIG_DFL);
    }
}

void sh2c_signals_after_fork(sh2c *sh, bool own_job)
{
    sh2c_signals *signals = signal_state(sh);
    forget_arrivals();
    signals->watched = 0;
    sh->process.writes_guarded = false;
    if (sh->process.hosted)
        drop_host_handlers();
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        if (signals->original[signal].sa_handler != SIG_IGN)
            signals->original[signal] = (struct sigaction){.sa_handler = SIG_DFL};
        if (signals->stance[signal] == STANCE_SHIELDED && stops_jobs(signal) && !own_job)
            signals->detached |= signal_bit(signal);
        if (signals->stance[signal] != STANCE_ORIGINAL)
            sh2c_signal_update(sh, signal);
    }
}

void sh2c_signals_before_exec(const sh2c *sh, bool own_job)
{
    const sh2c_signals *signals = sh->process.signals;
    if (sh->process.hosted)
        drop_host_handlers();
    if (!signals)
        return;
    for (uint64_t left = signals->caught | signals->shielded; left; left &= left - 1) {
        int signal = __builtin_ctzll(left) + 1;
        if (own_job || !stops_jobs(signal) || signals->stance[signal] == STANCE_CAUGHT)
            install_stance(signals, signal, STANCE_DEFAULT);
    }
    const char *action = sh2c_trap_of_process(sh, SIGCHLD);
    if (action ? !*action : signals->original[SIGCHLD].sa_handler == SIG_IGN)
        install_stance(signals, SIGCHLD, STANCE_IGNORED);
}

void sh2c_signals_after_exec(const sh2c *sh)
{
    const sh2c_signals *signals = sh->process.signals;
    for (int signal = 1; signals && signal < SH2C_SIGNAL_LIMIT; signal++) {
        if (signals->known & signal_bit(signal))
            install_stance(signals, signal, signals->stance[signal]);
    }
}

void sh2c_signals_give_back(sh2c *sh)
{
    sh2c_signals *signals = sh->process.signals;
    if (!signals)
        return;
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        if (signals->stance[signal] != STANCE_ORIGINAL)
            install_stance(signals, signal, STANCE_ORIGINAL);
    }
    if (signalled_shell == sh) {
        signalled_shell = NULL;
        forget_arrivals();
    }
    free(signals);
    sh->process.signals = NULL;
    sh->process.writes_guarded = false;
}

void sh2c_die_of(int number)
{
    sigset_t only;
    if (signal(number, SIG_DFL) != SIG_ERR && sigemptyset(&only) == 0 &&
        sigaddset(&only, number) == 0 && sigprocmask(SIG_UNBLOCK, &only, NULL) == 0)
        (void)kill(getpid(), number);
}
