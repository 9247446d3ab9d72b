#include "runtime/expand/protect.h"

#include "runtime/expand/expand.h"
#include "runtime/support/text.h"
#include "runtime/variables/compat.h"
#include "runtime/variables/variables.h"

void sh2c_protect(sh2c_buffer *out, sh2c_span text)
{
    for (size_t i = 0; i < text.size; i++) {
        if (strchr("$`\"'\\[]", text.bytes[i]))
            sh2c_buffer_add_char(out, '\\');
        sh2c_buffer_add_char(out, text.bytes[i]);
    }
}

bool sh2c_needs_protection(const sh2c *sh, const sh2c_word *word)
{
    if (!sh2c_has(sh, SH2C_F_SUBSCRIPTED_NAMES) || sh2c_compat(sh, 51))
        return false;
    for (const sh2c_part *part = word->parts; part + 1 < word->parts + word->count; part++)
        if (part->kind == SH2C_PART_TEXT && memchr(part->as.text, '[', part->size))
            return true;
    return false;
}

static size_t bracket_depth_after(size_t depth, sh2c_span text)
{
    for (size_t i = 0; i < text.size; i++) {
        depth += text.bytes[i] == '[';
        depth -= text.bytes[i] == ']' && depth > 0;
    }
    return depth;
}

/* Text that is quoted within a subscript, as in a['$'], is protected too. */
sh2c_flow sh2c_expand_protected(sh2c *sh, const sh2c_word *word, sh2c_value *values, sh2c_span *out)
{
    bool protects = sh2c_needs_protection(sh, word);
    sh2c_buffer whole = {.arena = &sh->scratch};
    size_t depth = 0;
    sh2c_quoting opener = SH2C_UNQUOTED; /* of the outermost bracket that is open */
    for (unsigned i = 0; i < word->count; i++) {
        const sh2c_part *part = &word->parts[i];
        bool is_text = part->kind == SH2C_PART_TEXT;
        sh2c_span text;
        if (values && !is_text)
            text = sh2c_value_span(&values[i]);
        else
            SH2C_TRY(sh2c_expand_string(sh, &(sh2c_word){.parts = part, .count = 1}, SH2C_AS_TEXT,
                                        &text));
        if (depth > 0 && (!is_text || (part->quoted && part->quoted != opener))) {
            sh2c_protect(&whole, text);
            continue;
        }
        sh2c_buffer_add(&whole, text.bytes, text.size);
        if (is_text && protects) {
            opener = depth == 0 ? part->quoted : opener;
            depth = bracket_depth_after(depth, text);
        }
    }
    *out = (sh2c_span){sh2c_buffer_text(&whole), whole.size};
    return SH2C_GO;
}

/* The size of the name in a word written as name[…]; 0 for any other word. */
static size_t written_array_name_size(const sh2c_word *word)
{
    if (word->count < 2)
        return 0;
    const sh2c_part *first = word->parts, *last = first + word->count - 1;
    if (first->kind != SH2C_PART_TEXT || first->quoted || last->kind != SH2C_PART_TEXT ||
        last->quoted || last->size == 0 || last->as.text[last->size - 1] != ']')
        return 0;
    size_t size = sh2c_name_length(first->as.text);
    return first->as.text[size] == '[' ? size : 0;
}

static void protect_key(sh2c *sh, char **field, size_t name_size)
{
    size_t size = strlen(*field), start = name_size + 1;
    if (size <= start || (*field)[name_size] != '[' || (*field)[size - 1] != ']' ||
        !sh2c_leads_to_associative(sh, sh2c_intern(sh, *field, name_size)))
        return;
    sh2c_buffer text = {.arena = &sh->scratch};
    sh2c_buffer_add(&text, *field, start);
    sh2c_protect(&text, (sh2c_span){*field + start, size - start - 1});
    sh2c_buffer_add_char(&text, ']');
    *field = sh2c_buffer_text(&text);
}

/* Under assoc_expand_once, no key is expanded again. */
sh2c_flow sh2c_expand_elements(sh2c *sh, const sh2c_word *words, size_t count, sh2c_list *fields)
{
    for (size_t i = 0; i < count; i++) {
        size_t first = fields->count, name_size = written_array_name_size(&words[i]);
        SH2C_TRY(sh2c_expand_word(sh, &words[i], fields));
        if (name_size > 0 && fields->count == first + 1 && !sh->options[SH2C_OPT_ASSOC_EXPAND_ONCE])
            protect_key(sh, &fields->items[first], name_size);
    }
    return SH2C_GO;
}
