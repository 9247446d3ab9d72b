#include "runtime/expand/split.h"

#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

void sh2c_ifs_set(sh2c_ifs *ifs, const char *bytes, size_t size)
{
    memset(ifs->classes, 0, sizeof ifs->classes);
    for (const char *special = "*?[("; *special; special++)
        ifs->classes[(unsigned char)*special] = SH2C_BYTE_GLOB;
    for (size_t at = 0; at < size;) {
        uint32_t c = 0;
        at += sh2c_decode(bytes + at, size - at, &c);
        if (c >= 0x80)
            memset(ifs->classes + 0x80, SH2C_BYTE_IFS_WIDE, 0x80);
        else
            ifs->classes[c] |= sh2c_is_space((int)c) ? SH2C_BYTE_IFS_SPACE : SH2C_BYTE_IFS_OTHER;
    }
    ifs->splits_integers = false;
    for (const char *digit = "-0123456789"; *digit; digit++)
        ifs->splits_integers |= (ifs->classes[(unsigned char)*digit] & SH2C_BYTE_IFS) != 0;
    ifs->text.size = 0;
    sh2c_buffer_add(&ifs->text, bytes, size);
    sh2c_buffer_text(&ifs->text);
}

static bool ifs_has_text(const sh2c_ifs *ifs, sh2c_span text)
{
    return ifs->text.bytes && ifs->text.size == text.size &&
           memcmp(ifs->text.bytes, text.bytes, text.size) == 0;
}

/* `IFS=: read` goes back and forth between two values, so the one before is kept too. */
const sh2c_ifs *sh2c_ifs_refresh(sh2c *sh)
{
    sh2c_expand_state *state = &sh->expand;
    sh2c_variable *var = sh2c_known(sh, SH2C_VAR_IFS);
    sh2c_value *value = sh2c_var_get(sh, var);
    sh2c_span text = value ? sh2c_value_span(value) : sh2c_span_of(" \t\n");
    if (!ifs_has_text(&state->ifs[state->current_ifs], text)) {
        state->current_ifs = !state->current_ifs;
        if (!ifs_has_text(&state->ifs[state->current_ifs], text))
            sh2c_ifs_set(&state->ifs[state->current_ifs], text.bytes, text.size);
    }
    state->ifs_changes = var->changes;
    return &state->ifs[state->current_ifs];
}

sh2c_span sh2c_ifs_joiner(const sh2c_ifs *ifs)
{
    return (sh2c_span){ifs->text.bytes, sh2c_char_offset(ifs->text.bytes, ifs->text.size, 1)};
}

unsigned sh2c_ifs_classify_wide(const sh2c_ifs *ifs, const char *bytes, size_t size, size_t *length)
{
    uint32_t c = 0;
    *length = sh2c_decode(bytes, size, &c);
    for (size_t at = 0; at < ifs->text.size;) {
        uint32_t member = 0;
        at += sh2c_decode(ifs->text.bytes + at, ifs->text.size - at, &member);
        if (member == c)
            return SH2C_BYTE_IFS_OTHER;
    }
    return 0;
}

/* SH2C_BYTE_IFS_SPACE, SH2C_BYTE_IFS_OTHER or 0 for the character at `at`. */
static inline unsigned separator_at(const sh2c_splitter *splitter, size_t at, size_t *length)
{
    unsigned class =
        sh2c_ifs_classify(splitter->ifs, splitter->bytes + at, splitter->size - at, length);
    class &= SH2C_BYTE_IFS;
    return class && splitter->protect && splitter->protect[at] ? 0 : class;
}

static bool skip_separator(sh2c_splitter *splitter, unsigned class)
{
    size_t length = 0;
    if (splitter->at == splitter->size || separator_at(splitter, splitter->at, &length) != class)
        return false;
    splitter->at += length;
    return true;
}

static void skip_ifs_space(sh2c_splitter *splitter)
{
    while (skip_separator(splitter, SH2C_BYTE_IFS_SPACE))
        continue;
}

sh2c_splitter sh2c_split_begin(const sh2c_ifs *ifs, sh2c_span text, const char *protect)
{
    sh2c_splitter splitter = {
        .ifs = ifs, .bytes = text.bytes, .protect = protect, .size = text.size};
    skip_ifs_space(&splitter);
    return splitter;
}

bool sh2c_split_next(sh2c_splitter *splitter, sh2c_span *field)
{
    size_t start = splitter->at;
    if (start == splitter->size && !splitter->owes_field)
        return false;
    size_t end = start;
    for (size_t length = 0; end < splitter->size && !separator_at(splitter, end, &length);)
        end += length;
    *field = (sh2c_span){splitter->bytes + start, end - start};
    splitter->at = end;
    skip_ifs_space(splitter);
    bool separated = skip_separator(splitter, SH2C_BYTE_IFS_OTHER);
    if (separated)
        skip_ifs_space(splitter);
    splitter->owes_field = separated && splitter->keeps_empty_last;
    return true;
}

sh2c_span sh2c_split_rest(sh2c_splitter *splitter)
{
    size_t start = splitter->at;
    sh2c_span field = {"", 0};
    if (!sh2c_split_next(splitter, &field) ||
        (splitter->at == splitter->size && !splitter->owes_field))
        return field;
    size_t end = splitter->at = splitter->size;
    size_t length = 0;
    while (end > start && separator_at(splitter, end - 1, &length) == SH2C_BYTE_IFS_SPACE)
        end--;
    return (sh2c_span){splitter->bytes + start, end - start};
}

bool sh2c_is_one_field(sh2c *sh, sh2c_span text)
{
    const unsigned char *classes = sh2c_ifs_current(sh)->classes;
    for (size_t i = 0; i < text.size; i++)
        if (classes[(unsigned char)text.bytes[i]])
            return false;
    return text.size > 0;
}

bool sh2c_integers_are_one_field(sh2c *sh)
{
    return !sh2c_ifs_current(sh)->splits_integers;
}
