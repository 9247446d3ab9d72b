/* Which C compiler to use, with which flags, and how to run it. */
#ifndef SH2C_BACKEND_TOOLCHAIN_H
#define SH2C_BACKEND_TOOLCHAIN_H

#include "runtime/support/list.h"

#include <stdbool.h>

typedef struct sh2c_toolchain {
    sh2c_list command;         /* the compiler and any words that go with it */
    sh2c_list cflags, ldflags; /* from the environment */
    const char *program;       /* the compiler's file, with links followed */
    bool is_libtcc;
    bool fits_prebuilt; /* it can link the runtime that came with sh2c */
} sh2c_toolchain;

/* `name` is the operand of --cc, or null for $CC, else cc, else tcc. Reports a missing compiler. */
bool sh2c_toolchain_choose(sh2c_toolchain *toolchain, sh2c_arena *arena, const char *name);

/* Runs a compiler's command line in the workspace, with the file `input` as standard input. Its
 * warnings are passed on; a failure is reported in one line. */
bool sh2c_toolchain_run(const sh2c_list *command, const char *input);

/* Adds the words of `text`, split at blanks. Quotes and backslashes protect; nothing expands. */
void sh2c_add_flags(sh2c_list *list, const char *text);
void sh2c_add_all(sh2c_list *list, const sh2c_list *more);

#endif
