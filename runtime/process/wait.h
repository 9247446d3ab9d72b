/* Waiting for children. A hosted shell asks only about its own, by their process IDs. */
#ifndef SH2C_PROCESS_WAIT_H
#define SH2C_PROCESS_WAIT_H

#include "runtime/process/job.h"

/* Notes what has become of the children, without waiting. Jobs that nobody owns may be freed. */
void sh2c_jobs_check(sh2c *sh);

/* Sleeps until a child may have changed, and checks. Returns a signal that should end the wait,
 * or 0. */
int sh2c_jobs_sleep(sh2c *sh);

/* At the shell's end: closes its descriptors, and gives the processes that were reading from it a
 * moment to finish, so that their output comes before whatever follows the shell. */
void sh2c_jobs_let_consumers_finish(sh2c *sh);

/* Waits until the job has ended, or has stopped under job control; or until a signal is to end
 * the shell. Traps wait too. */
void sh2c_job_await(sh2c *sh, sh2c_job *job);

/* The same for a job in the foreground, which then gives the terminal back. One that has stopped
 * joins the table under `text`; one that was killed is reported. */
void sh2c_job_await_foreground(sh2c *sh, sh2c_job *job, const char *text);

/* Afterwards: the job's status. Releases it, unless it has stopped. */
int sh2c_job_conclude(sh2c *sh, sh2c_job *job);

#endif
