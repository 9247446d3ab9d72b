/* Connections made by redirecting to /dev/tcp/HOST/PORT or /dev/udp/HOST/PORT. */
#ifndef SH2C_IO_NETWORK_H
#define SH2C_IO_NETWORK_H

#include "runtime/shell/shell.h"

bool sh2c_names_connection(const char *path);

/* A connected socket, or -1: after reporting why, or because the shell has started unwinding. */
int sh2c_connect(sh2c *sh, const char *path);

#endif
