/* Telling the user about jobs, in each dialect's layout. */
#ifndef SH2C_PROCESS_REPORT_H
#define SH2C_PROCESS_REPORT_H

#include "runtime/process/job.h"

/* '+' for the current job, '-' for the previous one, else a space. */
char sh2c_job_mark(sh2c *sh, const sh2c_job *job);

/* Appends the job's line in `jobs`. */
void sh2c_job_describe(sh2c *sh, sh2c_buffer *out, const sh2c_job *job, bool with_pids);

/* Call once jobs have been described and their `changed` cleared: retires those that are done. */
void sh2c_jobs_retire_reported(sh2c *sh);

/* These write to standard error, where the shell's state calls for it. */
void sh2c_report_start(sh2c *sh, const sh2c_job *job);
void sh2c_report_stop(sh2c *sh, sh2c_job *job);
void sh2c_report_death(sh2c *sh, const sh2c_job *job, const char *text);

#endif
