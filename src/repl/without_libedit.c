/* The editor of a build that lacks libedit's header: there is none to be had. */
#include "src/repl/editor.h"

sh2c_editor *sh2c_editor_new(sh2c *sh, const sh2c_history *history)
{
    (void)sh;
    (void)history;
    return NULL;
}

void sh2c_editor_free(sh2c_editor *editor)
{
    (void)editor;
}

sh2c_typed sh2c_editor_read(sh2c_editor *editor, const char *prompt, const char *offer,
                            sh2c_int deadline, sh2c_buffer *typed)
{
    (void)editor;
    (void)prompt;
    (void)offer;
    (void)deadline;
    (void)typed;
    return SH2C_TYPED_END;
}
