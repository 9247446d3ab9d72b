/* This module's part of the shell handle. */
#ifndef SH2C_VARIABLES_STATE_H
#define SH2C_VARIABLES_STATE_H

typedef struct sh2c_variables_state {
    int unused;
} sh2c_variables_state;

#endif
