/* Searching PATH, and remembering where it led. */
#include "runtime/execute/callee.h"

#include "runtime/execute/function.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/glob.h"
#include "runtime/utilities/utility.h"
#include "runtime/variables/trail.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

const char *sh2c_standard_path(void)
{
    return "/usr/bin:/bin:/usr/sbin:/sbin";
}

const char *sh2c_folder_list(sh2c *sh, sh2c_variable *var)
{
    sh2c_array *array = sh2c_has(sh, SH2C_F_EXPORTS_ARRAYS) ? sh2c_var_array(sh, var) : NULL;
    if (!array)
        return sh2c_var_text(sh, var);
    sh2c_buffer list = {.arena = &sh->scratch};
    const char *separator = "";
    for (sh2c_cursor at = sh2c_array_start(array); sh2c_array_next(&at); separator = ":")
        sh2c_buffer_format(&list, "%s%s", separator, sh2c_value_text(at.value));
    return array->count > 0 ? sh2c_buffer_text(&list) : NULL;
}

const char *sh2c_current_path(sh2c *sh)
{
    const char *path = sh2c_folder_list(sh, sh2c_known(sh, SH2C_VAR_PATH));
    if (path)
        return path;
    return sh2c_has(sh, SH2C_F_UNSET_PATH_IS_HERE) ? "" : NULL;
}

bool sh2c_file_suits(const char *path, sh2c_wanted_file wanted)
{
    struct stat status;
    if (stat(path, &status) != 0 || S_ISDIR(status.st_mode))
        return false;
    if (wanted == SH2C_WANT_COMMAND)
        return true;
    if (wanted == SH2C_WANT_EXECUTABLE && !S_ISREG(status.st_mode))
        return false;
    return faccessat(AT_FDCWD, path, wanted == SH2C_WANT_READABLE ? R_OK : X_OK, AT_EACCESS) == 0;
}

/* Joins the name to the next folder of `*path`. An empty entry is the working folder. */
static void take_path_candidate(sh2c_buffer *candidate, const char **path, const char *name)
{
    size_t size = strcspn(*path, ":");
    candidate->size = 0;
    sh2c_buffer_add(candidate, size > 0 ? *path : ".", size > 0 ? size : 1);
    if (candidate->bytes[candidate->size - 1] != '/')
        sh2c_buffer_add_char(candidate, '/');
    sh2c_buffer_add_text(candidate, name);
    *path = (*path)[size] ? *path + size + 1 : NULL;
}

static bool is_ignored_program(sh2c *sh, const sh2c_buffer *path)
{
    const char *list = sh2c_has(sh, SH2C_F_EXEC_IGNORE_LIST) ? sh2c_lookup(sh, "EXECIGNORE") : NULL;
    unsigned flags = SH2C_PATTERN_NOCASE | sh2c_match_flags(sh);
    while (list && *list) {
        size_t size = sh2c_listed_pattern_size(list);
        if (sh2c_pattern_match(sh2c_pattern_cached(&sh->expand.patterns, list, size, flags),
                               path->bytes, path->size))
            return true;
        list += size + (list[size] == ':');
    }
    return false;
}

static char *first_suitable_file(sh2c *sh, const char **path, const char *name,
                                 sh2c_wanted_file wanted)
{
    sh2c_buffer candidate = {.arena = &sh->scratch};
    while (*path) {
        take_path_candidate(&candidate, path, name);
        if (sh2c_file_suits(sh2c_buffer_text(&candidate), wanted) &&
            (wanted == SH2C_WANT_READABLE || !is_ignored_program(sh, &candidate)))
            return candidate.bytes;
    }
    return NULL;
}

char *sh2c_search_path(sh2c *sh, const char **path, const char *name, sh2c_wanted_file wanted)
{
    if (wanted == SH2C_WANT_COMMAND) {
        const char *start = *path;
        char *executable = first_suitable_file(sh, path, name, SH2C_WANT_EXECUTABLE);
        if (executable)
            return executable;
        *path = start;
    }
    return first_suitable_file(sh, path, name, wanted);
}

static void restore_hashed_path(sh2c *sh, void *callee, sh2c_int path)
{
    (void)sh;
    ((sh2c_callee *)callee)->path = (const char *)(intptr_t)path;
}

static void restore_hash_hits(sh2c *sh, void *callee, sh2c_int hits)
{
    (void)sh;
    ((sh2c_callee *)callee)->hits = (unsigned)hits;
}

