#include "src/repl/prompt.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/editor/screen.h"
#include "runtime/editor/window.h"
#include "runtime/execute/eval.h"
#include "runtime/expand/prompt.h"
#include "runtime/process/process.h"
#include "runtime/shell/lifecycle.h"
#include "src/repl/session.h"

#include <unistd.h>

static const struct {
    const char *variable, *usual;
} first_prompts[SH2C_DIALECT_COUNT] = {
    [SH2C_POSIX] = {"PS1", NULL},
    [SH2C_BASH] = {"PS1", "\\s-\\v\\$ "},
    [SH2C_YASH] = {"PS1", "\\$ "},
    [SH2C_SERENITY] = {"PROMPT", "\\u@\\h:\\w \\p "},
};

void sh2c_prompt_defaults(sh2c *sh)
{
    const char *prompt = sh->features.posix_mode ? NULL : first_prompts[sh->features.dialect].usual;
    if (!prompt)
        prompt = geteuid() == 0 ? "# " : "$ ";
    sh2c_setting_default(sh, first_prompts[sh->features.dialect].variable, prompt);
    sh2c_setting_default(sh, "PS2", "> ");
}

static sh2c_flow get_over(sh2c *sh, sh2c_flow flow)
{
    return flow == SH2C_GO || sh2c_recover(sh) ? SH2C_GO : SH2C_STOP;
}

sh2c_flow sh2c_prompt_prepare(sh2c *sh)
{
    SH2C_TRY(get_over(sh, sh2c_poll_signals(sh)));
    sh2c_window_check(sh);
    if (sh2c_has(sh, SH2C_F_PROMPT_COMMAND))
        SH2C_TRY(get_over(sh, sh2c_eval_hook(sh, "PROMPT_COMMAND", NULL)));
    sh2c_jobs_notify(sh);
    SH2C_TRY(get_over(sh, sh2c_mail_check(sh, &sh2c_session_of(sh)->mail)));
    sh->expand.command_number++;
    return SH2C_GO;
}

/* A prompt that cannot be expanded is shown as it is. */
static sh2c_flow expand_prompt(sh2c *sh, const char *prompt, bool for_editor, const char **text)
{
    sh2c_span expanded;
    *text = prompt ? prompt : "";
    if (sh2c_expand_prompt(sh, *text, for_editor, &expanded))
        return get_over(sh, SH2C_STOP);
    *text = sh2c_arena_text(&sh->scratch, expanded.bytes, expanded.size);
    return SH2C_GO;
}

sh2c_flow sh2c_prompt_text(sh2c *sh, bool continuing, bool for_editor, const char **text)
{
    const char *variable = continuing ? "PS2" : first_prompts[sh->features.dialect].variable;
    return expand_prompt(sh, sh2c_setting(sh, sh2c_prompt_variable(sh, variable)), for_editor,
                         text);
}

sh2c_flow sh2c_prompt_after_reading(sh2c *sh)
{
    const char *text = sh2c_has(sh, SH2C_F_PROMPT_BEFORE_RUNNING) ? sh2c_setting(sh, "PS0") : NULL;
    if (!text)
        return SH2C_GO;
    SH2C_TRY(expand_prompt(sh, text, false, &text));
    sh2c_screen_show(sh, text);
    return SH2C_GO;
}
