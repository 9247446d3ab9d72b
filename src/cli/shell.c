#include "src/cli/shell.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/program.h"
#include "runtime/shell/error.h"
#include "runtime/shell/flags.h"
#include "runtime/shell/lifecycle.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"
#include "runtime/utilities/utility.h"
#include "runtime/variables/variables.h"
#include "src/cli/shell_startup.h"
#include "src/interp/interp.h"
#include "src/jit/jit.h"
#include "src/repl/repl.h"
#include "src/syntax/source.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    SHELL_USAGE_STATUS = 2
};

static const char shell_help[] =
    "Usage: sh2c-sh [option...] [script [argument...]]\n"
    "       sh2c-sh [option...] -c commands [name [argument...]]\n"
    "       sh2c-sh [option...] -s [argument...]\n"
    "\n"
    "A shell for POSIX, bash, yash and Serenity scripts that compiles what turns hot.\n"
    "\n"
    "  -c               run the commands in the first operand\n"
    "  -s               read commands from standard input\n"
    "  -i, +i           be interactive, or do not\n"
    "  -l, --login      read the profile first\n"
    "  -e, -u, -o name  any option of the dialect's `set`\n"
    "  --dialect=NAME   posix, bash, yash or serenity; by default from the program's\n"
    "                   name, else the script's #! line, else bash\n"
    "  --engine=NAME    interp, jit or auto; by default SH2C_ENGINE, else auto\n"
    "  --rcfile=FILE, --norc, --noprofile   choose the start-up files\n"
    "  --noediting      read typed lines without the line editor\n"
    "  --help, --version\n"
    "\n"
    "Example: sh2c-sh --dialect=posix -eu configure --prefix=/usr\n";

typedef enum shell_engine {
    ENGINE_AUTO,
    ENGINE_INTERP,
    ENGINE_JIT
} shell_engine;

typedef struct shell_run {
    char *invoked_as;
    const char *program; /* that, less its folder and a login shell's hyphen */
    sh2c_shell_line line;
    shell_engine engine;
    sh2c_source script;
    int script_failure;   /* from sh2c_source_load */
    sh2c_shebang shebang; /* empty unless it chose the dialect */
} shell_run;

static int print_shell_text(const shell_run *run, const char *text)
{
    if (fputs(text, stdout) >= 0 && fflush(stdout) == 0)
        return 0;
    fprintf(stderr, "%s: write error: %s\n", run->program, strerror(errno));
    return 1;
}

static bool choose_engine(shell_run *run)
{
    static const char names[][7] = {
        [ENGINE_AUTO] = "auto", [ENGINE_INTERP] = "interp", [ENGINE_JIT] = "jit"};
    const char *name = run->line.engine ? run->line.engine : getenv("SH2C_ENGINE");
    if (!name || (!*name && !run->line.engine))
        return true;
    for (size_t i = 0; i < SH2C_COUNT(names); i++) {
        run->engine = (shell_engine)i;
        if (sh2c_same(name, names[i]))
            return true;
    }
    fprintf(stderr, "%s: unknown engine `%s': use interp, jit or auto\n", run->program, name);
    return false;
}

static bool choose_dialect(shell_run *run, sh2c_dialect *dialect)
{
    if (run->line.dialect) {
        if (sh2c_dialect_named(run->line.dialect, dialect))
            return true;
        fprintf(stderr, "%s: unknown dialect `%s': use posix, bash, yash or serenity\n",
                run->program, run->line.dialect);
        return false;
    }
    if (sh2c_dialect_of_shell(run->program, dialect))
        return true;
    sh2c_shebang shebang;
    if (run->script.text && sh2c_shebang_parse(run->script.text, &shebang) &&
        sh2c_dialect_of_shell(shebang.program, dialect))
        run->shebang = shebang;
    else
        *dialect = SH2C_BASH;
    return true;
}

static bool choose_utilities(sh2c *sh)
{
    const char *name = getenv("SH2C_UTILITIES");
    if (!name || !*name || sh2c_utilities_mode_named(name, &sh->utilities.mode))
        return true;
    sh2c_error(sh, "SH2C_UTILITIES: unknown mode `%s': use auto, always or never", name);
    return false;
}

