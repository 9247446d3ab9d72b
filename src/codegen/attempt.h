/* An attempt to specialise one command: its guards, and the steps that follow when all hold.
 *
 * Anything that cannot be specialised declines the attempt and returns a stand-in, so that callers
 * need not check as they go. Nothing is written until the attempt is whole. */
#ifndef SH2C_CODEGEN_ATTEMPT_H
#define SH2C_CODEGEN_ATTEMPT_H

#include "src/codegen/generator.h"

enum {
    SH2C_DEFERRED_LIMIT = 16
};

/* An assignment made by arithmetic. Guards may change nothing, so it waits in a temporary. */
typedef struct sh2c_deferred {
    const char *variable; /* its symbol */
    const char *number;
} sh2c_deferred;

typedef struct sh2c_attempt {
    sh2c_generator *gen;
    const char *declined; /* why; null while all is well */
    sh2c_list guards, steps;
    sh2c_deferred deferred[SH2C_DEFERRED_LIMIT];
    unsigned deferred_count;
    sh2c_list element_stores; /* deferred too; no element can be read after one */
    unsigned stores_made;     /* of either kind, repeats included */
    bool reads_elements;
    bool has_computed_names; /* they are bound in the trees at hand, so no more may be parsed */
    /* What hoisting needs to know. */
    bool calls_out;           /* it may do more than set variables and the status */
    bool settles;             /* its failure has consequences */
    const char *text_target;  /* a variable that it may leave holding text */
    const char *copied_value; /* what that is assigned, if just a value */
    sh2c_temporary_counts temporaries;
    unsigned slots, depth;
} sh2c_attempt;

sh2c_attempt sh2c_attempt_begin(sh2c_generator *gen);

/* `reason` completes "since …". Gives a stand-in expression. */
const char *sh2c_decline(sh2c_attempt *attempt, const char *reason);

void sh2c_guard(sh2c_attempt *attempt, const char *format, ...) SH2C_PRINTF(2, 3);
/* The guard `macro(argument)`, unless an earlier one already says so. */
void sh2c_require(sh2c_attempt *attempt, const char *macro, const char *argument);
/* Takes back the guards after the first `count` as one expression, to be run conditionally. */
const char *sh2c_guards_since(sh2c_attempt *attempt, size_t count);

/* Adds a line, as sh2c_line takes it. */
void sh2c_add_step(sh2c_attempt *attempt, const char *format, ...) SH2C_PRINTF(2, 3);

/* New temporaries: an sh2c_int, sh2c_value *, sh2c_span, sh2c_var *, sh2c_name, and a slot. */
const char *sh2c_new_number(sh2c_attempt *attempt);
const char *sh2c_new_value(sh2c_attempt *attempt);
const char *sh2c_new_span(sh2c_attempt *attempt);
const char *sh2c_new_cell(sh2c_attempt *attempt);
const char *sh2c_new_name(sh2c_attempt *attempt);
const char *sh2c_new_slot(sh2c_attempt *attempt);

/* A constant or a temporary with the present value of an integer expression. */
const char *sh2c_pin(sh2c_attempt *attempt, const char *number);

/* What arithmetic has assigned to the variable so far, or null. */
const char *sh2c_deferred_value(const sh2c_attempt *attempt, const char *variable);
/* `number` is pinned. Null takes the assignment back. */
void sh2c_defer(sh2c_attempt *attempt, const char *variable, const char *number);
/* Adds the deferred assignments to the steps. */
void sh2c_step_deferred(sh2c_attempt *attempt);

/* Writes `if (guards) { steps`, for the caller to close; or, with no guards left, the steps. False,
 * with nothing written, if the attempt was declined. Either way --explain is told, with `what`
 * naming the command. */
bool sh2c_write_attempt(sh2c_attempt *attempt, const char *what);

#endif
