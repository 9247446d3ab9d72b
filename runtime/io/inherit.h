/* Passing the script's descriptors on: to a forked shell, and to a program. */
#ifndef SH2C_IO_INHERIT_H
#define SH2C_IO_INHERIT_H

#include "runtime/io/channel.h"

/* A child is to finish the subshell at `depth`, whose redirections start at `mark`. The first
 * gives kernel descriptors to the channels that both processes will use; false with errno set.
 * The second, in the child, lets go of all that is the parent's alone. */
bool sh2c_fd_before_fork(sh2c *sh, unsigned depth, size_t mark);
void sh2c_fd_after_fork(sh2c *sh, unsigned depth, size_t mark);

typedef struct sh2c_fd_move {
    int target;
    int source;  /* -1 to close the target */
    int backup;  /* a copy of what the target was, or -1 */
    int flags;   /* the target's, while there is a backup */
    bool needed; /* another move's source is this one's target */
} sh2c_fd_move;

/* What turns the process's descriptors into the script's. */
typedef struct sh2c_fd_plan {
    sh2c_fd_move *moves;
    size_t count;
} sh2c_fd_plan;

/* On the scratch stack. False with errno set. */
bool sh2c_fd_plan_make(sh2c *sh, sh2c_fd_plan *plan);

/* Makes only system calls, so it suits a child of vfork. False with errno set. If `undoable`,
 * sh2c_fd_plan_undo puts things back, also after a failure. */
bool sh2c_fd_plan_apply(const sh2c_fd_plan *plan, bool undoable);
void sh2c_fd_plan_undo(const sh2c_fd_plan *plan);

/* After a plan has been applied for good, with no execve to follow: closes what that would. */
void sh2c_fd_close_sources(sh2c *sh);

#endif
