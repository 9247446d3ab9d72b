/* The shell handle. All state hangs off it, each module's in a member that the module defines.
 *
 * A module's state is valid when zeroed. Its header has no need of this one, which includes them
 * all. */
#ifndef SH2C_SHELL_SHELL_H
#define SH2C_SHELL_SHELL_H

#include "runtime/builtins/state.h"
#include "runtime/execute/state.h"
#include "runtime/expand/state.h"
#include "runtime/fast/state.h"
#include "runtime/io/state.h"
#include "runtime/process/state.h"
#include "runtime/shell/options.h"
#include "runtime/support/arena.h"
#include "runtime/support/dialect.h"
#include "runtime/utilities/state.h"
#include "runtime/variables/state.h"

#include <sh2c/abi.h>

/* Why the shell is returning SH2C_STOP. $? already holds the status that goes with it. */
typedef enum sh2c_unwind {
    SH2C_UNWIND_NONE,
    SH2C_UNWIND_BREAK,     /* out of `unwind_levels` loops */
    SH2C_UNWIND_CONTINUE,  /* the loop `unwind_levels` out */
    SH2C_UNWIND_ITERATION, /* out of one text of yash's `eval -i`; of all if `unwind_levels` */
    SH2C_UNWIND_RETURN,    /* from a function or a sourced file */
    SH2C_UNWIND_ABANDON,   /* an error drops the top-level command; a subshell ends */
    SH2C_UNWIND_EXIT,      /* the shell or the subshell ends, after its EXIT trap */
    SH2C_UNWIND_FORKED     /* a child has finished this subshell: run nothing on the way out */
} sh2c_unwind;

struct sh2c {
    sh2c_core core;
    sh2c_unwind unwind;
    unsigned unwind_levels;
    sh2c_arena scratch; /* temporaries, released by the command that made them */
    sh2c_features features;
    bool options[SH2C_OPTION_COUNT];
    sh2c_variables_state variables;
    sh2c_execute_state execute;
    sh2c_expand_state expand;
    sh2c_fast_state fast;
    sh2c_io_state io;
    sh2c_process_state process;
    sh2c_builtins_state builtins;
    sh2c_utilities_state utilities;
    struct sh2c_host *host; /* what the embedding API keeps; null in any other shell */
};

static inline __attribute__((always_inline)) bool sh2c_has(const sh2c *sh, sh2c_feature feature)
{
    return sh2c_feature_on(&sh->features, feature);
}

/* Starts unwinding. */
static inline sh2c_flow sh2c_stop(sh2c *sh, sh2c_unwind why, int status)
{
    sh->unwind = why;
    sh->core.status = status;
    return SH2C_STOP;
}

/* SH2C_STOP if something just called, such as a builtin, has started unwinding. */
static inline sh2c_flow sh2c_current_flow(const sh2c *sh)
{
    return sh->unwind == SH2C_UNWIND_NONE ? SH2C_GO : SH2C_STOP;
}

/* Returns from the calling function when `call` stops. */
#define SH2C_TRY(call)        \
    do {                      \
        if (call)             \
            return SH2C_STOP; \
    } while (0)

/* Sets or clears SH2C_ATTEND_* bits without losing one that a signal handler sets meanwhile. */
static inline void sh2c_attend(sh2c *sh, unsigned reasons, bool on)
{
    if (on)
        __atomic_fetch_or(&sh->core.attention, reasons, __ATOMIC_RELAXED);
    else
        __atomic_fetch_and(&sh->core.attention, ~reasons, __ATOMIC_RELAXED);
}

#endif
