#include "runtime/serenity/builtins/builtin.h"

#include "runtime/support/text.h"

#define ROW(word, function, how)                                    \
    {                                                               \
        .row = {.name = (word), .run = (function), .flags = (how) } \
    }
#define PROGRAM(word, function)                                                                \
    {                                                                                          \
        .row = {.name = (word), .run = (function), .flags = SH2C_UNFORKED}, .is_program = true \
    }

static const sh2c_serenity_builtin serenity_builtin_rows[] = {
    ROW(":", sh2c_builtin_true, SH2C_UNFORKED),
    ROW("alias", sh2c_serenity_alias, 0),
    ROW("argsparser_parse", sh2c_serenity_argsparser_parse, SH2C_UNFORKED),
    ROW("bg", sh2c_serenity_bg, 0),
    ROW("cd", sh2c_serenity_cd, SH2C_UNFORKED),
    ROW("command", sh2c_serenity_locate_or_run, SH2C_UNFORKED),
    ROW("dirs", sh2c_builtin_dirs, SH2C_UNFORKED),
    ROW("disown", sh2c_builtin_disown, 0),
    ROW("exec", sh2c_builtin_exec, SH2C_UNFORKED),
    ROW("exit", sh2c_serenity_exit, SH2C_UNFORKED),
    ROW("export", sh2c_serenity_export, SH2C_UNFORKED),
    ROW("fg", sh2c_serenity_fg, 0),
    ROW("glob", sh2c_serenity_glob, SH2C_UNFORKED),
    ROW("in_parallel", sh2c_serenity_in_parallel, 0),
    ROW("jobs", sh2c_serenity_jobs, SH2C_UNFORKED),
    ROW("kill", sh2c_builtin_kill, SH2C_UNFORKED),
    ROW("noop", sh2c_builtin_true, SH2C_UNFORKED),
    ROW("not", sh2c_serenity_not, SH2C_UNFORKED),
    ROW("popd", sh2c_serenity_popd, 0),
    ROW("pushd", sh2c_serenity_pushd, 0),
    ROW("pwd", sh2c_builtin_pwd, SH2C_UNFORKED),
    ROW("return", sh2c_serenity_return, SH2C_UNFORKED),
    ROW("set", sh2c_serenity_set_arguments, SH2C_UNFORKED),
    ROW("setopt", sh2c_serenity_setopt, 0),
    ROW("shift", sh2c_serenity_shift, SH2C_UNFORKED),
    ROW("source", sh2c_serenity_source, SH2C_UNFORKED),
    ROW("time", sh2c_serenity_time, SH2C_UNFORKED),
    ROW("type", sh2c_serenity_type, SH2C_UNFORKED),
    ROW("umask", sh2c_builtin_umask, SH2C_UNFORKED),
    ROW("unalias", sh2c_builtin_unalias, 0),
    ROW("unset", sh2c_serenity_unset, SH2C_UNFORKED),
    ROW("wait", sh2c_serenity_wait, 0),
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
