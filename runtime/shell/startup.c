/* The files that a new shell reads first. */
#include "runtime/shell/lifecycle.h"

#include "runtime/execute/eval.h"
#include "runtime/expand/expand.h"
#include "runtime/variables/variables.h"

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
