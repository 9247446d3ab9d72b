/* What a program needs from the machine that it runs on. */
#ifndef SH2C_ANALYSIS_DEPS_H
#define SH2C_ANALYSIS_DEPS_H

#include "runtime/support/buffer.h"
#include "src/analysis/sources.h"

typedef bool sh2c_builtin_query(const sh2c_features *features, const char *name);

/* Appends, one a line: the commands; the files, each with a slash in its name; and then
 * `? file:line: …` for each place where the script works out a name as it runs. The first
 * `compiled_in` of the sources are part of the program, and the others are files that it needs. */
void sh2c_deps_list(sh2c_sources *sources, size_t compiled_in, sh2c_builtin_query *is_builtin,
                    sh2c_buffer *out);

#endif
