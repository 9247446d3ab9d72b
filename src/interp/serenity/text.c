/* Running text that is there whole: a script, a sourced file or an alias. And the hook. */
#include "runtime/execute/finish.h"
#include "runtime/execute/function.h"
#include "runtime/io/output.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/command.h"
#include "runtime/shell/error.h"
#include "src/interp/serenity/interp.h"

#include <unistd.h>

sh2c_serenity_parse sh2c_serenity_parse_of(sh2c_span text, unsigned line)
{
    return (sh2c_serenity_parse){.arena = sh2c_arena_new(),
                                 .text = text,
                                 .line = line > 0 ? line : 1,
                                 .run = sh2c_serenity_interpret};
}

/* Text that is no file gets one line, as other errors do. */
void sh2c_serenity_report(sh2c *sh, const sh2c_diagnostic *error, const char *file)
{
    const sh2c_site *site = sh->core.site;
    sh2c_buffer text = {0};
    if (file) {
        sh2c_diagnostic_format(&text, file, error, false);
        sh2c_write_message(sh, STDERR_FILENO, text.bytes, text.size);
    } else {
        sh2c_diagnostic_summarize(&text, error);
        sh->core.site = &(sh2c_site){.line = error->what.line};
        sh2c_shell_error(sh, "syntax error: %s", sh2c_buffer_text(&text));
        sh->core.site = site;
    }
    sh2c_buffer_free(&text);
    sh->core.status = 1;
}

sh2c_flow sh2c_serenity_run_tree(sh2c *sh, const sh2c_statement *tree)
{
    const sh2c_site *site = sh->core.site;
    sh2c_flow flow = sh2c_only_reading(sh) ? SH2C_GO : sh2c_serenity_interpret(sh, tree);
    sh->core.site = site;
    return flow;
}

static sh2c_flow run_serenity_text(sh2c *sh, sh2c_span text, sh2c_text_kind kind)
{
    sh2c_serenity_parse parse =
        sh2c_serenity_parse_of(text, kind == SH2C_TEXT_EVAL ? sh->core.site->line : 1);
    const sh2c_statement *tree = sh2c_serenity_parse_script(&parse);
    if (kind == SH2C_TEXT_SCRIPT)
        sh2c_serenity_begin_script(sh, NULL);
    if (!tree)
        sh2c_serenity_report(sh, &parse.error,
                             kind == SH2C_TEXT_EVAL ? NULL : sh2c_current_source(sh));
    else if (sh2c_serenity_run_tree(sh, tree) == SH2C_GO && kind == SH2C_TEXT_SCRIPT)
        sh2c_serenity_end_script(sh, NULL);
    sh2c_arena_drop(parse.arena);
    return sh2c_current_flow(sh);
}

static const sh2c_term *parse_serenity_words(sh2c *sh, sh2c_span text, sh2c_arena *arena)
{
    sh2c_serenity_parse parse = {
        .arena = arena, .text = text, .line = sh->core.site->line, .run = sh2c_serenity_interpret};
    const sh2c_term *words = sh2c_serenity_parse_words(&parse);
    if (!words)
        sh2c_serenity_report(sh, &parse.error, NULL);
    return words;
}

const sh2c_serenity_hook sh2c_serenity = {
    .bind = sh2c_serenity_bind,
    .run_text = run_serenity_text,
    .run_input = sh2c_serenity_run_input,
    .parse_words = parse_serenity_words,
    .builtin_at = sh2c_serenity_builtin_at,
    .run_argv = sh2c_serenity_run_argv,
    .has_function = sh2c_serenity_has_function,
    .get = sh2c_serenity_get,
    .set = sh2c_serenity_set,
    .release = sh2c_serenity_release,
};
