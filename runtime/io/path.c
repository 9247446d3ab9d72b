/* Paths from the script, some of which name its own descriptors. */
#include "runtime/io/channel.h"
#include "runtime/io/kernel.h"
#include "runtime/io/own_text.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>

int sh2c_fd_named(const char *path)
{
    static const char *const standard[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (path[0] != '/' || (path[1] != 'd' && path[1] != 'p'))
        return -1;
    for (size_t i = 0; i < SH2C_COUNT(standard); i++) {
        if (sh2c_same(path, standard[i]))
            return (int)i;
    }
    for (size_t i = 0; i < SH2C_COUNT(folders); i++) {
        size_t size = strlen(folders[i]);
        if (strncmp(path, folders[i], size) == 0)
            return sh2c_parse_count(path + size);
    }
    return -1;
}

const char *sh2c_fd_path(sh2c *sh, const char *path)
{
    int fd = sh2c_fd_named(path);
    return fd < 0 ? path : sh2c_arena_format(&sh->scratch, "/dev/fd/%d", sh2c_fd_real(sh, fd));
}

static bool names_fifo(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && S_ISFIFO(file.st_mode);
}

int sh2c_open(sh2c *sh, const char *path, int flags)
{
    if ((flags & O_ACCMODE) == O_RDONLY && sh2c_is_own_path(sh, path))
        return sh2c_open_own_text(sh);
    if (sh->process.ahead && sh2c_fd_named(path) < 0 && names_fifo(path) &&
        sh2c_stop_running_ahead(sh))
        return -1;
    for (;;) {
        int real = open(sh2c_fd_path(sh, path), flags | O_CLOEXEC, 0666);
        if (real >= 0 || errno != EINTR || sh2c_run_pending_traps(sh))
            return sh2c_real_above_standard(real);
    }
}
