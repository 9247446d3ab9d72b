/* Handing hot code to the accelerator.
 *
 * A loop is hot once enough rounds have passed since it began, those of the loops that it runs
 * included. So a short loop inside a long one is compiled along with the long one. */
#ifndef SH2C_INTERP_HEAT_H
#define SH2C_INTERP_HEAT_H

#include "runtime/execute/function.h"
#include "src/interp/state.h"

/* A running loop's view of the count of rounds. */
typedef struct sh2c_heat {
    size_t *rounds;
    size_t hot_at;
} sh2c_heat;

/* Compiled code and its argument. `run` is null when the accelerator has declined. */
typedef struct sh2c_compiled {
    sh2c_code *run;
    const sh2c_node *node;
} sh2c_compiled;

sh2c_heat sh2c_heat_begin(sh2c *sh, const sh2c_node *loop);

static inline bool sh2c_heat_round(sh2c_heat *heat)
{
    return ++*heat->rounds >= heat->hot_at;
}

/* Code for the rest of a while, until or for (( )) loop, or for the body of any other. The loop
 * is not hot again afterwards. */
sh2c_compiled sh2c_heat_compile(sh2c *sh, sh2c_heat *heat, const sh2c_node *loop);

void sh2c_heat_function(sh2c *sh, sh2c_function *function);
void sh2c_heat_free(sh2c_interp_state *state);

#endif
