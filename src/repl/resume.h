/* bash's auto_resume: a word typed alone brings back the stopped job that it names. */
#ifndef SH2C_REPL_RESUME_H
#define SH2C_REPL_RESUME_H

#include "runtime/shell/shell.h"

/* The number of the job that a whole line asks for, or 0. */
unsigned sh2c_job_to_resume(sh2c *sh, sh2c_span line);

#endif
