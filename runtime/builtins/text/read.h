/* The everyday form of `read`, for compiled code, which has its cells and options at hand. */
#ifndef SH2C_BUILTINS_TEXT_READ_H
#define SH2C_BUILTINS_TEXT_READ_H

#include "runtime/builtins/text/line.h"

/* Reads a line, splits it among `count` > 0 variables, and returns the status of `read`. A null
 * `ifs` means the present one. Temporaries go on the scratch stack, under the caller's mark. */
int sh2c_read_variables(sh2c *sh, const sh2c_line_request *request, const sh2c_ifs *ifs,
                        sh2c_variable *const *variables, size_t count);

#endif
