/* Hoisting guards out of an innermost loop.
 *
 * Its round is written twice. The first, ordinary copy is surveyed as it is written. If it shows
 * that some guards cannot stop holding, a steady copy goes before it, entered once those hold and
 * written without them. Only a general call could undo them, and the steady copy makes none:
 * wherever one is needed, it jumps to the same command in the ordinary copy. */
#ifndef SH2C_CODEGEN_HOIST_H
#define SH2C_CODEGEN_HOIST_H

#include "src/codegen/attempt.h"

enum {
    SH2C_HOISTED_COMMAND_LIMIT = 40
};

typedef struct sh2c_hoisting {
    unsigned id;    /* the loop's */
    unsigned depth; /* of the commands that every round runs */
    bool steady;    /* the second copy is being written */
    bool hopeless;
    unsigned commands;                      /* so far in this copy */
    bool stays[SH2C_HOISTED_COMMAND_LIMIT]; /* whether each can be in the steady copy */
    bool unconditional[SH2C_HOISTED_COMMAND_LIMIT];
    sh2c_list guards;
    sh2c_list broken; /* guards that some command may undo */
} sh2c_hoisting;

static inline bool sh2c_is_steady(const sh2c_generator *gen)
{
    return gen->routine.hoisting && gen->routine.hoisting->steady;
}

/* Writes a round of a loop with `write`, and before it a steady copy if that is worthwhile. */
typedef void sh2c_round_writer(sh2c_generator *gen, void *loop);
void sh2c_write_rounds(sh2c_generator *gen, const sh2c_node *node, sh2c_round_writer *write,
                       void *loop);

/* Call before writing each command. False if it has been written, as a jump to the other copy. */
bool sh2c_begin_command(sh2c_generator *gen);
/* In the steady copy: the jump to the current command in the other. */
const char *sh2c_resume_statement(sh2c_generator *gen);

/* Surveys an attempt that is about to be written, or takes the hoisted guards out of it. */
void sh2c_hoist_from(sh2c_attempt *attempt);

#endif
