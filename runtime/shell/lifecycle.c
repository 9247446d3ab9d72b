#include "runtime/shell/lifecycle.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/alias.h"
#include "runtime/execute/bundle.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/function.h"
#include "runtime/execute/script.h"
#include "runtime/execute/serenity_hook.h"
#include "runtime/execute/simple.h"
#include "runtime/io/input.h"
#include "runtime/process/process.h"
#include "runtime/process/signals.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/utilities/utility.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/trail.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* An sh2c_enter in progress. */
typedef struct sh2c_entry {
    jmp_buf out_of_memory;
    const sh2c *sh;
    struct sh2c_entry *outer; /* of any handle */
    sh2c_memory_handler *outer_handler;
} sh2c_entry;

/* The allocator has no handle, and one script runs at a time in a process. */
static sh2c_entry *innermost_entry;

/* Where memory ran out. It is noted before the jump, which leaves the frames behind. */
static char no_memory_origin[SH2C_ORIGIN_ROOM];

static const sh2c_site site_before_start = {0};

static void jump_out_of_memory(void)
{
    sh2c_message_origin(innermost_entry->sh, no_memory_origin);
    longjmp(innermost_entry->out_of_memory, 1);
}

static void push_entry(const sh2c *sh, sh2c_entry *entry)
{
    entry->sh = sh;
    entry->outer = innermost_entry;
    entry->outer_handler = sh2c_on_no_memory(jump_out_of_memory);
    innermost_entry = entry;
}

static void pop_entry(const sh2c_entry *entry)
{
    innermost_entry = entry->outer;
    sh2c_on_no_memory(entry->outer_handler);
}

static bool prepare_handle(sh2c *sh, sh2c_dialect dialect)
{
    sh2c_entry entry;
    push_entry(sh, &entry);
    if (setjmp(entry.out_of_memory) != 0) {
        pop_entry(&entry);
        return false;
    }
    sh->core.site = &site_before_start;
    /* With a chunk already in use, marks and releases stay within it and take their short path. */
    sh2c_arena_alloc(&sh->scratch, 1);
    sh->expand.shell_pid = getpid();
    sh2c_variables_init(sh);
    sh2c_use_dialect(sh, dialect);
    pop_entry(&entry);
    return true;
}

sh2c *sh2c_create(sh2c_dialect dialect)
{
    sh2c *sh = calloc(1, sizeof *sh);
    if (sh && !prepare_handle(sh, dialect)) {
        sh2c_variables_free(sh);
        free(sh);
        return NULL;
    }
    return sh;
}

void sh2c_destroy(sh2c *sh)
{
    if (!sh)
        return;
    sh2c_process_free(sh);
    sh2c_builtins_free(sh);
    sh2c_utilities_free(sh);
    sh2c_expand_free(sh);
    sh2c_callees_free(sh);
    sh2c_aliases_clear(sh);
    sh2c_scripts_free(sh);
    sh2c_bundles_free(sh);
    if (sh->execute.serenity_hook)
        sh->execute.serenity_hook->release(sh);
    if (sh->execute.parser)
        sh->execute.parser->release(sh);
    sh2c_variables_free(sh);
    sh2c_table_free(&sh->execute.file_names, free);
    sh2c_table_free(&sh->execute.homes, free);
    sh2c_arena_clear(&sh->scratch);
    sh2c_buffer_free(&sh->execute.failed_text);
    free(sh->execute.arg0);
    free(sh);
}

/* Puts the handle back at its top level, after a jump out of whatever it was doing, and ends the
 * script as any fatal error does. */
static int recover_from_no_memory(sh2c *sh)
{
    sh2c_execute_state *state = &sh->execute;
    char message[SH2C_ORIGIN_ROOM + sizeof "out of memory\n"];
    (void)snprintf(message, sizeof message, "%sout of memory\n", no_memory_origin);
    sh->core.status = 2;
    sh2c_process_recover(sh, message);
    sh2c_trail_reset(sh);
    sh2c_arena_clear(&sh->scratch);
    sh->unwind = SH2C_UNWIND_NONE;
    sh->core.site = &site_before_start;
    sh->core.loop_depth = 0;
    state->frame = state->main_frame.source ? &state->main_frame : NULL;
    state->builtin = (sh2c_invocation){0};
    state->call_depth = state->source_depth = state->eval_depth = state->trace_depth = 0;
    state->tested = state->tested_outside = state->iterations = state->aliases_off = 0;
    state->in_hook = state->in_not_found_hook = state->in_prompt = false;
    state->catchers = 0;
    state->assigning = state->invoked = NULL;
    state->trace = NULL;
    state->tree_arena = NULL;
    return sh2c_finish(sh);
}

