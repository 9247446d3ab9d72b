/* Paths as text, with no look at the disk. They may hold two marks for what is known only when the
 * program runs: $0 is SH2C_OWN_PATH. Every result is in the arena. */
#ifndef SH2C_ANALYSIS_PATHS_H
#define SH2C_ANALYSIS_PATHS_H

#include "runtime/support/arena.h"

#include <stdbool.h>

#define SH2C_OWN_FOLDER "\001"
#define SH2C_OWN_NAME "\002"
#define SH2C_OWN_PATH SH2C_OWN_FOLDER "/" SH2C_OWN_NAME

static inline bool sh2c_path_is_anchored(const char *path)
{
    return path[0] == SH2C_OWN_FOLDER[0];
}

/* True when it means the same whatever the working folder. */
static inline bool sh2c_path_is_fixed(const char *path)
{
    return path[0] == '/' || sh2c_path_is_anchored(path);
}

/* Without empty or `.` components, and with `..` only at the start. */
const char *sh2c_path_tidy(sh2c_arena *arena, const char *path);
const char *sh2c_path_parent(sh2c_arena *arena, const char *path);

/* The tidy path with no mark: absolute, or from the program's folder. Null if there is none. */
const char *sh2c_path_unmarked(sh2c_arena *arena, const char *path);

/* The way from a folder to a path. Both are tidy and absolute. */
const char *sh2c_path_between(sh2c_arena *arena, const char *folder, const char *path);

#endif
