/* What has been found out about parentheses, so that no text is read more than twice.
 *
 * (( and $(( begin arithmetic unless the two parentheses close apart, as in $((a) | b). That shows
 * only at the end, and the text is then read again as commands. The first reading notes which of
 * the (( within are no arithmetic either, and keeps the commands of each substitution. */
#ifndef SH2C_SYNTAX_NOTES_H
#define SH2C_SYNTAX_NOTES_H

#include "src/syntax/state.h"

typedef struct sh2c_paren_note {
    size_t offset;             /* just after an opening parenthesis */
    bool opens_subshell;       /* another is there, and the two close apart */
    const sh2c_body *commands; /* that start there, once they have been read */
    size_t end;                /* of those commands */
} sh2c_paren_note;

/* The note for an offset, made if there is none, which is cheapest in order of offset. The pointer
 * is good until another is made. */
sh2c_paren_note *sh2c_note_paren(sh2c_parser *p, size_t offset);
/* Null if there is none. */
const sh2c_paren_note *sh2c_find_paren_note(const sh2c_parser *p, size_t offset);

#endif
