#include "src/cli/shell_startup.h"

#include "runtime/shell/lifecycle.h"
#include "runtime/variables/variables.h"

#include <unistd.h>

/* Each dialect's files in the home folder. Of its profiles, the first that exists is read. */
static const struct {
    const char *system_profile, *profiles[4], *rcfile, *prompt;
} startup_files[SH2C_DIALECT_COUNT] = {
    [SH2C_POSIX] = {"/etc/profile", {".profile"}, NULL, NULL},
    [SH2C_BASH] = {"/etc/profile",
                   {".bash_profile", ".bash_login", ".profile"},
                   ".bashrc",
                   "\\s-\\v\\$ "},
    [SH2C_YASH] = {NULL, {".yash_profile"}, ".yashrc", "\\$ "},
    [SH2C_SERENITY] = {NULL, {NULL}, ".shellrc", NULL},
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

static void give_default_value(sh2c *sh, const char *name, const char *value)
{
    if (!sh2c_lookup(sh, name))
        sh2c_var_set_text(sh, sh2c_variable_named(sh, name), value);
}

static void give_default_prompts(sh2c *sh)
{
    const char *prompt =
        sh->features.posix_mode ? NULL : startup_files[sh->features.dialect].prompt;
    if (!prompt)
        prompt = geteuid() == 0 ? "# " : "$ ";
    give_default_value(sh, "PS1", prompt);
    give_default_value(sh, "PS2", "> ");
}

sh2c_flow sh2c_shell_startup(sh2c *sh, const sh2c_shell_line *line)
{
    if (sh->execute.interactive)
        give_default_prompts(sh);
    if (sh->options[SH2C_OPT_PRIVILEGED])
        return SH2C_GO;
    if (sh->options[SH2C_OPT_LOGIN_SHELL] && !line->no_profile)
        SH2C_TRY(read_profiles(sh, line));
    const char *rcfile = startup_files[sh->features.dialect].rcfile;
    if (!sh->execute.interactive || !rcfile || sh->features.posix_mode)
        return sh2c_read_startup_file(sh);
    const char *path = line->rcfile ? line->rcfile : file_at_home(sh, rcfile);
    return path && !line->no_rcfile ? sh2c_source_if_present(sh, path) : SH2C_GO;
}
