/* ECMAScript regular expressions, for the arms of `match`. libc has none: these have lazy repeats,
 * look-arounds and named groups, and prefer the first alternative to the longest.
 *
 * An expression is compiled to a program for a backtracking machine, whose stack is not C's. Once a
 * match has taken long, the machine remembers which choices have failed where and makes none twice,
 * so that only a reference to a group can make it exponential. Text is UTF-8, and a match is always
 * of the whole of it. */
#ifndef SH2C_SERENITY_ECMA_H
#define SH2C_SERENITY_ECMA_H

#include "runtime/support/arena.h"

#include <sh2c/abi.h>
#include <stdbool.h>
#include <stdint.h>

/* Jumps are relative, so that a piece of a program can be moved or copied. */
typedef enum sh2c_ecma_op {
    SH2C_ECMA_SET,      /* a character within the `a` spans that follow; without, if `b` */
    SH2C_ECMA_SPAN,     /* from `a` to `b` */
    SH2C_ECMA_SPLIT,    /* jump by `a`, and failing that by `b` */
    SH2C_ECMA_JUMP,     /* by `a` */
    SH2C_ECMA_SAVE,     /* the place, in register `a`; or no place, if `b` */
    SH2C_ECMA_ADVANCED, /* the place is not the one in register `a` */
    SH2C_ECMA_START,
    SH2C_ECMA_END,
    SH2C_ECMA_BOUNDARY,  /* \b; \B if `b` */
    SH2C_ECMA_REFERENCE, /* to group `a` */
    SH2C_ECMA_AHEAD,     /* what follows matches here, or if `b` does not; then jump by `a` */
    SH2C_ECMA_BEHIND,    /* likewise, ending here */
    SH2C_ECMA_ACCEPT
} sh2c_ecma_op;

typedef struct sh2c_ecma_step {
    sh2c_ecma_op op;
    int a, b;
} sh2c_ecma_step;

/* Each group has two registers, and each repeat that could go round without advancing has one. */
typedef struct sh2c_ecma {
    const char *text;
    sh2c_ecma_step *steps;
    size_t count, capacity;
    const char **group_names; /* null for a group without one */
    int *group_registers;
    size_t group_count;
    int register_count;
    bool has_references;
    sh2c_arena arena;
} sh2c_ecma;

/* Null, with `*problem` saying why, for a malformed expression. */
sh2c_ecma *sh2c_ecma_compile(sh2c_span text, const char **problem);
void sh2c_ecma_free(void *regex);

typedef enum sh2c_ecma_result {
    SH2C_ECMA_MISSED,
    SH2C_ECMA_MATCHED,
    SH2C_ECMA_GAVE_UP /* there is a limit to backtracking */
} sh2c_ecma_result;

/* A group that took no part is empty. Working memory is left in `arena`. */
sh2c_ecma_result sh2c_ecma_match(const sh2c_ecma *regex, sh2c_span text, sh2c_span *groups,
                                 sh2c_arena *arena);

#endif
