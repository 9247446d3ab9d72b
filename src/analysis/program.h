/* A whole script, parsed ahead of running it.
 *
 * A shell parses each command with the aliases and options that the commands before it have set.
 * This parse follows the literal top-level commands that set them, assumes extglob, and records
 * for each unit what it relied on, so that the compiled program can check. */
#ifndef SH2C_ANALYSIS_PROGRAM_H
#define SH2C_ANALYSIS_PROGRAM_H

#include "src/syntax/parser.h"

typedef struct sh2c_program_unit {
    const sh2c_node *node;
    sh2c_unit reading; /* without `run` and `arg` */
} sh2c_program_unit;

typedef struct sh2c_program {
    sh2c_arena *arena;
    sh2c_program_unit *units;
    size_t count, capacity;
    sh2c_span text;     /* as far as a shell could ever read */
    size_t file_size;   /* with whatever comes after that */
    bool unparsed_tail; /* what follows the units has a syntax error */
    bool after_exit;    /* that comes after a top-level `exit` or `exec`, so may be a payload */
    sh2c_diagnostic error;
} sh2c_program;

typedef struct sh2c_program_source {
    sh2c_span text;
    sh2c_dialect dialect;
    const char *const *options; /* from the #! line; may be null */
    sh2c_warning_sink *warn;    /* may be null */
    void *context;
    sh2c_arena *arena; /* for the tree; null for a new one */
    sh2c_code *run;    /* goes in every sh2c_body; may be null */
} sh2c_program_source;

void sh2c_program_parse(sh2c_program *program, const sh2c_program_source *source);
void sh2c_program_free(sh2c_program *program);

#endif
