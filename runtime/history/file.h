/* The history file. docs/interactive.md defines its format, which every later release must read.
 *
 * A record is one line, added by one write under a lock, so shells can share a file and a killed
 * one loses nothing. A file in any other format is read as a command a line, and only a script
 * writes one. */
#ifndef SH2C_HISTORY_FILE_H
#define SH2C_HISTORY_FILE_H

#include "runtime/history/history.h"

#include <sys/types.h>

typedef enum sh2c_history_outcome {
    SH2C_HISTORY_DONE,
    SH2C_HISTORY_FOREIGN, /* the file is in another format, or a later version of this one */
    SH2C_HISTORY_FAILED   /* see errno */
} sh2c_history_outcome;

typedef struct sh2c_history_reading {
    size_t most;  /* only the end is read, as far back as so many commands take */
    off_t offset; /* where to start; afterwards, where the next reading should */
    pid_t skip;   /* the shell whose records are left out, or 0 */
} sh2c_history_reading;

/* Adds the file's commands to the history, even when it is foreign. A pipe is an error. */
sh2c_history_outcome sh2c_history_file_read(const char *path, sh2c_history_reading *reading,
                                            sh2c_history *history);

typedef struct sh2c_history_writing {
    const sh2c_history_entry *entries;
    size_t count;
    bool replaces; /* the new contents take the place of the old, all at once */
    bool plain;    /* a command a line, as other shells write, unless the file is in our format */
    bool dated;    /* each plain line follows one with its time */
} sh2c_history_writing;

/* Makes the file if need be. Only plain lines are written to a device. */
sh2c_history_outcome sh2c_history_file_write(const char *path, const sh2c_history_writing *writing);

#endif
