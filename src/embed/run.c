/* The part of <sh2c/sh2c.h> that runs things. */
#include <sh2c/sh2c.h>

#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/function.h"
#include "runtime/execute/script.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/execute/simple.h"
#include "src/embed/host.h"

typedef struct host_request {
    void (*carry_out)(sh2c *sh, const struct host_request *request);
    const sh2c_script *script;
    const char *const *words;
    const char *text;
} host_request;

static bool is_in_host_builtin(const sh2c *sh)
{
    return sh->host->builtins_running > 0;
}

static void run_script_for_host(sh2c *sh, const host_request *request)
{
    const sh2c_script *script = request->script;
    char *const *args = (char *const *)request->words;
    if (script->abi == SH2C_ABI)
        sh2c_host_switch_dialect(sh, (sh2c_dialect)script->dialect);
    if (!sh2c_script_adopt(sh, script)) {
        sh->core.status = 2;
    } else if (is_in_host_builtin(sh)) {
        sh2c_source_body(sh, script->file, &(sh2c_body){sh2c_script_run, script, NULL},
                         args ? args : (char *const[]){NULL});
    } else {
        sh2c_cwd_init(sh);
        sh2c_begin_script(sh, script->file, args);
        sh->core.status = 0;
        sh2c_script_run(sh, script);
    }
}

static void call_for_host(sh2c *sh, const host_request *request)
{
    sh2c_list argv = {.arena = &sh->scratch};
    /* A word may be what sh2c_get gave, which the command could change under its own feet. */
    for (const char *const *word = request->words; *word; word++)
        sh2c_list_add_copy(&argv, *word, strlen(*word));
    sh2c_callee *callee = sh2c_callee_find(sh, request->words[0]);
    const sh2c_function *function = callee ? callee->function : NULL;
    bool is_serenity_function =
        sh->execute.serenity && sh->execute.serenity_hook->has_function(sh, request->words[0]);
    sh2c_host_switch_dialect(sh, function               ? function->dialect
                                 : is_serenity_function ? SH2C_SERENITY
                                                        : sh->host->eval_dialect);
    sh2c_flow flow = sh2c_in_serenity(sh) ? sh2c_in_serenity(sh)->run_argv(sh, argv.items)
                                          : sh2c_run_argv(sh, (int)argv.count, argv.items, 0);
    if (flow == SH2C_GO)
        sh2c_poll_signals(sh);
}

static void eval_for_host(sh2c *sh, const host_request *request)
{
    sh2c_host_switch_dialect(sh, sh->host->eval_dialect);
    if (!is_in_host_builtin(sh))
        sh2c_cwd_init(sh);
    sh2c_eval_text(sh, request->text);
}

/* In a builtin, `exit` and errors carry on unwinding once the builtin has returned. */
static int serve_nested_request(sh2c *sh, const host_request *request)
{
    sh2c_dialect outer = sh->features.dialect;
    if (sh->unwind == SH2C_UNWIND_NONE)
        request->carry_out(sh, request);
    sh2c_host_switch_dialect(sh, outer);
    return sh->core.status;
}

/* The EXIT trap is for the end of a script or the shell's exit, not the end of every call. */
static int serve_outermost_request(sh2c *sh, const host_request *request)
{
    request->carry_out(sh, request);
    if (request->script || sh->unwind == SH2C_UNWIND_EXIT)
        return sh2c_finish(sh);
    return sh2c_come_to_rest(sh);
}

static int serve_request(sh2c *sh, void *request)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    int status = is_in_host_builtin(sh) ? serve_nested_request(sh, request)
                                        : serve_outermost_request(sh, request);
    sh2c_arena_release(&sh->scratch, mark);
    return status & 0xff;
}

int sh2c_run(sh2c *sh, const sh2c_script *script, const char *const args[])
{
    return sh2c_visit(sh, serve_request,
                      &(host_request){run_script_for_host, .script = script, .words = args});
}

int sh2c_call(sh2c *sh, const char *const argv[])
{
    if (!argv || !argv[0])
        return 0;
    return sh2c_visit(sh, serve_request, &(host_request){call_for_host, .words = argv});
}

int sh2c_eval(sh2c *sh, const char *text)
{
    return sh2c_visit(sh, serve_request, &(host_request){eval_for_host, .text = text ? text : ""});
}
