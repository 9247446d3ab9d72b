/* The shell's hold on its process: what the entry points of the library call. */
#ifndef SH2C_PROCESS_PROCESS_H
#define SH2C_PROCESS_PROCESS_H

#include "runtime/shell/shell.h"

/* Bracket the outermost entry into the library. Set process.hosted first when the process is not
 * the shell's to keep: leaving then gives back its descriptors, signal handlers and umask.
 * Otherwise leaving, which follows the EXIT trap, dies of the signal that ended the shell, if any.
 */
void sh2c_process_enter(sh2c *sh);
void sh2c_process_leave(sh2c *sh);

/* After the jump for lack of memory: forgets the subshells and redirections that were jumped out
 * of, and then writes the message. A forked child exits here with $?. */
void sh2c_process_recover(sh2c *sh, const char *message);

/* Call when the interactive or monitor option has changed, or starts on. */
void sh2c_process_options_changed(sh2c *sh);

/* In a child about to become a new shell, for a script without #!: leaves the process as execve
 * would, with real descriptors and no signal handlers. False with errno set. */
bool sh2c_process_hand_over(sh2c *sh);

/* Sends standard output, of builtins and children alike, to `sink` from the next entry on. */
void sh2c_process_set_sink(sh2c *sh, sh2c_sink *sink, void *data);

/* Frees the io and process members of the handle. */
void sh2c_process_free(sh2c *sh);

/* Before a prompt: reports jobs that have ended or stopped. */
void sh2c_jobs_notify(sh2c *sh);

/* For `exit` in an interactive shell: true, after a warning, if stopped jobs should keep the shell
 * from leaving. Asking twice in a row gives false. */
bool sh2c_jobs_object_to_exit(sh2c *sh);

/* The number of jobs, for a prompt. */
size_t sh2c_jobs_count(const sh2c *sh);

#endif
