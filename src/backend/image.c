#include "src/backend/image.h"

#include "src/backend/libtcc.h"

#include <errno.h>
#include <sh2c/abi.h>
#include <sys/mman.h>

/* Compiled code keeps pointers in its pages, where the leak checker must be told to look. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#define HOLDS_POINTERS(image) __lsan_register_root_region((image)->pages, (image)->size)
#define HOLDS_NO_MORE(image) __lsan_unregister_root_region((image)->pages, (image)->size)
#else
#define HOLDS_POINTERS(image) ((void)0)
#define HOLDS_NO_MORE(image) ((void)0)
#endif

bool sh2c_have_libtcc(void)
{
    return true;
}

/* Calls rather than a table, whose pointers the loader would relocate at every start. */
static void add_runtime_symbols(TCCState *tcc)
{
#define SYMBOL(name) tcc_add_symbol(tcc, #name, (const void *)&(name));
#include "generated/symbols.def"
    /* tcc calls these to copy and clear structs. */
    SYMBOL(memcpy)
    SYMBOL(memmove)
    SYMBOL(memset)
#undef SYMBOL
}

static bool load_image(TCCState *tcc, sh2c_image *image, sh2c_buffer *error)
{
    int size = tcc_relocate(tcc, NULL);
    if (size <= 0)
        return false;
    /* libtcc exits if it cannot make the pages executable, so that is asked for here. */
    void *pages = mmap(NULL, (size_t)size, PROT_READ | PROT_WRITE | PROT_EXEC,
                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED) {
        sh2c_buffer_format(error, "no executable memory: %s", strerror(errno));
        return false;
    }
    *image = (sh2c_image){pages, (size_t)size};
    HOLDS_POINTERS(image);
    return tcc_relocate(tcc, pages) >= 0;
}

void *sh2c_image_compile(sh2c_image *image, const char *c, const char *symbol, sh2c_buffer *error)
{
    *image = (sh2c_image){0};
    sh2c_buffer reason = {0};
    TCCState *tcc = sh2c_tcc_new(&reason);
    tcc_set_options(tcc, "-nostdlib");
    tcc_set_output_type(tcc, TCC_OUTPUT_MEMORY);

    void *address = NULL;
    if (sh2c_tcc_compile(tcc, c)) {
        add_runtime_symbols(tcc);
        if (load_image(tcc, image, &reason))
            address = tcc_get_symbol(tcc, symbol);
    }
    tcc_delete(tcc);

    if (!address) {
        if (reason.size == 0)
            sh2c_buffer_format(&reason, "%s is not defined", symbol);
        sh2c_buffer_add(error, reason.bytes, reason.size);
        sh2c_image_free(image);
    }
    sh2c_buffer_free(&reason);
    return address;
}

void sh2c_image_free(sh2c_image *image)
{
    if (image->pages) {
        HOLDS_NO_MORE(image);
        munmap(image->pages, image->size);
    }
    *image = (sh2c_image){0};
}
