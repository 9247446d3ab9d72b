/* The way from the shared runtime to the Serenity dialect. Nothing else leads there, so a program
 * that never names `sh2c_serenity` links none of it. */
#ifndef SH2C_EXECUTE_SERENITY_HOOK_H
#define SH2C_EXECUTE_SERENITY_HOOK_H

#include "runtime/execute/eval.h"
#include "runtime/shell/shell.h"

/* Where commands come from, a line at a time. */
typedef struct sh2c_serenity_input {
    /* As an sh2c_line_reader. */
    bool (*read_line)(void *context, bool continuing, sh2c_span *line);
    void *context;
    bool *interrupted; /* set by `read_line` when the command being typed is given up */
} sh2c_serenity_input;

typedef struct sh2c_serenity_hook {
    /* What goes in the `var` of an sh2c_name. */
    sh2c_var *(*bind)(sh2c *sh, const char *name);
    sh2c_flow (*run_text)(sh2c *sh, sh2c_span text, sh2c_text_kind kind);
    /* Returns at the end of the input, and when a command is given up. */
    sh2c_flow (*run_input)(sh2c *sh, const sh2c_serenity_input *input);
    /* A list of words in the arena, or null after reporting a syntax error. */
    const sh2c_term *(*parse_words)(sh2c *sh, sh2c_span text, sh2c_arena *arena);
    /* The dialect's own builtins, counting from 0 until the result is null. */
    const struct sh2c_builtin *(*builtin_at)(size_t index);

    /* For a host. `get` gives null, and `set` false, unless the dialect has such a variable of its
     * own. A null value unsets. */
    sh2c_flow (*run_argv)(sh2c *sh, char *const *argv);
    bool (*has_function)(sh2c *sh, const char *name);
    const char *(*get)(sh2c *sh, const char *name);
    bool (*set)(sh2c *sh, const char *name, const char *value);
    void (*release)(sh2c *sh);
} sh2c_serenity_hook;

/* The hook, if the shell is in that dialect now. */
static inline const sh2c_serenity_hook *sh2c_in_serenity(const sh2c *sh)
{
    return sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE) ? sh->execute.serenity_hook : NULL;
}

#endif
