#include "src/backend/cache.h"

#include "src/backend/files.h"
#include "src/backend/layout.h"
#include "src/backend/workspace.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static sh2c_list runtime_command(const sh2c_build *build)
{
    sh2c_list command = {.arena = build->arena};
    sh2c_add_all(&command, &build->toolchain.command);
    sh2c_add_flags(&command, "-fPIE -ffunction-sections -fdata-sections "
                             "-fno-asynchronous-unwind-tables -w");
    /* People choose another compiler for a static program to get a small file. */
    sh2c_add_flags(&command, build->is_static ? "-Os -DSH2C_STATIC" : "-O2");
    if (build->is_static && build->dialect != SH2C_SERENITY)
        sh2c_list_add(&command,
                      sh2c_arena_format(build->arena, "-DSH2C_SOLE_DIALECT=%d", build->dialect));
    if (build->is_static && !build->forces_utilities)
        sh2c_add_flags(&command, "-DSH2C_UTILITIES_NOT_FORCED");
    sh2c_add_all(&command, &build->toolchain.cflags);
    sh2c_add_flags(&command, "-std=c11 -c -x c - -o");
    return command;
}

static unsigned long long fnv1a(const sh2c_buffer *bytes)
{
    unsigned long long hash = 0xcbf29ce484222325ULL;
    for (size_t i = 0; i < bytes->size; i++)
        hash = (hash ^ (unsigned char)bytes->bytes[i]) * 0x100000001b3ULL;
    return hash;
}

/* The compiler's size and date stand for its version. */
static bool hash_inputs(const sh2c_build *build, const char *source, unsigned long long *hash)
{
    sh2c_buffer inputs = {0};
    struct stat info;
    if (stat(build->toolchain.program, &info) == 0)
        sh2c_buffer_format(&inputs, "%s %lld %lld\n", build->toolchain.program,
                           (long long)info.st_size, (long long)info.st_mtime);
    sh2c_list command = runtime_command(build);
    for (size_t i = 0; i < command.count; i++)
        sh2c_buffer_add(&inputs, command.items[i], strlen(command.items[i]) + 1);
    bool complete = sh2c_file_read(source, &inputs);
    *hash = fnv1a(&inputs);
    sh2c_buffer_free(&inputs);
    return complete;
}

/* A folder that cannot be made shows when the lock in it cannot be opened. */
static void make_parent_folders(char *path)
{
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
}

static char *cache_entry(sh2c_arena *arena, unsigned long long hash)
{
    const char *base = getenv("XDG_CACHE_HOME"), *below = "";
    if (!base || base[0] != '/') {
        base = getenv("HOME");
        below = "/.cache";
    }
    if (!base || base[0] != '/')
        return NULL;
    return sh2c_arena_format(arena, "%s%s/sh2c/runtime-%016llx.o", base, below, hash);
}

/* A descriptor that holds the entry's lock, or -1. */
static int lock_entry(sh2c_arena *arena, char *entry)
{
    make_parent_folders(entry);
    int fd = open(sh2c_arena_format(arena, "%s.lock", entry), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    /* Where the file system has no locks, builds repeat each other's work and no more. */
    while (fd >= 0 && flock(fd, LOCK_EX) != 0 && errno == EINTR && !sh2c_workspace_interrupted())
        continue;
    return fd;
}

static char *compile_runtime(const sh2c_build *build, const char *source)
{
    if (isatty(STDERR_FILENO))
        fprintf(stderr, "sh2c: building the runtime for %s, which is done once...\n",
                build->toolchain.command.items[0]);
    char *object = sh2c_workspace_path(build->arena, "runtime.o");
    sh2c_list command = runtime_command(build);
    sh2c_list_add(&command, object);
    return sh2c_toolchain_run(&command, source) ? object : NULL;
}

static bool fill_entry(const sh2c_build *build, const char *source, const char *entry)
{
    const char *object = compile_runtime(build, source);
    sh2c_buffer contents = {0};
    bool filled =
        object && sh2c_file_read(object, &contents) && sh2c_file_write(entry, &contents, 0644);
    sh2c_buffer_free(&contents);
    return filled;
}

char *sh2c_cached_runtime(const sh2c_build *build)
{
    const char *source = sh2c_runtime_file(build->arena, build->argv0, SH2C_SOURCE_FILE);
    unsigned long long hash;
    if (!source || !hash_inputs(build, source, &hash))
        return NULL;
    char *entry = cache_entry(build->arena, hash);
    if (entry && access(entry, R_OK) == 0)
        return entry;

    int lock = entry ? lock_entry(build->arena, entry) : -1;
    if (lock < 0)
        return compile_runtime(build, source);
    bool ready = access(entry, R_OK) == 0 || fill_entry(build, source, entry);
    close(lock);
    return ready ? entry : NULL;
}
