/* Utilities and modes by name. Nothing here needs a running shell. */
#include "runtime/utilities/task.h"

enum {
#define UTILITY(name) UTILITY_INDEX_##name,
#include "runtime/utilities/utilities.def"
#undef UTILITY
};

static const sh2c_utility utility_table[] = {
#define UTILITY(name) {#name, sh2c_utility_##name, 1U << UTILITY_INDEX_##name},
#include "runtime/utilities/utilities.def"
#undef UTILITY
};

/* Without glibc only the mode `always` uses one, so a program built for another needs none. */
#if defined(SH2C_UTILITIES_NOT_FORCED) && !defined(__GLIBC__)
static const bool utilities_are_wanted = false;
#else
static const bool utilities_are_wanted = true;
#endif

const sh2c_utility *sh2c_utility_named(const char *name)
{
    for (size_t i = 0; utilities_are_wanted && i < SH2C_COUNT(utility_table); i++)
        if (utility_table[i].name[0] == name[0] && sh2c_same(utility_table[i].name, name))
            return &utility_table[i];
    return NULL;
}

bool sh2c_utilities_mode_named(const char *name, sh2c_utilities_mode *mode)
{
    static const char *const names[] = {[SH2C_UTILITIES_AUTO] = "auto",
                                        [SH2C_UTILITIES_ALWAYS] = "always",
                                        [SH2C_UTILITIES_NEVER] = "never"};
    for (size_t i = 0; i < SH2C_COUNT(names); i++) {
        if (sh2c_same(names[i], name)) {
            *mode = (sh2c_utilities_mode)i;
            return true;
        }
    }
    return false;
}
