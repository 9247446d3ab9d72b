/* The words that might complete the one at the cursor, and the change that they make to the line.
 * File names are sought here, for both editors. Everything is on the scratch stack. */
#ifndef SH2C_EDITOR_MATCHES_H
#define SH2C_EDITOR_MATCHES_H

#include "runtime/builtins/completion/spec.h"

typedef struct sh2c_matches {
    sh2c *sh;
    const char *typed;  /* the word up to the cursor, as it stands in the line */
    char quote;         /* that is open at the cursor, or 0 */
    const char *prefix; /* what the words were sought by, unquoted */
    sh2c_list found;
    unsigned options;   /* SH2C_COMPOPT_* */
    const char *ending; /* follows a word that is complete; null for the usual */
    bool rewrites;      /* the folder that was typed is to give way to the one searched */
} sh2c_matches;

typedef struct sh2c_completion {
    const char *erased;   /* the text before the cursor that is to go */
    const char *inserted; /* in its place, quoted as need be; empty if there is no more to say */
    sh2c_list choices;    /* as they are to be listed, if they are */
} sh2c_completion;

/* `action` is one that yields paths. */
void sh2c_matches_seek_files(sh2c_matches *matches, sh2c_completion_action action,
                             const char *path);

/* Drops the names that FIGNORE leaves out. */
void sh2c_matches_ignore_suffixes(sh2c_matches *matches);

/* With `only_list`, the line is left as it is. */
sh2c_completion sh2c_matches_settle(sh2c_matches *matches, bool only_list);

#endif
