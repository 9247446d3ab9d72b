/* The shell as a program: all of sh2c-sh, and what sh2c does when it is given no script. */
#ifndef SH2C_CLI_SHELL_H
#define SH2C_CLI_SHELL_H

/* Takes the command line of sh, bash or yash, and returns the status to exit with. */
int sh2c_shell_main(int argc, char **argv);

#endif
