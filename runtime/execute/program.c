#include "runtime/execute/program.h"

#include "runtime/execute/eval.h"
#include "runtime/execute/function.h"
#include "runtime/execute/simple.h"
#include "runtime/execute/trace.h"
#include "runtime/io/output.h"
#include "runtime/io/own_text.h"
#include "runtime/process/spawn.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/utilities/utility.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/trail.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

int sh2c_report_exec_failure(sh2c *sh, const char *name, const char *path, int error)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        error = EISDIR;
    if (exists && error == ENOENT)
        sh2c_error(sh, "%s: cannot execute: required file not found", name);
    else
        sh2c_error(sh, "%s: %s", path, strerror(error));
    return sh2c_exec_failure_status(error);
}

/* Bash tells a program the path that it was found at, in `_`. */
static char **environment_for_program(sh2c *sh, const char *path)
{
    char **environment = sh2c_environment(sh);
    if (!sh2c_has(sh, SH2C_F_LAST_ARGUMENT))
        return environment;
    sh2c_list entries = {.arena = &sh->scratch};
    for (char **entry = environment; *entry; entry++) {
        if (strncmp(*entry, "_=", 2) != 0)
            sh2c_list_add(&entries, *entry);
    }
    sh2c_list_add(&entries, sh2c_arena_format(&sh->scratch, "_=%s", path));
    return entries.items;
}

static sh2c_flow execute_program(sh2c *sh, const char *path, char **argv, unsigned how)
{
    sh2c_program program = {path, argv, environment_for_program(sh, path), how & SH2C_RUN_LAST};
    int error = 0;
    SH2C_TRY(sh2c_spawn(sh, &program, &error));
    if (error == ENOEXEC)
        return sh2c_run_forked(sh, &(sh2c_body){sh2c_become_script, &program, NULL});
    if (error != 0)
        sh->core.status = sh2c_report_exec_failure(sh, argv[0], path, error);
    return SH2C_GO;
}

static sh2c_flow call_not_found_function(sh2c *sh, const void *arg)
{
    const sh2c_list *words = arg;
    return sh2c_run_argv(sh, (int)words->count, words->items, 0);
}

/* The command's words with one more in front, on the scratch stack. */
static sh2c_list words_after(sh2c *sh, char *first, char *const *argv)
{
    sh2c_list words = {.arena = &sh->scratch};
    sh2c_list_add(&words, first);
    for (; *argv; argv++)
        sh2c_list_add(&words, *argv);
    return words;
}

static sh2c_flow run_not_found_function(sh2c *sh, sh2c_callee *handler, char **argv)
{
    sh2c_list words = words_after(sh, handler->name, argv);
    return sh2c_run_forked(sh, &(sh2c_body){call_not_found_function, &words, NULL});
}

/* yash's hook sees the command as $1…, and sets the local HANDLED if it has dealt with it. */
static sh2c_flow run_not_found_variable(sh2c *sh, int argc, char **argv, bool *handled)
{
    sh2c_variable *flag = sh2c_variable_named(sh, "HANDLED");
    sh2c_args_frame outer = sh2c_args_push(sh, NULL, 0);
    sh2c_args_set(sh, (const char *const *)argv, (size_t)argc);
    sh2c_scope scope = sh2c_scope_enter(sh);
    sh2c_flow flow = SH2C_GO;
    if (sh2c_make_local(sh, flag) == SH2C_OK && sh2c_var_set_text(sh, flag, "") == SH2C_OK) {
        int status = 0;
        sh->execute.in_not_found_hook = true;
        flow = sh2c_eval_hook(sh, "COMMAND_NOT_FOUND_HANDLER", &status);
        sh->execute.in_not_found_hook = false;
        const char *answer = sh2c_var_text(sh, flag);
        *handled = answer && *answer;
        if (flow == SH2C_GO && *handled)
            sh->core.status = status;
    }
    sh2c_scope_leave(sh, scope);
    sh2c_args_pop(sh, outer);
    return flow;
}

static bool has_not_found_variable(sh2c *sh, unsigned how)
{
    if ((how & SH2C_RUN_PLAIN) || !sh2c_has(sh, SH2C_F_NOT_FOUND_VARIABLE) ||
        sh->execute.in_not_found_hook)
        return false;
    return sh2c_var_has_value(sh2c_variable_named(sh, "COMMAND_NOT_FOUND_HANDLER"));
}

