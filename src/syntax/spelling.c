/* Keeps the text of words for printing. A listing shows a word as it was written, but for the
 * stretches that the rules have respelled. Each byte of input is kept once, however words nest. */
#include "src/syntax/word.h"

/* Drops from the stack the respellings at or after `start`, and returns them. */
static const sh2c_respelling *pop_respellings(sh2c_parser *p, size_t start, size_t *count)
{
    const sh2c_respelling *all = SH2C_STACK_ITEMS(&p->respellings, sh2c_respelling);
    size_t total = SH2C_STACK_COUNT(&p->respellings, sh2c_respelling);
    size_t kept = total;
    while (kept > 0 && all[kept - 1].start >= start)
        kept--;
    p->respellings.size = kept * sizeof *all;
    *count = total - kept;
    return *count > 0 ? all + kept : NULL;
}

void sh2c_respell(sh2c_parser *p, size_t start, const char *text, const sh2c_node *commands)
{
    if (!p->options->keep_text || p->failed)
        return;
    size_t covered;
    pop_respellings(p, start, &covered);
    sh2c_respelling respelling = {start, p->at, text, commands};
    SH2C_STACK_PUSH(&p->respellings, respelling);
}

void sh2c_keep_commands_as_written(sh2c_parser *p, size_t start)
{
    size_t count;
    const sh2c_respelling *changes = pop_respellings(p, start, &count);
    for (size_t i = 0; i < count; i++) {
        sh2c_respelling change = changes[i];
        if (!change.commands)
            SH2C_STACK_PUSH(&p->respellings, change);
    }
}

const sh2c_spelling *sh2c_verbatim_spelling(sh2c_parser *p, const char *text, size_t size)
{
    if (!p->options->keep_text)
        return NULL;
    sh2c_spelling *spelling = sh2c_arena_alloc(p->arena, sizeof *spelling);
    *spelling = (sh2c_spelling){.text = text, .size = size};
    return spelling;
}

static void fill_piece(sh2c_parser *p, sh2c_spelling *piece, const char *text, size_t size)
{
    *piece = (sh2c_spelling){.text = sh2c_arena_text(p->arena, text, size), .size = size};
}

const sh2c_spelling *sh2c_take_spelling(sh2c_parser *p, size_t start)
{
    if (!p->options->keep_text || p->failed)
        return NULL;
    size_t count;
    const sh2c_respelling *changes = pop_respellings(p, start, &count);
    sh2c_spelling *first = sh2c_arena_alloc(p->arena, sizeof *first);
    if (count == 0) {
        fill_piece(p, first, p->input.bytes + start, p->at - start);
        return first;
    }

    sh2c_end_text_part(p);
    sh2c_buffer *text = &p->run;
    sh2c_spelling *piece = first;
    for (size_t i = 0; i < count; i++) {
        sh2c_buffer_add(text, p->input.bytes + start, changes[i].start - start);
        sh2c_buffer_add_text(text, changes[i].text);
        start = changes[i].end;
        if (!changes[i].commands)
            continue;
        sh2c_spelling *next = sh2c_arena_alloc(p->arena, sizeof *next);
        fill_piece(p, piece, sh2c_buffer_text(text), text->size);
        piece->commands = changes[i].commands;
        piece->next = next;
        piece = next;
        text->size = 0;
    }
    sh2c_buffer_add(text, p->input.bytes + start, p->at - start);
    fill_piece(p, piece, sh2c_buffer_text(text), text->size);
    text->size = 0;
    return first;
}
