/* A script named on the command line: read, with its dialect settled and its sources found. */
#ifndef SH2C_CLI_INPUT_H
#define SH2C_CLI_INPUT_H

#include "src/analysis/sources.h"
#include "src/cli/arguments.h"
#include "src/codegen/codegen.h"

typedef struct sh2c_job {
    sh2c_sources sources;
    sh2c_request request;
} sh2c_job;

/* "-" is standard input. False after reporting why. Either way the job goes to sh2c_job_free. */
bool sh2c_job_load(sh2c_job *job, const sh2c_arguments *arguments, const char *path);
void sh2c_job_free(sh2c_job *job);

#endif
