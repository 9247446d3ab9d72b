/* The new shell that runs a script with no #! line, which the kernel will not. */
#include "runtime/execute/program.h"

#include "runtime/execute/eval.h"
#include "runtime/process/process.h"
#include "runtime/process/spawn.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/shell/lifecycle.h"

#include <errno.h>
#include <stdlib.h>

typedef struct plain_script {
    const sh2c_program *program;
    sh2c_span text;
} plain_script;

static int run_as_new_shell(sh2c *sh, void *data)
{
    const plain_script *script = data;
    sh2c_begin_script(sh, script->program->path, script->program->argv + 1);
    sh2c_start(sh, (char **)script->program->envp);
    if (sh2c_read_startup_file(sh) == SH2C_GO)
        sh->execute.parser->run_text(sh, script->text, SH2C_TEXT_SCRIPT);
    return sh2c_finish(sh);
}

/* Null with errno set. */
static sh2c *create_successor(sh2c *sh)
{
    sh2c *fresh = sh2c_create(sh->features.dialect);
    if (!fresh)
        return NULL;
    fresh->execute.parser = sh->execute.parser;
    fresh->execute.serenity_hook = sh->execute.serenity_hook;
    fresh->utilities.mode = sh->utilities.mode;
    fresh->process.generation = sh->process.generation + 1;
    sh2c_set_option(fresh, SH2C_OPT_POSIX, sh->options[SH2C_OPT_POSIX]);
    sh2c_set_option(fresh, SH2C_OPT_PRIVILEGED, sh->options[SH2C_OPT_PRIVILEGED]);
    return fresh;
}

sh2c_flow sh2c_become_script(sh2c *sh, const void *arg)
{
    const sh2c_program *program = arg;
    SH2C_TRY(sh2c_allow_generations(sh, 1));
    char *text = NULL;
    size_t size = 0;
    const char *failure = sh2c_load_script_file(sh, program->path, &text, &size);
    sh2c *fresh = failure ? NULL : create_successor(sh);
    int status = SH2C_CANNOT_RUN_STATUS;
    if (fresh && sh2c_process_hand_over(sh))
        status = sh2c_enter(fresh, run_as_new_shell, &(plain_script){program, {text, size}});
    else
        sh2c_shell_error(sh, "%s: cannot execute: %s", program->path,
                         failure ? failure : strerror(errno));
    sh2c_destroy(fresh);
    free(text);
    return sh2c_stop(sh, SH2C_UNWIND_EXIT, status);
}
