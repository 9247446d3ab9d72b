/* What the two uses of libtcc share. */
#ifndef SH2C_BACKEND_LIBTCC_H
#define SH2C_BACKEND_LIBTCC_H

#include "runtime/support/buffer.h"

#include <libtcc.h>
#include <stdbool.h>

/* A compiler that adds its first error to `error`, which starts empty. It goes to tcc_delete. */
TCCState *sh2c_tcc_new(sh2c_buffer *error);

/* Compiles generated C, once the output type has been set. */
bool sh2c_tcc_compile(TCCState *tcc, const char *c);

#endif
