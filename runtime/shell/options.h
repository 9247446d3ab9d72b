/* The options of `set` and `shopt`. */
#ifndef SH2C_SHELL_OPTIONS_H
#define SH2C_SHELL_OPTIONS_H

typedef enum sh2c_option {
    SH2C_OPT_ERREXIT,
    SH2C_OPTION_COUNT
} sh2c_option;

#endif
