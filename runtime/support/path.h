/* Paths as text, with no look at the disk. A result is a constant, or is in the arena. */
#ifndef SH2C_SUPPORT_PATH_H
#define SH2C_SUPPORT_PATH_H

#include "runtime/support/arena.h"

/* Without empty or `.` components, and with `..` only at the start of a relative path. */
const char *sh2c_path_tidy(sh2c_arena *arena, const char *path);

/* What follows the last slash, within `path`: all of it without one, and empty when one ends it. */
const char *sh2c_path_name(const char *path);

/* All but the last component, even when that is `..`. */
const char *sh2c_path_parent(sh2c_arena *arena, const char *path);

/* The way from a folder to a path. Both are tidy and absolute. */
const char *sh2c_path_between(sh2c_arena *arena, const char *folder, const char *path);

#endif
