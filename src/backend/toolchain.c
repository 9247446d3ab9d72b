#include "src/backend/toolchain.h"

#include "config.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "src/backend/report.h"
#include "src/backend/workspace.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *read_flag(const char *at, sh2c_buffer *word)
{
    for (char quote = 0; *at && (quote || !sh2c_is_space(*at)); at++) {
        if (*at == quote)
            quote = 0;
        else if (!quote && (*at == '\'' || *at == '"'))
            quote = *at;
        else if (*at == '\\' && quote != '\'' && at[1])
            sh2c_buffer_add_char(word, *++at);
        else
            sh2c_buffer_add_char(word, *at);
    }
    return at;
}

void sh2c_add_flags(sh2c_list *list, const char *text)
{
    while (text && *text) {
        if (sh2c_is_space(*text)) {
            text++;
            continue;
        }
        sh2c_buffer word = {.arena = list->arena};
        text = read_flag(text, &word);
        sh2c_list_add(list, sh2c_buffer_text(&word));
    }
}

void sh2c_add_all(sh2c_list *list, const sh2c_list *more)
{
    for (size_t i = 0; i < more->count; i++)
        sh2c_list_add(list, more->items[i]);
}

/* A program that runs the real compiler, named after it or through a link. */
static bool is_launcher(const char *path)
{
    const char *name = sh2c_path_name(path);
    return sh2c_same(name, "ccache") || sh2c_same(name, "sccache") || sh2c_same(name, "distcc");
}

static const char *resolve_executable(sh2c_arena *arena, const char *path)
{
    struct stat info;
    if (stat(path, &info) != 0 || !S_ISREG(info.st_mode) || access(path, X_OK) != 0)
        return NULL;
    char *real = realpath(path, NULL);
    const char *resolved = sh2c_arena_format(arena, "%s", real ? real : path);
    free(real);
    return resolved;
}

static const char *find_compiler(sh2c_arena *arena, const char *name)
{
    if (strchr(name, '/'))
        return resolve_executable(arena, name);
    const char *folder = getenv("PATH");
    for (folder = folder ? folder : "/bin:/usr/bin";; folder++) {
        int size = (int)strcspn(folder, ":");
        const char *path =
            sh2c_arena_format(arena, "%.*s%s%s", size, folder, size ? "/" : "", name);
        const char *found = resolve_executable(arena, path);
        if (found && !is_launcher(found))
            return found;
        folder += size;
        if (!*folder)
            return NULL;
    }
}

static size_t compiler_index(const sh2c_list *command)
{
    return command->count > 1 && is_launcher(command->items[0]) ? 1 : 0;
}

/* False for a flag that may choose another target, libc or calling convention, or that is only
 * of use when the whole program has it, such as -fsanitize. */
static bool suits_any_runtime(const char *flag)
{
    static const char *const prefixes[] = {"-O", "-g", "-W",    "-w",    "-D",       "-U",
                                           "-I", "-v", "-std=", "-pipe", "-pedantic"};
    for (size_t i = 0; i < SH2C_COUNT(prefixes); i++)
        if (strncmp(flag, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    return flag[0] != '-' && flag[0] != '@';
}

static bool fits_prebuilt(const sh2c_toolchain *toolchain, sh2c_arena *arena)
{
    sh2c_list built = {.arena = arena}, wanted = {.arena = arena};
    sh2c_add_flags(&built, BUILT_WITH_CC " " BUILT_WITH_INSTRUMENTS);
    const char *program = find_compiler(arena, built.items[compiler_index(&built)]);
    if (!program || !sh2c_same(program, toolchain->program))
        return false;

    sh2c_add_all(&wanted, &toolchain->command);
    sh2c_add_all(&wanted, &toolchain->cflags);
    for (size_t i = 0; i < wanted.count; i++)
        if (!suits_any_runtime(wanted.items[i]) && !sh2c_list_has(&built, wanted.items[i]))
            return false;
    return true;
}

static const char *default_compiler(sh2c_arena *arena)
{
    const char *name = getenv("CC");
    if (name && *name)
        return name;
    return find_compiler(arena, "cc") ? "cc" : "tcc";
}

bool sh2c_toolchain_choose(sh2c_toolchain *toolchain, sh2c_arena *arena, const char *name)
{
    *toolchain = (sh2c_toolchain){
        .command = {.arena = arena}, .cflags = {.arena = arena}, .ldflags = {.arena = arena}};
    sh2c_add_flags(&toolchain->cflags, getenv("CFLAGS"));
    sh2c_add_flags(&toolchain->ldflags, getenv("LDFLAGS"));
    if (!name)
        name = default_compiler(arena);
    toolchain->is_libtcc = sh2c_same(name, "tcc");
    if (toolchain->is_libtcc)
        return true;

    sh2c_list *command = &toolchain->command;
    if (strchr(name, '/') && resolve_executable(arena, name))
        sh2c_list_add_copy(command, name, strlen(name));
    else
        sh2c_add_flags(command, name);
    if (command->count > 0)
        toolchain->program = find_compiler(arena, command->items[compiler_index(command)]);
    if (!toolchain->program)
        return sh2c_report("cannot find the C compiler '%s'", name);
    toolchain->fits_prebuilt = fits_prebuilt(toolchain, arena);
    return true;
}

/* The line of a compiler's output most likely to say what went wrong. The last line is passed
 * over when there are others: it tends only to say that a pass failed. */
static const char *telling_line(char *log)
{
    char *rest = NULL;
    const char *first = strtok_r(log, "\n", &rest);
    for (const char *line = first, *next; line && (next = strtok_r(NULL, "\n", &rest)); line = next)
        if (strstr(line, "error") || strstr(line, "undefined"))
            return line;
    return first;
}

static void report_failure(const char *name, int status, sh2c_buffer *log)
{
    const char *line = telling_line(sh2c_buffer_text(log));
    bool exited = WIFEXITED(status);
    sh2c_report("the C compiler '%s' %s %d%s%s", name,
                exited ? "failed with status" : "was ended by signal",
                exited ? WEXITSTATUS(status) : WTERMSIG(status), line ? ": " : "",
                line ? line : "");
}

bool sh2c_toolchain_run(const sh2c_list *command, const char *input)
{
    sh2c_buffer log = {0};
    int status = sh2c_workspace_run(command->items, input, &log);
    if (status == 0)
        fputs(sh2c_buffer_text(&log), stderr);
    else if (status != -1)
        report_failure(command->items[compiler_index(command)], status, &log);
    sh2c_buffer_free(&log);
    return status == 0;
}
