/* The files that make up a program: its script, and those that the script sources.
 *
 * When the program runs, its own folder stands for the folder that the script was in. So a file is
 * known by its path from there, unless the script spells out an absolute one. */
#ifndef SH2C_ANALYSIS_SOURCES_H
#define SH2C_ANALYSIS_SOURCES_H

#include "runtime/support/arena.h"
#include "runtime/support/dialect.h"
#include "runtime/support/table.h"
#include "src/syntax/diagnostic.h"
#include "src/syntax/source.h"
#include "src/syntax/walk.h"

#include <stdio.h>

typedef struct sh2c_script_file {
    const char *name;   /* opens it from the working folder */
    const char *path;   /* tidy; null for the script */
    bool from_anywhere; /* a relative operand names it, so the working folder has no say */
    sh2c_source source;
    const struct sh2c_script_file *sourcer; /* the first file seen to source it */
    const char **lines;                     /* where each starts; null until a warning needs one */
    size_t line_count;
    const sh2c_node *tree; /* null until it is first walked */
    sh2c_table writes;     /* filled in with the tree: see writes.h */
} sh2c_script_file;

typedef struct sh2c_sources {
    sh2c_arena arena;
    sh2c_features features;
    sh2c_script_file **files; /* the script comes first */
    size_t count, capacity;
    size_t followed; /* how many of them have been searched for more */
    sh2c_table by_path;
    FILE *diagnostics; /* null for silence */
    bool colour;
} sh2c_sources;

/* Takes over `script`. Freeing accepts a zeroed struct too. */
void sh2c_sources_init(sh2c_sources *sources, const char *name, sh2c_source script,
                       sh2c_dialect dialect);
void sh2c_sources_free(sh2c_sources *sources);

/* Adds a file by hand. Returns 0, or a failure for sh2c_source_failure. */
int sh2c_sources_add(sh2c_sources *sources, const char *name);

/* Adds every file that those so far can be seen to source, and so on. */
void sh2c_sources_follow(sh2c_sources *sources, bool warn);

/* The word that names the file, if the command is `.` or `source`. */
const sh2c_word *sh2c_sourced_word(sh2c_sources *sources, const sh2c_simple *command);

/* The file with this foreseen path, if it is one of the sources. */
const sh2c_script_file *sh2c_sources_find(sh2c_sources *sources, const char *foreseen);

/* Visits the commands of a file that parse. Syntax errors are for the compiler proper to report. */
void sh2c_sources_walk(sh2c_sources *sources, sh2c_script_file *file, const sh2c_visitor *visitor);

/* The text of a line, without its newline. */
const char *sh2c_sources_line(sh2c_sources *sources, sh2c_script_file *file, unsigned line);

/* Says something about a line, pointing at `culprit` if that is written there. */
void sh2c_sources_report(sh2c_sources *sources, sh2c_script_file *file, unsigned line,
                         sh2c_severity severity, const char *culprit, const char *message);

#endif
