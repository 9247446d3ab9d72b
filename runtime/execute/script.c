#include "runtime/execute/script.h"

#include "runtime/execute/callee.h"
#include "runtime/execute/function.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/shell/error.h"
#include "runtime/shell/flags.h"
#include "runtime/utilities/utility.h"
#include "runtime/variables/variables.h"

#include <stdlib.h>
#include <unistd.h>

/* The handle that every loaded script's names were last bound to. */
static const sh2c *bound_handle;

static void bind_script_names(sh2c *sh, const sh2c_script *script)
{
    for (sh2c_name *const *name = script->variables; name && *name; name++)
        (*name)->var = script->serenity ? script->serenity->bind(sh, (*name)->text)
                                        : &sh2c_variable_named(sh, (*name)->text)->head;
    for (sh2c_command_name *const *name = script->commands; name && *name; name++)
        (*name)->callee = sh2c_callee_named(sh, (*name)->text);
}

void sh2c_scripts_activate(sh2c *sh)
{
    if (bound_handle == sh)
        return;
    for (size_t i = 0; i < sh->fast.script_count; i++)
        bind_script_names(sh, sh->fast.scripts[i]);
    bound_handle = sh;
}

void sh2c_script_load(sh2c *sh, const sh2c_script *script)
{
    sh2c_fast_state *state = &sh->fast;
    sh2c_scripts_activate(sh);
    for (size_t i = 0; i < state->script_count; i++)
        if (state->scripts[i] == script)
            return;
    state->scripts = sh2c_reserve(state->scripts, &state->script_capacity, state->script_count + 1,
                                  sizeof(sh2c_script *));
    state->scripts[state->script_count++] = script;
    bind_script_names(sh, script);
    if (script->link)
        script->link();
}

void sh2c_scripts_free(sh2c *sh)
{
    if (bound_handle == sh)
        bound_handle = NULL;
    free(sh->fast.scripts);
    sh2c_fast_free(sh);
}

bool sh2c_script_adopt(sh2c *sh, const sh2c_script *script)
{
    if (script->abi != SH2C_ABI) {
        sh2c_shell_error(sh, "%s was compiled for another version of sh2c: regenerate it",
                         script->file);
        return false;
    }
    sh2c_use_dialect(sh, (sh2c_dialect)script->dialect);
    if (script->serenity)
        sh->execute.serenity_hook = script->serenity;
    if (script->flags & SH2C_SCRIPT_UTILITIES_NEVER)
        sh->utilities.mode = SH2C_UTILITIES_NEVER;
    if (script->flags & SH2C_SCRIPT_UTILITIES_ALWAYS)
        sh->utilities.mode = SH2C_UTILITIES_ALWAYS;

    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_buffer options = {.arena = &sh->scratch};
    for (const char *const *option = script->options; option && *option; option++)
        sh2c_buffer_format(&options, "%s%s", options.size > 0 ? " " : "", *option);
    bool applied = options.size == 0 || sh2c_apply_option_text(sh, sh2c_buffer_text(&options));
    sh2c_arena_release(&sh->scratch, mark);
    return applied;
}

sh2c_flow sh2c_simple_code(sh2c *sh, const void *command)
{
    return sh2c_run_simple(sh, command);
}
