/* Changing the stack of folders, wherever the dialect keeps it. cwd.h has the ways to look at it.
 * Entry 0 is the working folder, so the indices here start at 1. */
#ifndef SH2C_BUILTINS_FOLDERS_STACK_H
#define SH2C_BUILTINS_FOLDERS_STACK_H

#include "runtime/builtins/folders/cwd.h"
#include "runtime/support/list.h"

/* Whether the word has the form +N or -N. */
bool sh2c_folder_is_index(const char *word);

/* The entry that such a word means. False after reporting that there is none. */
bool sh2c_folder_index(sh2c *sh, const char *word, size_t *index);

/* Copies of all the entries, from 0 on, on the scratch stack. */
sh2c_list sh2c_folders_copy(sh2c *sh);

/* Makes these the entries from 1 on, leaving out any null. False after an error. bash's stack is
 * not on the trail, so its builtins own their process first. */
bool sh2c_folders_store(sh2c *sh, char *const *paths, size_t count);

#endif
