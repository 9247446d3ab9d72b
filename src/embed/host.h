/* A shell that is a guest in a host's process: what it keeps, and how the host takes turns with it.
 *
 * Every function of the API does its work through sh2c_visit. One may be called from a builtin that
 * the host has defined, and is then nested in whatever the shell was running. */
#ifndef SH2C_EMBED_HOST_H
#define SH2C_EMBED_HOST_H

#include "runtime/execute/callee.h"
#include "runtime/shell/lifecycle.h"

typedef struct sh2c_host {
    sh2c_dialect eval_dialect;
    unsigned builtins_running;
    /* Each dialect has options of its own, which wait here while another is in use. */
    bool has_left[SH2C_DIALECT_COUNT];
    bool options[SH2C_DIALECT_COUNT][SH2C_OPTION_COUNT];
    sh2c_table builtins; /* by name */
} sh2c_host;

/* Does `work` with the handle in charge of the process, and returns what it does. */
int sh2c_visit(sh2c *sh, sh2c_work *work, void *data);

void sh2c_host_switch_dialect(sh2c *sh, sh2c_dialect dialect);

/* A null `builtin` removes it. */
void sh2c_host_define(sh2c *sh, const char *name, sh2c_host_builtin *builtin, void *data);

#endif
