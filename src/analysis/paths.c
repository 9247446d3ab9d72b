#include "src/analysis/paths.h"

#include "runtime/support/text.h"

/* What follows the mark of the program's folder as a relative path; null if there is no such mark,
 * or if it is only the start of a name. */
static const char *after_own_folder(const char *path)
{
    if (!sh2c_path_is_anchored(path) || (path[1] && path[1] != '/'))
        return NULL;
    return path + 1 + strspn(path + 1, "/");
}

const char *sh2c_marked_tidy(sh2c_arena *arena, const char *path)
{
    const char *rest = after_own_folder(path);
    if (!rest)
        return sh2c_path_is_anchored(path) ? path : sh2c_path_tidy(arena, path);
    rest = sh2c_path_tidy(arena, rest);
    return sh2c_same(rest, ".") ? SH2C_OWN_FOLDER
                                : sh2c_arena_format(arena, SH2C_OWN_FOLDER "/%s", rest);
}

const char *sh2c_marked_parent(sh2c_arena *arena, const char *path)
{
    const char *rest = after_own_folder(path);
    return rest && !*rest ? SH2C_OWN_FOLDER "/.." : sh2c_path_parent(arena, path);
}

const char *sh2c_path_unmarked(sh2c_arena *arena, const char *path)
{
    const char *rest = after_own_folder(path);
    path = sh2c_path_tidy(arena, rest ? rest : path);
    return strpbrk(path, SH2C_OWN_FOLDER SH2C_OWN_NAME) ? NULL : path;
}
