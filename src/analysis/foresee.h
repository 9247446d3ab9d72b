/* What a word will expand to, where that can be told without running anything.
 *
 * It knows the ways in which scripts find their own files: $0 and BASH_SOURCE, trimmed by a pattern
 * or passed through dirname, basename, readlink -f, realpath or `cd … && pwd`; and variables that
 * are only ever given one value. The result may hold the marks of paths.h. */
#ifndef SH2C_ANALYSIS_FORESEE_H
#define SH2C_ANALYSIS_FORESEE_H

#include "src/analysis/sources.h"

/* Null when it cannot be told. `file` holds the word. */
const char *sh2c_foresee(sh2c_sources *sources, const sh2c_script_file *file,
                         const sh2c_word *word);

/* True when the word is the program's own path, or a variable that is given that somewhere. */
bool sh2c_may_name_program(sh2c_sources *sources, const sh2c_script_file *file,
                           const sh2c_word *word);

#endif
