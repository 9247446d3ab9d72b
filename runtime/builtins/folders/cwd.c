#include "runtime/builtins/folders/cwd.h"

#include "runtime/io/fd.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/trail.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* Where an unforked subshell started. A descriptor finds it even if it is renamed or removed. */
typedef struct cwd_way_back {
    int fd;
    char *path;
    unsigned epoch;
} cwd_way_back;

static bool cwd_is_folder(const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(file.st_mode);
}

/* 1 for the component `.`, 2 for `..`, and 0 for any other. */
static size_t cwd_dots(const char *component)
{
    size_t dots = strspn(component, ".");
    return dots <= 2 && (!component[dots] || component[dots] == '/') ? dots : 0;
}

/* Whether this is an absolute path of the working folder, without . or .. in it. */
static bool cwd_is_named_by(const char *path)
{
    if (!path || *path != '/')
        return false;
    for (const char *slash = path; slash; slash = strchr(slash + 1, '/'))
        if (cwd_dots(slash + 1))
            return false;
    struct stat named;
    struct stat actual;
    return stat(path, &named) == 0 && stat(".", &actual) == 0 && named.st_dev == actual.st_dev &&
           named.st_ino == actual.st_ino;
}

static void cwd_remember(sh2c *sh, const char *path)
{
    char *copy = path ? sh2c_copy_text(path) : NULL;
    free(sh->builtins.cwd);
    sh->builtins.cwd = copy;
}

const char *sh2c_cwd_physical(sh2c *sh)
{
    char *path = getcwd(NULL, 0);
    if (!path)
        return NULL;
    const char *copy = sh2c_arena_text(&sh->scratch, path, strlen(path));
    free(path);
    return copy;
}

const char *sh2c_cwd(sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_CD_TRUSTS_PWD)) {
        const char *pwd = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_PWD));
        return cwd_is_named_by(pwd) ? sh2c_arena_text(&sh->scratch, pwd, strlen(pwd))
                                    : sh2c_cwd_physical(sh);
    }
    if (!sh->builtins.cwd)
        sh->builtins.cwd = getcwd(NULL, 0);
    return sh->builtins.cwd;
}

void sh2c_cwd_init(sh2c *sh)
{
    sh2c_variable *pwd = sh2c_known(sh, SH2C_VAR_PWD);
    const char *inherited = sh2c_var_text(sh, pwd);
    if (cwd_is_named_by(inherited)) {
        cwd_remember(sh, inherited);
    } else {
        free(sh->builtins.cwd);
        sh->builtins.cwd = getcwd(NULL, 0);
        if (sh->builtins.cwd)
            sh2c_var_set_text(sh, pwd, sh->builtins.cwd);
    }
    sh2c_var_change_attributes(sh, pwd, SH2C_EXPORTED, 0);

    sh2c_variable *oldpwd = sh2c_known(sh, SH2C_VAR_OLDPWD);
    inherited = sh2c_var_text(sh, oldpwd);
    if (inherited && sh2c_has(sh, SH2C_F_OLDPWD_CHECKED) && !cwd_is_folder(inherited))
        sh2c_var_unset(sh, oldpwd);
    if (sh2c_has(sh, SH2C_F_OLDPWD_EXPORTED))
        sh2c_var_change_attributes(sh, oldpwd, SH2C_EXPORTED, 0);
}

static void cwd_go_back(sh2c *sh, void *data, sh2c_int unused)
{
    (void)unused;
    cwd_way_back *way = data;
    if (fchdir(way->fd) != 0)
        sh2c_system_error(sh, "cannot return to the working folder after a subshell");
    close(way->fd);
    free(sh->builtins.cwd);
    sh->builtins.cwd = way->path;
    sh->builtins.cwd_epoch = way->epoch;
    free(way);
}

/* Sees to it that a change of folder ends with the subshell. */
static sh2c_flow cwd_keep_way_back(sh2c *sh)
{
    sh2c_builtins_state *state = &sh->builtins;
    if (!sh->process.unforked || state->cwd_epoch == sh->core.epoch)
        return SH2C_GO;
    int fd = open(".", O_PATH | O_DIRECTORY | O_CLOEXEC);
    if (fd < 0)
        return sh2c_own_process(sh);
    cwd_way_back *way = sh2c_alloc(sizeof *way);
    *way = (cwd_way_back){sh2c_fd_make_private(fd), state->cwd ? sh2c_copy_text(state->cwd) : NULL,
                          state->cwd_epoch};
    sh2c_trail_undo(sh, cwd_go_back, way, 0);
    state->cwd_epoch = sh->core.epoch;
    return SH2C_GO;
}

