/* Command names, and what the shell knows by each: a function, a builtin, a remembered path.
 *
 * Callees are interned, and never moved or freed while the handle lives, so a script binds each
 * literal name once. Changes made in an unforked subshell are undone by the trail. */
#ifndef SH2C_EXECUTE_CALLEE_H
#define SH2C_EXECUTE_CALLEE_H

#include "runtime/shell/shell.h"

/* A builtin that a host has defined. */
typedef int sh2c_host_builtin(sh2c *sh, int argc, char **argv, void *data);

/* The last search of PATH for a name. It outlives a subshell, as the hashed path must not, and
 * holds until PATH changes or another process has run. */
typedef struct sh2c_search_memo {
    const char *path;
    unsigned path_changes, file_generation;
    /* What may stand in for `utility_path`, under `utility_mode`. */
    const struct sh2c_utility *utility;
    const char *utility_path;
    sh2c_utilities_mode utility_mode;
} sh2c_search_memo;

typedef struct sh2c_callee {
    struct sh2c_function *function;
    const struct sh2c_builtin *builtin; /* the dialect's row, even while disabled */
    bool disabled;                      /* enable -n */
    bool exported, read_only, traced;   /* attributes of the function */
    sh2c_host_builtin *host;
    void *host_data;
    const char *path; /* as `hash` lists it, or null; interned */
    unsigned hits;
    bool ever_hashed;
    struct sh2c_callee *next_hashed;
    sh2c_search_memo search;
    char name[];
} sh2c_callee;

sh2c_callee *sh2c_callee_named(sh2c *sh, const char *name);
/* Null when nothing is known by the name. Interns only the names of builtins. */
sh2c_callee *sh2c_callee_find(sh2c *sh, const char *name);

static inline sh2c_callee *sh2c_callee_bind(sh2c *sh, sh2c_command_name *name)
{
    if (!name->callee)
        name->callee = sh2c_callee_named(sh, name->text);
    return name->callee;
}

/* Every callee so far, sorted by name, on the scratch stack and ended by a null. */
sh2c_callee **sh2c_callees_sorted(sh2c *sh);

/* Looks each name's builtin up again. Call it when the dialect or POSIX mode has changed. */
void sh2c_callees_refresh(sh2c *sh);
void sh2c_callees_free(sh2c *sh);

/* These keep SH2C_ATTEND_OVERRIDE right. */
void sh2c_callee_disable(sh2c *sh, sh2c_callee *callee, bool disabled);
void sh2c_callee_set_function(sh2c *sh, sh2c_callee *callee, struct sh2c_function *function);
void sh2c_callee_set_host(sh2c *sh, sh2c_callee *callee, sh2c_host_builtin *host, void *data);

typedef enum sh2c_target_kind {
    SH2C_TARGET_PROGRAM, /* to be looked for, unless the name has a slash */
    SH2C_TARGET_FUNCTION,
    SH2C_TARGET_BUILTIN,
    SH2C_TARGET_HOST
} sh2c_target_kind;

/* What running the name would do. `callee` may be null. */
sh2c_target_kind sh2c_callee_target(sh2c *sh, const sh2c_callee *callee, bool skip_functions);

/* The builtin that the name stands for, unless it is disabled or the mode hides it. */
const struct sh2c_builtin *sh2c_callee_builtin(sh2c *sh, const sh2c_callee *callee);

/* The file that a command name leads to, or null. A name with a slash is its own answer. Uses and
 * fills the table of remembered paths. The result lasts as long as the scratch stack's top. */
const char *sh2c_find_program(sh2c *sh, const char *name);

/* The same for a callee, whose name has no slash. The result is interned. */
const char *sh2c_callee_program(sh2c *sh, sh2c_callee *callee);
/* The utility that may run in place of that program, or null. `path` may be null. */
const struct sh2c_utility *sh2c_callee_utility(sh2c *sh, sh2c_callee *callee, const char *path);

typedef enum sh2c_wanted_file {
    SH2C_WANT_EXECUTABLE,
    SH2C_WANT_COMMAND, /* an executable, or failing that the first file of the name */
    SH2C_WANT_READABLE
} sh2c_wanted_file;

/* Whether the path leads to such a file, which is never a folder. */
bool sh2c_file_suits(const char *path, sh2c_wanted_file wanted);

/* Searches the folders of `*path` and leaves it after the one that matched, or null at the end.
 * The result is on the scratch stack; null for none. */
char *sh2c_search_path(sh2c *sh, const char **path, const char *name, sh2c_wanted_file wanted);
/* $PATH, or what stands in for it when unset; and the path of `command -p`. */
const char *sh2c_current_path(sh2c *sh);

/* The folders in a variable such as PATH, between colons; null if it is unset. */
const char *sh2c_folder_list(sh2c *sh, sh2c_variable *var);
const char *sh2c_standard_path(void);

/* The table of `hash`. A null `path` forgets. sh2c_hash_sync forgets all if PATH has changed. */
void sh2c_hash_set(sh2c *sh, sh2c_callee *callee, const char *path);
void sh2c_hash_count_hit(sh2c *sh, sh2c_callee *callee);
void sh2c_hash_clear(sh2c *sh);
void sh2c_hash_sync(sh2c *sh);
/* Call sh2c_hash_sync before a subshell, and this after its rollback: the table is then as it was,
 * and putting PATH back is no reason to forget it. */
void sh2c_hash_resume(sh2c *sh);

#endif
