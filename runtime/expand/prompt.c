/* bash decodes its escapes and then expands, so what an escape gives is protected from expansion.
 * yash does the two the other way round. */
#include "runtime/expand/prompt.h"

#include "runtime/execute/eval.h"
#include "runtime/expand/draft.h"

static sh2c_flow expand_prompt_word(sh2c *sh, const sh2c_word *word, sh2c_span *out)
{
    SH2C_TRY(sh2c_expansion_enter(sh));
    int status = sh->core.status;
    unsigned substitutions = sh->execute.substitutions;
    bool tracing = sh->options[SH2C_OPT_XTRACE];
    if (tracing)
        sh2c_set_option(sh, SH2C_OPT_XTRACE, false);
    sh2c_draft draft;
    sh2c_draft_begin(&draft, sh, SH2C_FOR_STRING, SH2C_AS_TEXT);
    sh2c_flow flow = sh2c_draft_word(&draft, word, SH2C_FROM_QUOTES);
    *out = sh2c_draft_text(&draft);
    sh2c_expansion_leave(sh);
    if (tracing)
        sh2c_set_option(sh, SH2C_OPT_XTRACE, true);
    sh->execute.substitutions = substitutions;
    if (flow == SH2C_GO)
        sh->core.status = status;
    return flow;
}

/* A prompt that does not parse is shown as it is. */
static sh2c_flow expand_prompt_text(sh2c *sh, sh2c_span *text)
{
    if (!strpbrk(text->bytes, "$`\\"))
        return SH2C_GO;
    sh2c_arena *arena = NULL;
    const sh2c_word *word = sh2c_parse_document_text(sh, text->bytes, &arena);
    if (!word)
        return SH2C_GO;
    sh2c_flow flow = expand_prompt_word(sh, word, text);
    sh2c_arena_drop(arena);
    return flow;
}

/* Where escapes are decoded after expansion, those outside any expansion have to outlive it. */
static sh2c_span with_escapes_protected(sh2c *sh, const char *prompt)
{
    sh2c_buffer out = {.arena = &sh->scratch};
    unsigned depth = 0;
    bool in_backquotes = false;
    for (const char *at = prompt; *at; at++) {
        if (*at == '\\' && at[1]) {
            bool protects = depth == 0 && !in_backquotes && strchr("$`\\", at[1]);
            sh2c_buffer_repeat(&out, *at++, protects ? 3 : 1);
        } else if (*at == '`') {
            in_backquotes = !in_backquotes;
        } else if (*at == '(' || *at == '{') {
            depth += depth > 0 || (at > prompt && at[-1] == '$');
        } else if (*at == ')' || *at == '}') {
            depth -= depth > 0;
        }
        sh2c_buffer_add_char(&out, *at);
    }
    return (sh2c_span){sh2c_buffer_text(&out), out.size};
}

const char *sh2c_prompt_variable(sh2c *sh, const char *name)
{
    if (!sh2c_has(sh, SH2C_F_YASH_PROMPTS))
        return name;
    const char *own = sh2c_arena_format(&sh->scratch, "YASH_%s", name);
    return sh2c_lookup(sh, own) ? own : name;
}

sh2c_flow sh2c_expand_prompt(sh2c *sh, const char *prompt, bool for_editor, sh2c_span *out)
{
    if (sh2c_has(sh, SH2C_F_SERENITY_LANGUAGE) || sh2c_has(sh, SH2C_F_BASH_PROMPTS)) {
        bool expands = sh2c_has(sh, SH2C_F_BASH_PROMPTS) &&
                       (sh->options[SH2C_OPT_PROMPTVARS] || sh->options[SH2C_OPT_POSIX]);
        *out = sh2c_decode_prompt(sh, prompt, for_editor, expands);
        return expands ? expand_prompt_text(sh, out) : SH2C_GO;
    }
    *out = sh2c_has(sh, SH2C_F_YASH_PROMPTS)
               ? with_escapes_protected(sh, prompt)
               : sh2c_span_of(sh2c_arena_text(&sh->scratch, prompt, strlen(prompt)));
    SH2C_TRY(expand_prompt_text(sh, out));
    *out = sh2c_decode_prompt(sh, out->bytes, for_editor, false);
    return SH2C_GO;
}

/* Only the outermost recovers, or a prompt that holds itself twice would never finish. */
sh2c_flow sh2c_expand_prompt_leniently(sh2c *sh, sh2c_span *prompt)
{
    int status = sh->core.status;
    sh2c_span expanded;
    sh->execute.exit_is_error = false;
    if (sh2c_expand_prompt(sh, sh2c_arena_text(&sh->scratch, prompt->bytes, prompt->size), false,
                           &expanded) == SH2C_GO) {
        *prompt = expanded;
        return SH2C_GO;
    }
    if (sh->expand.depth > 0 || (sh->unwind != SH2C_UNWIND_ABANDON && !sh->execute.exit_is_error))
        return SH2C_STOP;
    sh->unwind = SH2C_UNWIND_NONE;
    sh->core.status = status;
    return SH2C_GO;
}
