/* The one mechanism behind every kind of subshell, and the making of children.
 *
 * A subshell starts in the shell's process. If it comes to need one of its own, the child carries
 * on from that very point and exits at the subshell's end; the parent unwinds to where the subshell
 * began and finds the child in the launch's job. What it does then, such as wait or start the next
 * stage, is all that tells the kinds apart. */
#ifndef SH2C_PROCESS_CHILD_H
#define SH2C_PROCESS_CHILD_H

#include "runtime/process/subshell.h"
#include "runtime/process/wait.h"

/* A command whose processes, if it has any, form one job. */
typedef struct sh2c_launch {
    sh2c_job *job; /* null until the first is made */
    unsigned count;
    bool grouped;    /* it gets a process group */
    bool background; /* the shell goes on beside it */
    bool detached;   /* it ignores interrupts from the terminal */
    bool last;       /* the subshell that it is part of has nothing left to do but wait for it */
} sh2c_launch;

typedef enum sh2c_subshell_kind {
    SH2C_SUBSHELL_GROUP,        /* ( … ) */
    SH2C_SUBSHELL_SUBSTITUTION, /* $( … ) or <( … ) */
    SH2C_SUBSHELL_STAGE,
    SH2C_SUBSHELL_ASYNCHRONOUS
} sh2c_subshell_kind;

typedef struct sh2c_subshell {
    /* Given by whoever runs it. */
    sh2c_subshell_kind kind;
    sh2c_launch *launch;
    unsigned index; /* of its task in the job */
    bool forks_at_once;
    sh2c_channel *output; /* the bounded capture of a stage that has a successor */
    sh2c_channel *input;  /* the pipe of a stage that has a predecessor */
    /* What came of it. */
    bool started;  /* in the parent: a child has taken over */
    bool forked;   /* in that child */
    int killed_by; /* a signal that would have ended it, had it had a process */
    /* Private. */
    struct sh2c_subshell *outer;
    const sh2c_site *site_before;
    const sh2c_simple *simple; /* if that is all there is to it */
    bool ends_outer;           /* see sh2c_end_subshells */
    unsigned depth;
    size_t fd_mark;
} sh2c_subshell;

/* Afterwards either `started` is set or $? is the subshell's status. SH2C_STOP only when a subshell
 * further out has forked, or this one has ended in an error that reaches beyond it. */
sh2c_flow sh2c_subshell_run(sh2c *sh, sh2c_subshell *subshell, const sh2c_body *body);

/* A launch for the shell to wait for, or to go on beside. */
sh2c_launch sh2c_launch_foreground(const sh2c *sh, unsigned count, const sh2c_site *site);
sh2c_launch sh2c_launch_background(const sh2c *sh, unsigned count);

/* Forks the subshells around this one that its process must be a child of, and then this one. */
sh2c_flow sh2c_fork_around(sh2c *sh, sh2c_subshell *subshell);
sh2c_flow sh2c_fork_subshell(sh2c *sh, sh2c_subshell *subshell);

/* The steps of making any child. The second is for the child, and touches no memory. */
void sh2c_child_prepare(sh2c *sh, sh2c_launch *launch);
void sh2c_child_join_group(const sh2c *sh, const sh2c_launch *launch);
void sh2c_child_record(sh2c *sh, sh2c_launch *launch, unsigned index, pid_t pid);

/* After a fork has failed: true, after a pause, if another try may succeed. `*pauses` starts at 0.
 * Keeps errno. */
bool sh2c_child_may_retry(sh2c *sh, unsigned *pauses);

/* Puts one end of a new pipe on descriptor 0 or 1, for a subshell about to fork, and gives the
 * other. That lasts until sh2c_fd_restore unless it is kept. Null after reporting an error. */
sh2c_channel *sh2c_child_pipe(sh2c *sh, int fd);

/* Ends a forked shell, after its EXIT trap. */
_Noreturn void sh2c_child_exit(sh2c *sh);

/* Starts a pipeline's stages from the first to the one before `end`. Those that end without a
 * process leave their status in `statuses`. `*input` is then what the next stage would read. */
sh2c_flow sh2c_start_stages(sh2c *sh, const sh2c_pipeline *pipeline, sh2c_launch *launch,
                            unsigned end, int *statuses, sh2c_channel **input);

/* Makes a background launch's job known to the script, and sets $! and $?. Passes on the
 * unwinding from a launch that has failed. */
sh2c_flow sh2c_launch_enlist(sh2c *sh, const sh2c_launch *launch, const char *text);

#endif
