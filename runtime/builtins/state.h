/* What the builtins keep between calls. */
#ifndef SH2C_BUILTINS_STATE_H
#define SH2C_BUILTINS_STATE_H

#include "runtime/support/table.h"

#include <stdbool.h>

typedef struct sh2c_builtins_state {
    char *cwd;           /* the logical path, or null while unknown */
    unsigned cwd_epoch;  /* of the unforked subshell that has kept the way back, if any */
    char *absent_folder; /* left by cd for the pwd that follows it; see cd.c */
    int host_folder;     /* a descriptor for the folder to give back to a host, or 0 */
    char **folders;      /* bash's stack of folders, oldest first, without the working one */
    size_t folder_count, folder_capacity;
    sh2c_table completions;       /* command name to its specification */
    sh2c_table formats;           /* the text of a printf format to its parse */
    unsigned *completing;         /* the options of the completion in progress, if any */
    struct sh2c_console *console; /* null unless interactive; see console/console.h */
    struct sh2c_ledger *ledger;   /* made on first use; see history/ledger.h */
    struct sh2c_keymap *keymap;   /* made on first use; see editor/keymap.h */
    bool windowless;              /* the standard error was found to be no terminal */
} sh2c_builtins_state;

struct sh2c;

void sh2c_builtins_free(struct sh2c *sh);

#endif
