/* Recursion over a finished tree, whose depth the parser has already limited. */
#ifndef SH2C_SYNTAX_DEEP_H
#define SH2C_SYNTAX_DEEP_H

#include "runtime/support/memory.h"
#include "runtime/support/stack.h"

/* Calls `work(data)`, on more stack if need be. */
static inline void sh2c_call_deeper(void (*work)(void *data), void *data)
{
    if (!sh2c_stack_call(work, data))
        sh2c_no_memory();
}

#endif
