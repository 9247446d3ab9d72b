/* `exec`. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/callee.h"
#include "runtime/execute/program.h"
#include "runtime/process/process.h"
#include "runtime/process/spawn.h"
#include "runtime/process/subshell.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/list.h"
#include "runtime/support/number.h"
#include "runtime/variables/environment.h"

#include <errno.h>

static bool is_assigned_for_command(const sh2c *sh, const char *entry)
{
    const sh2c_simple *command = sh->execute.assigning;
    size_t size = strcspn(entry, "=");
    for (unsigned i = 0; command && i < command->assignment_count; i++) {
        const char *name = command->assignments[i].name->text;
        if (strncmp(name, entry, size) == 0 && !name[size])
            return true;
    }
    return false;
}

/* The shell that is replaced no longer counts in SHLVL. */
static char *entry_for_successor(sh2c *sh, char *entry)
{
    static const char name[] = "SHLVL=";
    sh2c_int level;
    if (!sh2c_has(sh, SH2C_F_EXEC_LOWERS_SHLVL) || strncmp(entry, name, strlen(name)) != 0 ||
        !sh2c_parse_int(entry + strlen(name), &level) || level <= 0 || sh->process.subshell)
        return entry;
    return sh2c_arena_format(&sh->scratch, "%s%lld", name, level - 1);
}

static char *const *environment_for_exec(sh2c *sh, bool cleared)
{
    static char *const none[] = {NULL};
    sh2c_list entries = {.arena = &sh->scratch};
    bool keeps_assigned = sh2c_has(sh, SH2C_F_EXEC_KEEPS_ASSIGNED);
    for (char **entry = sh2c_environment(sh); *entry; entry++) {
        if (!cleared || (keeps_assigned && is_assigned_for_command(sh, *entry)))
            sh2c_list_add(&entries, entry_for_successor(sh, *entry));
    }
    return entries.items ? entries.items : none;
}

/* For a file that the kernel cannot run. */
static int exec_as_script(sh2c *sh, const sh2c_program *program)
{
    if (sh2c_own_process(sh))
        return 0;
    sh2c_trap_set(sh, SH2C_TRAP_EXIT, NULL);
    if (!sh->process.hosted)
        sh2c_become_script(sh, program);
    else if (!sh2c_run_forked(sh, &(sh2c_body){sh2c_become_script, program, NULL}))
        sh2c_stop(sh, SH2C_UNWIND_EXIT, sh->core.status);
    return sh->core.status;
}

static int exec_failed(sh2c *sh, int status)
{
    bool survives = sh->options[SH2C_OPT_EXECFAIL] ||
                    (sh->execute.interactive && sh2c_has(sh, SH2C_F_FAILED_EXEC_SPARES_USER));
    if (!survives || sh->process.subshell)
        sh2c_stop(sh, SH2C_UNWIND_EXIT, status);
    return status;
}

static int exec_program(sh2c *sh, char **argv, char *arg0, bool cleared)
{
    const char *name = argv[0];
    const char *path = sh2c_find_program(sh, name);
    if (!path) {
        sh2c_error(sh, "%s: not found", name);
        return exec_failed(sh, SH2C_NOT_FOUND_STATUS);
    }
    argv[0] = arg0;
    sh2c_program program = {path, argv, environment_for_exec(sh, cleared), true};
    int error;
    if (sh2c_replace_shell(sh, &program, &error))
        return sh->core.status;
    if (error == ENOEXEC)
        return exec_as_script(sh, &program);
    return exec_failed(sh, sh2c_report_exec_failure(sh, name, path, error));
}

int sh2c_builtin_exec(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax plain = {"|a:c;l", NULL, SH2C_SYNTAX_IN_ORDER};
    static const sh2c_syntax yash = {"|a:cf", "a:as c:clear f:force", SH2C_SYNTAX_IN_ORDER};
    char *arg0 = NULL;
    sh2c_getopt options =
        sh2c_getopt_begin(sh, argc, argv, sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) ? &yash : &plain);
    while (sh2c_getopt_next(&options)) {
        if (options.letter == 'a')
            arg0 = options.argument;
    }
    if (options.stopped)
        return options.status;
    if (options.count == 0) {
        sh->execute.builtin.keep_redirections = !sh2c_own_process(sh);
        return 0;
    }
    if (sh2c_has(sh, SH2C_F_EXEC_HEEDS_JOBS) && !sh2c_getopt_saw(&options, 'f') &&
        sh2c_jobs_object_to_exit(sh))
        return 1;
    arg0 = arg0 ? arg0 : options.operands[0];
    if (sh2c_getopt_saw(&options, 'l'))
        arg0 = sh2c_arena_format(&sh->scratch, "-%s", arg0);
    return exec_program(sh, options.operands, arg0, sh2c_getopt_saw(&options, 'c'));
}
