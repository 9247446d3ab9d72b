/* The commands that have specialised forms. Each adds guards and steps to an attempt. */
#ifndef SH2C_CODEGEN_INLINE_H
#define SH2C_CODEGEN_INLINE_H

#include "src/codegen/attempt.h"

/* What is left to do after the steps. */
typedef enum sh2c_ending {
    SH2C_SUCCEEDS, /* the status is to be 0 */
    SH2C_MAY_FAIL, /* the status is set, and a failure has its consequences still to come */
    SH2C_JUMPS,    /* nothing: it has left for another place in the function */
    SH2C_COMPLETE  /* nothing: the runtime has seen to it */
} sh2c_ending;

/* assignment.c */
sh2c_ending sh2c_inline_assignment(sh2c_attempt *attempt, const sh2c_assignment *assignment);
sh2c_ending sh2c_inline_local(sh2c_attempt *attempt, const sh2c_node *node);

/* choice.c: sets the variable `arm` to the first arm of a `case` that matches. */
void sh2c_inline_choice(sh2c_attempt *attempt, const sh2c_node *node, const char *arm);

/* read.c. The first tells whether its assignments and redirections are ones that it allows for. */
bool sh2c_is_plain_read(const sh2c_simple *command);
sh2c_ending sh2c_inline_read(sh2c_attempt *attempt, const sh2c_node *node);

/* eval.c */
sh2c_ending sh2c_inline_eval(sh2c_attempt *attempt, const sh2c_node *node);

/* builtin.c */
typedef sh2c_ending sh2c_inliner(sh2c_attempt *attempt, const sh2c_node *node);

/* What specialises commands of this name; null for nothing. */
sh2c_inliner *sh2c_inliner_for(const sh2c_generator *gen, const char *name);

#endif
