/* The words of each kind that can be completed. */
#include "runtime/builtins/completion/spec.h"
#include "runtime/builtins/console/settings.h"
#include "runtime/editor/keymap.h"
#include "runtime/execute/alias.h"
#include "runtime/execute/callee.h"
#include "runtime/expand/tilde.h"
#include "runtime/process/job.h"
#include "runtime/process/signal_names.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <dirent.h>
#include <fcntl.h>
#include <grp.h>
#include <netdb.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct action_search {
    sh2c *sh;
    sh2c_completion_action action;
    const char *prefix;
    sh2c_list *words;
} action_search;

static void action_offer(const action_search *search, const char *word)
{
    if (strncmp(word, search->prefix, strlen(search->prefix)) == 0)
        sh2c_list_add_copy(search->words, word, strlen(word));
}

static void action_aliases(const action_search *search)
{
    for (const sh2c_alias **alias = sh2c_aliases_sorted(search->sh); *alias; alias++)
        action_offer(search, (*alias)->name);
}

static void action_variables(const action_search *search, unsigned attributes)
{
    for (sh2c_variable **var = sh2c_all_variables(search->sh); *var; var++)
        if (sh2c_var_has_value(*var) && (!attributes || ((*var)->attributes & attributes)))
            action_offer(search, (*var)->name);
}

static void action_functions(const action_search *search)
{
    for (sh2c_callee **callee = sh2c_callees_sorted(search->sh); *callee; callee++)
        if ((*callee)->function)
            action_offer(search, (*callee)->name);
}

static void action_builtins(const action_search *search, bool enabled, bool disabled)
{
    sh2c *sh = search->sh;
    for (const sh2c_builtin *row = NULL; (row = sh2c_builtin_next(sh, row));)
        if (sh2c_callee_named(sh, row->name)->disabled ? disabled : enabled)
            action_offer(search, row->name);
}

static void action_keywords(const action_search *search)
{
    static const char *const keywords[] = {
        "if",     "then",  "else",  "elif", "fi",   "case",   "esac",     "for",
        "select", "while", "until", "do",   "done", "in",     "function", "time",
        "{",      "}",     "!",     "[[",   "]]",   "coproc",
    };
    for (size_t i = 0; i < SH2C_COUNT(keywords); i++)
        action_offer(search, keywords[i]);
}

static void action_options(const action_search *search, sh2c_option_family family)
{
    sh2c_option_spelling options[SH2C_OPTION_COUNT];
    size_t count = sh2c_list_options(search->sh, family, options);
    for (size_t i = 0; i < count; i++)
        action_offer(search, options[i].name);
}

static void action_signals(const action_search *search)
{
    sh2c *sh = search->sh;
    for (int condition = 0; condition < SH2C_TRAP_COUNT; condition++) {
        const char *name = sh2c_condition_name(sh, condition);
        if (name && sh2c_is_signal(condition))
            name = sh2c_arena_format(&sh->scratch, "SIG%s", name);
        if (name)
            action_offer(search, name);
    }
}

/* The first word of each job's command, newest first. */
static void action_jobs(const action_search *search)
{
    const sh2c_jobs *jobs = sh2c_jobs_of(search->sh);
    sh2c_job_state wanted =
        search->action == SH2C_COMPLETE_RUNNING ? SH2C_JOB_RUNNING : SH2C_JOB_STOPPED;
    for (size_t i = jobs->count; i-- > 0;) {
        const sh2c_job *job = jobs->table[i];
        if (job->text && (search->action == SH2C_COMPLETE_JOB || sh2c_job_state_of(job) == wanted))
            action_offer(search, sh2c_arena_text(&search->sh->scratch, job->text,
                                                 strcspn(job->text, " \t\n")));
    }
}

/* Offers words from each line of a system table, after `skipped` of them: the next one only, or
 * with `all` the rest. A table that cannot be read has none. */
static void action_table(const action_search *search, const char *path, unsigned skipped, bool all)
{
    const char *separators = all ? " \t\n" : ": \t\n";
    FILE *file = fopen(path, "re");
    if (!file)
        return;
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, file) > 0) {
        line[strcspn(line, "#")] = '\0';
        char *rest = line;
        const char *word;
        for (unsigned i = 0; (all || i <= skipped) && (word = strtok_r(rest, separators, &rest));
             i++)
            if (i >= skipped)
                action_offer(search, word);
    }
    free(line);
    fclose(file);
}

/* Users, groups or services. A static program cannot load libc's name services. */
static void action_database(const action_search *search)
{
#if defined SH2C_STATIC && defined __GLIBC__
    const char *others = search->action == SH2C_COMPLETE_GROUP ? "/etc/group" : "/etc/services";
    action_table(search, search->action == SH2C_COMPLETE_USER ? "/etc/passwd" : others, 0, false);
#else
    if (search->action == SH2C_COMPLETE_USER) {
        setpwent();
        for (const struct passwd *user; (user = getpwent());)
            action_offer(search, user->pw_name);
        endpwent();
    } else if (search->action == SH2C_COMPLETE_GROUP) {
        setgrent();
        for (const struct group *group; (group = getgrent());)
            action_offer(search, group->gr_name);
        endgrent();
    } else {
        setservent(0);
        for (const struct servent *service; (service = getservent());)
            action_offer(search, service->s_name);
        endservent();
    }
#endif
}

