/* What bash can do and sh2c cannot. Each is an error when it is run; this finds those that are
 * written out, so that they are errors at compile time too. */
#ifndef SH2C_ANALYSIS_REFUSALS_H
#define SH2C_ANALYSIS_REFUSALS_H

#include "src/analysis/sources.h"

/* Reports each at `severity`, and tells whether there was any. `options` are those of the #! line,
 * ended by a null; they may be null. */
bool sh2c_report_refusals(sh2c_sources *sources, const char *const *options,
                          sh2c_severity severity);

#endif
