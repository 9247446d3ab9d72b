/* What a new shell reads first, and the new shell that runs a script with no #! line. */
#include "runtime/shell/lifecycle.h"

#include "runtime/execute/eval.h"
#include "runtime/execute/program.h"
#include "runtime/execute/simple.h"
#include "runtime/expand/expand.h"
#include "runtime/process/process.h"
#include "runtime/shell/error.h"
#include "runtime/variables/variables.h"

#include <stdlib.h>
#include <unistd.h>

static sh2c_flow outlast_startup_error(sh2c *sh, sh2c_flow flow)
{
    return flow == SH2C_GO || sh2c_recover(sh) ? SH2C_GO : SH2C_STOP;
}

sh2c_flow sh2c_source_if_present(sh2c *sh, const char *path)
{
    bool unreadable = false;
    if (access(path, F_OK) != 0)
        return SH2C_GO;
    return outlast_startup_error(sh, sh2c_source_file(sh, path, NULL, &unreadable));
}

sh2c_flow sh2c_read_startup_file(sh2c *sh)
{
    bool interactive = sh->execute.interactive;
    if (sh->options[SH2C_OPT_PRIVILEGED] || !(interactive || sh2c_has(sh, SH2C_F_STARTUP_BASH_ENV)))
        return SH2C_GO;
    const char *text = sh2c_lookup(sh, interactive ? "ENV" : "BASH_ENV");
    sh2c_arena *arena = NULL;
    const sh2c_word *word = text && *text ? sh2c_parse_document_text(sh, text, &arena) : NULL;
    if (!word)
        return SH2C_GO;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span path;
    sh2c_flow flow = sh2c_expand_string(sh, word, SH2C_AS_TEXT, &path);
    flow =
        flow == SH2C_GO ? sh2c_source_if_present(sh, path.bytes) : outlast_startup_error(sh, flow);
    sh2c_arena_release(&sh->scratch, mark);
    sh2c_arena_drop(arena);
    return flow;
}

typedef struct plain_script {
    const char *path;
    char *const *argv;
    char **environment;
    sh2c_span text;
} plain_script;

static int run_as_new_shell(sh2c *sh, void *data)
{
    const plain_script *script = data;
    sh2c_begin_script(sh, script->path, script->argv + 1);
    sh2c_start(sh, script->environment);
    if (sh2c_read_startup_file(sh) == SH2C_GO)
        sh->execute.parser->run_text(sh, script->text, SH2C_TEXT_SCRIPT);
    return sh2c_finish(sh);
}

int sh2c_run_plain_script(sh2c *sh, const char *path, char *const *argv, char **environment)
{
    char *text = NULL;
    size_t size = 0;
    const char *failure = sh->execute.parser ? sh2c_load_script_file(sh, path, &text, &size)
                                             : "this program was built without the parser";
    sh2c *fresh = failure ? NULL : sh2c_create(sh->features.dialect);
    if (!fresh) {
        sh2c_shell_error(sh, "%s: cannot execute: %s", path, failure ? failure : "out of memory");
        free(text);
        return SH2C_CANNOT_RUN_STATUS;
    }
    sh2c_process_hand_over(sh);
    fresh->execute.parser = sh->execute.parser;
    fresh->execute.serenity_hook = sh->execute.serenity_hook;
    fresh->utilities.mode = sh->utilities.mode;
    sh2c_set_option(fresh, SH2C_OPT_POSIX, sh->options[SH2C_OPT_POSIX]);
    sh2c_set_option(fresh, SH2C_OPT_PRIVILEGED, sh->options[SH2C_OPT_PRIVILEGED]);
    plain_script script = {path, argv, environment, {text, size}};
    int status = sh2c_enter(fresh, run_as_new_shell, &script);
    sh2c_destroy(fresh);
    free(text);
    return status;
}
