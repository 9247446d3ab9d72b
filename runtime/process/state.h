/* This module's part of the shell handle. */
#ifndef SH2C_PROCESS_STATE_H
#define SH2C_PROCESS_STATE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef struct sh2c_process_state {
    struct sh2c_subshell *subshell; /* the innermost, forked or not; null in the main shell */
    struct sh2c_subshell *ahead;    /* the innermost stage that runs ahead of its successors */
    unsigned depth;                 /* subshells around the running command: BASH_SUBSHELL */
    unsigned generation;            /* shell processes between the main one and this */
    unsigned patience;              /* commands that `ahead` may still run without forking */
    bool unforked;                  /* the innermost subshell has no process of its own yet */
    bool forked;                    /* this process is a child of the main shell */
    bool hosted;                    /* this process belongs to a program that embeds the shell */
    bool controls_jobs;             /* `set -m` is on, and was not just inherited by a subshell */
    bool outlives_last;             /* there is work left after a command marked SH2C_SITE_LAST */
    bool writes_guarded;            /* SIGPIPE has been seen to; see sh2c_guard_writes */
    pid_t last_background;          /* $!, or 0 */
    unsigned command_traps;         /* bits for those of DEBUG, ERR and RETURN that are set */
    int dying_of;                   /* the signal that is ending the shell, or 0 */
    int last_death;               /* the signal that ended the latest job in the foreground, or 0 */
    int host_umask;               /* one more than the umask to give back, or 0 */
    struct sh2c_signals *signals; /* null until needed, as are the next two */
    struct sh2c_traps *traps;
    struct sh2c_jobs *jobs;
} sh2c_process_state;

#endif
