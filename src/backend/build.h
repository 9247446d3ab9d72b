/* From generated C to what gets shipped: an executable, or one C file that holds the runtime too.
 * Results come back in memory, so no compiler is ever given the user's output path. */
#ifndef SH2C_BACKEND_BUILD_H
#define SH2C_BACKEND_BUILD_H

#include "runtime/support/buffer.h"
#include "runtime/support/dialect.h"
#include "src/backend/toolchain.h"

typedef struct sh2c_build {
    sh2c_arena *arena; /* for paths and command lines */
    const char *argv0;
    sh2c_toolchain toolchain;
    sh2c_dialect dialect;
    bool is_static, debug, forces_utilities;
} sh2c_build;

/* Both append to `out`, or report why they cannot. The second needs no toolchain. */
bool sh2c_build_executable(const sh2c_build *build, const char *c, sh2c_buffer *out);
bool sh2c_build_standalone(const sh2c_build *build, const char *c, sh2c_buffer *out);

/* The two ways to link. `output` is a file in the workspace. */
bool sh2c_link_with_cc(const sh2c_build *build, const char *c, const char *output);
bool sh2c_link_with_tcc(const sh2c_build *build, const char *c, const char *output);

#endif
