/* Gathers the parts of a word, and works out its flags. */
#include "src/syntax/word.h"

sh2c_part sh2c_text_part(sh2c_parser *p, sh2c_part_kind kind, sh2c_quoting quoting,
                         const char *bytes, size_t size)
{
    return (sh2c_part){kind, quoting, (unsigned)size, {sh2c_arena_text(p->arena, bytes, size)}};
}

void sh2c_end_text_part(sh2c_parser *p)
{
    if (p->run.size == 0)
        return;
    sh2c_part part = sh2c_text_part(p, SH2C_PART_TEXT, p->run_quoting, p->run.bytes, p->run.size);
    SH2C_STACK_PUSH(&p->parts, part);
    p->run.size = 0;
}

void sh2c_add_word_text(sh2c_parser *p, sh2c_quoting quoting, const char *bytes, size_t size)
{
    if (quoting != p->run_quoting)
        sh2c_end_text_part(p);
    p->run_quoting = quoting;
    sh2c_buffer_add(&p->run, bytes, size);
}

void sh2c_add_word_part(sh2c_parser *p, sh2c_part part)
{
    sh2c_end_text_part(p);
    SH2C_STACK_PUSH(&p->parts, part);
}

size_t sh2c_begin_word(sh2c_parser *p)
{
    sh2c_end_text_part(p);
    return p->parts.size;
}

/* What has been seen so far of a word's unquoted text. */
typedef struct {
    unsigned flags;
    bool open_brace, open_bracket;
} word_survey;

static void survey_text(word_survey *survey, const char *text, bool starts_word)
{
    for (const char *at = text; *at != '\0'; at++) {
        switch (*at) {
        case '~':
            if (at == text ? starts_word : at[-1] == '=' || at[-1] == ':')
                survey->flags |= SH2C_WORD_TILDE;
            break;
        case '{':
            survey->open_brace = true;
            break;
        case '}':
            if (survey->open_brace)
                survey->flags |= SH2C_WORD_BRACE;
            break;
        case '[':
            survey->open_bracket = true;
            break;
        case ']':
            if (survey->open_bracket)
                survey->flags |= SH2C_WORD_GLOB;
            break;
        case '*':
        case '?':
        case '(':
            survey->flags |= SH2C_WORD_GLOB;
            break;
        default:
            break;
        }
    }
}

sh2c_word sh2c_end_word(sh2c_parser *p, size_t base)
{
    sh2c_end_text_part(p);
    sh2c_word word = {.count = (unsigned)((p->parts.size - base) / sizeof(sh2c_part))};
    word.parts = sh2c_stack_commit(p, &p->parts, base);
    word_survey survey = {0};
    for (unsigned i = 0; i < word.count; i++) {
        const sh2c_part *part = &word.parts[i];
        if (sh2c_is_unquoted_text(part))
            survey_text(&survey, part->as.text, i == 0);
        else if (survey.open_bracket && !part->quoted)
            survey.flags |= SH2C_WORD_GLOB; /* the expansion may bring the ] */
    }
    word.flags = survey.flags;
    return word;
}

sh2c_word sh2c_word_of_part(sh2c_parser *p, sh2c_part part)
{
    sh2c_part *kept = sh2c_arena_alloc(p->arena, sizeof *kept);
    *kept = part;
    return (sh2c_word){.parts = kept, .count = 1};
}

sh2c_word sh2c_verbatim_word(sh2c_parser *p, sh2c_part part)
{
    sh2c_word word = sh2c_word_of_part(p, part);
    word.spelling = sh2c_verbatim_spelling(p, part.as.text, part.size);
    return word;
}

sh2c_name *sh2c_name_in_tree(sh2c_parser *p, const char *bytes, size_t size)
{
    sh2c_name *name = sh2c_arena_alloc(p->arena, sizeof *name);
    *name = (sh2c_name){.text = sh2c_arena_text(p->arena, bytes, size)};
    return name;
}
