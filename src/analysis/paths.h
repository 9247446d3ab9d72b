/* Paths as the compiler foresees them. They may hold two marks for what is known only when the
 * program runs: $0 is SH2C_OWN_PATH. */
#ifndef SH2C_ANALYSIS_PATHS_H
#define SH2C_ANALYSIS_PATHS_H

#include "runtime/support/path.h"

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

/* As sh2c_path_tidy and sh2c_path_parent, given that the folder's mark stands for a whole path. */
const char *sh2c_marked_tidy(sh2c_arena *arena, const char *path);
const char *sh2c_marked_parent(sh2c_arena *arena, const char *path);

/* The tidy path with no mark: absolute, or from the program's folder. Null if there is none. */
const char *sh2c_path_unmarked(sh2c_arena *arena, const char *path);

#endif
