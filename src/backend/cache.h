/* The runtime, compiled for a compiler or flags other than those that built sh2c.
 *
 * Objects are kept in $XDG_CACHE_HOME/sh2c, named for a hash of the runtime's source, the compiler
 * and its flags. One appears only when it is complete, and a lock makes concurrent builds wait for
 * the first. Without a folder to keep it in, the runtime is built for this program alone. */
#ifndef SH2C_BACKEND_CACHE_H
#define SH2C_BACKEND_CACHE_H

#include "src/backend/build.h"

/* The path of an object file, or null after reporting why. The workspace must be open. */
char *sh2c_cached_runtime(const sh2c_build *build);

#endif
