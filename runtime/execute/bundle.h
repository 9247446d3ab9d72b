/* The files that --bundle has compiled in, and the paths at which a script finds them.
 *
 * A bundled path is absolute, or is from the program's folder. One that starts with "./" was named
 * by a relative operand, and is also found from whatever the working folder is. Paths are compared
 * as text, since the files and their folders need not exist. */
#ifndef SH2C_EXECUTE_BUNDLE_H
#define SH2C_EXECUTE_BUNDLE_H

#include "runtime/shell/shell.h"

/* Call as a main script starts, once $0 is set. */
void sh2c_bundle_mount(sh2c *sh, const sh2c_script *script);
void sh2c_bundles_free(sh2c *sh);

/* The compiled-in file that `. path` would read, or null. */
const sh2c_script *sh2c_bundled_find(sh2c *sh, const char *path);

/* The absolute path, on the scratch stack, if `path` is a folder with a bundled file somewhere in
 * it; otherwise null. */
const char *sh2c_bundled_folder(sh2c *sh, const char *path);

#endif