/* Being interactive turns on other options, which the command line may turn off again. */
static bool apply_shell_options(sh2c *sh, const shell_run *run)
{
    const sh2c_shell_line *line = &run->line;
    if (!sh2c_apply_option_text(sh, run->shebang.options) || !sh2c_shell_line_apply(sh, line))
        return false;
    bool from_stdin = !line->has_script && !sh->options[SH2C_OPT_CMDLINE];
    if (from_stdin && isatty(STDIN_FILENO) && isatty(STDERR_FILENO))
        sh2c_set_option(sh, SH2C_OPT_INTERACTIVE, true);
    if (sh->options[SH2C_OPT_INTERACTIVE] && sh2c_shell_line_apply(sh, line) &&
        sh->options[SH2C_OPT_INTERACTIVE]) {
        sh2c_set_option(sh, SH2C_OPT_MONITOR, true);
        sh2c_set_option(sh, SH2C_OPT_EXPAND_ALIASES, true);
        if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH)) {
            sh2c_set_option(sh, SH2C_OPT_HISTORY, true);
            sh2c_set_option(sh, SH2C_OPT_HISTEXPAND, true);
        }
        if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) || isatty(STDIN_FILENO))
            sh2c_set_option(sh, SH2C_OPT_EMACS, !line->no_editing);
        sh2c_shell_line_apply(sh, line);
    }
    sh2c_set_option(sh, SH2C_OPT_STDIN, from_stdin);
    if (run->invoked_as[0] == '-')
        sh2c_set_option(sh, SH2C_OPT_LOGIN_SHELL, true);
    sh->execute.interactive = sh->options[SH2C_OPT_INTERACTIVE];
    sh->execute.from_string = sh->options[SH2C_OPT_CMDLINE];
    sh->execute.from_stdin = from_stdin;
    return true;
}

/* Sets $0 and $1… for each of the three sources of commands. */
static bool take_shell_operands(sh2c *sh, const shell_run *run)
{
    char *const *operands = run->line.operands;
    if (sh->execute.from_stdin) {
        sh2c_set_arguments(sh, operands);
    } else if (!sh->execute.from_string) {
        sh2c_begin_script(sh, operands[0], operands + 1);
    } else if (!operands[0]) {
        sh2c_error(sh, "-c: option requires an argument");
        return false;
    } else if (operands[1]) {
        sh2c_set_arg0(sh, operands[1]);
        sh2c_set_arguments(sh, operands + 2);
    }
    return true;
}

