/* Redirections.
 *
 *     size_t mark = sh2c_fd_mark(sh);
 *     if (sh2c_redirect_all(sh, redirects, count)) … run the command …
 *     sh2c_fd_restore(sh, mark);
 */
#ifndef SH2C_IO_REDIRECT_H
#define SH2C_IO_REDIRECT_H

#include "runtime/io/fd.h"

/* Expands and applies each in turn. False if the shell has started unwinding, or after reporting
 * why one failed; what follows from that is the caller's business. */
bool sh2c_redirect_all(sh2c *sh, const sh2c_redirect *redirects, unsigned count);

/* The same for the command at `site`. If that is the last in a forked stage or background job,
 * what they replace is closed at once, so that nobody is left waiting at the other end of a pipe.
 */
bool sh2c_redirect_command(sh2c *sh, const sh2c_site *site, const sh2c_redirect *redirects,
                           unsigned count);

/* The same for a program, as if its own process did the work: what the expansions assign is undone,
 * and an error in them is only a failure. */
bool sh2c_redirect_apart(sh2c *sh, const sh2c_redirect *redirects, unsigned count);

/* As sh2c_redirect_all, for one whose target is already expanded. */
bool sh2c_redirect_to(sh2c *sh, const sh2c_redirect *redirect, const char *target);

#endif
