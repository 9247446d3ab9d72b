/* The controlling terminal, which under job control goes to whichever job is in the foreground.
 * Without one, jobs still get process groups. */
#ifndef SH2C_PROCESS_TERMINAL_H
#define SH2C_PROCESS_TERMINAL_H

#include "runtime/process/job.h"

/* When job control starts. An interactive shell waits to be in the foreground, and takes a process
 * group of its own; closing gives the terminal back to the one it came from. */
void sh2c_terminal_open(sh2c *sh);
void sh2c_terminal_close(sh2c *sh);

/* Before a job comes to the foreground: notes the shell's modes, and puts the job's in force. The
 * terminal is then lent, if the shell had it. */
void sh2c_terminal_lend(sh2c *sh, const sh2c_job *job);

/* Passes a terminal that is lent to the group. Touches no memory. */
void sh2c_terminal_pass(const sh2c *sh, pid_t group);

/* The shell's modes come back too, unless the job exited by itself, as `stty` does. */
void sh2c_terminal_reclaim(sh2c *sh, sh2c_job *job);

/* Stops the shell until it is continued. False with errno set. */
bool sh2c_suspend_shell(sh2c *sh);

#endif