/* Bash looks in PATH for a script that is not in the working folder. */
static void look_further_for_script(sh2c *sh, shell_run *run)
{
    const char *name = run->line.operands[0];
    const char *folders = getenv("PATH");
    if (run->script_failure != ENOENT || strchr(name, '/') || !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        return;
    const char *path = sh2c_search_path(sh, &folders, name, SH2C_WANT_READABLE);
    if (path)
        run->script_failure = sh2c_source_load(&run->script, path);
}

static int report_unreadable_script(sh2c *sh, const shell_run *run)
{
    int failure = run->script_failure;
    sh2c_error(sh, "%s: %s", run->line.operands[0], sh2c_source_failure(failure));
    return failure == ENOENT || failure == ENOTDIR ? SH2C_NOT_FOUND_STATUS : SH2C_CANNOT_RUN_STATUS;
}

/* Scripts run "$BASH" to get the same shell, which this program is if its name allows. */
static void name_own_program(sh2c *sh, const shell_run *run)
{
    sh2c_dialect named = SH2C_BASH;
    bool is_shell =
        sh2c_dialect_of_shell(run->program, &named) || sh2c_same(run->program, "sh2c-sh");
    if (!is_shell || named != SH2C_BASH || !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        return;
    const char *path = run->invoked_as;
    const char *folders = sh2c_current_path(sh);
    if (!strchr(path, '/'))
        path = sh2c_search_path(sh, &folders, run->program, SH2C_WANT_EXECUTABLE);
    if (path && *path != '/' && sh2c_cwd(sh))
        path = sh2c_arena_format(&sh->scratch, "%s/%s", sh2c_cwd(sh), path);
    if (path)
        sh2c_var_set_text(sh, sh2c_variable_named(sh, "BASH"), path);
}

static void run_shell_commands(sh2c *sh, const shell_run *run)
{
    if (sh->execute.from_stdin && sh->execute.interactive) {
        sh2c_repl_run(sh);
    } else if (sh->execute.from_stdin) {
        sh2c_interp_stdin(sh);
    } else if (sh->execute.from_string) {
        const char *text = run->line.operands[0];
        if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
            sh2c_var_set_text(sh, sh2c_variable_named(sh, "BASH_EXECUTION_STRING"), text);
        sh2c_interp_script(sh, sh2c_span_of(text));
    } else {
        sh2c_interp_script(sh, (sh2c_span){run->script.text, run->script.size});
    }
}

static int run_shell(sh2c *sh, void *data)
{
    shell_run *run = data;
    sh->execute.parser = &sh2c_interpreter;
    sh->execute.serenity_hook = &sh2c_serenity;
    sh2c_set_arg0(sh, run->invoked_as);
    if (!apply_shell_options(sh, run) || !choose_utilities(sh))
        return SHELL_USAGE_STATUS;
    if (!sh->options[SH2C_OPT_PRIVILEGED] && !sh2c_drop_privileges()) {
        sh2c_system_error(sh, "cannot drop privileges");
        return SHELL_USAGE_STATUS;
    }
    look_further_for_script(sh, run);
    if (run->script_failure && !sh->execute.from_string)
        return report_unreadable_script(sh, run);
    if (!take_shell_operands(sh, run))
        return SHELL_USAGE_STATUS;
    if (run->engine != ENGINE_INTERP)
        sh2c_interp_accelerate(sh,
                               run->engine == ENGINE_JIT ? &sh2c_jit_engine : &sh2c_auto_engine);
    sh2c_start(sh, environ);
    name_own_program(sh, run);
    if (sh->execute.interactive)
        sh2c_repl_open(sh);
    if (sh2c_shell_startup(sh, &run->line, run->program) == SH2C_GO)
        run_shell_commands(sh, run);
    int status = sh2c_finish(sh);
    sh2c_repl_close(sh);
    return status;
}

/* The handle is left for the system to reclaim, which is quicker than freeing it. */
static int enter_new_shell(shell_run *run)
{
    static sh2c *volatile sh;
    sh2c_dialect dialect = SH2C_BASH;
    if (!choose_engine(run) || !choose_dialect(run, &dialect))
        return SHELL_USAGE_STATUS;
    sh = sh2c_create(dialect);
    if (!sh)
        sh2c_no_memory();
    return sh2c_enter(sh, run_shell, run);
}

/* Until there is a handle, which has a way of its own. */
static void exit_without_memory(void)
{
    fputs("sh2c-sh: out of memory\n", stderr);
    exit(SHELL_USAGE_STATUS);
}

int sh2c_shell_main(int argc, char **argv)
{
    shell_run run = {.invoked_as = argc > 0 ? argv[0] : "sh2c-sh"};
    run.program = sh2c_path_name(run.invoked_as + (run.invoked_as[0] == '-'));
    if (!sh2c_shell_line_scan(&run.line, run.program, argv + (argc > 0)))
        return SHELL_USAGE_STATUS;
    if (run.line.help || run.line.version)
        return print_shell_text(&run, run.line.help ? shell_help : "sh2c-sh " SH2C_VERSION "\n");
    sh2c_on_no_memory(exit_without_memory);
    if (run.line.has_script)
        run.script_failure = sh2c_source_load(&run.script, run.line.operands[0]);
    int status = enter_new_shell(&run);
    if (run.line.has_script && run.script_failure == 0)
        sh2c_source_free(&run.script);
    return status;
}
