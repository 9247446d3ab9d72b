/* The builtins of the Serenity dialect. They have a table of their own, so that a program in
 * another dialect links none of them; its rows name the shared builtins where those will do. */
#ifndef SH2C_SERENITY_BUILTINS_BUILTIN_H
#define SH2C_SERENITY_BUILTINS_BUILTIN_H

#include "runtime/builtins/builtin.h"
#include "runtime/builtins/getopt.h"

typedef struct sh2c_serenity_builtin {
    sh2c_builtin row;
    /* It stands in for a program: a function can hide it, and `type` does not own up to it. */
    bool is_program;
} sh2c_serenity_builtin;

/* Null if there is none. */
const sh2c_serenity_builtin *sh2c_serenity_builtin_named(const char *name);
/* See sh2c_serenity_hook. */
const sh2c_builtin *sh2c_serenity_builtin_at(size_t index);

/* Reads the options of a builtin whose only one is a count, which `what` names, and whose operands
 * are a command. False after reporting a fault. */
bool sh2c_serenity_count_then_command(sh2c_getopt *options, const char *what, sh2c_int *count);

sh2c_builtin_code sh2c_serenity_argsparser_parse;
/* control.c */
sh2c_builtin_code sh2c_serenity_exit, sh2c_serenity_return, sh2c_serenity_not, sh2c_serenity_source,
    sh2c_serenity_time, sh2c_serenity_printf;
/* folders.c */
sh2c_builtin_code sh2c_serenity_cd, sh2c_serenity_pushd, sh2c_serenity_popd, sh2c_serenity_glob;
/* jobs.c */
sh2c_builtin_code sh2c_serenity_jobs, sh2c_serenity_wait, sh2c_serenity_fg, sh2c_serenity_bg,
    sh2c_serenity_in_parallel;
/* names.c */
sh2c_builtin_code sh2c_serenity_alias, sh2c_serenity_type, sh2c_serenity_locate_or_run;
/* variables.c */
sh2c_builtin_code sh2c_serenity_export, sh2c_serenity_unset, sh2c_serenity_shift,
    sh2c_serenity_set_arguments, sh2c_serenity_setopt;

#endif
