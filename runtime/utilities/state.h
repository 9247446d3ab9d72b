/* This module's part of the shell handle. */
#ifndef SH2C_UTILITIES_STATE_H
#define SH2C_UTILITIES_STATE_H

#include "runtime/support/table.h"

typedef enum sh2c_utilities_mode {
    SH2C_UTILITIES_AUTO,   /* in place of the system's own tools only */
    SH2C_UTILITIES_ALWAYS, /* whatever PATH holds */
    SH2C_UTILITIES_NEVER
} sh2c_utilities_mode;

typedef struct sh2c_utilities_state {
    sh2c_utilities_mode mode;
    sh2c_table regexes;
} sh2c_utilities_state;

#endif
