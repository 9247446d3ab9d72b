/* Starting programs, without copying the address space. */
#ifndef SH2C_PROCESS_SPAWN_H
#define SH2C_PROCESS_SPAWN_H

#include "runtime/shell/shell.h"

typedef struct sh2c_program {
    const char *path;
    char *const *argv;
    char *const *envp;
    bool last; /* the command's site has SH2C_SITE_LAST */
} sh2c_program;

/* Runs the program with the script's descriptors, waits, and sets $?. Forks late if need be; a
 * subshell's last program takes its place instead, and SH2C_UNWIND_FORKED follows.
 *
 * `error` is 0, or the errno of a failed execve, which the caller reports or, for ENOEXEC, answers
 * with sh2c_run_forked. Any other failure is reported here. */
sh2c_flow sh2c_spawn(sh2c *sh, const sh2c_program *program, int *error);

/* `exec program`: SH2C_GO only with `error` set. A hosted shell runs the program and waits, then
 * unwinds as for `exit`, with the EXIT trap removed. */
sh2c_flow sh2c_replace_shell(sh2c *sh, const sh2c_program *program, int *error);

#endif
