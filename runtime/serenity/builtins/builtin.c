#include "runtime/serenity/builtins/builtin.h"

#include "runtime/support/text.h"

#define ROW(word, function, how, usage, summary)                         \
    {                                                                    \
        .row = { word, function, SH2C_IN_SERENITY, how, usage, summary } \
    }
#define PROGRAM(word, function)                                                                \
    {                                                                                          \
        .row = {.name = (word), .run = (function), .flags = SH2C_UNFORKED}, .is_program = true \
    }

static const sh2c_serenity_builtin serenity_builtin_rows[] = {
    ROW(":", sh2c_builtin_true, SH2C_UNFORKED, ":", "Do nothing, and succeed."),
    ROW("alias", sh2c_serenity_alias, 0, "alias [name[=value] ...]", "Define or list aliases."),
    ROW("argsparser_parse", sh2c_serenity_argsparser_parse, SH2C_UNFORKED,
        "argsparser_parse [descriptor ...] -- [argument ...]", "Parse arguments into variables."),
    ROW("bg", sh2c_serenity_bg, 0, "bg [job]", "Resume a job in the background."),
    ROW("cd", sh2c_serenity_cd, SH2C_UNFORKED, "cd [folder]", "Change the working folder."),
    ROW("command", sh2c_serenity_locate_or_run, SH2C_UNFORKED, "command [-vV] name [argument ...]",
        "Run or locate a command, passing over functions."),
    ROW("dirs", sh2c_builtin_dirs, SH2C_UNFORKED, "dirs [-cpv]", "List the stack of folders."),
    ROW("disown", sh2c_builtin_disown, 0, "disown [job ...]", "Forget jobs."),
    ROW("exec", sh2c_builtin_exec, SH2C_UNFORKED, "exec command [argument ...]",
        "Replace the shell with a program."),
    ROW("exit", sh2c_serenity_exit, SH2C_UNFORKED, "exit [status]", "Leave the shell."),
    ROW("export", sh2c_serenity_export, SH2C_UNFORKED, "export [name[=value] ...]",
        "Put variables in the environment."),
    ROW("fg", sh2c_serenity_fg, 0, "fg [job]", "Resume a job in the foreground."),
    ROW("glob", sh2c_serenity_glob, SH2C_UNFORKED, "glob pattern ...",
        "Write the paths that patterns match."),
    ROW("in_parallel", sh2c_serenity_in_parallel, 0, "in_parallel [-j count] command ...",
        "Start a job once fewer than count are running."),
    ROW("jobs", sh2c_serenity_jobs, SH2C_UNFORKED, "jobs [-lp]", "List jobs."),
    ROW("kill", sh2c_builtin_kill, SH2C_UNFORKED, "kill [-signal] process|job ...",
        "Send a signal."),
    ROW("noop", sh2c_builtin_true, SH2C_UNFORKED, "noop", "Do nothing, and succeed."),
    ROW("not", sh2c_serenity_not, SH2C_UNFORKED, "not command [argument ...]",
        "Run a command, and invert its status."),
    ROW("popd", sh2c_serenity_popd, 0, "popd", "Go back to the folder before on the stack."),
    ROW("pushd", sh2c_serenity_pushd, 0, "pushd [folder]",
        "Change folder, keeping the present one on the stack."),
    ROW("pwd", sh2c_builtin_pwd, SH2C_UNFORKED, "pwd", "Write the working folder."),
    ROW("return", sh2c_serenity_return, SH2C_UNFORKED, "return [status]",
        "Leave a function or a sourced file."),
    ROW("set", sh2c_serenity_set_arguments, SH2C_UNFORKED, "set -- [argument ...]", "Set ARGV."),
    ROW("setopt", sh2c_serenity_setopt, 0, "setopt [--option ...]", "Set or list options."),
    ROW("shift", sh2c_serenity_shift, SH2C_UNFORKED, "shift [count]",
        "Drop the first items of ARGV."),
    ROW("source", sh2c_serenity_source, SH2C_UNFORKED, "source file [argument ...]",
        "Run a file in this shell."),
    ROW("time", sh2c_serenity_time, SH2C_UNFORKED, "time [-n runs] command ...", "Time a command."),
    ROW("type", sh2c_serenity_type, SH2C_UNFORKED, "type [-f] name ...",
        "Say what names would run."),
    ROW("umask", sh2c_builtin_umask, SH2C_UNFORKED, "umask [mask]",
        "Set or write the mask of file modes."),
    ROW("unalias", sh2c_builtin_unalias, 0, "unalias [-a] [name ...]", "Remove aliases."),
    ROW("unset", sh2c_serenity_unset, SH2C_UNFORKED, "unset name ...", "Remove variables."),
    ROW("wait", sh2c_serenity_wait, 0, "wait [job ...]", "Wait for jobs."),
    PROGRAM("[", sh2c_builtin_bracket),
    PROGRAM("echo", sh2c_builtin_echo),
    PROGRAM("false", sh2c_builtin_false),
    PROGRAM("printf", sh2c_serenity_printf),
    PROGRAM("test", sh2c_builtin_test),
    PROGRAM("true", sh2c_builtin_true),
};

#undef ROW
#undef PROGRAM

const sh2c_serenity_builtin *sh2c_serenity_builtin_named(const char *name)
{
    for (size_t i = 0; i < SH2C_COUNT(serenity_builtin_rows); i++)
        if (sh2c_same(serenity_builtin_rows[i].row.name, name))
            return &serenity_builtin_rows[i];
    return NULL;
}

/* Those that stand in for programs come last. */
const sh2c_builtin *sh2c_serenity_builtin_at(size_t index)
{
    const sh2c_serenity_builtin *builtin = &serenity_builtin_rows[index];
    return builtin->is_program ? NULL : &builtin->row;
}
