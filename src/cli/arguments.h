/* The command line of sh2c. */
#ifndef SH2C_CLI_ARGUMENTS_H
#define SH2C_CLI_ARGUMENTS_H

#include "runtime/support/dialect.h"
#include "runtime/support/list.h"

typedef enum sh2c_action {
    SH2C_ACTION_BUILD,
    SH2C_ACTION_EMIT,
    SH2C_ACTION_RUN,
    SH2C_ACTION_CHECK,
    SH2C_ACTION_DEPS,
    SH2C_ACTION_EXPLAIN,
    SH2C_ACTION_SHELL,
    SH2C_ACTION_HELP,
    SH2C_ACTION_VERSION
} sh2c_action;

typedef struct sh2c_arguments {
    sh2c_arena *arena;
    const char *argv0;
    sh2c_action action;
    sh2c_list operands;    /* scripts; after --run, the script and its arguments */
    sh2c_list shell_words; /* the command line for the interactive shell */
    sh2c_list extra_files; /* --bundle=FILE */
    const char *output, *cc, *name;
    sh2c_dialect dialect;
    unsigned script_flags; /* SH2C_SCRIPT_* */
    bool has_dialect, defer_errors, standalone, is_static, bundle, debug, write_depfile;
} sh2c_arguments;

/* False after reporting wrong usage. */
bool sh2c_arguments_parse(sh2c_arguments *arguments, sh2c_arena *arena, int argc, char **argv);

#endif
