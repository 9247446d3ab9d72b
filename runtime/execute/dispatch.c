/* Handing expanded words to a function, a builtin or a program. */
#include "runtime/execute/simple.h"

#include "runtime/execute/function.h"
#include "runtime/execute/program.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/variables/value.h"

sh2c_flow sh2c_end_invocation(sh2c *sh, const sh2c_invocation *outer, int status)
{
    if (sh->unwind == SH2C_UNWIND_FORKED)
        sh2c_out(sh)->size = 0;
    else if (!sh2c_flush(sh) && sh->unwind == SH2C_UNWIND_NONE)
        status = sh2c_builtin_failed(sh, 1);
    sh2c_invocation *current = &sh->execute.builtin;
    current->name = outer->name;
    current->special = outer->special;
    current->operands = outer->operands;
    current->command = outer->command;
    if (sh->unwind != SH2C_UNWIND_NONE)
        return SH2C_STOP;
    sh->core.status = status;
    return SH2C_GO;
}

sh2c_flow sh2c_run_builtin(sh2c *sh, const sh2c_builtin *builtin, int argc, char **argv,
                           const sh2c_assignment *const *operands, bool special)
{
    if (!(builtin->flags & SH2C_UNFORKED))
        SH2C_TRY(sh2c_own_process(sh));
    sh2c_invocation outer = sh->execute.builtin;
    sh->execute.builtin =
        (sh2c_invocation){builtin->name, special, operands, sh->execute.invoked, false};
    return sh2c_end_invocation(sh, &outer, builtin->run(sh, argc, argv));
}

static sh2c_flow run_host_builtin(sh2c *sh, const sh2c_callee *callee, int argc, char **argv)
{
    /* The host may write to its arguments, which can be a script's constants. */
    for (int i = 0; i < argc; i++)
        argv[i] = sh2c_arena_text(&sh->scratch, argv[i], strlen(argv[i]));
    sh2c_invocation outer = sh->execute.builtin;
    sh->execute.builtin = (sh2c_invocation){.name = callee->name};
    return sh2c_end_invocation(sh, &outer, callee->host(sh, argc, argv, callee->host_data) & 0xff);
}

static sh2c_flow call_with_words(sh2c *sh, sh2c_callee *callee, char *const *words, size_t count)
{
    sh2c_value *args = sh2c_arena_alloc(&sh->scratch, count * sizeof *args);
    for (size_t i = 0; i < count; i++)
        args[i] = (sh2c_value){0, sh2c_str_of(words[i], strlen(words[i])), SH2C_HAS_TEXT};
    sh2c_flow flow = sh2c_function_call(sh, callee, args, count);
    for (size_t i = 0; i < count; i++)
        sh2c_str_drop(args[i].text);
    return flow;
}

sh2c_flow sh2c_run_callee(sh2c *sh, sh2c_callee *callee, int argc, char **argv,
                          const sh2c_assignment *const *operands, unsigned how)
{
    sh2c_target_kind target = sh2c_callee_target(sh, callee, how & SH2C_RUN_SKIP_FUNCTIONS);
    if (target == SH2C_TARGET_BUILTIN && !(how & SH2C_RUN_SKIP_BUILTINS)) {
        bool special = (callee->builtin->flags & SH2C_SPECIAL) && !(how & SH2C_RUN_PLAIN);
        return sh2c_run_builtin(sh, callee->builtin, argc, argv, operands, special);
    }
    if (target == SH2C_TARGET_HOST)
        return run_host_builtin(sh, callee, argc, argv);
    bool function = target == SH2C_TARGET_FUNCTION ||
                    (callee && callee->function && !(how & SH2C_RUN_SKIP_FUNCTIONS));
    sh2c_invocation outer = sh2c_invocation_suspend(sh);
    sh2c_flow flow = function ? call_with_words(sh, callee, argv + 1, (size_t)argc - 1)
                              : sh2c_run_program(sh, callee, argc, argv, how);
    sh->execute.builtin = outer;
    return flow;
}

typedef struct nested_command {
    sh2c *sh;
    int argc;
    char **argv;
    const sh2c_assignment *const *operands;
    unsigned how;
} nested_command;

static void run_nested_command(void *data)
{
    const nested_command *command = data;
    sh2c *sh = command->sh;
    sh2c_run_callee(sh, sh2c_callee_find(sh, command->argv[0]), command->argc, command->argv,
                    command->operands, command->how);
}

sh2c_flow sh2c_run_operands(sh2c *sh, int argc, char **argv, const sh2c_assignment *const *operands,
                            unsigned how)
{
    if (!sh2c_stack_call(run_nested_command, &(nested_command){sh, argc, argv, operands, how}))
        return sh2c_fail(sh, SH2C_FAULT_RUNAWAY, "commands are nested too deeply");
    return sh2c_current_flow(sh);
}

sh2c_flow sh2c_run_argv(sh2c *sh, int argc, char **argv, unsigned how)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh->execute.invoked = NULL;
    sh2c_flow flow = sh2c_run_operands(sh, argc, argv, NULL, how);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}
