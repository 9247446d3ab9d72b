/* Running compiled scripts.
 *
 * A script's names are static, and bound to the cells of one handle at a time. */
#ifndef SH2C_EXECUTE_SCRIPT_H
#define SH2C_EXECUTE_SCRIPT_H

#include "runtime/shell/shell.h"

/* Binds the script's names to this handle, and remembers it. */
void sh2c_script_load(sh2c *sh, const sh2c_script *script);
/* Binds every script that the handle has loaded again, if another handle has run since. */
void sh2c_scripts_activate(sh2c *sh);
void sh2c_scripts_free(sh2c *sh);

/* Takes on the script's dialect, flags and #! options. False after reporting an error. */
bool sh2c_script_adopt(sh2c *sh, const sh2c_script *script);

/* Loads an sh2c_script and runs it to its end, going on after an abandoned command. */
sh2c_flow sh2c_script_run(sh2c *sh, const void *script);

/* The same for a file that is sourced, which such a command ends. */
sh2c_flow sh2c_script_source(sh2c *sh, const void *script);

#endif