static int run_catching_no_memory(sh2c *sh, sh2c_work *work, void *data)
{
    if (setjmp(sh->execute.entry->out_of_memory) != 0) {
        innermost_entry = sh->execute.entry;
        return recover_from_no_memory(sh);
    }
    sh2c_process_enter(sh);
    return work(sh, data);
}

int sh2c_enter(sh2c *sh, sh2c_work *work, void *data)
{
    /* The handle cannot be put right halfway up, so only its outermost entry catches. */
    if (sh->execute.entry)
        return work(sh, data);
    sh2c_stack_entry stack = sh2c_stack_enter();
    sh2c_entry entry;
    push_entry(sh, &entry);
    sh->execute.entry = &entry;
    int status = run_catching_no_memory(sh, work, data);
    sh2c_process_leave(sh);
    sh->execute.entry = NULL;
    pop_entry(&entry);
    sh2c_stack_leave(stack);
    return status;
}

void sh2c_start(sh2c *sh, char **environment)
{
    sh2c_environment_import(sh, environment);
    sh2c_cwd_init(sh);
    if (!sh->options[SH2C_OPT_PRIVILEGED])
        sh2c_functions_import(sh, environment);
    if (sh2c_has(sh, SH2C_F_LAST_ARGUMENT)) {
        sh2c_variable *last_argument = sh2c_known(sh, SH2C_VAR__);
        sh2c_var_change_attributes(sh, last_argument, 0, SH2C_EXPORTED);
        if (!sh2c_var_has_value(last_argument))
            sh2c_set_last_argument(sh, sh->execute.arg0 ? sh->execute.arg0 : "");
    }
    if (sh->options[SH2C_OPT_INTERACTIVE] || sh->options[SH2C_OPT_MONITOR])
        sh2c_process_options_changed(sh);
    if (sh2c_has(sh, SH2C_F_QUIT_IGNORED))
        sh2c_signal_update(sh, SIGQUIT);
}

bool sh2c_drop_privileges(void)
{
    gid_t group = getgid();
    uid_t user = getuid();
    return (getegid() == group || setregid(group, group) == 0) &&
           (geteuid() == user || setreuid(user, user) == 0);
}

void sh2c_set_arg0(sh2c *sh, const char *name)
{
    char *copy = sh2c_copy_text(name);
    free(sh->execute.arg0);
    sh->execute.arg0 = copy;
}

void sh2c_set_arguments(sh2c *sh, char *const *args)
{
    size_t count = 0;
    while (args && args[count])
        count++;
    sh2c_args_set(sh, (const char *const *)args, count);
}

void sh2c_begin_script(sh2c *sh, const char *path, char *const *args)
{
    sh2c_execute_state *state = &sh->execute;
    state->script_name = sh2c_intern_source(sh, path);
    state->main_frame =
        (sh2c_frame){.call_site = &site_before_start, .name = "main", .source = state->script_name};
    state->frame = &state->main_frame;
    sh2c_set_arg0(sh, path);
    sh2c_set_arguments(sh, args);
}

bool sh2c_recover(sh2c *sh)
{
    bool typed = sh->execute.interactive && sh->unwind != SH2C_UNWIND_EXIT &&
                 sh->unwind != SH2C_UNWIND_FORKED;
    if (sh->unwind != SH2C_UNWIND_ABANDON && !typed)
        return false;
    sh->unwind = SH2C_UNWIND_NONE;
    sh->execute.exit_is_error = false;
    return true;
}

int sh2c_finish(sh2c *sh)
{
    sh2c_run_exit_trap(sh);
    return sh2c_come_to_rest(sh);
}

int sh2c_come_to_rest(sh2c *sh)
{
    sh->unwind = SH2C_UNWIND_NONE;
    sh->execute.exit_is_error = false;
    sh->core.site = &site_before_start;
    sh2c_input_sync(sh);
    return sh->core.status & 0xff;
}
