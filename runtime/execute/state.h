/* This module's part of the shell handle. */
#ifndef SH2C_EXECUTE_STATE_H
#define SH2C_EXECUTE_STATE_H

#include "runtime/support/buffer.h"
#include "runtime/support/table.h"

#include <sh2c/abi.h>
#include <stdbool.h>

typedef enum sh2c_frame_kind {
    SH2C_FRAME_MAIN,
    SH2C_FRAME_FUNCTION,
    SH2C_FRAME_SOURCE
} sh2c_frame_kind;

/* A script, function or sourced file in progress. Frames live on the C stack. */
typedef struct sh2c_frame {
    const struct sh2c_frame *outer;
    const sh2c_site *call_site; /* in the outer frame */
    const char *name;           /* as FUNCNAME has it */
    const char *source;         /* as BASH_SOURCE has it */
    sh2c_frame_kind kind;
    /* The positional parameters that its own have replaced, for BASH_ARGV. */
    sh2c_value *outer_args;
    size_t outer_arg_count;
    bool has_arguments; /* a sourced file was given some */
} sh2c_frame;

/* The builtin that is running. */
typedef struct sh2c_invocation {
    const char *name; /* for messages; null outside a builtin */
    bool special;     /* a special builtin, and not run through `command` */
    /* For each word of a declaration builtin's argv, the operand as parsed or null. */
    const sh2c_assignment *const *operands;
    const sh2c_simple *command; /* as written, any `command` or `builtin` too; may be null */
    bool keep_redirections;     /* set by `exec` */
} sh2c_invocation;

typedef struct sh2c_execute_state {
    const sh2c_frame *frame; /* the innermost; null under -c or on standard input */
    unsigned call_depth;     /* functions in progress */
    unsigned call_limit;     /* FUNCNEST, when that is positive; 0 otherwise */
    long deep_call_memory;   /* kilobytes in use when they last became very many; see call.c */
    unsigned source_depth;   /* sourced files in progress */
    unsigned eval_depth;     /* texts in progress: eval, source and traps */
    unsigned tested;         /* enclosing commands whose failure is not an error */
    unsigned tested_outside; /* those of them outside the current function, file or subshell */
    unsigned substitutions;  /* counts command substitutions: whoever runs one adds 1 */
    int substitution_status; /* of the latest */
    unsigned trace_depth;    /* texts and command substitutions in progress */
    unsigned catchers;       /* uses of `command` in progress that will outlast an error */
    unsigned iterations;     /* of yash's `eval -i` and hooks, in progress */
    sh2c_invocation builtin;
    const sh2c_simple *invoked; /* on its way to becoming the invocation's `command` */
    /* The innermost command that is run with assignments of its own. */
    const sh2c_simple *assigning;
    bool exit_is_error;     /* the unwinding is due to an error, not to `exit` or a signal */
    bool syntax_error;      /* the text that has just run ended in one */
    bool in_not_found_hook; /* COMMAND_NOT_FOUND_HANDLER is running */
    bool in_hook;           /* a hook variable is being run */
    bool in_prompt;         /* PS4 is being expanded */
    unsigned aliases_off;   /* files read by yash's `. -A`, in progress */
    struct sh2c_command_trace *trace; /* of the simple command being traced */
    sh2c_arena *tree_arena; /* holds the commands being interpreted; null for compiled ones */

    char *arg0;              /* $0; change it with sh2c_set_arg0 */
    const char *script_name; /* names the script in messages; null for $0 */
    bool interactive;
    bool from_string; /* -c */
    bool from_stdin;  /* -s */
    bool embedded;    /* the process is a host's: `exec` must not replace it */
    /* Stands for a call that has failed, with the text of the last command inside it. */
    sh2c_site failed_call;
    sh2c_buffer failed_text;
    int status_before_return; /* what `$?` shows in the RETURN trap */

    sh2c_table callees;
    struct sh2c_callee *hashed; /* the list of those that have ever had a remembered path */
    sh2c_table homes;           /* of yash's `hash -d`: a name, a NUL and a folder */
    sh2c_table aliases;
    sh2c_uint alias_digest;    /* the sum of each one's; see digest.h */
    unsigned alias_generation; /* changes whenever an alias does */
    unsigned overrides;        /* builtins disabled or hidden by a function */
    unsigned exported_functions;
    unsigned path_generation; /* of PATH, when the hashed paths were last known good */
    unsigned file_generation; /* goes up with each child process, which may change files */
    sh2c_table file_names;    /* interned, so that frames, functions and callees can borrow them */

    const struct sh2c_parser_hook *parser; /* null in a program that cannot reach the parser */
    void *parser_state;
    const struct sh2c_serenity_hook *serenity_hook; /* null until that dialect is needed */
    struct sh2c_serenity_state *serenity;
    struct sh2c_entry *entry; /* the outermost sh2c_enter */
    struct sh2c_bundle *bundles;
    sh2c_frame main_frame;
} sh2c_execute_state;

#endif
