/* Expanding the parts of a word, left to right. */
#include "runtime/expand/draft.h"

#include "runtime/arith/arith.h"
#include "runtime/process/subshell.h"
#include "runtime/support/stack.h"

void sh2c_draft_grow(sh2c_draft *draft)
{
    draft->capacity *= 2;
    sh2c_stretch *grown = sh2c_arena_alloc(&draft->sh->scratch, draft->capacity * sizeof *grown);
    draft->stretches = memcpy(grown, draft->stretches, draft->count * sizeof *grown);
}

sh2c_span sh2c_draft_escaped(const sh2c_draft *draft, size_t index, size_t start, size_t end,
                             sh2c_escaper *escape)
{
    sh2c_buffer out = {.arena = &draft->sh->scratch};
    for (; start < end; index++) {
        const sh2c_stretch *stretch = &draft->stretches[index];
        if (stretch->end <= start)
            continue;
        size_t size = (stretch->end < end ? stretch->end : end) - start;
        if (stretch->origin == SH2C_FROM_QUOTES)
            escape(&out, draft->text.bytes + start, size);
        else
            sh2c_buffer_add(&out, draft->text.bytes + start, size);
        start += size;
    }
    return (sh2c_span){sh2c_buffer_text(&out), out.size};
}

/* An integer is written straight out, so that its variable does not gain a string. */
static inline void add_value_text(sh2c_buffer *text, const sh2c_value *value)
{
    if (value->has & SH2C_HAS_TEXT)
        sh2c_buffer_add(text, value->text->bytes, value->text->size);
    else
        sh2c_buffer_add_int(text, value->number);
}

static sh2c_flow draft_arithmetic(sh2c_draft *draft, const sh2c_arith *arith)
{
    sh2c_value value = {0};
    sh2c_flow flow = sh2c_expansion_flow(draft->sh, sh2c_arith_expand(draft->sh, arith, &value));
    if (flow == SH2C_GO)
        add_value_text(&draft->text, &value);
    sh2c_str_drop(value.text);
    return flow;
}

static void note_substitution(sh2c *sh, int status)
{
    sh->execute.substitutions++;
    sh->execute.substitution_status = status;
    if (sh2c_has(sh, SH2C_F_SUBSTITUTION_SETS_STATUS))
        sh->core.status = status;
}

static sh2c_flow draft_command(sh2c_draft *draft, const sh2c_body *body)
{
    sh2c *sh = draft->sh;
    int status = 0;
    SH2C_TRY(sh2c_capture(sh, body, &draft->text, &status));
    note_substitution(sh, status);
    return SH2C_GO;
}

/* Like any command substitution that fails, this does not stop the command that it is in. */
static void draft_bad_command(sh2c *sh, const char *reason)
{
    sh2c_shell_error(sh, "%s", reason);
    note_substitution(sh, 2);
}

static sh2c_flow draft_param_part(sh2c_draft *draft, const sh2c_part *part);

SH2C_ON_MORE_STACK(draft_deep_param, sh2c_flow, draft_param_part, sh2c_draft *, const sh2c_part *)

static sh2c_flow draft_param_part(sh2c_draft *draft, const sh2c_part *part)
{
    if (!sh2c_stack_low())
        return sh2c_draft_param(draft, part->as.param, part->quoted);
    sh2c_flow flow;
    if (!draft_deep_param(draft, part, &flow))
        return sh2c_fail(draft->sh, SH2C_FAULT_RESOURCE, "expansions are nested too deeply");
    return flow;
}

static sh2c_flow draft_expansion(sh2c_draft *draft, const sh2c_part *part)
{
    sh2c *sh = draft->sh;
    sh2c_origin origin = sh2c_origin_of_expansion(part->quoted);
    switch (part->kind) {
    case SH2C_PART_PARAM: {
        const sh2c_value *value = sh2c_plain_value(sh, part->as.param);
        if (!value)
            return draft_param_part(draft, part);
        add_value_text(&draft->text, value);
        break;
    }
    case SH2C_PART_ARITH:
        SH2C_TRY(draft_arithmetic(draft, part->as.arith));
        break;
    case SH2C_PART_COMMAND:
        SH2C_TRY(draft_command(draft, part->as.body));
        break;
    case SH2C_PART_PROCESS_FROM:
    case SH2C_PART_PROCESS_TO:
        SH2C_TRY(sh2c_substitute_process(sh, part->as.body, part->kind == SH2C_PART_PROCESS_TO,
                                         &draft->text));
        origin = SH2C_FROM_QUOTES;
        break;
    case SH2C_PART_BAD_COMMAND:
        draft_bad_command(sh, part->as.text);
        break;
    default:
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "%s: bad substitution", part->as.text);
    }
    sh2c_draft_mark(draft, origin);
    return SH2C_GO;
}

sh2c_flow sh2c_draft_word(sh2c_draft *draft, const sh2c_word *word, sh2c_origin bare)
{
    bool has_tilde = (word->flags & SH2C_WORD_TILDE) && draft->use < SH2C_AS_TEXT;
    for (size_t i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        if (part->kind != SH2C_PART_TEXT)
            SH2C_TRY(draft_expansion(draft, part));
        else if (has_tilde && !part->quoted)
            sh2c_draft_tildes(draft, word, i, bare);
        else
            sh2c_draft_add(draft, (sh2c_span){part->as.text, part->size},
                           part->quoted ? SH2C_FROM_QUOTES : bare);
    }
    return SH2C_GO;
}
