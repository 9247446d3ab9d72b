/* Running a compiled script as a whole program. */
#ifndef SH2C_INTERP_PROGRAM_H
#define SH2C_INTERP_PROGRAM_H

#include <sh2c/abi.h>

/* As sh2c_main, with `path` for $0 and the null-ended `args` for $1…. */
int sh2c_run_program_script(const sh2c_script *script, const char *path, char *const *args);

#endif
