/* Running shell scripts inside a C or C++ program.
 *
 *     $ sh2c --emit-c --name=rules rules.sh -o rules.c
 *     $ cc host.c rules.c $(pkg-config --cflags --libs sh2c)
 *
 * A handle is one shell. Its variables, functions and options last from one call to the next, and
 * no other handle sees them. `exit`, `exec` and fatal errors end the script, never the host. Each
 * call starts with the host's working folder, umask and descriptors. When it returns, those and the
 * host's signal handlers and locale are as they were, and none of its own children has been reaped.
 *
 * Only one thread may be in this library at a time, whatever the handle, and the others must not
 * depend on the working folder meanwhile. Strings are copied, and stay the caller's. sh2c(3) has
 * examples, and lists what a script can do that cannot be undone. */
#ifndef SH2C_SH2C_H
#define SH2C_SH2C_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct sh2c sh2c;

/* `sh2c --emit-c --name=ID` defines one. Declare it as `extern const sh2c_script ID;`, and in C++
 * as `extern "C"`. */
typedef struct sh2c_script sh2c_script;

/* A shell in the bash dialect, with the environment imported. Null when there is no memory. */
sh2c *sh2c_new(void);

/* Accepts null. It must not be called while `sh` is running something. */
void sh2c_free(sh2c *sh);

/* Chooses "posix", "bash", "yash" or "serenity" for sh2c_eval; a script brings its own. Returns 0,
 * or -1 for any other name. */
int sh2c_set_dialect(sh2c *sh, const char *name);

/* Assigns to a variable, or unsets it when `value` is null. Returns 0, or -1 when the name is not
 * valid or the variable is read-only. */
int sh2c_set(sh2c *sh, const char *name, const char *value);

/* A variable's value, or null when it is unset. It is good until the next call on `sh`. */
const char *sh2c_get(sh2c *sh, const char *name);

/* The next three return the exit status, from 0 to 255. Errors are printed on standard error. */

/* Runs a compiled script, then its EXIT trap. `args` are $1 and on, ended by a null; it may itself
 * be null. */
int sh2c_run(sh2c *sh, const sh2c_script *script, const char *const args[]);

/* Runs one function, builtin or program. `argv` is ended by a null, and is neither parsed nor
 * expanded, so it is safe for any data. */
int sh2c_call(sh2c *sh, const char *const argv[]);

/* Parses and runs shell text. */
int sh2c_eval(sh2c *sh, const char *text);

/* Makes `name` a builtin, or no longer one when `builtin` is null. It returns its exit status, and
 * may use any function here but sh2c_free. In a subshell or a pipeline it may run in a child
 * process, where changes to the host's memory are lost. Returns 0, or -1 for a name that is empty
 * or has a slash. */
int sh2c_define(sh2c *sh, const char *name,
                int (*builtin)(sh2c *sh, int argc, char **argv, void *data), void *data);

/* Writes to one of the script's descriptors, wherever the script has redirected it: this is how a
 * defined builtin prints. Returns 0, or -1 with errno set. */
int sh2c_write(sh2c *sh, int fd, const char *bytes, size_t size);

/* From the next call on, standard output goes to `sink`, that of child processes too; null sends it
 * to descriptor 1 again. The sink runs in the host's process, and must not call this library. */
void sh2c_on_output(sh2c *sh, void (*sink)(const char *bytes, size_t size, void *data), void *data);

#ifdef __cplusplus
}
#endif

#endif
