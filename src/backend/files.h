/* Whole files in and out. Each function that fails has already reported why. */
#ifndef SH2C_BACKEND_FILES_H
#define SH2C_BACKEND_FILES_H

#include "runtime/support/buffer.h"

#include <stdbool.h>
#include <sys/types.h>

/* Appends the file to `contents`. */
bool sh2c_file_read(const char *path, sh2c_buffer *contents);

/* Finds out early whether sh2c_file_write could succeed, and touches nothing. */
bool sh2c_file_check_writable(const char *path);

/* Replaces a regular file in one step, so that a failure leaves it as it was. A device or a pipe
 * is written to instead, and "-" is standard output. `mode` is subject to the umask. */
bool sh2c_file_write(const char *path, const sh2c_buffer *contents, mode_t mode);

/* True if both exist and are one regular file, under whatever names. Reports nothing. */
bool sh2c_file_is_same(const char *a, const char *b);

#endif
