/* Variables that change how the shell behaves. These functions also run when a scope or a subshell
 * puts an old value back. */
#include "runtime/execute/trace.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/special.h"

#include <limits.h>
#include <locale.h>

static void count_change(sh2c *sh, sh2c_variable *var)
{
    sh->core.ints_stay_whole = false;
    if (++var->changes == 0)
        var->changes = 1;
}

static const char *look_up_locale_variable(void *context, const char *name)
{
    return sh2c_lookup(context, name);
}

static void review_locale(sh2c *sh, sh2c_variable *var)
{
    (void)var;
    sh2c_locale_changed(look_up_locale_variable, sh);
}

void sh2c_use_own_locale(sh2c *sh)
{
    if (!sh2c_locale_resume(sh))
        review_locale(sh, NULL);
}

static void review_call_limit(sh2c *sh, sh2c_variable *var)
{
    sh2c_value *value = &var->head.value;
    sh2c_int limit;
    bool valid = sh2c_value_is_set(value) && sh2c_parse_int(sh2c_value_text(value), &limit) &&
                 limit > 0 && limit <= INT_MAX;
    sh->execute.call_limit = valid ? (unsigned)limit : 0;
}

/* Not by starting up, nor by the journal, which puts options back by itself. */
static bool is_changed_by_script(const sh2c *sh)
{
    return sh->variables.specials_installed && !sh->variables.undoing;
}

/* The last name is not checked again, since a scope may put it back on every call. */
static bool is_newly_missing_locale(sh2c *sh, const char *name)
{
    if (!*name || sh2c_same(name, "C") || sh2c_same(name, sh->variables.checked_locale))
        return false;
    if (strlen(name) < sizeof sh->variables.checked_locale)
        memcpy(sh->variables.checked_locale, name, strlen(name) + 1);
    locale_t locale = newlocale(LC_CTYPE_MASK, name, (locale_t)0);
    if (locale)
        freelocale(locale);
    return !locale;
}

/* Not when the value is meant for one command, nor when LC_ALL overrides it. */
static bool deserves_locale_warning(sh2c *sh, const sh2c_variable *var)
{
    if (!is_changed_by_script(sh) || !sh2c_has(sh, SH2C_F_MISSING_LOCALE_WARNS) ||
        (var->attributes & SH2C_TEMPORARY))
        return false;
    const char *all = sh2c_same(var->name, "LC_ALL") ? NULL : sh2c_lookup(sh, "LC_ALL");
    return !all || !*all;
}

static void review_locale_category(sh2c *sh, sh2c_variable *var)
{
    review_locale(sh, var);
    const char *name = sh2c_value_text(&var->head.value);
    if (deserves_locale_warning(sh, var) && is_newly_missing_locale(sh, name))
        sh2c_shell_error(sh, "warning: %s: the locale %s is not installed", var->name, name);
}

static void review_posix_mode(sh2c *sh, sh2c_variable *var)
{
    if (is_changed_by_script(sh))
        sh2c_set_option(sh, SH2C_OPT_POSIX, sh2c_var_has_value(var));
}

static void review_ignored_eof(sh2c *sh, sh2c_variable *var)
{
    if (is_changed_by_script(sh))
        sh2c_set_option(sh, SH2C_OPT_IGNOREEOF, sh2c_var_has_value(var));
}

static void review_ignored_globs(sh2c *sh, sh2c_variable *var)
{
    count_change(sh, var);
    if (!is_changed_by_script(sh))
        return;
    if (!sh2c_value_is_set(&var->head.value))
        sh2c_set_option(sh, SH2C_OPT_DOTGLOB, false);
    else if (*sh2c_value_text(&var->head.value))
        sh2c_set_option(sh, SH2C_OPT_DOTGLOB, true);
}

const sh2c_special sh2c_watched_variables[] = {
    {"IFS", SH2C_IN_BOURNE | SH2C_IN_SERENITY, .changed = count_change},
    {"PATH", SH2C_IN_BOURNE | SH2C_IN_SERENITY, .changed = count_change},
    /* Watched so that an assignment takes the general path, which clears its progress. */
    {"OPTIND", SH2C_IN_POSIX | SH2C_IN_YASH, .changed = count_change},
    {"OPTIND", SH2C_IN_BASH, SH2C_INTEGER, .changed = count_change},
    {"LANG", SH2C_IN_BOURNE | SH2C_IN_SERENITY, .changed = review_locale},
    {"LC_ALL", SH2C_IN_BOURNE | SH2C_IN_SERENITY, .changed = review_locale_category},
    {"LC_COLLATE", SH2C_IN_BOURNE, .changed = review_locale_category},
    {"LC_CTYPE", SH2C_IN_BOURNE, .changed = review_locale_category},
    {"LC_MESSAGES", SH2C_IN_BASH, .changed = review_locale_category},
    {"LC_NUMERIC", SH2C_IN_BOURNE, .changed = review_locale_category},
    {"LC_TIME", SH2C_IN_BOURNE, .changed = review_locale_category},
    {"FUNCNEST", SH2C_IN_BASH, .changed = review_call_limit},
    {"POSIXLY_CORRECT", SH2C_IN_BASH, .changed = review_posix_mode},
    {"IGNOREEOF", SH2C_IN_BASH, .changed = review_ignored_eof},
    {"BASH_COMPAT", SH2C_IN_BASH, .changed = sh2c_compat_review},
    {"BASH_XTRACEFD", SH2C_IN_BASH, .changed = sh2c_trace_check_descriptor},
    {"GLOBIGNORE", SH2C_IN_BASH, .changed = review_ignored_globs},
    {0},
};
