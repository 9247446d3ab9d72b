/* Linking with an outside C compiler. It reads the C on standard input, so that no temporary name
 * finds its way into the program. */
#include "config.h"
#include "src/backend/abi_text.h"
#include "src/backend/build.h"
#include "src/backend/cache.h"
#include "src/backend/elf.h"
#include "src/backend/files.h"
#include "src/backend/layout.h"
#include "src/backend/workspace.h"

enum {
    LARGE_SOURCE_SIZE = 1024 * 1024 /* bytes of C, past which -O2 takes seconds for little gain */
};

static void add_word(sh2c_list *command, const char *word)
{
    sh2c_list_add_copy(command, word, strlen(word));
}

static const char *write_source(const sh2c_build *build, const char *name, const char *c)
{
    const char *path = sh2c_workspace_path(build->arena, name);
    sh2c_buffer source = {0};
    sh2c_inline_abi(&source, c);
    bool written = sh2c_file_write(path, &source, 0600);
    sh2c_buffer_free(&source);
    return written ? path : NULL;
}

/* The result is looked at because musl-gcc accepts -static-pie, yet links a dynamic program. */
static bool can_link_static_pie(const sh2c_build *build)
{
    const char *source = write_source(build, "probe.c", "int main(void) { return 0; }\n");
    char *output = sh2c_workspace_path(build->arena, "probe");
    sh2c_list command = {.arena = build->arena};
    sh2c_add_all(&command, &build->toolchain.command);
    sh2c_add_all(&command, &build->toolchain.cflags);
    sh2c_add_flags(&command, "-fPIE -static-pie -x c - -o");
    sh2c_list_add(&command, output);

    sh2c_buffer log = {0}, program = {0};
    bool works = source && sh2c_workspace_run(command.items, source, &log) == 0 &&
                 sh2c_file_read(output, &program) && sh2c_elf_is_static_pie(&program);
    sh2c_buffer_free(&log);
    sh2c_buffer_free(&program);
    return works;
}

static const char *linking_flag(const sh2c_build *build)
{
    if (!build->is_static)
        return "-pie";
    return can_link_static_pie(build) ? "-static-pie" : "-static";
}

static bool add_runtime_file(const sh2c_build *build, sh2c_list *command, const char *name)
{
    char *path = sh2c_runtime_file(build->arena, build->argv0, name);
    if (path)
        sh2c_list_add(command, path);
    return path != NULL;
}

static bool add_runtime(const sh2c_build *build, sh2c_list *command)
{
    /* Sanitizers do not work in a static program. */
    bool instrumented = BUILT_WITH_INSTRUMENTS[0] != '\0';
    if (!build->toolchain.fits_prebuilt || (build->is_static && instrumented)) {
        char *object = sh2c_cached_runtime(build);
        if (object)
            sh2c_list_add(command, object);
        return object != NULL;
    }
    if (build->is_static) {
        add_word(command, "-Wl,--whole-archive");
        if (!add_runtime_file(build, command, SH2C_STATIC_FILE))
            return false;
        add_word(command, "-Wl,--no-whole-archive");
    }
    sh2c_add_flags(command, BUILT_WITH_INSTRUMENTS);
    return add_runtime_file(build, command, SH2C_LIBRARY_FILE);
}

static bool wants_symbols(const sh2c_build *build)
{
    const sh2c_list *flags = &build->toolchain.cflags;
    for (size_t i = 0; i < flags->count; i++)
        if (strncmp(flags->items[i], "-g", 2) == 0 || strstr(flags->items[i], "-fsanitize"))
            return true;
    return build->debug || BUILT_WITH_INSTRUMENTS[0] != '\0';
}

bool sh2c_link_with_cc(const sh2c_build *build, const char *c, const char *output)
{
    const sh2c_toolchain *toolchain = &build->toolchain;
    sh2c_list command = {.arena = build->arena};
    sh2c_add_all(&command, &toolchain->command);
    sh2c_add_flags(&command, build->debug                    ? "-O0 -g"
                             : strlen(c) > LARGE_SOURCE_SIZE ? "-O1"
                                                             : "-O2");
    if (!wants_symbols(build))
        sh2c_add_flags(&command, "-fno-asynchronous-unwind-tables -s");
    sh2c_add_flags(&command, "-fPIE -pipe -Wl,--gc-sections -Wl,-z,relro -Wl,-z,noexecstack");
    add_word(&command, linking_flag(build));
    sh2c_add_all(&command, &toolchain->cflags);
    sh2c_add_flags(&command, "-x c - -x none");
    if (!add_runtime(build, &command))
        return false;
    sh2c_add_all(&command, &toolchain->ldflags);
    add_word(&command, "-o");
    add_word(&command, output);

    const char *source = write_source(build, "script.c", c);
    return source && sh2c_toolchain_run(&command, source);
}
