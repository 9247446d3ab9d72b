/* What a pattern compiles to, shared by the compiler and the two matchers.
 *
 * A pattern is a row of tokens. Without groups it is only fixed-length segments between stars,
 * which segments.c places greedily. With groups, automaton.c takes the tokens as its states. */
#ifndef SH2C_PATTERN_COMPILED_H
#define SH2C_PATTERN_COMPILED_H

#include "runtime/pattern/bracket.h"
#include "runtime/pattern/pattern.h"
#include "runtime/support/text.h"

typedef enum sh2c_atom_kind {
    SH2C_ATOM_END,  /* follows the last token */
    SH2C_ATOM_STAR, /* this and the one above end a segment */
    SH2C_ATOM_TEXT, /* a run of literal bytes; never given to the automaton */
    SH2C_ATOM_CHAR,
    SH2C_ATOM_ANY,
    SH2C_ATOM_BRACKET,
    SH2C_ATOM_OPEN, /* of a group; `c` is the character before its parenthesis */
    SH2C_ATOM_BAR,
    SH2C_ATOM_CLOSE
} sh2c_atom_kind;

typedef struct sh2c_atom {
    sh2c_atom_kind kind;
    uint32_t c;
    size_t slot; /* its place among the atoms of the innermost !(…), or of those outside any */
    union {
        sh2c_span text;
        sh2c_bracket *bracket;
        struct {
            size_t next; /* the group's next BAR or CLOSE; from CLOSE, back to its OPEN */
            size_t end;  /* in an OPEN or a BAR: the group's CLOSE */
        } link;
    };
} sh2c_atom;

struct sh2c_pattern {
    sh2c_atom *atoms;
    size_t count;                 /* not counting SH2C_ATOM_END */
    size_t first_star, last_star; /* both `count` when there is none */
    bool needs_automaton;
    bool by_bytes; /* it is not valid in a multibyte locale; only for the automaton */
    bool suits_any_locale;
    unsigned flags;
    unsigned locale_generation;
    sh2c_buffer source;
    sh2c_arena storage; /* of the atoms; the automaton works on top of them */
    sh2c_arena memo;    /* for the length of one compilation or match */
};

/* Makes the atoms from `source` and `flags`, reusing the memory of any before. */
void sh2c_pattern_compile(sh2c_pattern *pattern);

static inline bool sh2c_atom_negates(const sh2c_atom *atom)
{
    return atom->kind == SH2C_ATOM_OPEN && atom->c == '!';
}

/* Whether a CHAR, ANY, STAR or BRACKET atom takes the character. */
static inline bool sh2c_atom_takes(const sh2c_atom *atom, uint32_t c, unsigned flags)
{
    if (atom->kind == SH2C_ATOM_CHAR)
        return atom->c == (flags & SH2C_PATTERN_NOCASE ? sh2c_to_lower(c) : c);
    return atom->kind != SH2C_ATOM_BRACKET || sh2c_bracket_has(atom->bracket, c);
}

/* Each matcher's side of the calls in pattern.h. */
bool sh2c_segments_match(const sh2c_pattern *pattern, sh2c_span text);
size_t sh2c_segments_prefix(const sh2c_pattern *pattern, sh2c_span text, bool longest);
size_t sh2c_segments_suffix(const sh2c_pattern *pattern, sh2c_span text, bool longest);
bool sh2c_segments_search(const sh2c_pattern *pattern, sh2c_span text, sh2c_span *found);

size_t sh2c_automaton_prefix(sh2c_pattern *pattern, sh2c_span text, bool longest);
size_t sh2c_automaton_suffix(sh2c_pattern *pattern, sh2c_span text, bool longest);
bool sh2c_automaton_search(sh2c_pattern *pattern, sh2c_span text, sh2c_span *found);

#endif
