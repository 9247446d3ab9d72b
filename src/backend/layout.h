/* Where the runtime's files are. They are found from the running program, so that both a build
 * folder and an installed tree work wherever they are moved to. */
#ifndef SH2C_BACKEND_LAYOUT_H
#define SH2C_BACKEND_LAYOUT_H

#include "runtime/support/arena.h"

#define SH2C_LIBRARY_FILE "libsh2c.a"
#define SH2C_SOURCE_FILE "sh2c-runtime/runtime.c" /* the whole library as one C file */
#define SH2C_STATIC_FILE "sh2c-runtime/static.a"  /* the members that --static replaces */
#define SH2C_PLAIN_FILE "sh2c-runtime/plain.o"    /* the library in a form that tcc can read */

/* The path of one of those files, or null after reporting that it is missing. `argv0` is used
 * where the system cannot say which file is running. */
char *sh2c_runtime_file(sh2c_arena *arena, const char *argv0, const char *name);

#endif
