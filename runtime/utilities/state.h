/* This module's part of the shell handle. */
#ifndef SH2C_UTILITIES_STATE_H
#define SH2C_UTILITIES_STATE_H

#include "runtime/support/table.h"

typedef enum sh2c_utilities_mode {
    SH2C_UTILITIES_AUTO,   /* in place of the system's own tools only */
    SH2C_UTILITIES_ALWAYS, /* whatever PATH holds */
    SH2C_UTILITIES_NEVER
} sh2c_utilities_mode;

enum {
    SH2C_SYSTEM_FOLDERS = 2,  /* where the system's own tools are */
    SH2C_UTILITY_SETTINGS = 5 /* environment variables that change what they do */
};

typedef struct sh2c_utilities_state {
    sh2c_utilities_mode mode;
    sh2c_table regexes;
    unsigned examined[SH2C_SYSTEM_FOLDERS], genuine[SH2C_SYSTEM_FOLDERS]; /* sets of utilities */
    struct sh2c_variable *settings[SH2C_UTILITY_SETTINGS];                /* bound on first use */
} sh2c_utilities_state;

#endif
