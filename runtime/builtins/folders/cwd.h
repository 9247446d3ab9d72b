/* The working folder by its logical path, which keeps the symbolic links that led to it. The shell
 * remembers that path apart from PWD, which a script may overwrite. */
#ifndef SH2C_BUILTINS_FOLDERS_CWD_H
#define SH2C_BUILTINS_FOLDERS_CWD_H

#include "runtime/shell/shell.h"

/* Call at start, once the environment is imported: checks the inherited PWD and OLDPWD, and sets
 * and exports them as the dialect does. Also after a host may have changed folder. */
void sh2c_cwd_init(sh2c *sh);

/* Before returning to a host: goes back to its folder, which it is then free to change. */
void sh2c_cwd_give_back(sh2c *sh);

/* The logical path, good until the folder changes or the scratch stack is released. Null, with
 * errno, if it cannot be found. */
const char *sh2c_cwd(sh2c *sh);

/* The path without symbolic links, on the scratch stack. Null as above. */
const char *sh2c_cwd_physical(sh2c *sh);

/* Enters `path`, undoably in an unforked subshell. False, with errno set and nothing reported, if
 * it cannot. It may fork late: check the flow. */
bool sh2c_cwd_change(sh2c *sh, const char *path, bool physical);

/* Updates PWD and OLDPWD after a change from `before`, for which null means the value of PWD.
 * False after reporting that one is read-only. */
bool sh2c_cwd_publish(sh2c *sh, const char *before);

/* The stack of folders, for ~N and DIRSTACK. Entry 0 is the working folder, so there is always
 * one. sh2c_folder_at returns null past the end. */
size_t sh2c_folder_count(sh2c *sh);
const char *sh2c_folder_at(sh2c *sh, size_t index);
/* By "N", "+N" or "-N"; null for anything else, or past the end. */
const char *sh2c_folder_named(sh2c *sh, const char *index);
/* For an assignment to an element of bash's DIRSTACK: ignores 0, and an index past the end. */
void sh2c_folder_replace(sh2c *sh, size_t index, const char *path);

#endif
