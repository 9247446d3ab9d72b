/* The positional parameters, which are core.args and core.arg_count.
 *
 * A function's are borrowed from its caller, so calling costs no copy, and `shift` only moves a
 * pointer. `set` makes a list that the frame then owns. $0 is not kept here. */
#ifndef SH2C_VARIABLES_ARGS_H
#define SH2C_VARIABLES_ARGS_H

#include "runtime/shell/shell.h"

typedef struct sh2c_args_frame {
    sh2c_value *args;
    size_t count;
    sh2c_array *own;
} sh2c_args_frame;

/* The values stay the caller's, to release after sh2c_args_pop. They may gain text or a number. */
static inline sh2c_args_frame sh2c_args_push(sh2c *sh, sh2c_value *args, size_t count)
{
    sh2c_args_frame outer = {sh->core.args, sh->core.arg_count, sh->variables.own_args};
    sh->core.args = args;
    sh->core.arg_count = count;
    sh->variables.own_args = NULL;
    return outer;
}

void sh2c_args_discard_own(sh2c *sh);

static inline void sh2c_args_pop(sh2c *sh, sh2c_args_frame outer)
{
    if (sh->variables.own_args)
        sh2c_args_discard_own(sh);
    sh->core.args = outer.args;
    sh->core.arg_count = outer.count;
    sh->variables.own_args = outer.own;
}

/* As sh2c_args_pop, but parameters made by `set` replace the outer ones, as after bash's
 * `source file args`. */
void sh2c_args_pop_keeping_set(sh2c *sh, sh2c_args_frame outer);

/* Replaces the current parameters with copies of these, which may point into the old ones. */
void sh2c_args_set(sh2c *sh, const char *const *texts, size_t count);

/* `count` is at most core.arg_count. */
static inline void sh2c_args_shift(sh2c *sh, size_t count)
{
    if (count > 0) {
        sh->core.args += count;
        sh->core.arg_count -= count;
    }
}

#endif
