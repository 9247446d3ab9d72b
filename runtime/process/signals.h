/* What the process does when a signal arrives.
 *
 * The shell catches a signal for a trap, or for reasons of its own: to run the EXIT trap before it
 * dies, say. Each signal's disposition is worked out from all such reasons in one place, and what
 * it was at first is remembered, for children and for a host. Nothing is touched until there is a
 * reason to. */
#ifndef SH2C_PROCESS_SIGNALS_H
#define SH2C_PROCESS_SIGNALS_H

#include "runtime/process/trap.h"

#include <signal.h>

/* Call after a change in the reasons: for one signal, or for any. */
void sh2c_signal_update(sh2c *sh, int signal);
void sh2c_signals_update(sh2c *sh);

/* From now on the shell catches the signal unless it is ignored, and takes the default action by
 * itself. For SIGCHLD that is to note which children have ended. */
void sh2c_signal_watch(sh2c *sh, int signal);

/* Likewise for every signal that would end the process. */
void sh2c_signals_watch_fatal(sh2c *sh);

/* For a background command without job control: ignores SIGINT and SIGQUIT until a trap is set. */
void sh2c_signals_detach(sh2c *sh);

/* Call when a trap is set or reset, which overrides the above. */
void sh2c_signal_claim(sh2c *sh, int signal);

bool sh2c_signal_was_ignored(sh2c *sh, int signal);
bool sh2c_signal_is_caught(const sh2c *sh, int signal);
bool sh2c_signal_is_fatal(int signal);

/* Signals that have arrived and not been acted on. */
bool sh2c_signal_is_pending(int signal);
bool sh2c_signal_came_from_terminal(int signal);
bool sh2c_signal_take(int signal);
void sh2c_signal_note(sh2c *sh, int signal);

/* Blocks every signal, so that no handler runs in a new child or just before a sleep. */
typedef struct sh2c_signal_block {
    sigset_t previous;
    bool blocked;
} sh2c_signal_block;

void sh2c_signals_block(const sh2c *sh, sh2c_signal_block *block);
void sh2c_signals_unblock(const sh2c_signal_block *block);

/* Call before starting a child, whose status an ignored SIGCHLD would lose. */
void sh2c_signals_before_child(sh2c *sh);

/* In a forked shell: drops the parent's reasons. One that is no job of its own goes on ignoring
 * the signals that stop a job. */
void sh2c_signals_after_fork(sh2c *sh, bool own_job);

/* Sets what a program is to start with, touching no memory. sh2c_signals_after_exec undoes it. */
void sh2c_signals_before_exec(const sh2c *sh, bool own_job);
void sh2c_signals_after_exec(const sh2c *sh);

/* Puts every disposition back as it was, and frees the state. */
void sh2c_signals_give_back(sh2c *sh);

/* Takes the signal's default action. */
void sh2c_die_of(int number);

#endif
