/* This module's part of the shell handle. */
#ifndef SH2C_EXECUTE_STATE_H
#define SH2C_EXECUTE_STATE_H

typedef struct sh2c_execute_state {
    int unused;
} sh2c_execute_state;

#endif
