/* Shell functions: defining, calling, exporting; and the frames behind FUNCNAME and its kin. */
#ifndef SH2C_EXECUTE_FUNCTION_H
#define SH2C_EXECUTE_FUNCTION_H

#include "runtime/execute/callee.h"
#include "runtime/support/buffer.h"
#include "runtime/support/list.h"

enum {
    SH2C_CALL_DEPTH_LIMIT = 100000,
    SH2C_HOT_CALLS = 4000 /* enough for compiling the function to pay */
};

/* Counted, since a function may be redefined while it runs. Attributes are in the callee. */
typedef struct sh2c_function {
    unsigned refs;
    unsigned line;
    unsigned calls; /* so far; counting stops once it is hot */
    sh2c_body body;
    const char *text;   /* the body as the dialect lists it; may be null */
    const char *source; /* the file that defined it */
    sh2c_arena *arena;
    sh2c_dialect dialect; /* that it was defined in, which a host may since have changed */
} sh2c_function;

/* The callee, if a function has that name. */
sh2c_callee *sh2c_function_find(sh2c *sh, const char *name);
/* Both report a read-only function and return false. Unsetting no function is a success. */
bool sh2c_function_define(sh2c *sh, sh2c_callee *callee, const sh2c_definition *definition);
bool sh2c_function_unset(sh2c *sh, const char *name);
void sh2c_function_set_attributes(sh2c *sh, sh2c_callee *callee, bool exported, bool read_only,
                                  bool traced);
void sh2c_function_release(sh2c_function *function);

/* Appends the definition as `declare -f` and `type` show it, with a final newline. */
void sh2c_function_print(sh2c *sh, sh2c_buffer *out, const sh2c_callee *callee);

/* Adds a `BASH_FUNC_name%%=() {…}` entry for each exported function, in the list's arena. Skip
 * it while `sh->execute.exported_functions` is 0. */
void sh2c_functions_export(sh2c *sh, sh2c_list *environment);
/* Defines the functions that such entries describe. */
void sh2c_functions_import(sh2c *sh, char **environment);

/* Runs the callee's function with `args` as $1…, and leaves its status in $?. The values stay the
 * caller's to release; the function may convert them in place. */
sh2c_flow sh2c_function_call(sh2c *sh, sh2c_callee *callee, sh2c_value *args, size_t count);
/* The same as a whole command at `site`, for compiled code: with SH2C_SITE_TESTED carried in and
 * sh2c_command_done after. The caller has checked `attention` and that there is a function. */
sh2c_flow sh2c_function_command(sh2c *sh, const sh2c_site *site, sh2c_callee *callee,
                                sh2c_value *args, size_t count);

/* At the end of a function or a sourced file. A `return` in the trap ends only the trap. */
sh2c_flow sh2c_run_return_trap(sh2c *sh, const sh2c_site *site);

/* The file being run, as BASH_SOURCE[0] has it; null when there is none. FUNCNAME, BASH_SOURCE
 * and BASH_LINENO are `name`, `source` and `call_site->line` along `sh->execute.frame`. */
static inline const char *sh2c_current_source(const sh2c *sh)
{
    return sh->execute.frame ? sh->execute.frame->source : NULL;
}

/* A copy of a file's name that lasts as long as the handle. */
const char *sh2c_intern_source(sh2c *sh, const char *name);

#endif
