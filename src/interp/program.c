#include "src/interp/program.h"

#include "runtime/execute/script.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/support/list.h"
#include "src/interp/interp.h"

#include <stdio.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/auxv.h>
#endif

enum {
    CANNOT_START_STATUS = 2
};

typedef struct program_start {
    const sh2c_script *script;
    const char *path;
    char *const *args;
} program_start;

/* Whether an entry of the environment would let the caller steer a privileged script. */
static bool is_distrusted_entry(const char *entry)
{
    static const char *const starts[] = {"BASHOPTS=",   "BASH_",
                                         "CDPATH=",     "ENV=",
                                         "EXECIGNORE=", "GLOBIGNORE=",
                                         "HISTFILE=",   "IFS=",
                                         "PATH=",       "POSIXLY_CORRECT=",
                                         "PS4=",        "SH2C_",
                                         "SHELLOPTS=",  "TEXTDOMAIN",
                                         "YASH_",       "COMMAND_NOT_FOUND_HANDLER="};
    for (size_t i = 0; i < SH2C_COUNT(starts); i++)
        if (strncmp(entry, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

static char **trusted_environment(sh2c *sh)
{
    sh2c_list entries = {.arena = &sh->scratch};
    sh2c_list_add(&entries, "PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin");
    for (char **entry = environ; entry && *entry; entry++)
        if (!is_distrusted_entry(*entry))
            sh2c_list_add(&entries, *entry);
    return entries.items;
}

static int start_compiled_program(sh2c *sh, void *data)
{
    const program_start *start = data;
    const sh2c_script *script = start->script;
    bool privileged = script->flags & SH2C_SCRIPT_PRIVILEGED;
    sh->execute.parser = &sh2c_interpreter;
    sh2c_begin_script(sh, start->path, start->args);
    sh->execute.script_name = script->file;
    if (script->file_size > 0)
        sh->fast.own_text = (sh2c_span){script->text.bytes, script->file_size};
    if (!privileged && !sh2c_drop_privileges()) {
        sh2c_system_error(sh, "cannot drop privileges");
        return CANNOT_START_STATUS;
    }
    if (!sh2c_script_adopt(sh, script))
        return CANNOT_START_STATUS;
    if (privileged)
        sh2c_set_option(sh, SH2C_OPT_PRIVILEGED, true);
    sh2c_start(sh, privileged ? trusted_environment(sh) : environ);
    if (sh2c_read_startup_file(sh) == SH2C_GO || sh2c_recover(sh))
        sh2c_script_run(sh, script);
    return sh2c_finish(sh);
}

/* The handle is left for the system to reclaim, which is quicker than freeing it. */
int sh2c_run_program_script(const sh2c_script *script, const char *path, char *const *args)
{
    static sh2c *volatile kept;
    kept = sh2c_create((sh2c_dialect)script->dialect);
    if (kept)
        return sh2c_enter(kept, start_compiled_program, &(program_start){script, path, args});
    (void)fprintf(stderr, "%s: out of memory\n", path);
    return CANNOT_START_STATUS;
}

/* A script's $0 is the path that was executed, even when argv[0] is just a name found in PATH. */
static const char *executed_path(const char *argv0)
{
#ifdef __linux__
    uintptr_t address = getauxval(AT_EXECFN);
    const char *path;
    memcpy(&path, &address, sizeof path);
    if (path && !strchr(argv0, '/'))
        return path;
#endif
    return argv0;
}

int sh2c_main(const sh2c_script *script, int argc, char **argv)
{
    return sh2c_run_program_script(script, executed_path(argc > 0 ? argv[0] : script->file),
                                   argv + (argc > 0));
}
