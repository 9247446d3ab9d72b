#include "runtime/editor/window.h"

#include "runtime/variables/variables.h"

#include <errno.h>
#include <sys/ioctl.h>
#include <unistd.h>

static void window_note(sh2c *sh, const char *name, unsigned size)
{
    sh2c_variable *var = sh2c_variable_named(sh, name);
    if (size > 0 && !(var->attributes & SH2C_READONLY))
        sh2c_var_set_int(sh, var, size);
}

/* The process's own descriptor is asked, which the redirections of a command leave alone. */
void sh2c_window_measure(sh2c *sh)
{
    int error = errno;
    struct winsize size;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0) {
        window_note(sh, "LINES", size.ws_row);
        window_note(sh, "COLUMNS", size.ws_col);
    } else {
        sh->builtins.windowless = !sh->builtins.console;
    }
    errno = error;
}
