/* The make rule that -MD writes. */
#ifndef SH2C_CLI_DEPFILE_H
#define SH2C_CLI_DEPFILE_H

#include "runtime/support/buffer.h"
#include "src/codegen/codegen.h"

/* Appends a rule for `target`, and an empty one for each bundled file, so that make carries on when
 * one is no longer there. False after reporting a name that make has no way to spell. */
bool sh2c_depfile_format(sh2c_buffer *out, const char *target, const sh2c_request *request,
                         bool script_is_file);

#endif