/* False, with errno, if there would be no way to give a host its folder back. */
static bool cwd_keep_host_folder(sh2c *sh)
{
    const sh2c_process_state *process = &sh->process;
    if (!process->hosted || process->forked || process->unforked || sh->builtins.host_folder)
        return true;
    int fd = open(".", O_PATH | O_DIRECTORY | O_CLOEXEC);
    if (fd >= 0)
        sh->builtins.host_folder = sh2c_fd_make_private(fd);
    return fd >= 0;
}

void sh2c_cwd_give_back(sh2c *sh)
{
    sh2c_builtins_state *state = &sh->builtins;
    if (state->host_folder) {
        if (fchdir(state->host_folder) != 0)
            sh2c_system_error(sh, "cannot return to the host's working folder");
        close(state->host_folder);
        state->host_folder = 0;
        sh2c_cwd_init(sh);
    }
    cwd_remember(sh, NULL);
}

/* An absolute path less its . and .. components, and needless slashes; exactly two at the start
 * are kept. Null, with errno, if what comes before a .. is not a folder. */
static const char *cwd_simplify(sh2c *sh, const char *path)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    size_t root = strspn(path, "/") == 2 ? 2 : 1;
    sh2c_buffer_add(&out, "//", root);
    for (size_t size; *(path += strspn(path, "/")); path += size) {
        size = strcspn(path, "/");
        if (cwd_dots(path) == 2) {
            if (!cwd_is_folder(sh2c_buffer_text(&out)))
                return NULL;
            while (out.size > root && out.bytes[--out.size] != '/')
                continue;
        } else if (cwd_dots(path) == 0) {
            if (out.size > root)
                sh2c_buffer_add_char(&out, '/');
            sh2c_buffer_add(&out, path, size);
        }
    }
    return sh2c_buffer_text(&out);
}

/* Null if `path` is relative and the working folder has no known path. */
static const char *cwd_absolute(sh2c *sh, const char *path)
{
    if (*path == '/')
        return path;
    const char *base = sh2c_cwd(sh);
    if (!base)
        return NULL;
    return sh2c_arena_format(&sh->scratch, "%s%s%s", base, base[strlen(base) - 1] == '/' ? "" : "/",
                             path);
}

bool sh2c_cwd_change(sh2c *sh, const char *path, bool physical)
{
    if (cwd_keep_way_back(sh) || !cwd_keep_host_folder(sh))
        return false;
    const char *absolute = physical ? NULL : cwd_absolute(sh, path);
    if (absolute) {
        const char *logical = cwd_simplify(sh, absolute);
        if (logical && chdir(logical) == 0) {
            cwd_remember(sh, logical);
            return true;
        }
        if (errno != ENAMETOOLONG && !sh2c_has(sh, SH2C_F_CD_RETRIES_PHYSICALLY))
            return false;
    }
    if (chdir(*path ? sh2c_fd_path(sh, path) : ".") != 0)
        return false;
    const char *reached = sh2c_cwd_physical(sh);
    cwd_remember(sh, reached ? reached : cwd_absolute(sh, path));
    return true;
}

static bool cwd_set_variable(sh2c *sh, sh2c_known_name name, const char *path)
{
    sh2c_variable *var = sh2c_known(sh, name);
    if (sh2c_var_set_text(sh, var, path ? path : "") != SH2C_OK)
        return false;
    if (sh2c_has(sh, SH2C_F_CD_EXPORTS))
        sh2c_var_change_attributes(sh, var, SH2C_EXPORTED, 0);
    return true;
}

bool sh2c_cwd_publish(sh2c *sh, const char *before)
{
    if (!before)
        before = sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_PWD));
    bool done = cwd_set_variable(sh, SH2C_VAR_OLDPWD, before);
    return cwd_set_variable(sh, SH2C_VAR_PWD, sh->builtins.cwd) && done;
}
