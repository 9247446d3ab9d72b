/* The kernel's descriptors, for the shell's own use: close-on-exec, and never 0, 1 or 2. */
#ifndef SH2C_IO_KERNEL_H
#define SH2C_IO_KERNEL_H

#include "runtime/shell/shell.h"

/* Moves a close-on-exec descriptor off 0, 1 and 2. Passes -1 through; closes it on failure. */
int sh2c_real_above_standard(int real);

/* False with errno set. */
bool sh2c_real_pipe(int ends[2]);

/* Writes everything, whatever signals arrive. False with errno set. */
bool sh2c_real_write(int real, const char *bytes, size_t size);

/* A descriptor from which the bytes can be read, or -1 with errno set. */
int sh2c_real_holding(sh2c *sh, const char *bytes, size_t size);
/* The same, but always a file, in which a reader can seek. */
int sh2c_real_file_holding(sh2c *sh, const char *bytes, size_t size);

/* Closes `*real` unless it is -1, which it then is. Keeps errno. */
void sh2c_real_close(int *real);

#endif
