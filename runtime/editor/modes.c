#include "runtime/editor/modes.h"

#include "runtime/io/fd.h"
#include "runtime/io/kernel.h"
#include "runtime/process/signals.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

sh2c_flow sh2c_modes_change(sh2c *sh, int fd, bool silent, bool by_character,
                            sh2c_terminal_modes *modes)
{
    modes->real = -1;
    if (!(silent || by_character) || !sh2c_fd_is_terminal(sh, fd))
        return SH2C_GO;
    SH2C_TRY(sh2c_own_process(sh));
    if (!sh->builtins.console || sh->process.forked)
        sh2c_signals_watch_fatal(sh);
    /* A copy, since a trap may close the original before the modes are restored. */
    modes->real = fcntl(sh2c_fd_real(sh, fd), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (modes->real >= 0 && tcgetattr(modes->real, &modes->before) == 0) {
        struct termios *wanted = &modes->wanted;
        *wanted = modes->before;
        if (silent)
            wanted->c_lflag &= ~(tcflag_t)(ECHO | ECHONL);
        if (by_character) {
            wanted->c_lflag &= ~(tcflag_t)ICANON;
            wanted->c_cc[VMIN] = 1;
            wanted->c_cc[VTIME] = 0;
        }
        if (tcsetattr(modes->real, TCSADRAIN, wanted) == 0)
            return SH2C_GO;
    }
    sh2c_system_error(sh, "cannot set the terminal's modes");
    sh2c_real_close(&modes->real);
    return SH2C_GO;
}

void sh2c_modes_restore(const sh2c_terminal_modes *modes)
{
    if (modes->real < 0)
        return;
    sh2c_modes_set(modes->real, &modes->before);
    close(modes->real);
}

void sh2c_modes_set(int real, const struct termios *modes)
{
    while (tcsetattr(real, TCSADRAIN, modes) != 0 && errno == EINTR)
        continue;
}
