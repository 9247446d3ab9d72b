#include "src/backend/libtcc.h"

#include "src/backend/abi_text.h"

static void keep_first_error(void *data, const char *message)
{
    sh2c_buffer *error = data;
    if (error->size == 0)
        sh2c_buffer_add(error, message, strcspn(message, "\n"));
}

TCCState *sh2c_tcc_new(sh2c_buffer *error)
{
    TCCState *tcc = tcc_new();
    if (!tcc)
        sh2c_no_memory();
    tcc_set_error_func(tcc, error, keep_first_error);
    tcc_set_options(tcc, "-nostdinc -w");
    return tcc;
}

bool sh2c_tcc_compile(TCCState *tcc, const char *c)
{
    sh2c_buffer source = {0};
    sh2c_inline_abi(&source, c);
    bool compiled = tcc_compile_string(tcc, sh2c_buffer_text(&source)) == 0;
    sh2c_buffer_free(&source);
    return compiled;
}
