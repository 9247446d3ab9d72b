/* Carrying out the assignments of a simple command: expanding, tracing and storing them. */
#ifndef SH2C_VARIABLES_ASSIGN_H
#define SH2C_VARIABLES_ASSIGN_H

#include "runtime/variables/variables.h"

/* One that lasts. On SH2C_FAILED the caller applies the consequence of an assignment error. */
sh2c_result sh2c_assign(sh2c *sh, const sh2c_assignment *assignment);

/* One that is exported, and lasts until sh2c_temporaries_end. */
sh2c_result sh2c_assign_temporary(sh2c *sh, const sh2c_assignment *assignment);

#endif
