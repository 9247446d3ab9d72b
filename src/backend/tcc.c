/* Linking with the built-in libtcc, which needs only libc's start files and its own libtcc1.a. */
#include "src/backend/build.h"
#include "src/backend/layout.h"
#include "src/backend/libtcc.h"
#include "src/backend/report.h"

/* Most flags in the environment are meant for gcc, and libtcc exits at one it does not know.
 * Generated C includes no header and reads no macro, so only those for the linker matter. */
static void add_library_paths(TCCState *tcc, const sh2c_list *flags)
{
    for (size_t i = 0; i < flags->count; i++) {
        const char *flag = flags->items[i];
        if (strncmp(flag, "-L", 2) == 0 && flag[2])
            tcc_add_library_path(tcc, flag + 2);
    }
}

static bool add_libraries(TCCState *tcc, const sh2c_list *flags, sh2c_buffer *error)
{
    for (size_t i = 0; i < flags->count; i++) {
        const char *flag = flags->items[i];
        if (strncmp(flag, "-l", 2) == 0 && tcc_add_library(tcc, flag + 2) != 0) {
            sh2c_buffer_format(error, "cannot find %s", flag);
            return false;
        }
    }
    return true;
}

bool sh2c_link_with_tcc(const sh2c_build *build, const char *c, const char *output)
{
    if (build->is_static)
        return sh2c_report("tcc cannot link a static program: name another compiler with --cc");
    const char *runtime = sh2c_runtime_file(build->arena, build->argv0, SH2C_PLAIN_FILE);
    if (!runtime)
        return false;

    sh2c_buffer error = {0};
    TCCState *tcc = sh2c_tcc_new(&error);
    if (build->debug)
        tcc_set_options(tcc, "-g");
    add_library_paths(tcc, &build->toolchain.cflags);
    add_library_paths(tcc, &build->toolchain.ldflags);
    bool linked = tcc_set_output_type(tcc, TCC_OUTPUT_EXE) == 0 && error.size == 0 &&
                  sh2c_tcc_compile(tcc, c) && tcc_add_file(tcc, runtime) == 0 &&
                  add_libraries(tcc, &build->toolchain.ldflags, &error) &&
                  tcc_output_file(tcc, output) == 0;
    tcc_delete(tcc);
    if (!linked)
        sh2c_report("the C compiler 'tcc' failed: %s", sh2c_buffer_text(&error));
    sh2c_buffer_free(&error);
    return linked;
}
