#include "runtime/builtins/folders/cd.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/builtins/folders/spelling.h"
#include "runtime/execute/bundle.h"
#include "runtime/execute/callee.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/function.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/trail.h"
#include "runtime/variables/variables.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

void sh2c_cd_option(sh2c_cd_options *cd, const sh2c_getopt *options)
{
    if (options->letter == 'L' || options->letter == 'P')
        cd->physical = options->letter == 'P';
    else if (options->letter == 'e')
        cd->verified = true;
    else if (options->letter == 'd')
        cd->fallback = options->argument;
}

/* A copy, since changing folder assigns to variables. Null after an error. */
static const char *cd_path_in_variable(sh2c *sh, sh2c_known_name name)
{
    sh2c_variable *var = sh2c_known(sh, name);
    const char *path = sh2c_var_text(sh, var);
    if (path && (*path || !sh2c_has(sh, SH2C_F_CD_YASH_OPTIONS)))
        return sh2c_arena_text(&sh->scratch, path, strlen(path));
    if (sh2c_has(sh, SH2C_F_CD_FORGIVING))
        return "";
    sh2c_error(sh, "%s not set", var->name);
    return NULL;
}

static bool cd_is_searched_for(const char *operand)
{
    size_t first = strcspn(operand, "/");
    return first > 2 || strspn(operand, ".") != first;
}

/* Tries each folder in CDPATH. `*announce` says whether the one that worked had a name. */
static bool cd_search(sh2c *sh, const char *operand, bool physical, bool *announce)
{
    const char *entry = cd_is_searched_for(operand)
                            ? sh2c_folder_list(sh, sh2c_variable_named(sh, "CDPATH"))
                            : NULL;
    while (entry && !sh->unwind && !sh->options[SH2C_OPT_PRIVILEGED]) {
        int size = (int)strcspn(entry, ":");
        const char *slash = size == 0 || entry[size - 1] == '/' ? "" : "/";
        const char *path = sh2c_arena_format(&sh->scratch, "%.*s%s%s", size, entry, slash, operand);
        if (sh2c_cwd_change(sh, path, physical)) {
            *announce = size > 0;
            return true;
        }
        entry = entry[size] ? entry + size + 1 : NULL;
    }
    return false;
}

/* Enters a folder that the operand only stands for, unless that is null, and writes its path. */
static bool cd_enter_instead(sh2c *sh, const char *meant, bool physical)
{
    if (!meant || sh->unwind || !sh2c_cwd_change(sh, meant, physical))
        return false;
    sh2c_buffer_format(sh2c_out(sh), "%s\n", meant);
    return true;
}

/* Enters the path, or else what cdable_vars or cdspell makes of it. */
static bool cd_enter(sh2c *sh, const char *path, bool physical)
{
    if (sh->unwind)
        return false;
    if (sh2c_cwd_change(sh, path, physical))
        return true;
    int error = errno;
    if (sh->options[SH2C_OPT_CDABLE_VARS] && cd_enter_instead(sh, sh2c_lookup(sh, path), physical))
        return true;
    if (sh->options[SH2C_OPT_CDSPELL] && sh->execute.interactive &&
        cd_enter_instead(sh, sh2c_respell_folder(&sh->scratch, path), physical))
        return true;
    errno = error;
    if (!sh->unwind)
        sh2c_system_error(sh, "%s", path);
    return false;
}

static int cd_arrive(sh2c *sh, const sh2c_cd_options *options, const char *from, bool announce)
{
    bool published = sh2c_cwd_publish(sh, from);
    bool casual = sh2c_has(sh, SH2C_F_CD_YASH_OPTIONS); /* only the change counts */
    if (announce && sh->builtins.cwd) {
        const char *line = sh2c_arena_format(&sh->scratch, "%s\n", sh->builtins.cwd);
        if (casual)
            (void)sh2c_write_fd(sh, STDOUT_FILENO, line, strlen(line));
        else
            sh2c_buffer_add_text(sh2c_out(sh), line);
    }
    if (!published && !casual)
        return sh2c_builtin_error_status(sh);
    return options->physical && options->verified && !sh2c_cwd_physical(sh);
}

static void cd_forget_absent_folder(sh2c *sh, void *data, sh2c_int unused)
{
    (void)data;
    (void)unused;
    free(sh->builtins.absent_folder);
    sh->builtins.absent_folder = NULL;
}

/* `$(cd "$dir" && pwd)` is how a bundled file learns its folder, which need not be on the disk.
 * Nothing but pwd follows, so nothing can act on the wrong folder. */
static bool cd_only_names_bundled_folder(sh2c *sh, const char *path)
{
    const char *folder =
        sh->core.site->flags & SH2C_SITE_BEFORE_PWD ? sh2c_bundled_folder(sh, path) : NULL;
    if (!folder || access(path, F_OK) == 0 || sh2c_function_find(sh, "pwd"))
        return false;
    char *copy = sh2c_copy_text(folder);
    free(sh->builtins.absent_folder);
    sh->builtins.absent_folder = copy;
    if (sh->process.unforked)
        sh2c_trail_undo(sh, cd_forget_absent_folder, NULL, 0);
    return true;
}

int sh2c_cd(sh2c *sh, const sh2c_cd_options *options, const char *operand)
{
    bool announce = operand && sh2c_same(operand, "-");
    const char *path = operand;
    if (!operand || announce)
        path = cd_path_in_variable(sh, operand ? SH2C_VAR_OLDPWD : SH2C_VAR_HOME);
    if (!path)
        return 1;
    if (cd_only_names_bundled_folder(sh, path))
        return 0;
    const char *from = sh2c_has(sh, SH2C_F_OLDPWD_COPIES_PWD) ? NULL : sh2c_cwd(sh);
    if (from)
        from = sh2c_arena_text(&sh->scratch, from, strlen(from));
    if ((path == operand && cd_search(sh, path, options->physical, &announce)) ||
        cd_enter(sh, path, options->physical))
        return cd_arrive(sh, options, from, announce || options->announced);
    return sh2c_builtin_error_status(sh);
}

void sh2c_cd_run_hook(sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_CD_HOOK) && !sh->unwind)
        sh2c_eval_hook(sh, "YASH_AFTER_CD", NULL);
}

int sh2c_builtin_cd(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax portable = {"LPe", NULL, 0};
    static const sh2c_syntax of_yash = {"LP", "L:logical P:physical d:default-directory=", 0};
    bool like_yash = sh2c_has(sh, SH2C_F_CD_YASH_OPTIONS);
    sh2c_cd_options cd = {.physical = sh->options[SH2C_OPT_PHYSICAL]};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, like_yash ? &of_yash : &portable);
    while (sh2c_getopt_next(&options))
        sh2c_cd_option(&cd, &options);
    if (options.stopped)
        return options.status;
    if (options.count > 1 && !sh2c_has(sh, SH2C_F_CD_FORGIVING)) {
        sh2c_error(sh, "too many arguments");
        return like_yash ? SH2C_USAGE_STATUS : 1;
    }
    int status = sh2c_cd(sh, &cd, options.count > 0 ? options.operands[0] : cd.fallback);
    if (status == 0)
        sh2c_cd_run_hook(sh);
    return status;
}
