/* Scripts that read their own text. Once compiled, $0 names an executable. */
#ifndef SH2C_ANALYSIS_SELF_H
#define SH2C_ANALYSIS_SELF_H

#include "src/analysis/sources.h"

/* Warns of each command that reads the program as text, or hands it to a shell. */
void sh2c_warn_of_self_reading(sh2c_sources *sources);

#endif
