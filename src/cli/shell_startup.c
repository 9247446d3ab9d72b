#include "src/cli/shell_startup.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/variables/variables.h"

#include <unistd.h>

/* Each dialect's files in the home folder. Of its profiles, the first that exists is read. */
static const struct {
    const char *system_profile, *profiles[4], *rcfile;
} startup_files[SH2C_DIALECT_COUNT] = {
    [SH2C_POSIX] = {"/etc/profile", {".profile"}, NULL},
    [SH2C_BASH] = {"/etc/profile", {".bash_profile", ".bash_login", ".profile"}, ".bashrc"},
    [SH2C_YASH] = {NULL, {".yash_profile"}, ".yashrc"},
    [SH2C_SERENITY] = {NULL, {NULL}, ".shellrc"},
};

/* Null unless the file exists. */
static const char *file_at_home(sh2c *sh, const char *name)
{
    const char *home = sh2c_lookup(sh, "HOME");
    const char *path = home ? sh2c_arena_format(&sh->scratch, "%s/%s", home, name) : NULL;
    return path && access(path, F_OK) == 0 ? path : NULL;
}

static sh2c_flow read_profiles(sh2c *sh, const sh2c_shell_line *line)
{
    const char *system_profile = startup_files[sh->features.dialect].system_profile;
    if (system_profile)
        SH2C_TRY(sh2c_source_if_present(sh, system_profile));
    const char *path = line->profile;
    for (const char *const *name = startup_files[sh->features.dialect].profiles; *name && !path;
         name++)
        path = file_at_home(sh, *name);
    return path ? sh2c_source_if_present(sh, path) : SH2C_GO;
}

/* Under the name of another shell, this one stands in for it, and falls back on its file. */
static const char *usual_rcfile(sh2c *sh, const char *program)
{
    const char *own = sh2c_default_rcfile(sh);
    if (own && access(own, F_OK) == 0)
        return own;
    sh2c_dialect named = SH2C_BASH;
    bool stands_in = sh2c_dialect_of_shell(program, &named) && named == sh->features.dialect;
    const char *theirs = stands_in ? startup_files[named].rcfile : NULL;
    return theirs ? file_at_home(sh, theirs) : NULL;
}

/* A dialect with no file of its own has ENV, as the others do in their POSIX modes. */
static sh2c_flow read_rcfile(sh2c *sh, const sh2c_shell_line *line, const char *program)
{
    bool has_own = startup_files[sh->features.dialect].rcfile != NULL;
    if (has_own && sh->features.posix_mode)
        return sh2c_read_startup_file(sh);
    if (line->no_rcfile)
        return SH2C_GO;
    if (!has_own && !line->rcfile && sh2c_lookup(sh, "ENV"))
        return sh2c_read_startup_file(sh);
    const char *path = line->rcfile ? line->rcfile : usual_rcfile(sh, program);
    return path ? sh2c_source_if_present(sh, path) : SH2C_GO;
}

sh2c_flow sh2c_shell_startup(sh2c *sh, const sh2c_shell_line *line, const char *program)
{
    if (sh->options[SH2C_OPT_PRIVILEGED])
        return SH2C_GO;
    if (sh->options[SH2C_OPT_LOGIN_SHELL] && !line->no_profile)
        SH2C_TRY(read_profiles(sh, line));
    return sh->execute.interactive ? read_rcfile(sh, line, program) : sh2c_read_startup_file(sh);
}
