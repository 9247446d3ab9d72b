#include "src/syntax/reader.h"

#include "src/syntax/notes.h"
#include "src/syntax/word.h"

static bool next_line_of_text(const sh2c_parser *p, sh2c_span *line)
{
    size_t left = p->text.size - p->consumed;
    if (left == 0)
        return false;
    const char *start = p->text.bytes + p->consumed;
    const char *newline = memchr(start, '\n', left);
    *line = (sh2c_span){start, newline ? (size_t)(newline - start) + 1 : left};
    return true;
}

/* Shells pass over NUL bytes in a script. */
static void append_without_nuls(sh2c_buffer *input, sh2c_span line)
{
    while (line.size > 0) {
        size_t clean = strnlen(line.bytes, line.size);
        sh2c_buffer_add(input, line.bytes, clean);
        size_t used = clean < line.size ? clean + 1 : clean;
        line.bytes += used;
        line.size -= used;
    }
    sh2c_buffer_text(input);
}

bool sh2c_load_line(sh2c_parser *p)
{
    if (p->ended || p->failed)
        return false;
    sh2c_span line;
    sh2c_line_start start = {p->input.size, p->next_line};
    if (p->reader ? p->reader(p->reader_context, p->lines.size > 0, &line)
                  : next_line_of_text(p, &line)) {
        p->consumed += line.size;
        append_without_nuls(&p->input, line);
    }
    if (p->input.size == start.offset) {
        p->ended = true;
        return false;
    }
    SH2C_STACK_PUSH(&p->lines, start);
    p->next_line++;
    return true;
}

char sh2c_peek_char_slow(sh2c_parser *p)
{
    while (sh2c_peek_raw(p) == '\\' && p->input.bytes[p->at + 1] == '\n') {
        p->at += 2;
        sh2c_respell(p, p->at - 2, "", NULL);
    }
    return p->input.bytes[p->at];
}

char sh2c_peek_second(sh2c_parser *p)
{
    if (sh2c_peek_char(p) == '\0')
        return '\0';
    size_t at = p->at++;
    size_t respellings = p->respellings.size;
    char second = sh2c_peek_char(p);
    p->at = at;
    p->respellings.size = respellings;
    return second;
}

/* Where an offset goes when the input from `start` to `end` becomes `size` bytes. */
static size_t offset_after_splice(size_t offset, size_t start, size_t end, size_t size)
{
    if (offset <= start)
        return offset;
    return start + size + (offset > end ? offset - end : 0);
}

static void move_offsets(sh2c_parser *p, size_t start, size_t end, size_t size)
{
    sh2c_line_start *lines = SH2C_STACK_ITEMS(&p->lines, sh2c_line_start);
    for (size_t i = SH2C_STACK_COUNT(&p->lines, sh2c_line_start);
         i-- > 0 && lines[i].offset > start;)
        lines[i].offset = offset_after_splice(lines[i].offset, start, end, size);

    sh2c_alias_extent *aliases = SH2C_STACK_ITEMS(&p->aliases, sh2c_alias_extent);
    for (size_t i = 0; i < SH2C_STACK_COUNT(&p->aliases, sh2c_alias_extent); i++)
        aliases[i].end = offset_after_splice(aliases[i].end, start, end, size);

    sh2c_paren_note *notes = SH2C_STACK_ITEMS(&p->notes, sh2c_paren_note);
    for (size_t i = SH2C_STACK_COUNT(&p->notes, sh2c_paren_note);
         i-- > 0 && notes[i].offset > start;) {
        notes[i].offset = offset_after_splice(notes[i].offset, start, end, size);
        notes[i].end = offset_after_splice(notes[i].end, start, end, size);
    }
}

void sh2c_splice_input(sh2c_parser *p, size_t start, const char *text, size_t size)
{
    size_t end = p->at;
    size_t tail = p->input.size - end;
    sh2c_buffer_room(&p->input, size);
    memmove(p->input.bytes + start + size, p->input.bytes + end, tail + 1);
    memcpy(p->input.bytes + start, text, size);
    p->input.size = start + size + tail;
    p->at = start;
    move_offsets(p, start, end, size);
}

sh2c_line_start sh2c_line_containing(const sh2c_parser *p, size_t offset)
{
    const sh2c_line_start *lines = SH2C_STACK_ITEMS(&p->lines, sh2c_line_start);
    size_t high = SH2C_STACK_COUNT(&p->lines, sh2c_line_start);
    if (high == 0)
        return (sh2c_line_start){0, p->next_line};
    if (lines[high - 1].offset <= offset)
        return lines[high - 1];
    size_t low = 0;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (lines[middle].offset <= offset)
            low = middle;
        else
            high = middle;
    }
    return lines[low];
}
