/* The general calls: the whole meaning of each kind of command. Both the interpreter and
 * generated code are sequences of these, joined by control flow.
 *
 * Each call that carries out a command notes its site, traces it, runs the DEBUG trap, sets $?,
 * applies the ERR trap and `set -e`, and runs the traps of pending signals. */
#ifndef SH2C_ABI_CALLS_H
#define SH2C_ABI_CALLS_H

#include <sh2c/abi/command.h>

SH2C_API sh2c_flow sh2c_run_simple(sh2c *sh, const sh2c_simple *command);
SH2C_API sh2c_flow sh2c_run_pipeline(sh2c *sh, const sh2c_pipeline *pipeline);
SH2C_API sh2c_flow sh2c_run_subshell(sh2c *sh, const sh2c_block *block);
SH2C_API sh2c_flow sh2c_run_background(sh2c *sh, const sh2c_block *block);
SH2C_API sh2c_flow sh2c_run_coprocess(sh2c *sh, const sh2c_block *block);
SH2C_API sh2c_flow sh2c_run_timed(sh2c *sh, const sh2c_block *block);
SH2C_API sh2c_flow sh2c_run_redirected(sh2c *sh, const sh2c_block *block);
SH2C_API sh2c_flow sh2c_run_definition(sh2c *sh, const sh2c_definition *definition);
SH2C_API sh2c_flow sh2c_run_arith(sh2c *sh, const sh2c_arith_command *command);
SH2C_API sh2c_flow sh2c_run_conditional(sh2c *sh, const sh2c_conditional *command);

/* Loops. Each adds one to the handle's loop_depth while it runs. When its condition or body
 * stops, sh2c_loop_catch says what to do, and ends the unwinding if it was meant for this loop. */
typedef enum sh2c_loop_action {
    SH2C_LOOP_CONTINUE,
    SH2C_LOOP_BREAK,
    SH2C_LOOP_STOP
} sh2c_loop_action;

SH2C_API sh2c_loop_action sh2c_loop_catch(sh2c *sh);

/* Evaluates a clause of for (( … )), leaving $? alone. An error is reported and sets $? to 1. */
typedef enum sh2c_clause_result {
    SH2C_CLAUSE_ZERO,
    SH2C_CLAUSE_NONZERO,
    SH2C_CLAUSE_ERROR,
    SH2C_CLAUSE_STOP
} sh2c_clause_result;

SH2C_API sh2c_clause_result sh2c_run_clause(sh2c *sh, const sh2c_arith_command *clause);

/* The words of a `for` or `select` in progress. */
typedef struct sh2c_iterator sh2c_iterator;

typedef enum sh2c_step {
    SH2C_STEP_ITEM, /* the variable holds the next word; $? is untouched */
    SH2C_STEP_END,  /* $? is now the loop's status */
    SH2C_STEP_STOP
} sh2c_step;

/* Expands the words. Null means stop; otherwise sh2c_for_end must follow. */
SH2C_API sh2c_iterator *sh2c_for_begin(sh2c *sh, const sh2c_for *head);
SH2C_API sh2c_step sh2c_for_next(sh2c *sh, sh2c_iterator *iterator);
SH2C_API sh2c_step sh2c_select_next(sh2c *sh, sh2c_iterator *iterator);
SH2C_API void sh2c_for_end(sh2c *sh, sh2c_iterator *iterator);

/* One arm of a `case`: its alternatives. */
typedef struct sh2c_arm {
    const sh2c_word *patterns;
    unsigned count;
} sh2c_arm;

/* Expands the subject into `subject`, which starts zeroed and goes to sh2c_value_release. */
SH2C_API sh2c_flow sh2c_case_begin(sh2c *sh, const sh2c_case *head, sh2c_value *subject);
/* The first of arms[from…count-1] to match, or `count` for none, or -1 to stop. Keeps $?. */
SH2C_API int sh2c_case_find(sh2c *sh, sh2c_value *subject, const sh2c_arm *arms, int from,
                            int count);

/* Runs the traps of pending signals, if there are any. */
SH2C_API sh2c_flow sh2c_poll_signals(sh2c *sh);

SH2C_API void sh2c_value_release(sh2c_value *value);

#endif
