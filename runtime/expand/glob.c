/* The search keeps a list of the folders reached so far, each ending in its slash, and takes it
 * through the pattern a component at a time. Only one folder is ever open, and nothing recurses. */
#include "runtime/expand/glob.h"

#include "runtime/expand/expand.h"
#include "runtime/pattern/bracket.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

#include <dirent.h>
#include <sys/stat.h>

/* One component of the pattern. */
typedef struct glob_step {
    sh2c *sh;
    sh2c_span text;
    sh2c_span slashes; /* that follow it; with any, only a folder can match */
    bool is_last;
    bool follows_wildcard; /* an earlier component was more than literal */
    bool sees_hidden;
    bool follows_links; /* when it descends */
    bool skips_dots;    /* never matches . or .. */
} glob_step;

static unsigned glob_pattern_flags(const sh2c *sh)
{
    return sh2c_pattern_flags(sh) | (sh->options[SH2C_OPT_NOCASEGLOB] ? SH2C_PATTERN_NOCASE : 0U);
}

static char *join_path(sh2c *sh, const char *folder, const char *name, sh2c_span slashes)
{
    size_t folder_size = strlen(folder);
    size_t name_size = strlen(name);
    char *path = sh2c_arena_alloc(&sh->scratch, folder_size + name_size + slashes.size + 1);
    char *end = mempcpy(mempcpy(path, folder, folder_size), name, name_size);
    *(char *)mempcpy(end, slashes.bytes, slashes.size) = '\0';
    return path;
}

static bool path_is_folder(const char *path, bool follow_links)
{
    struct stat status;
    return (follow_links ? stat(path, &status) : lstat(path, &status)) == 0 &&
           S_ISDIR(status.st_mode);
}

static bool entry_is_folder(sh2c *sh, const char *folder, const struct dirent *entry,
                            bool follow_links)
{
    if (entry->d_type != DT_UNKNOWN && (entry->d_type != DT_LNK || !follow_links))
        return entry->d_type == DT_DIR;
    return path_is_folder(join_path(sh, folder, entry->d_name, sh2c_span_of("")), follow_links);
}

static bool is_dot_or_dot_dot(const char *name)
{
    return name[0] == '.' && (!name[1] || (name[1] == '.' && !name[2]));
}

static DIR *open_glob_folder(const char *folder)
{
    return opendir(*folder ? folder : ".");
}

static void step_literally(const glob_step *step, const sh2c_list *folders, sh2c_list *found)
{
    sh2c_buffer name = {.arena = &step->sh->scratch};
    sh2c_pattern_unescape(&name, step->text.bytes, step->text.size);
    for (size_t i = 0; i < folders->count; i++) {
        char *path = join_path(step->sh, folders->items[i], sh2c_buffer_text(&name), step->slashes);
        struct stat status;
        if (!step->is_last || lstat(path, &status) == 0)
            sh2c_list_add(found, path);
    }
}

static bool name_matches(const glob_step *step, const char *name)
{
    bool is_dots = is_dot_or_dot_dot(name);
    if (is_dots && step->skips_dots)
        return false;
    unsigned flags = glob_pattern_flags(step->sh);
    if (is_dots ? !sh2c_has(step->sh, SH2C_F_DOTGLOB_MATCHES_DOTS) || !step->sees_hidden
                : !step->sees_hidden)
        flags |= SH2C_PATTERN_PERIOD;
    sh2c_pattern *pattern =
        sh2c_pattern_cached(&step->sh->expand.patterns, step->text.bytes, step->text.size, flags);
    return sh2c_pattern_match(pattern, name, strlen(name));
}

static void step_by_pattern(const glob_step *step, const char *folder, sh2c_list *found)
{
    DIR *entries = open_glob_folder(folder);
    if (!entries)
        return;
    for (const struct dirent *entry; (entry = readdir(entries));)
        if (name_matches(step, entry->d_name) &&
            (step->slashes.size == 0 || entry_is_folder(step->sh, folder, entry, true)))
            sh2c_list_add(found, join_path(step->sh, folder, entry->d_name, step->slashes));
    closedir(entries);
}

/* Whether a link leads back to a folder that the descent entered on the way to it. */
static bool link_makes_loop(char *path, size_t top_size)
{
    struct stat target;
    if (stat(path, &target) != 0)
        return true;
    for (char *cut = path + strlen(path) - 1; --cut > path + top_size;) {
        if (cut[-1] != '/')
            continue;
        char kept = *cut;
        *cut = '\0';
        struct stat above;
        bool same = stat(path, &above) == 0 && above.st_dev == target.st_dev &&
                    above.st_ino == target.st_ino;
        *cut = kept;
        if (same)
            return true;
    }
    return false;
}

