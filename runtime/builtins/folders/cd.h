/* Changing folder as `cd` does, for it and for the builtins that keep a stack of folders. */
#ifndef SH2C_BUILTINS_FOLDERS_CD_H
#define SH2C_BUILTINS_FOLDERS_CD_H

#include "runtime/builtins/getopt.h"

typedef struct sh2c_cd_options {
    bool physical;
    bool verified;        /* -e: fail if the physical path cannot be found */
    bool announced;       /* the new path is written, as after `cd -` */
    const char *fallback; /* --default-directory, or null */
} sh2c_cd_options;

/* Takes in the option just read, if it is one of those of `cd`. */
void sh2c_cd_option(sh2c_cd_options *cd, const sh2c_getopt *options);

/* Goes where the operand leads: `-` is OLDPWD, and CDPATH is searched. Writes the new path when
 * one of those was used, reports errors, and returns the status. */
int sh2c_cd(sh2c *sh, const sh2c_cd_options *options, const char *operand);

/* Runs the dialect's hook for a change of folder, if it has one. */
void sh2c_cd_run_hook(sh2c *sh);

#endif
