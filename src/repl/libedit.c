#include "src/repl/libedit.h"

#include <dlfcn.h>

bool sh2c_libedit_load(sh2c_libedit *library)
{
    /* Debian's name for it, then its authors'. */
    void *handle = dlopen("libedit.so.2", RTLD_LAZY | RTLD_LOCAL);
    if (!handle)
        handle = dlopen("libedit.so.0", RTLD_LAZY | RTLD_LOCAL);
    if (!handle)
        return false;
    bool whole = true;
#define FIND(name)                                            \
    library->name = (__typeof__(name) *)dlsym(handle, #name); \
    whole = whole && library->name;
    SH2C_LIBEDIT_FUNCTIONS(FIND)
#undef FIND
    if (!whole)
        (void)dlclose(handle);
    return whole;
}
