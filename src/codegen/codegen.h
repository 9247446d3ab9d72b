/* From the text of a script to the text of a C file. */
#ifndef SH2C_CODEGEN_CODEGEN_H
#define SH2C_CODEGEN_CODEGEN_H

#include "runtime/support/buffer.h"
#include "runtime/support/dialect.h"

#include <sh2c/abi.h>
#include <stdio.h>

typedef struct sh2c_input {
    const char *file; /* as diagnostics and #line name it */
    const char *text; /* decoded, and ended by a NUL */
    size_t size;
    const char *bundle_path; /* for a bundled file: see sh2c_bundled */
} sh2c_input;

enum {
    SH2C_COMMAND_BUILTIN = 1,
    SH2C_COMMAND_UNFORKED = 2, /* a builtin that a subshell can run without forking */
    SH2C_COMMAND_UTILITY = 4   /* a program whose everyday forms run in the process */
};

typedef struct sh2c_request {
    sh2c_input script;
    const sh2c_input *bundled;
    size_t bundled_count;
    sh2c_dialect dialect;
    const char *const *options; /* from the #! line, ended by a null; may be null */
    unsigned flags;             /* SH2C_SCRIPT_* */
    const char *name;           /* define `const sh2c_script name` and no main; may be null */
    bool defer_errors;
    bool reads_itself;    /* the program is to have the whole text, for when the script reads $0 */
    bool line_directives; /* -g */
    /* The C is for libtcc in memory: it has no comments or layout. */
    bool in_memory;
    /* For that too, and may be null: holds the tree, which the C then uses in place of data. */
    sh2c_arena *tree_arena;
    sh2c_code *run_node; /* with that: runs a body that is one cold command, given its node */
    /* It is for a shell that is running: that has a locale, and may run other code beside it. */
    bool in_shell;
    /* For --explain: the SH2C_COMMAND_* bits of a name. */
    unsigned (*describe_command)(const sh2c_features *features, const char *name);
    FILE *diagnostics; /* errors and warnings; null for silence */
    bool colour;
} sh2c_request;

/* Each is false after a syntax error that is not deferred. */

/* Syntax only. */
bool sh2c_check(const sh2c_request *request);
/* Appends the C to `out`. */
bool sh2c_generate(const sh2c_request *request, sh2c_buffer *out);
/* Appends, by line, what is specialised, what forks and what needs the interpreter. */
bool sh2c_explain(const sh2c_request *request, sh2c_buffer *out);

#endif
