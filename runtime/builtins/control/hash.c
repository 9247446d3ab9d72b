/* `hash`. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/callee.h"
#include "runtime/expand/tilde.h"
#include "runtime/expand/users.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/variables/compat.h"

#include <stdlib.h>
#include <sys/stat.h>

static void print_hash_command(sh2c *sh, const sh2c_callee *callee)
{
    sh2c_buffer_format(sh2c_out(sh), "builtin hash -p %s %s\n", callee->path, callee->name);
}

static int list_hashed_paths(sh2c *sh, const sh2c_getopt *options)
{
    bool reusable = sh2c_getopt_saw(options, 'l');
    bool with_hits = sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) && !reusable;
    size_t count = 0;
    for (sh2c_callee **at = sh2c_callees_sorted(sh); *at; at++) {
        const sh2c_callee *callee = *at;
        if (!callee->path ||
            (callee->builtin && !with_hits && !reusable && !sh2c_getopt_saw(options, 'a')))
            continue;
        if (count++ == 0 && with_hits)
            sh2c_buffer_add_text(sh2c_out(sh), "hits\tcommand\n");
        if (reusable)
            print_hash_command(sh, callee);
        else if (with_hits)
            sh2c_buffer_format(sh2c_out(sh), "%4u\t%s\n", callee->hits, callee->path);
        else
            sh2c_buffer_format(sh2c_out(sh), "%s\n", callee->path);
    }
    if (count == 0 && (with_hits || sh2c_compat(sh, 50)) && !sh->features.posix_mode)
        sh2c_buffer_add_text(sh2c_out(sh), "hash: hash table empty\n");
    return 0;
}

static bool hash_program(sh2c *sh, sh2c_callee *callee)
{
    bool looks_up_all = sh2c_has(sh, SH2C_F_CONTROL_AS_YASH);
    if (strchr(callee->name, '/'))
        return !looks_up_all;
    if (!looks_up_all && sh2c_callee_target(sh, callee, false) != SH2C_TARGET_PROGRAM)
        return true;
    sh2c_hash_set(sh, callee, NULL);
    return sh2c_callee_program(sh, callee) != NULL;
}

static void print_hashed_path(sh2c *sh, const sh2c_getopt *options, const sh2c_callee *callee)
{
    if (sh2c_getopt_saw(options, 'l'))
        print_hash_command(sh, callee);
    else if (options->count > 1)
        sh2c_buffer_format(sh2c_out(sh), "%s\t%s\n", callee->name, callee->path);
    else
        sh2c_buffer_format(sh2c_out(sh), "%s\n", callee->path);
}

/* False if the name is not found. */
static bool hash_operand(sh2c *sh, const sh2c_getopt *options, const char *name, const char *path)
{
    sh2c_callee *callee = sh2c_callee_named(sh, name);
    bool known = callee->path != NULL;
    if (sh2c_getopt_saw(options, 't')) {
        if (known) {
            sh2c_hash_count_hit(sh, callee);
            print_hashed_path(sh, options, callee);
        }
        return known;
    }
    bool forgets_quietly = sh2c_getopt_saw(options, 'r') && sh2c_has(sh, SH2C_F_CONTROL_AS_YASH);
    if (!path && !forgets_quietly && !sh2c_getopt_saw(options, 'd'))
        return hash_program(sh, callee);
    sh2c_hash_set(sh, callee, path);
    return known || path || forgets_quietly;
}

/* yash's `hash -d`. Tildes add to the table, but always ask the system. */
static int hash_home_folders(sh2c *sh, const sh2c_getopt *options)
{
    sh2c_table *homes = &sh->execute.homes;
    bool forgetting = sh2c_getopt_saw(options, 'r');
    if ((forgetting || options->count > 0) && sh2c_own_process(sh))
        return 1;
    if (forgetting && options->count == 0)
        sh2c_table_free(homes, free);
    for (size_t i = 0; options->count == 0 && i < homes->capacity; i++) {
        const char *entry = homes->slots[i].item;
        if (entry)
            sh2c_buffer_format(sh2c_out(sh), "~%s=%s\n", entry, entry + strlen(entry) + 1);
    }
    int status = 0;
    for (char **name = options->operands; *name; name++) {
        sh2c_user user;
        if (forgetting) {
            free(sh2c_table_remove(homes, *name, strlen(*name)));
        } else if (sh2c_find_user(&sh->scratch, *name, &user)) {
            sh2c_remember_home(sh, *name, user.home);
        } else {
            sh2c_error(sh, "%s: no such user", *name);
            status = 1;
        }
    }
    return status;
}

static const sh2c_syntax *hash_syntax(const sh2c *sh)
{
    static const sh2c_syntax posix = {"rv", NULL, 0};
    static const sh2c_syntax bash = {"dlp:rt", NULL, 0};
    static const sh2c_syntax yash = {"r|ad", "a:all d:directory r:remove", 0};
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        return &yash;
    return sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) ? &bash : &posix;
}

/* Reports what bash objects to before it looks at any name. */
static bool hash_request_is_sound(sh2c *sh, const sh2c_getopt *options, const char *path)
{
    struct stat status;
    if (sh2c_has(sh, SH2C_F_HASH_IS_OPTIONAL) && !sh->options[SH2C_OPT_HASHALL])
        sh2c_error(sh, "hashing disabled");
    else if (options->count == 0 &&
             (sh2c_getopt_saw(options, 't') || sh2c_getopt_saw(options, 'd')))
        sh2c_error(sh, "-%c: option requires an argument",
                   sh2c_getopt_saw(options, 't') ? 't' : 'd');
    else if (path && stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        sh2c_error(sh, "%s: Is a directory", path);
    else
        return true;
    return false;
}

int sh2c_builtin_hash(sh2c *sh, int argc, char **argv)
{
    bool as_yash = sh2c_has(sh, SH2C_F_CONTROL_AS_YASH);
    const char *path = NULL;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, hash_syntax(sh));
    while (sh2c_getopt_next(&options))
        path = options.letter == 'p' ? options.argument : path;
    if (options.stopped)
        return options.status;
    if (options.count > 0 && sh2c_getopt_saw(&options, 'a'))
        return sh2c_usage_error(sh, argv[0], "no operand is expected");
    if (as_yash && sh2c_getopt_saw(&options, 'd'))
        return hash_home_folders(sh, &options);
    if (!hash_request_is_sound(sh, &options, path))
        return 1;
    sh2c_hash_sync(sh);
    bool resetting = sh2c_getopt_saw(&options, 'r');
    if (resetting && (options.count == 0 || !as_yash))
        sh2c_hash_clear(sh);
    if (options.count == 0)
        return resetting ? 0 : list_hashed_paths(sh, &options);
    int status = 0;
    for (char **name = options.operands; *name; name++) {
        if (!hash_operand(sh, &options, *name, path)) {
            sh2c_error(sh, "%s: not found", *name);
            status = 1;
        }
    }
    return status;
}
