/* Keeping the history as the user's variables ask: which commands, how many, and in what file.
 *
 * An interactive shell saves each command as it is added. A script saves only by `history -a` and
 * `history -w`. */
#ifndef SH2C_HISTORY_LEDGER_H
#define SH2C_HISTORY_LEDGER_H

#include "runtime/history/file.h"
#include "runtime/history/recall.h"
#include "runtime/shell/shell.h"

typedef struct sh2c_ledger {
    sh2c_history history;
    sh2c_recall recall;
    bool opened;      /* HISTFILE has been read */
    bool has_current; /* the last entry is the command that is running */
    size_t unsaved;   /* entries added since `history -a` last copied them */
    off_t read_to;    /* the end of what has been read of the session's file */
    char *foreign;    /* a HISTFILE found to be in another format, or null */
    bool failing;     /* a failure to write has been reported, and none has succeeded since */
} sh2c_ledger;

/* The shell's ledger, cut to the present HISTSIZE. It is made on first use, when a script under
 * `set -o history` reads HISTFILE. */
sh2c_ledger *sh2c_ledger_of(sh2c *sh);
void sh2c_ledger_free(sh2c *sh);

/* Reads the session's file. */
void sh2c_ledger_open(sh2c *sh, sh2c_ledger *ledger);

/* A request to expand against the history, under the present settings. */
sh2c_recall_request sh2c_ledger_recall_request(sh2c *sh, const sh2c_ledger *ledger);

/* Where commands are being saved, on the scratch stack; null for nowhere. */
const char *sh2c_ledger_file(sh2c *sh, const sh2c_ledger *ledger);

/* Adds and saves a command, unless it is blank or the user's settings leave it out. */
void sh2c_ledger_record(sh2c *sh, sh2c_ledger *ledger, sh2c_span command);

/* The same for a command that has been read, which is not empty. Without `cmdhist`, each of its
 * lines is an entry. */
void sh2c_ledger_record_command(sh2c *sh, sh2c_ledger *ledger, sh2c_span command);

/* Adds the commands of a file. */
sh2c_history_outcome sh2c_ledger_read(sh2c *sh, sh2c_ledger *ledger, const char *path,
                                      off_t *offset, pid_t skip);

/* The number of entries before the command that is running. */
static inline size_t sh2c_ledger_past(const sh2c_ledger *ledger)
{
    return ledger->history.count - (ledger->has_current && ledger->history.count > 0);
}

/* Takes the running command out of the list, for one that puts another in its place. */
void sh2c_ledger_retract(sh2c_ledger *ledger);

#endif
