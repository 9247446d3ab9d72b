/* The entry point of a target that needs a handle. The first byte of the input picks the dialect.
 * The rest goes to run_input, which the target defines, as a pointer to a span. */
#ifndef SH2C_TESTS_FUZZ_WITH_SHELL_H
#define SH2C_TESTS_FUZZ_WITH_SHELL_H

#include "runtime/shell/lifecycle.h"

#include <stdint.h>

enum {
    FUZZ_DIALECTS = SH2C_YASH + 1
};

static int run_input(sh2c *sh, void *data);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sh2c *sh = size > 0 ? sh2c_create((sh2c_dialect)(data[0] % FUZZ_DIALECTS)) : NULL;
    if (!sh)
        return 0;
    sh2c_span input = {(const char *)data + 1, size - 1};
    sh2c_enter(sh, run_input, &input);
    sh2c_destroy(sh);
    return 0;
}

#endif
