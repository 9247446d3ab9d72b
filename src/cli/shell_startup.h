/* What sh2c-sh does between its command line and its first command. */
#ifndef SH2C_CLI_SHELL_STARTUP_H
#define SH2C_CLI_SHELL_STARTUP_H

#include "src/cli/shell_line.h"

/* Reads the dialect's profile and start-up files. `program` is the shell's own name. */
sh2c_flow sh2c_shell_startup(sh2c *sh, const sh2c_shell_line *line, const char *program);

#endif
