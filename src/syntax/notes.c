#include "src/syntax/notes.h"

/* Where the note for `offset` is, or belongs. */
static size_t place_of_note(const sh2c_parser *p, size_t offset)
{
    const sh2c_paren_note *notes = SH2C_STACK_ITEMS(&p->notes, sh2c_paren_note);
    size_t low = 0;
    size_t high = SH2C_STACK_COUNT(&p->notes, sh2c_paren_note);
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (notes[middle].offset < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const sh2c_paren_note *sh2c_find_paren_note(const sh2c_parser *p, size_t offset)
{
    const sh2c_paren_note *notes = SH2C_STACK_ITEMS(&p->notes, sh2c_paren_note);
    size_t place = place_of_note(p, offset);
    bool found =
        place < SH2C_STACK_COUNT(&p->notes, sh2c_paren_note) && notes[place].offset == offset;
    return found ? &notes[place] : NULL;
}

sh2c_paren_note *sh2c_note_paren(sh2c_parser *p, size_t offset)
{
    size_t place = place_of_note(p, offset);
    if (!sh2c_find_paren_note(p, offset)) {
        sh2c_paren_note note = {.offset = offset};
        size_t later = p->notes.size - place * sizeof note;
        SH2C_STACK_PUSH(&p->notes, note);
        sh2c_paren_note *slot = SH2C_STACK_ITEMS(&p->notes, sh2c_paren_note) + place;
        memmove(slot + 1, slot, later);
        *slot = note;
    }
    return SH2C_STACK_ITEMS(&p->notes, sh2c_paren_note) + place;
}
