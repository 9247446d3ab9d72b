/* `sh2c-emit`: the C that the compiler writes for functions of the running shell. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/function.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "src/codegen/codegen.h"
#include "src/repl/serenity.h"
#include "src/repl/session.h"

/* False if there is no such function. */
static bool add_definition(sh2c *sh, sh2c_buffer *script, const char *name)
{
    if (sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE))
        return sh2c_repl_serenity_definition(sh, name, script);
    const sh2c_callee *callee = sh2c_function_find(sh, name);
    if (callee)
        sh2c_function_print(sh, script, callee);
    return callee != NULL;
}

int sh2c_session_emit(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"", NULL, 0};
    static const char *const posix_mode[] = {"-o", "posix", NULL};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count == 0)
        return sh2c_usage_error(sh, argv[0], "a function's name is required");

    sh2c_buffer script = {.arena = &sh->scratch};
    for (int i = 0; i < options.count; i++) {
        if (!add_definition(sh, &script, options.operands[i])) {
            sh2c_error(sh, "%s: no such function", options.operands[i]);
            return 1;
        }
    }
    const sh2c_request request = {
        .script = {options.operands[0], sh2c_buffer_text(&script), script.size},
        .dialect = sh->features.dialect,
        .options = sh->features.posix_mode ? posix_mode : NULL,
        .defer_errors = true,
        .in_shell = true};
    if (sh2c_generate(&request, sh2c_out(sh)))
        return 0;
    sh2c_error(sh, "%s: cannot be compiled", options.operands[0]);
    return 1;
}
