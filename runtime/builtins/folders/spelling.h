/* Guessing the folder that a mistyped path means, for `cdspell` and `dirspell`. */
#ifndef SH2C_BUILTINS_FOLDERS_SPELLING_H
#define SH2C_BUILTINS_FOLDERS_SPELLING_H

#include "runtime/support/arena.h"

/* The path with each component that names no folder replaced by a folder's name that is one slip
 * away: two characters swapped, or one missing, extra or wrong. Null if a component has none. */
const char *sh2c_respell_folder(sh2c_arena *arena, const char *path);

#endif