static void remember_path(sh2c *sh, sh2c_callee *callee, const char *interned)
{
    if (sh->process.unforked) {
        sh2c_trail_undo(sh, restore_hashed_path, callee, (intptr_t)callee->path);
        sh2c_trail_undo(sh, restore_hash_hits, callee, callee->hits);
    }
    if (!callee->ever_hashed) {
        callee->ever_hashed = true;
        callee->next_hashed = sh->execute.hashed;
        sh->execute.hashed = callee;
    }
    callee->path = interned;
    callee->hits = 0;
}

void sh2c_hash_set(sh2c *sh, sh2c_callee *callee, const char *path)
{
    sh2c_hash_sync(sh);
    callee->search.path = NULL;
    remember_path(sh, callee, path ? sh2c_intern_source(sh, path) : NULL);
}

void sh2c_hash_count_hit(sh2c *sh, sh2c_callee *callee)
{
    /* In an unforked subshell only the first counts, so that a loop does not grow the trail. */
    if (sh->process.unforked && callee->hits > 0)
        return;
    if (sh->process.unforked)
        sh2c_trail_undo(sh, restore_hash_hits, callee, 0);
    callee->hits++;
}

static void forget_hashed_paths(sh2c *sh)
{
    for (sh2c_callee *callee = sh->execute.hashed; callee; callee = callee->next_hashed) {
        if (callee->path)
            remember_path(sh, callee, NULL);
    }
}

void sh2c_hash_clear(sh2c *sh)
{
    sh->execute.file_generation++;
    forget_hashed_paths(sh);
}

void sh2c_hash_sync(sh2c *sh)
{
    unsigned changes = sh2c_known(sh, SH2C_VAR_PATH)->changes;
    if (sh->execute.path_generation != changes) {
        sh->execute.path_generation = changes;
        forget_hashed_paths(sh);
    }
}

void sh2c_hash_resume(sh2c *sh)
{
    sh->execute.path_generation = sh2c_known(sh, SH2C_VAR_PATH)->changes;
}

static bool search_memo_holds(const sh2c *sh, const sh2c_search_memo *memo)
{
    return memo->path && memo->path[0] == '/' &&
           memo->path_changes == sh->execute.path_generation &&
           memo->file_generation == sh->execute.file_generation;
}

static const char *search_for_callee(sh2c *sh, sh2c_callee *callee)
{
    sh2c_search_memo *memo = &callee->search;
    if (search_memo_holds(sh, memo))
        return memo->path;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    const char *folders = sh2c_current_path(sh);
    const char *found = sh2c_search_path(sh, &folders, callee->name, SH2C_WANT_EXECUTABLE);
    memo->path = found ? sh2c_intern_source(sh, found) : NULL;
    memo->path_changes = sh->execute.path_generation;
    memo->file_generation = sh->execute.file_generation;
    sh2c_arena_release(&sh->scratch, mark);
    return memo->path;
}

static bool hashed_path_usable(const sh2c *sh, const sh2c_callee *callee)
{
    if (!callee->path)
        return false;
    bool trusted = sh2c_has(sh, SH2C_F_HASH_TRUSTED) && !sh->options[SH2C_OPT_CHECKHASH];
    if (trusted && callee->path[0] == '/')
        return true;
    if (callee->path == callee->search.path && search_memo_holds(sh, &callee->search))
        return true;
    return sh2c_file_suits(callee->path, SH2C_WANT_EXECUTABLE);
}

const char *sh2c_callee_program(sh2c *sh, sh2c_callee *callee)
{
    sh2c_hash_sync(sh);
    if (sh2c_has(sh, SH2C_F_HASH_IS_OPTIONAL) && !sh->options[SH2C_OPT_HASHALL])
        return search_for_callee(sh, callee);
    if (!hashed_path_usable(sh, callee)) {
        const char *found = search_for_callee(sh, callee);
        if (found || callee->path)
            remember_path(sh, callee, found);
    }
    return callee->path;
}

const char *sh2c_find_program(sh2c *sh, const char *name)
{
    return strchr(name, '/') ? name : sh2c_callee_program(sh, sh2c_callee_named(sh, name));
}

const sh2c_utility *sh2c_callee_utility(sh2c *sh, sh2c_callee *callee, const char *path)
{
    sh2c_search_memo *memo = &callee->search;
    if (!path || memo->utility_path != path || memo->utility_mode != sh->utilities.mode) {
        memo->utility = sh2c_utility_for(sh, callee->name, path);
        memo->utility_path = path;
        memo->utility_mode = sh->utilities.mode;
    }
    return memo->utility;
}
