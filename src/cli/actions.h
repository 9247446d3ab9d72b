/* What sh2c can do with a script. */
#ifndef SH2C_CLI_ACTIONS_H
#define SH2C_CLI_ACTIONS_H

#include "src/cli/arguments.h"

/* Writes the executable, the C or the report that was asked for. False after reporting why not. */
bool sh2c_produce(const sh2c_arguments *arguments);

/* Checks every script, even after one has failed. */
bool sh2c_check_scripts(const sh2c_arguments *arguments);

/* Compiles the script into memory, runs it, and gives its status. */
int sh2c_run_in_memory(const sh2c_arguments *arguments);

#endif
