/* Scripts that read their own text. Once compiled, $0 names an executable. */
#ifndef SH2C_ANALYSIS_SELF_H
#define SH2C_ANALYSIS_SELF_H

#include "src/analysis/sources.h"

/* Whether any command reads the program as text. Warns of each that hands it to a shell, or reads
 * it through another program, such as sudo. */
bool sh2c_check_self_reading(sh2c_sources *sources);

#endif
