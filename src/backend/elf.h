/* Two questions about an executable that a compiler has just made. Both answer false for a file
 * that is not 64-bit ELF in this machine's byte order. */
#ifndef SH2C_BACKEND_ELF_H
#define SH2C_BACKEND_ELF_H

#include "runtime/support/buffer.h"

#include <stdbool.h>

bool sh2c_elf_is_cut_short(const sh2c_buffer *file);

/* Position-independent, and with no need of a dynamic loader. */
bool sh2c_elf_is_static_pie(const sh2c_buffer *file);

#endif