static bool action_wants_file(const action_search *search, DIR *folder, const char *name)
{
    if (search->action == SH2C_COMPLETE_FILE)
        return true;
    struct stat file;
    if (fstatat(dirfd(folder), name, &file, 0) != 0)
        return false;
    if (search->action == SH2C_COMPLETE_DIRECTORY)
        return S_ISDIR(file.st_mode);
    if (S_ISDIR(file.st_mode))
        return strchr(search->prefix, '/');
    return faccessat(dirfd(folder), name, X_OK, AT_EACCESS) == 0;
}

/* Offers the entries of the folder at `path`, each with `shown` in front. */
static void action_folder(const action_search *search, const char *path, const char *shown)
{
    const char *start = search->prefix + strlen(shown);
    DIR *folder = opendir(*path ? path : ".");
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = entry->d_name;
        bool dots = sh2c_same(name, ".") || sh2c_same(name, "..");
        if ((*start || !dots) && strncmp(name, start, strlen(start)) == 0 &&
            action_wants_file(search, folder, name))
            sh2c_list_add(search->words,
                          sh2c_arena_format(search->words->arena, "%s%s", shown, name));
    }
    closedir(folder);
}

const char *sh2c_completion_path(sh2c *sh, const char *word)
{
    size_t first = strcspn(word, "/");
    const char *folder = NULL;
    if (*word == '~')
        folder = sh2c_tilde_folder(sh, word + 1, first - 1);
    else if (*word == '$' && word[first] && first > 1 && sh2c_name_length(word + 1) == first - 1)
        folder = sh2c_setting(sh, sh2c_arena_text(&sh->scratch, word + 1, first - 1));
    return folder ? sh2c_arena_format(&sh->scratch, "%s%s", folder, word + first) : word;
}

static void action_files(const action_search *search)
{
    sh2c *sh = search->sh;
    const char *shown = sh2c_arena_text(&sh->scratch, search->prefix,
                                        (size_t)(sh2c_path_name(search->prefix) - search->prefix));
    action_folder(search, sh2c_completion_path(sh, shown), shown);
}

static void action_commands(const action_search *search)
{
    sh2c *sh = search->sh;
    if (strchr(search->prefix, '/')) {
        action_files(search);
        return;
    }
    action_aliases(search);
    action_keywords(search);
    action_functions(search);
    action_builtins(search, true, false);
    for (const char *entry = sh2c_current_path(sh); entry;) {
        size_t size = strcspn(entry, ":");
        action_folder(search, sh2c_arena_text(&sh->scratch, entry, size), "");
        entry = entry[size] ? entry + size + 1 : NULL;
    }
}

void sh2c_complete_action(sh2c *sh, sh2c_completion_action action, const char *prefix,
                          sh2c_list *words)
{
    const action_search *search = &(action_search){sh, action, prefix, words};
    switch (action) {
    case SH2C_COMPLETE_ALIAS:
        action_aliases(search);
        break;
    case SH2C_COMPLETE_ARRAYVAR:
        action_variables(search, SH2C_ARRAY);
        break;
    case SH2C_COMPLETE_EXPORT:
        action_variables(search, SH2C_EXPORTED);
        break;
    case SH2C_COMPLETE_VARIABLE:
        action_variables(search, 0);
        break;
    case SH2C_COMPLETE_BUILTIN:
    case SH2C_COMPLETE_HELPTOPIC:
    case SH2C_COMPLETE_DISABLED:
    case SH2C_COMPLETE_ENABLED:
        action_builtins(search, action != SH2C_COMPLETE_DISABLED, action != SH2C_COMPLETE_ENABLED);
        break;
    case SH2C_COMPLETE_FUNCTION:
        action_functions(search);
        break;
    case SH2C_COMPLETE_KEYWORD:
        action_keywords(search);
        break;
    case SH2C_COMPLETE_SETOPT:
        action_options(search, SH2C_SET_OPTIONS);
        break;
    case SH2C_COMPLETE_SHOPT:
        action_options(search, SH2C_SHOPT_OPTIONS);
        break;
    case SH2C_COMPLETE_COMMAND:
        action_commands(search);
        break;
    case SH2C_COMPLETE_FILE:
    case SH2C_COMPLETE_DIRECTORY:
        action_files(search);
        break;
    case SH2C_COMPLETE_HOSTNAME: {
        const char *hosts = sh2c_lookup(sh, "HOSTFILE");
        action_table(search, hosts ? hosts : "/etc/hosts", 1, true);
        break;
    }
    case SH2C_COMPLETE_USER:
    case SH2C_COMPLETE_GROUP:
    case SH2C_COMPLETE_SERVICE:
        action_database(search);
        break;
    case SH2C_COMPLETE_SIGNAL:
        action_signals(search);
        break;
    case SH2C_COMPLETE_JOB:
    case SH2C_COMPLETE_RUNNING:
    case SH2C_COMPLETE_STOPPED:
        action_jobs(search);
        break;
    case SH2C_COMPLETE_BINDING:
        for (sh2c_edit_command command = 0; command < SH2C_EDIT_MACRO; command++)
            action_offer(search, sh2c_edit_command_name(command));
        break;
    case SH2C_COMPLETION_ACTION_COUNT:
        break;
    }
}
