/* From a draft to fields: splitting, then pathname expansion of each field.
 *
 * A field is a range of the draft's text, and the byte after it is a separator or the end, so it
 * is terminated where it lies and never copied. */
#include "runtime/expand/draft.h"
#include "runtime/expand/glob.h"
#include "runtime/expand/split.h"

typedef struct field_cutter {
    sh2c_draft *draft;
    sh2c_list *fields;
    size_t start;         /* of the field in hand */
    size_t start_stretch; /* the stretch that holds `start`, or one before it */
    bool has_field;       /* it has text or quotes, so it counts */
    bool may_glob;
    unsigned ended_by; /* SH2C_BYTE_IFS_SPACE or _OTHER, if that ended the field before */
} field_cutter;

/* Sets `*replaced` unless the field stands for itself. */
static sh2c_flow glob_field(const field_cutter *cutter, size_t end, bool *replaced)
{
    sh2c *sh = cutter->draft->sh;
    sh2c_span pattern = sh2c_draft_escaped(cutter->draft, cutter->start_stretch, cutter->start, end,
                                           sh2c_pattern_escape);
    if (!sh2c_glob_has_magic(sh, pattern.bytes, pattern.size))
        return SH2C_GO;
    SH2C_TRY(sh2c_check_pattern(sh, pattern));
    *replaced = sh2c_glob(sh, pattern.bytes, pattern.size, cutter->fields) > 0;
    if (!*replaced && sh->options[SH2C_OPT_FAILGLOB])
        return sh2c_fail(sh, SH2C_FAULT_EXPANSION, "no match: %s",
                         cutter->draft->text.bytes + cutter->start);
    *replaced |= sh->options[SH2C_OPT_NULLGLOB];
    return SH2C_GO;
}

static inline sh2c_flow cut_field(field_cutter *cutter, size_t end)
{
    char *text = cutter->draft->text.bytes;
    text[end] = '\0';
    bool replaced = false;
    if (cutter->may_glob && !cutter->draft->sh->options[SH2C_OPT_NOGLOB])
        SH2C_TRY(glob_field(cutter, end, &replaced));
    if (!replaced)
        sh2c_list_add(cutter->fields, text + cutter->start);
    cutter->has_field = cutter->may_glob = false;
    return SH2C_GO;
}

/* White space ends a field only if there is one. Another separator ends even an empty field,
 * unless white space has just done so. */
static sh2c_flow cut_at_separator(field_cutter *cutter, size_t at, unsigned class)
{
    bool is_space = class == SH2C_BYTE_IFS_SPACE;
    bool cuts = cutter->has_field || (!is_space && cutter->ended_by != SH2C_BYTE_IFS_SPACE);
    if (cuts || !is_space)
        cutter->ended_by = class;
    return cuts ? cut_field(cutter, at) : SH2C_GO;
}

static sh2c_flow cut_expanded_stretch(field_cutter *cutter, size_t index)
{
    const sh2c_draft *draft = cutter->draft;
    const sh2c_ifs *ifs = sh2c_ifs_current(draft->sh);
    const char *text = draft->text.bytes;
    size_t end = draft->stretches[index].end;
    for (size_t at = sh2c_stretch_start(draft, index), length = 0; at < end; at += length) {
        unsigned class = sh2c_ifs_classify(ifs, text + at, end - at, &length);
        if (class & SH2C_BYTE_IFS) {
            SH2C_TRY(cut_at_separator(cutter, at, class & SH2C_BYTE_IFS));
            cutter->start = at + length;
            cutter->start_stretch = index;
            continue;
        }
        cutter->has_field = true;
        cutter->may_glob |= class != 0;
        while (at + length < end && !ifs->classes[(unsigned char)text[at + length]])
            length++;
    }
    return SH2C_GO;
}

static void note_source_stretch(field_cutter *cutter, size_t index)
{
    const sh2c_draft *draft = cutter->draft;
    for (size_t at = sh2c_stretch_start(draft, index); at < draft->stretches[index].end; at++) {
        char c = draft->text.bytes[at];
        cutter->has_field = true;
        cutter->may_glob |= c == '*' || c == '?' || c == '[' || c == '(';
    }
}

/* Ends the word, or an element of a list within it. */
static sh2c_flow cut_last_field(field_cutter *cutter, size_t end)
{
    bool keeps_empty = cutter->ended_by == SH2C_BYTE_IFS_OTHER &&
                       cutter->draft->sh->options[SH2C_OPT_EMPTYLASTFIELD];
    cutter->ended_by = 0;
    return cutter->has_field || keeps_empty ? cut_field(cutter, end) : SH2C_GO;
}

sh2c_flow sh2c_draft_fields(sh2c_draft *draft, sh2c_list *fields)
{
    field_cutter cutter = {.draft = draft, .fields = fields};
    sh2c_buffer_text(&draft->text);
    for (size_t i = 0; i < draft->count; i++) {
        switch (draft->stretches[i].origin) {
        case SH2C_FROM_SOURCE:
            note_source_stretch(&cutter, i);
            break;
        case SH2C_FROM_EXPANSION:
            SH2C_TRY(cut_expanded_stretch(&cutter, i));
            break;
        case SH2C_FROM_QUOTES:
            cutter.has_field = true;
            break;
        case SH2C_FROM_BREAK:
            SH2C_TRY(cut_last_field(&cutter, sh2c_stretch_start(draft, i)));
            cutter.start = draft->stretches[i].end;
            cutter.start_stretch = i;
            break;
        }
    }
    return cut_last_field(&cutter, draft->text.size);
}
