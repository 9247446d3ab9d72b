/* Whether a utility may stand in for a command. */
#include "runtime/execute/callee.h"
#include "runtime/utilities/task.h"

#include <sys/stat.h>

static const char *const system_tool_folders[SH2C_SYSTEM_FOLDERS] = {"/usr/bin/", "/bin/"};

/* The utilities imitate GNU's tools. Where a system has others, as with BusyBox, it either has
 * another libc or reaches them through symbolic links. */
static bool is_gnu_tool(const char *path)
{
#ifdef __GLIBC__
    struct stat info;
    return lstat(path, &info) == 0 && S_ISREG(info.st_mode);
#else
    (void)path;
    return false;
#endif
}

static bool is_system_tool(sh2c_utilities_state *state, const sh2c_utility *utility,
                           const char *path)
{
    for (int i = 0; i < SH2C_SYSTEM_FOLDERS; i++) {
        size_t size = strlen(system_tool_folders[i]);
        if (strncmp(path, system_tool_folders[i], size) != 0 ||
            !sh2c_same(path + size, utility->name))
            continue;
        if (!(state->examined[i] & utility->bit) && is_gnu_tool(path))
            state->genuine[i] |= utility->bit;
        state->examined[i] |= utility->bit;
        return state->genuine[i] & utility->bit;
    }
    return false;
}

const sh2c_utility *sh2c_utility_for(sh2c *sh, const char *name, const char *path)
{
    sh2c_utilities_state *state = &sh->utilities;
    const sh2c_utility *utility =
        state->mode == SH2C_UTILITIES_NEVER ? NULL : sh2c_utility_named(name);
    if (!utility || state->mode == SH2C_UTILITIES_ALWAYS)
        return utility;
    return path && is_system_tool(state, utility, path) ? utility : NULL;
}

bool sh2c_utility_active(sh2c *sh, const char *name)
{
    if (!sh2c_utility_named(name) ||
        sh2c_callee_target(sh, sh2c_callee_find(sh, name), false) != SH2C_TARGET_PROGRAM)
        return false;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    bool active = sh2c_utility_for(sh, name, sh2c_find_program(sh, name));
    sh2c_arena_release(&sh->scratch, mark);
    return active;
}
