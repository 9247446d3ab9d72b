/* The script's descriptors.
 *
 * A descriptor number in a script is an index into a table of channels (see channel.h), not the
 * kernel's number. A redirection changes the table and makes no dup2; programs get the real thing
 * as they start. So never hand a script's descriptor to a system call: go through this module.
 *
 * Every descriptor that the shell opens for itself is close-on-exec, and that is what hides it: a
 * script sees such a number as closed, and may use it freely without disturbing its owner. */
#ifndef SH2C_IO_FD_H
#define SH2C_IO_FD_H

#include "runtime/shell/shell.h"

/* Input held in memory. The reader advances `offset`; it is good until the descriptor is next
 * redirected, or the shell forks or spawns. */
typedef struct sh2c_memory {
    sh2c_buffer bytes;
    size_t offset;
} sh2c_memory;

/* Where a descriptor's input comes from: `memory` if that is not null, else the kernel's
 * descriptor `real`, which is -1 when the script's is closed or cannot be read. */
typedef struct sh2c_fd_source {
    sh2c_memory *memory;
    int real;
} sh2c_fd_source;

/* Call once before each spell of reading. May fork late, since reading may block. */
sh2c_flow sh2c_fd_reader(sh2c *sh, int fd, sh2c_fd_source *source);

/* The same for a reader that takes only from memory or a regular file, and so never waits. */
sh2c_fd_source sh2c_fd_peek(sh2c *sh, int fd);

bool sh2c_fd_is_open(sh2c *sh, int fd);
bool sh2c_fd_is_open_for(sh2c *sh, int fd, bool writing);
bool sh2c_fd_is_terminal(sh2c *sh, int fd);

/* A kernel descriptor for fstat, ioctl and the like, made on demand; -1 with errno set if there
 * is none. It is borrowed, and not for writing. */
int sh2c_fd_real(sh2c *sh, int fd);

/* The descriptor that a path such as /dev/stdin or /dev/fd/3 names, or -1. */
int sh2c_fd_named(const char *path);

/* The path to give the kernel in place of one from the script: `path` itself, unless it names a
 * descriptor. The result may be on the scratch stack. */
const char *sh2c_fd_path(sh2c *sh, const char *path);

/* open(2) for a path from the script, close-on-exec and never 0, 1 or 2. Gives -1 with errno set,
 * also when the shell has started unwinding: opening a FIFO may fork late or be interrupted. */
int sh2c_open(sh2c *sh, const char *path, int flags);

/* Moves a descriptor that the shell will hold for long above the numbers that scripts like, and
 * makes it close-on-exec. Returns the new number, or the old one if there is no room. */
int sh2c_fd_make_private(int fd);

/* Redirections nest. Take a mark before expanding a command's words, since a process substitution
 * opens a descriptor, and restore it when the command is done. */
static inline size_t sh2c_fd_mark(const sh2c *sh)
{
    return sh->io.saved_count;
}

void sh2c_fd_restore_slow(sh2c *sh, size_t mark);

static inline void sh2c_fd_restore(sh2c *sh, size_t mark)
{
    if (sh->io.saved_count > mark)
        sh2c_fd_restore_slow(sh, mark);
}

/* Makes the redirections since `mark` permanent, for `exec`. Call sh2c_own_process first. */
void sh2c_fd_keep(sh2c *sh, size_t mark);

#endif
