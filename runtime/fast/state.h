/* This module's part of the shell handle: what compiled code has left with it. */
#ifndef SH2C_FAST_STATE_H
#define SH2C_FAST_STATE_H

#include "runtime/support/buffer.h"

#include <sh2c/abi.h>

typedef struct sh2c_fast_state {
    const sh2c_script **scripts; /* those whose names have been bound to this handle */
    size_t script_count, script_capacity;
    struct sh2c_prepared *prepared; /* the constants that this handle has prepared, and must free */
    sh2c_span own_text; /* of the script that the process is, if it has that; see own_text.h */
    char *program_name;
    sh2c_value nothing; /* stands for a variable or an element that is unset */
    sh2c_buffer work;
} sh2c_fast_state;

void sh2c_fast_free(sh2c *sh);

#endif
