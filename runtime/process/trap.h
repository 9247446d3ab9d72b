/* Traps. A signal handler only takes a note and sets SH2C_ATTEND_SIGNAL; the action runs between
 * commands. A trap belongs to the subshell that set it, so entering one has nothing to reset. */
#ifndef SH2C_PROCESS_TRAP_H
#define SH2C_PROCESS_TRAP_H

#include "runtime/shell/shell.h"

/* A condition is EXIT, a signal's number, or one of those after the signals. */
enum {
    SH2C_TRAP_EXIT = 0,
    SH2C_SIGNAL_LIMIT = 65,
    SH2C_TRAP_DEBUG = SH2C_SIGNAL_LIMIT,
    SH2C_TRAP_ERR,
    SH2C_TRAP_RETURN,
    SH2C_TRAP_COUNT
};

sh2c_flow sh2c_attend_signals(sh2c *sh);

/* Call after every command, and after EINTR from a call that may block for long. Runs the traps
 * of pending signals, keeping $?. May fork late, or unwind because a signal ends the shell. */
static inline sh2c_flow sh2c_run_pending_traps(sh2c *sh)
{
    return sh->core.attention & SH2C_ATTEND_SIGNAL ? sh2c_attend_signals(sh) : SH2C_GO;
}

/* A signal other than SIGCHLD that waits to be acted on, or 0. */
int sh2c_pending_signal(const sh2c *sh);
bool sh2c_child_trap_is_due(const sh2c *sh);

/* A pending signal without a trap that ends the shell, or an interactive one's command; or 0.
 * `except` is a signal to overlook, or 0. */
int sh2c_fatal_signal(const sh2c *sh, int except);

/* Unwinds if there is one, and leaves traps for later. */
sh2c_flow sh2c_heed_fatal_signal(sh2c *sh);

/* A write may raise SIGPIPE or SIGXFSZ, which must end neither a host nor the parent of an unforked
 * subshell. Call the first before writing in such a place. Call the second after any write has
 * failed: it starts the unwinding that such a signal stands for, and keeps errno. The third is for
 * a writer that cannot unwind. */
void sh2c_guard_writes(sh2c *sh);
void sh2c_write_failed(sh2c *sh);
void sh2c_message_failed(sh2c *sh);

/* A signal's action in the innermost subshell that has a process; null for none. */
const char *sh2c_trap_of_process(const sh2c *sh, int signal);

static inline bool sh2c_signal_is_trapped(const sh2c *sh, int signal)
{
    const char *action = sh2c_trap_of_process(sh, signal);
    return action && *action;
}

/* Whether a trap may still have to run here, so that no program can take the shell's place. */
bool sh2c_traps_in_force(const sh2c *sh);

/* False when DEBUG, ERR or RETURN is certainly not set. */
static inline bool sh2c_may_trap(const sh2c *sh, int condition)
{
    return sh->process.command_traps & (1U << (condition - SH2C_TRAP_DEBUG));
}

/* False when a failure here certainly leads to neither the ERR trap nor the EXIT trap. */
static inline bool sh2c_failure_may_be_trapped(const sh2c *sh)
{
    return sh->process.traps && sh->execute.tested == 0;
}

/* Runs the action in force, unless it is running already. Keeps $?, the site and PIPESTATUS,
 * unless it unwinds. `status`, if not null, gets the action's own status, or 0. */
sh2c_flow sh2c_run_trap(sh2c *sh, int condition, int *status);

/* For the end of the shell: clears any unwinding and runs the EXIT trap, once. $? is then the
 * status to exit with. */
void sh2c_run_exit_trap(sh2c *sh);

/* Ends the shell or the subshell as `exit` does. The EXIT trap runs here, where it still sees the
 * locals and redirections in force. Always SH2C_STOP. */
sh2c_flow sh2c_exit_shell(sh2c *sh, int status);

/* The trap action being run, innermost first. */
typedef struct sh2c_running_trap {
    struct sh2c_running_trap *outer;
    int condition;
    int status;              /* $? before it, which a bare `exit` or `return` uses */
    unsigned depth;          /* of subshells, when it began */
    unsigned function_depth; /* likewise */
    const sh2c_site *site;   /* the command it interrupted: BASH_COMMAND */
} sh2c_running_trap;

/* Null outside a trap action. */
const sh2c_running_trap *sh2c_current_trap(const sh2c *sh);

/* Functions do not inherit DEBUG, ERR and RETURN, bar errtrace, functrace or their own trace
 * attribute. When process.command_traps is not 0, bracket the call with these two; the RETURN trap
 * runs between them. */
typedef struct sh2c_hidden_traps {
    struct sh2c_trap_text *actions[SH2C_TRAP_COUNT - SH2C_TRAP_DEBUG];
} sh2c_hidden_traps;

void sh2c_traps_hide(sh2c *sh, sh2c_hidden_traps *hidden, bool traced);
void sh2c_traps_reveal(sh2c *sh, sh2c_hidden_traps *hidden);

/* Null `action` restores the default, and "" ignores. The caller owns its process. */
void sh2c_trap_set(sh2c *sh, int condition, const char *action);

/* The action as `trap` lists it, which in a subshell is the parent's until a trap is set. */
const char *sh2c_trap_listed(const sh2c *sh, int condition);

/* On entry from a host, which has had its own handlers back meanwhile. */
void sh2c_traps_resume(sh2c *sh);

/* Forgets the actions that were running, after a jump out of them. */
void sh2c_traps_abandon(sh2c *sh);
void sh2c_traps_free(sh2c *sh);

#endif
