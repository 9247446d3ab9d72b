#include "src/backend/layout.h"

#include "config.h"
#include "src/backend/report.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *own_folder(sh2c_arena *arena, const char *argv0)
{
    char *path = realpath("/proc/self/exe", NULL);
    if (!path && strchr(argv0, '/'))
        path = realpath(argv0, NULL);
    if (!path)
        return INSTALLED_BINDIR;
    const char *folder = sh2c_arena_text(arena, path, (size_t)(strrchr(path, '/') - path));
    free(path);
    return folder;
}

char *sh2c_runtime_file(sh2c_arena *arena, const char *argv0, const char *name)
{
    const char *folder = own_folder(arena, argv0);
    char *path = sh2c_arena_format(arena, "%s/%s", folder, name);
    if (access(path, R_OK) == 0)
        return path;
    path = sh2c_arena_format(arena, "%s/%s/%s", folder, LIBDIR_FROM_BINDIR, name);
    if (access(path, R_OK) == 0)
        return path;
    sh2c_report_errno("find the runtime at", path);
    return NULL;
}
