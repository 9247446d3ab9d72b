/* Compiling generated C into this process's memory, with libtcc.
 *
 * No file is read or written. The C may include <sh2c/abi.h> and nothing else, and may call what
 * that declares with SH2C_API. libtcc's own state is gone by the time the code runs. */
#ifndef SH2C_BACKEND_IMAGE_H
#define SH2C_BACKEND_IMAGE_H

#include "runtime/support/buffer.h"

#include <stdbool.h>

/* The pages that hold compiled code and its data. */
typedef struct sh2c_image {
    void *pages;
    size_t size;
} sh2c_image;

/* False in a build made --without-libtcc. */
bool sh2c_have_libtcc(void);

/* The address of `symbol`, good until `image` is freed. Null on failure, with the reason appended
 * to `error` as one line with no newline. */
void *sh2c_image_compile(sh2c_image *image, const char *c, const char *symbol, sh2c_buffer *error);

/* Accepts a zeroed image, and one whose compiling failed. */
void sh2c_image_free(sh2c_image *image);

#endif