/* Adds what ** finds in one folder: its folders to `queue`, and what matches to `found`. */
static void descend_into(const glob_step *step, const char *folder, sh2c_list *queue,
                         sh2c_list *found)
{
    DIR *entries = open_glob_folder(folder);
    if (!entries)
        return;
    sh2c *sh = step->sh;
    size_t top_size = strlen(queue->items[0]);
    /* bash lists a link to a folder without entering it, unless ** starts a longer pattern. */
    bool lists_links = sh->options[SH2C_OPT_GLOBSTAR] && (step->is_last || top_size > 0);
    for (const struct dirent *entry; (entry = readdir(entries));) {
        if (*entry->d_name == '.' && (!step->sees_hidden || is_dot_or_dot_dot(entry->d_name)))
            continue;
        bool descends = entry_is_folder(sh, folder, entry, step->follows_links);
        char *inner = descends ? join_path(sh, folder, entry->d_name, sh2c_span_of("/")) : NULL;
        if (descends && step->follows_links && link_makes_loop(inner, top_size))
            continue;
        if (descends)
            sh2c_list_add(queue, inner);
        if (descends || step->slashes.size == 0 ||
            (lists_links && entry_is_folder(sh, folder, entry, true)))
            sh2c_list_add(found, join_path(sh, folder, entry->d_name, step->slashes));
    }
    closedir(entries);
}

static void step_through_tree(const glob_step *step, char *top, sh2c_list *found)
{
    if (!step->is_last) {
        sh2c_list_add(found, top);
    } else if (*top && path_is_folder(top, true)) {
        bool drops_slash = step->follows_wildcard && step->slashes.size == 0;
        sh2c_list_add_copy(found, top, strlen(top) - drops_slash);
    }
    sh2c_list queue = {.arena = &step->sh->scratch};
    sh2c_list_add(&queue, top);
    for (size_t i = 0; i < queue.count; i++)
        descend_into(step, queue.items[i], &queue, found);
}

/* Recognises bash's **, and yash's **, ***, .** and .***, and notes what the latter ask for. */
static bool read_tree_step(glob_step *step)
{
    const bool *options = step->sh->options;
    bool dotted = step->text.size > 0 && *step->text.bytes == '.';
    size_t stars = step->text.size - dotted;
    if (stars < 2 || stars > 3 || memcmp(step->text.bytes + dotted, "***", stars) != 0)
        return false;
    if (!options[SH2C_OPT_EXTENDEDGLOB] || step->slashes.size == 0)
        return options[SH2C_OPT_GLOBSTAR] && stars == 2 && !dotted;
    step->sees_hidden =
        dotted || (step->sees_hidden && sh2c_has(step->sh, SH2C_F_DOTGLOB_RECURSES));
    step->follows_links = stars == 3;
    return true;
}

static void drop_repeated_paths(sh2c_list *paths)
{
    sh2c_sort_bytewise(paths->items, paths->count);
    size_t kept = 0;
    for (size_t i = 0; i < paths->count; i++)
        if (kept == 0 || !sh2c_same(paths->items[kept - 1], paths->items[i]))
            paths->items[kept++] = paths->items[i];
    paths->count = kept;
}

static void step_through_trees(glob_step step, const sh2c_list *folders, sh2c_list *found)
{
    sh2c_span more_slashes = step.slashes; /* the first ends each folder found; these follow */
    step.slashes.size = step.slashes.size > 0;
    more_slashes.size -= step.slashes.size;
    for (size_t i = 0; i < folders->count; i++)
        step_through_tree(&step, folders->items[i], found);
    for (size_t i = 0; i < found->count && more_slashes.size > 0; i++)
        found->items[i] =
            join_path(step.sh, *found->items[i] ? found->items[i] : ".", "", more_slashes);
    drop_repeated_paths(found); /* a second ** reaches the same folders by many routes */
}

/* `wild` says whether the component is more than literal text. */
static sh2c_list take_glob_step(glob_step step, bool wild, const sh2c_list *folders)
{
    sh2c_list found = {.arena = &step.sh->scratch};
    if ((wild || step.follows_wildcard) && step.slashes.size > 1 &&
        sh2c_has(step.sh, SH2C_F_GLOB_TIDIES_SLASHES))
        step.slashes.size = 1;
    if (read_tree_step(&step)) {
        step_through_trees(step, folders, &found);
    } else if (wild) {
        for (size_t i = 0; i < folders->count; i++)
            step_by_pattern(&step, folders->items[i], &found);
    } else {
        step_literally(&step, folders, &found);
    }
    return found;
}