static bool is_typed_folder(const sh2c *sh, const char *name)
{
    struct stat status;
    return sh->options[SH2C_OPT_AUTOCD] && sh->execute.interactive && stat(name, &status) == 0 &&
           S_ISDIR(status.st_mode);
}

static sh2c_flow change_to_typed_folder(sh2c *sh, char **argv)
{
    sh2c_list words = words_after(sh, "cd", words_after(sh, "--", argv).items);
    sh2c_buffer line = {.arena = &sh->scratch};
    for (size_t i = 0; i < words.count; i++) {
        sh2c_trace_quote(sh, &line, words.items[i]);
        sh2c_buffer_add_char(&line, i + 1 < words.count ? ' ' : '\n');
    }
    sh2c_write_message(sh, STDERR_FILENO, line.bytes, line.size);
    return sh2c_run_argv(sh, (int)words.count, words.items, 0);
}

static sh2c_flow answer_unknown_command(sh2c *sh, int argc, char **argv, unsigned how)
{
    if (is_typed_folder(sh, argv[0]))
        return change_to_typed_folder(sh, argv);
    if (sh2c_has(sh, SH2C_F_NOT_FOUND_FUNCTION)) {
        sh2c_callee *handler = sh2c_function_find(sh, "command_not_found_handle");
        if (handler)
            return run_not_found_function(sh, handler, argv);
    }
    bool handled = false;
    if (has_not_found_variable(sh, how))
        SH2C_TRY(run_not_found_variable(sh, argc, argv, &handled));
    if (!handled) {
        sh2c_shell_error(sh, "%s: command not found", argv[0]);
        sh->core.status = SH2C_NOT_FOUND_STATUS;
    }
    return SH2C_GO;
}

static sh2c_flow run_program_by_path(sh2c *sh, int argc, char **argv, unsigned how)
{
    if (is_typed_folder(sh, argv[0]))
        return change_to_typed_folder(sh, argv);
    if (has_not_found_variable(sh, how) && !sh2c_file_suits(argv[0], SH2C_WANT_EXECUTABLE)) {
        bool handled = false;
        SH2C_TRY(run_not_found_variable(sh, argc, argv, &handled));
        if (handled)
            return SH2C_GO;
    }
    return execute_program(sh, argv[0], argv, how);
}

/* A file of that name that cannot be run, which gets its own message. */
static const char *find_unrunnable_file(sh2c *sh, const char *name)
{
    if (!sh2c_has(sh, SH2C_F_NONEXECUTABLE_FOUND))
        return NULL;
    const char *folders = sh2c_current_path(sh);
    return sh2c_search_path(sh, &folders, name, SH2C_WANT_COMMAND);
}

static bool run_as_utility(sh2c *sh, const sh2c_utility *utility, int argc, char **argv)
{
    int status = sh2c_utility_run(sh, utility, argc, argv);
    if (sh->unwind != SH2C_UNWIND_NONE)
        return true;
    if (status == SH2C_UTILITY_DECLINED)
        return false;
    sh->core.status = status;
    return true;
}

sh2c_flow sh2c_run_program(sh2c *sh, sh2c_callee *callee, int argc, char **argv, unsigned how)
{
    if (how & SH2C_RUN_SKIP_PROGRAMS)
        return answer_unknown_command(sh, argc, argv, how);
    sh2c_lend_own_text(sh, argv);
    if (strchr(argv[0], '/'))
        return run_program_by_path(sh, argc, argv, how);
    const char *path = NULL;
    if (how & SH2C_RUN_STANDARD_PATH) {
        const char *folders = sh2c_standard_path();
        path = sh2c_search_path(sh, &folders, argv[0], SH2C_WANT_EXECUTABLE);
    } else {
        callee = callee ? callee : sh2c_callee_named(sh, argv[0]);
        path = sh2c_callee_program(sh, callee);
        sh2c_hash_count_hit(sh, callee);
        const sh2c_utility *utility = sh2c_callee_utility(sh, callee, path);
        if (utility && run_as_utility(sh, utility, argc, argv))
            return sh2c_current_flow(sh);
        path = path ? path : find_unrunnable_file(sh, argv[0]);
    }
    return path ? execute_program(sh, path, argv, how)
                : answer_unknown_command(sh, argc, argv, how);
}
