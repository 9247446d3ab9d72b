#include "src/backend/build.h"

#include "src/backend/abi_text.h"
#include "src/backend/elf.h"
#include "src/backend/files.h"
#include "src/backend/layout.h"
#include "src/backend/report.h"
#include "src/backend/workspace.h"

#include <unistd.h>

static bool collect_executable(const char *path, sh2c_buffer *out)
{
    if (access(path, F_OK) != 0)
        return sh2c_report("the C compiler made no program");
    if (!sh2c_file_read(path, out))
        return false;
    /* tcc does not check its writes. */
    if (out->size == 0 || sh2c_elf_is_cut_short(out))
        return sh2c_report("the C compiler left %s incomplete: is the disk full?", path);
    return true;
}

bool sh2c_build_executable(const sh2c_build *build, const char *c, sh2c_buffer *out)
{
    if (!sh2c_workspace_open())
        return false;
    const char *path = sh2c_workspace_path(build->arena, "program");
    bool linked = build->toolchain.is_libtcc ? sh2c_link_with_tcc(build, c, path)
                                             : sh2c_link_with_cc(build, c, path);
    bool built = linked && collect_executable(path, out);
    sh2c_workspace_close();
    return built;
}

bool sh2c_build_standalone(const sh2c_build *build, const char *c, sh2c_buffer *out)
{
    const char *source = sh2c_runtime_file(build->arena, build->argv0, SH2C_SOURCE_FILE);
    if (!source)
        return false;
    if (build->is_static)
        sh2c_buffer_add_text(out, "#define SH2C_STATIC 1\n");
    if (!sh2c_file_read(source, out))
        return false;
    sh2c_buffer_add_text(out, "\n/* ---- the script ---- */\n");
    sh2c_replace_abi_include(out, c, "");
    return true;
}