/* Reads the component at `at` into `step`, and returns where the next one starts. */
static const char *read_glob_step(const char *at, const char *end, glob_step *step)
{
    const char *start = at;
    while (at < end && *at != '/')
        at += *at == '\\' && at + 1 < end && at[1] != '/' ? 2 : 1;
    step->text = (sh2c_span){start, (size_t)(at - start)};
    if (at < end) /* an escaped slash is still a slash */
        step->text.size -= sh2c_pattern_has_lone_backslash(start, step->text.size);
    for (step->slashes = (sh2c_span){at, 0}; at < end && *at == '/'; at++)
        step->slashes.size++;
    step->is_last = at == end;
    return at;
}

bool sh2c_glob_has_magic(const sh2c *sh, const char *pattern, size_t size)
{
    for (const char *end = pattern + size; pattern < end;) {
        glob_step step;
        pattern = read_glob_step(pattern, end, &step);
        if (sh2c_pattern_has_magic(step.text.bytes, step.text.size, glob_pattern_flags(sh)))
            return true;
    }
    return false;
}

size_t sh2c_listed_pattern_size(const char *list)
{
    size_t size = 0;
    for (int depth = 0; list[size] && (list[size] != ':' || depth > 0); size++) {
        size_t bracket =
            list[size] == '[' ? sh2c_bracket_size(list + size, strlen(list + size)) : 0;
        if (bracket > 0)
            size += bracket - 1;
        else if (list[size] == '\\' && list[size + 1])
            size++;
        else
            depth += (list[size] == '(') - (list[size] == ')');
    }
    return size;
}

/* No wildcard matches a slash, except a star that ends the pattern. */
static bool path_is_ignored(sh2c *sh, const char *path, const char *list)
{
    if (is_dot_or_dot_dot(sh2c_path_name(path)))
        return true;
    unsigned flags = glob_pattern_flags(sh) | SH2C_PATTERN_PATHNAME;
    while (*list) {
        size_t size = sh2c_listed_pattern_size(list);
        sh2c_pattern *pattern = sh2c_pattern_cached(&sh->expand.patterns, list, size, flags);
        bool is_open_ended =
            size > 0 && list[size - 1] == '*' && !(size > 1 && list[size - 2] == '\\');
        if (is_open_ended ? sh2c_pattern_prefix(pattern, path, strlen(path), false) != SH2C_NO_MATCH
                          : sh2c_pattern_match(pattern, path, strlen(path)))
            return true;
        list += size + (list[size] == ':');
    }
    return false;
}

static char *with_folder_mark(sh2c *sh, char *path)
{
    if (!sh->options[SH2C_OPT_MARKDIRS] || path[strlen(path) - 1] == '/' ||
        !path_is_folder(path, true))
        return path;
    return join_path(sh, path, "", sh2c_span_of("/"));
}

/* Under globstar, a run of double stars counts as its last. */
static bool is_repeated_tree_step(const glob_step *step, const char *rest, const char *end)
{
    glob_step next = *step;
    if (!step->sh->options[SH2C_OPT_GLOBSTAR] || rest == end)
        return false;
    read_glob_step(rest, end, &next);
    return step->text.size == 2 && memcmp(step->text.bytes, "**", 2) == 0 && next.text.size == 2 &&
           memcmp(next.text.bytes, "**", 2) == 0;
}

size_t sh2c_glob(sh2c *sh, const char *pattern, size_t size, sh2c_list *paths)
{
    const char *ignored = sh2c_has(sh, SH2C_F_GLOB_IGNORE_LIST)
                              ? sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_GLOBIGNORE))
                              : NULL;
    bool ignores = ignored && *ignored;
    glob_step step = {
        .sh = sh,
        .sees_hidden = sh->options[SH2C_OPT_DOTGLOB],
        .skips_dots = sh->options[SH2C_OPT_GLOBSKIPDOTS],
    };
    sh2c_list found = {.arena = &sh->scratch};
    if (size > 0)
        sh2c_list_add_copy(&found, "", 0);
    for (const char *end = pattern + size; pattern < end && found.count > 0;) {
        pattern = read_glob_step(pattern, end, &step);
        bool wild = sh2c_pattern_has_magic(step.text.bytes, step.text.size, glob_pattern_flags(sh));
        if (!is_repeated_tree_step(&step, pattern, end))
            found = take_glob_step(step, wild, &found);
        step.follows_wildcard |= wild;
    }
    size_t before = paths->count;
    for (size_t i = 0; i < found.count; i++)
        if (!ignores || !path_is_ignored(sh, found.items[i], ignored))
            sh2c_list_add(paths, with_folder_mark(sh, found.items[i]));
    size_t count = paths->count - before;
    if (count > 1)
        sh2c_sort_collated(paths->items + before, count);
    return count;
}
