/* Translates any text to C, in the dialect that its first byte picks, and has libtcc compile that.
 * Nothing is run. */
#include "runtime/support/stack.h"
#include "src/backend/image.h"
#include "src/codegen/codegen.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require_sound_c(const char *c, const char *symbol)
{
    sh2c_image image = {0};
    sh2c_buffer error = {0};
    if (sh2c_have_libtcc() && !sh2c_image_compile(&image, c, symbol, &error))
        abort();
    sh2c_image_free(&image);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    char *text = sh2c_copy_bytes((const char *)data + 1, size - 1);
    sh2c_arena *tree = data[0] & 4 ? sh2c_arena_new() : NULL;
    sh2c_request request = {.script = {"fuzz.sh", text, strlen(text), NULL},
                            .dialect = (sh2c_dialect)((data[0] + 2) % SH2C_DIALECT_COUNT),
                            .name = "fuzzed",
                            .defer_errors = true,
                            .in_memory = tree != NULL,
                            .tree_arena = tree,
                            .line_directives = !tree && (data[0] & 8)};
    sh2c_buffer c = {0};
    sh2c_stack_entry entry = sh2c_stack_enter();
    if (!sh2c_generate(&request, &c))
        abort();
    sh2c_stack_leave(entry);
    require_sound_c(sh2c_buffer_text(&c), request.name);
    sh2c_buffer_free(&c);
    sh2c_arena_drop(tree);
    free(text);
    return 0;
}
