/* What script.h answers in a program that links no loader of compiled scripts. */
#include "runtime/execute/script.h"

#include "runtime/shell/error.h"

__attribute__((weak)) void sh2c_scripts_free(sh2c *sh)
{
    (void)sh;
}

__attribute__((weak)) sh2c_flow sh2c_script_run(sh2c *sh, const void *script)
{
    return sh2c_fail(sh, SH2C_FAULT_RESOURCE, "%s: compiled scripts cannot be loaded",
                     ((const sh2c_script *)script)->file);
}
