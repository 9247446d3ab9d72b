/* Calls, `printf`, `return`, `local` and `case`, for specialised code. */
#include "runtime/builtins/text/format.h"
#include "runtime/execute/finish.h"
#include "runtime/execute/function.h"
#include "runtime/execute/simple.h"
#include "runtime/fast/constants.h"
#include "runtime/io/output.h"
#include "runtime/process/trap.h"
#include "runtime/variables/trail.h"

enum {
    HIGHEST_STATUS = 255
};

sh2c_flow sh2c_fast_settle(sh2c *sh, const sh2c_site *site)
{
    sh->core.site = site;
    return sh2c_command_done(sh, site);
}

bool sh2c_fast_ignores_failure(sh2c *sh)
{
    return sh->execute.tested > 0 ||
           (!sh->options[SH2C_OPT_ERREXIT] && !sh2c_may_trap(sh, SH2C_TRAP_ERR));
}

void sh2c_fast_pass(sh2c_value *argument, sh2c_value *value)
{
    if (sh2c_value_is_set(value))
        *argument = sh2c_value_share(value);
    else
        sh2c_fast_pass_text(argument, "", 0);
}

void sh2c_fast_pass_text(sh2c_value *argument, const char *bytes, sh2c_size size)
{
    *argument = (sh2c_value){0, sh2c_str_of(bytes, size), SH2C_HAS_TEXT};
}

static void release_arguments(sh2c_value *args, size_t count)
{
    for (size_t i = 0; i < count; i++)
        sh2c_str_drop(args[i].text);
}

sh2c_flow sh2c_fast_call(sh2c *sh, const sh2c_site *site, sh2c_callee *callee, sh2c_value *args,
                         sh2c_size count)
{
    sh2c_flow flow = sh2c_function_command(sh, site, callee, args, count);
    release_arguments(args, count);
    return flow;
}

sh2c_flow sh2c_fast_forward(sh2c *sh, const sh2c_site *site, sh2c_callee *callee, sh2c_value *args,
                            sh2c_size count)
{
    size_t total = count + sh->core.arg_count;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_value *all = sh2c_arena_alloc(&sh->scratch, total * sizeof *all);
    for (size_t i = 0; i < total; i++)
        all[i] = i < count ? args[i] : sh2c_value_share(&sh->core.args[i - count]);
    sh2c_flow flow = sh2c_fast_call(sh, site, callee, all, total);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

static int format_into_variable(sh2c *sh, sh2c_var *target, const sh2c_format *format,
                                const sh2c_value *args, size_t count)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    int status = sh2c_format_values(sh, format, args, count, &out);
    return sh->unwind || sh2c_var_set_text(sh, (sh2c_variable *)target, sh2c_buffer_text(&out))
               ? 1
               : status;
}

sh2c_flow sh2c_fast_printf(sh2c *sh, const sh2c_site *site, sh2c_var *target, sh2c_constant *format,
                           sh2c_value *args, sh2c_size count)
{
    const sh2c_format *parsed = sh2c_constant_format(sh, format);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_invocation outer = sh->execute.builtin;
    sh->execute.builtin = (sh2c_invocation){.name = "printf"};
    sh->core.site = site;
    int status = target ? format_into_variable(sh, target, parsed, args, count)
                        : sh2c_format_values(sh, parsed, args, count, sh2c_out(sh));
    sh2c_flow flow = sh2c_end_invocation(sh, &outer, status);
    sh2c_arena_release(&sh->scratch, mark);
    release_arguments(args, count);
    return flow == SH2C_GO ? sh2c_command_done(sh, site) : SH2C_STOP;
}

bool sh2c_fast_return(sh2c *sh, sh2c_int status)
{
    if (sh->execute.call_depth == 0 || status > HIGHEST_STATUS ||
        (status < 0 && sh2c_current_trap(sh)) || (status != 0 && sh2c_failure_may_be_trapped(sh)))
        return false;
    sh->execute.status_before_return = sh->core.status;
    sh2c_stop(sh, SH2C_UNWIND_RETURN, status < 0 ? sh->core.status : (int)status);
    return true;
}

/* True when `local` is sure to succeed, and to leave a plain variable. */
bool sh2c_fast_may_be_local(sh2c *sh, sh2c_var *var)
{
    const sh2c_variable *cell = (sh2c_variable *)var;
    if (!sh2c_in_scope(sh) || cell->special || sh->options[SH2C_OPT_LOCALVAR_INHERIT])
        return false;
    if (cell->level >= sh->variables.function_level)
        return sh2c_var_is_plain(sh, cell);
    bool hides_readonly = cell->level > 0 && sh2c_has(sh, SH2C_F_LOCAL_HIDES_READONLY_LOCAL);
    return !(cell->attributes &
             ~(SH2C_DECLARED | SH2C_INTEGER | (hides_readonly ? SH2C_READONLY : 0)));
}

void sh2c_fast_local(sh2c *sh, sh2c_var *var)
{
    sh2c_make_local(sh, (sh2c_variable *)var);
}

void sh2c_fast_declare(sh2c *sh, sh2c_var *var, unsigned attributes)
{
    sh2c_var_change_attributes(sh, (sh2c_variable *)var,
                               (attributes & SH2C_LOCAL_INTEGER ? SH2C_INTEGER : 0) |
                                   (attributes & SH2C_LOCAL_READONLY ? SH2C_READONLY : 0),
                               0);
}

int sh2c_case_choose(sh2c *sh, const sh2c_case *head, const sh2c_arm *arms, int count)
{
    sh2c_value subject = {0};
    int arm =
        sh2c_case_begin(sh, head, &subject) ? -1 : sh2c_case_find(sh, &subject, arms, 0, count);
    sh2c_value_release(&subject);
    return arm;
}
