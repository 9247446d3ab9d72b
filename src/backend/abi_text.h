/* The text of <sh2c/abi.h>, kept inside the program so that compiling needs no header on disk. */
#ifndef SH2C_BACKEND_ABI_TEXT_H
#define SH2C_BACKEND_ABI_TEXT_H

#include "runtime/support/buffer.h"

/* Appends generated C with `replacement` in place of its #include of the header. */
void sh2c_replace_abi_include(sh2c_buffer *out, const char *c, const char *replacement);

/* Appends generated C with the header's text in place of that line. */
void sh2c_inline_abi(sh2c_buffer *out, const char *c);

#endif
