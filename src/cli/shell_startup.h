/* What sh2c-sh does between its command line and its first command. */
#ifndef SH2C_CLI_SHELL_STARTUP_H
#define SH2C_CLI_SHELL_STARTUP_H

#include "src/cli/shell_line.h"

/* Gives an interactive shell its prompts, and reads the dialect's profile and start-up files. */
sh2c_flow sh2c_shell_startup(sh2c *sh, const sh2c_shell_line *line);

#endif
