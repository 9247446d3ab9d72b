/* Translates any text to C, in the dialect that its first byte picks. Nothing is run. */
#include "runtime/support/stack.h"
#include "src/codegen/codegen.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    char *text = sh2c_copy_bytes((const char *)data + 1, size - 1);
    sh2c_request request = {.script = {"fuzz.sh", text, strlen(text), NULL},
                            .dialect = (sh2c_dialect)((data[0] + 2) % SH2C_DIALECT_COUNT),
                            .defer_errors = true};
    sh2c_buffer c = {0};
    sh2c_stack_entry entry = sh2c_stack_enter();
    if (!sh2c_generate(&request, &c) || c.size == 0)
        abort();
    sh2c_stack_leave(entry);
    sh2c_buffer_free(&c);
    free(text);
    return 0;
}
