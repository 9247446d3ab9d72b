/* Coprocesses: background jobs that the script talks to through a pair of descriptors. */
#ifndef SH2C_PROCESS_COPROCESS_H
#define SH2C_PROCESS_COPROCESS_H

#include "runtime/process/job.h"

/* For a job that has ended: closes its descriptors and unsets its variables. */
void sh2c_coprocess_close(sh2c *sh, sh2c_job *job);

/* The same for each that has ended with nothing left to be read. */
void sh2c_coprocesses_tidy(sh2c *sh);

#endif
