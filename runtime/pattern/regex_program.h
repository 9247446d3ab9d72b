/* The fast matcher: a backtracking machine for the everyday part of BRE and ERE, on ASCII text.
 *
 * libc reports the leftmost match, the longest there, and of the ways to parse it the first in
 * order of preference: one more repetition before one fewer, an earlier alternative before a later.
 * The machine tries the ways in that same order and keeps the first of the longest.
 *
 * The compiler refuses whatever is invalid, depends on the locale, or has corners in which libc
 * follows other rules: back-references, word boundaries, empty alternatives, repetition of what may
 * be empty. The machine gives up when its fuel runs out, which bounds its work. */
#ifndef SH2C_PATTERN_REGEX_PROGRAM_H
#define SH2C_PATTERN_REGEX_PROGRAM_H

#include "runtime/pattern/regex.h"
#include "runtime/support/arena.h"

enum {
    SH2C_REGEX_FIXED = 4,    /* a flag for the compiler: no character is special */
    SH2C_REGEX_NO_STRAY = 8, /* and one to refuse a needless backslash, as in \- */
    SH2C_REGEX_ALPHABET = 128,
    SH2C_REGEX_MAX_GROUPS = 32,
    SH2C_REGEX_MAX_STEPS = 400
};

typedef enum sh2c_regex_op {
    SH2C_RX_ONE,   /* one member */
    SH2C_RX_RUN,   /* from `least` to `most` members */
    SH2C_RX_SPLIT, /* go on, or failing that jump by `operand` */
    SH2C_RX_JUMP,  /* by `operand` steps */
    SH2C_RX_OPEN,  /* group number `operand` */
    SH2C_RX_CLOSE,
    SH2C_RX_START, /* ^ */
    SH2C_RX_END,   /* $ */
    SH2C_RX_ACCEPT
} sh2c_regex_op;

/* What a step knows about each character. */
enum {
    SH2C_RX_MEMBER = 1,
    SH2C_RX_FOLLOWS = 2 /* the steps after a run can start with it */
};

typedef struct sh2c_regex_step {
    sh2c_regex_op op;
    int operand, least, most;
    bool takes_all;  /* every character is a member */
    bool gives_back; /* some member also follows, so a shorter run may lead to a better match */
    unsigned char traits[SH2C_REGEX_ALPHABET];
} sh2c_regex_step;

typedef struct sh2c_regex_program {
    const sh2c_regex_step *steps;
    int group_count;
    bool anchored;                      /* can match at the start only */
    bool may_be_empty;                  /* so any position may start a match */
    bool inner_anchors;                 /* libc lets these match beside a newline too */
    bool optional_anchor;               /* libc's groups favour the ways that avoid it */
    int sole_starter;                   /* the one character that starts a match, or 0 */
    bool starters[SH2C_REGEX_ALPHABET]; /* those that can */
    const sh2c_regex_step *leading_run; /* an unbounded run that every match starts with */
} sh2c_regex_program;

/* Null when the pattern is outside the subset. Every pattern inside it is valid. */
const sh2c_regex_program *sh2c_regex_compile(sh2c_arena *arena, const char *pattern,
                                             unsigned flags);

/* The same from the handle's cache. The result is good until the next sh2c_regex_trim, which
 * empties the cache if it has grown large. */
const sh2c_regex_program *sh2c_regex_cached_program(sh2c *sh, const char *pattern, unsigned flags);
void sh2c_regex_trim(sh2c *sh);

/* Whether ASCII letters have their usual cases and ranges in the locale of this name, which the
 * matcher takes for granted. In Turkish the capital of i is not I; in Estonian z precedes t. */
bool sh2c_regex_suits_locale(const char *name);

/* Works out the shortcuts that the machine takes. For the compiler, as are the next two. */
void sh2c_regex_analyse(sh2c_regex_program *program, sh2c_regex_step *steps, int count);

/* Marks the members of the bracket expression whose `[` precedes `text`, and returns its end; or
 * null when it is outside the subset. */
const char *sh2c_regex_bracket(const char *text, bool ignore_case, unsigned char *traits);

/* Marks the members of a class such as "alpha". False when there is none of that name. */
bool sh2c_regex_class(const char *name, size_t size, unsigned char *traits);

typedef enum sh2c_regex_verdict {
    SH2C_REGEX_MISSED,
    SH2C_REGEX_MATCHED,
    SH2C_REGEX_GAVE_UP
} sh2c_regex_verdict;

typedef struct sh2c_regex_search {
    const char *subject; /* ASCII without NUL; need not be terminated */
    int size;
    int from;                 /* where to start looking; ^ still means offset 0 */
    long fuel;                /* drawn on, by about one for each step or character */
    sh2c_regex_group *groups; /* for the result, or null when any match will do */
} sh2c_regex_search;

sh2c_regex_verdict sh2c_regex_run(const sh2c_regex_program *program, sh2c_regex_search *search);

#endif
