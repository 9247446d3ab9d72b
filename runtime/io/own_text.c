#include "runtime/io/own_text.h"

#include "runtime/io/channel.h"
#include "runtime/io/kernel.h"
#include "runtime/shell/error.h"
#include "runtime/support/path.h"
#include "runtime/support/readers.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

static const char running_program[] = "/proc/self/exe";

/* What the program is called once links are followed; empty where the system does not say. */
static const char *real_program_name(sh2c *sh)
{
    if (!sh->fast.program_name) {
        char path[PATH_MAX];
        ssize_t size = readlink(running_program, path, sizeof path - 1);
        path[size > 0 ? size : 0] = '\0';
        sh->fast.program_name = sh2c_copy_text(sh2c_path_name(path));
    }
    return sh->fast.program_name;
}

bool sh2c_is_own_path(sh2c *sh, const char *path)
{
    if (!sh->fast.own_text.bytes)
        return false;
    const char *name = sh2c_path_name(path);
    if (!*name || !(sh2c_same(name, sh2c_path_name(sh->execute.arg0)) ||
                    sh2c_same(name, real_program_name(sh))))
        return false;
    struct stat named, running;
    if (stat(running_program, &running) != 0)
        return sh2c_same(path, sh->execute.arg0);
    return stat(path, &named) == 0 && named.st_dev == running.st_dev &&
           named.st_ino == running.st_ino;
}

int sh2c_open_own_text(sh2c *sh)
{
    return sh2c_real_file_holding(sh, sh->fast.own_text.bytes, sh->fast.own_text.size);
}

static bool reads_its_operands(sh2c *sh, const char *command)
{
    return strstr(SH2C_TEXT_READERS,
                  sh2c_arena_format(&sh->scratch, " %s ", sh2c_path_name(command)));
}

void sh2c_lend_own_text(sh2c *sh, char **argv)
{
    for (char **operand = argv + 1; sh->fast.own_text.bytes && *operand; operand++) {
        int prefix = strncmp(*operand, "if=", 3) == 0 ? 3 : 0; /* as dd takes it */
        if (!sh2c_is_own_path(sh, *operand + prefix) || !reads_its_operands(sh, argv[0]))
            continue;
        int fd = sh2c_fd_unused_high(sh);
        int real = fd < 0 ? -1 : sh2c_open_own_text(sh);
        if (real < 0) {
            sh2c_shell_error(sh, "no descriptor for the script's own text");
            return;
        }
        sh2c_fd_push(sh, fd, sh2c_channel_of(sh, real));
        *operand = sh2c_arena_format(&sh->scratch, "%.*s/dev/fd/%d", prefix, *operand, fd);
    }
}
