/* Message catalogues: the .mo files of gettext. They are read here because libc's reader keeps its
 * settings in the process, which may be a host's, and takes the language from its environment. */
#ifndef SH2C_EXPAND_CATALOGUE_H
#define SH2C_EXPAND_CATALOGUE_H

#include "runtime/support/arena.h"

/* The translation of `message`, in the arena; null if the file is missing, is no catalogue, or has
 * none. That of the empty message is the catalogue's header. */
const char *sh2c_catalogue_find(sh2c_arena *arena, const char *path, const char *message);

#endif
