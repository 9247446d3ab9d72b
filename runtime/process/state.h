/* This module's part of the shell handle. */
#ifndef SH2C_PROCESS_STATE_H
#define SH2C_PROCESS_STATE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef struct sh2c_process_state {
    struct sh2c_subshell *subshell; /* the innermost, forked or not; null in the main shell */
    unsigned depth;                 /* subshells around the running command: BASH_SUBSHELL */
    bool unforked;                  /* the innermost subshell has no process of its own yet */
    bool forked;                    /* this process is a child of the main shell */
    bool hosted;                    /* this process belongs to a program that embeds the shell */
    pid_t last_background;          /* $!, or 0 */
    unsigned command_traps;         /* bits for those of DEBUG, ERR and RETURN that are set */
    int host_umask;                 /* one more than the umask to give back, or 0 */
    struct sh2c_traps *traps;       /* null until needed, as is the next */
    struct sh2c_jobs *jobs;
} sh2c_process_state;

#endif
