#include "runtime/builtins/text/terminal.h"

#include "runtime/io/fd.h"
#include "runtime/shell/error.h"

#include <fcntl.h>
#include <unistd.h>

void sh2c_terminal_change(sh2c *sh, int fd, bool silent, bool by_character,
                          sh2c_terminal_modes *modes)
{
    modes->real = -1;
    if (!(silent || by_character) || !sh2c_fd_is_terminal(sh, fd))
        return;
    /* A copy, since a trap may close the original before the modes are restored. */
    modes->real = fcntl(sh2c_fd_real(sh, fd), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (modes->real >= 0 && tcgetattr(modes->real, &modes->before) == 0) {
        struct termios wanted = modes->before;
        if (silent)
            wanted.c_lflag &= ~(tcflag_t)(ECHO | ECHONL);
        if (by_character) {
            wanted.c_lflag &= ~(tcflag_t)ICANON;
            wanted.c_cc[VMIN] = 1;
            wanted.c_cc[VTIME] = 0;
        }
        if (tcsetattr(modes->real, TCSADRAIN, &wanted) == 0)
            return;
    }
    sh2c_system_error(sh, "cannot set the terminal's modes");
    if (modes->real >= 0)
        close(modes->real);
    modes->real = -1;
}

void sh2c_terminal_restore(const sh2c_terminal_modes *modes)
{
    if (modes->real < 0)
        return;
    /* This fails only for a terminal that has hung up, which has no modes left to restore. */
    (void)tcsetattr(modes->real, TCSADRAIN, &modes->before);
    close(modes->real);
}
