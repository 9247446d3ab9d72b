/* Errors that are not about a place in a script: one line each, on standard error. */
#ifndef SH2C_BACKEND_REPORT_H
#define SH2C_BACKEND_REPORT_H

#include "runtime/support/memory.h"

#include <stdbool.h>

/* True when standard error is a terminal, and NO_COLOR does not object. */
bool sh2c_report_in_colour(void);

/* Prints "sh2c: error: …". Always false, so that a caller can return it. */
bool sh2c_report(const char *format, ...) SH2C_PRINTF(1, 2);

/* Prints "sh2c: error: cannot ACTION PATH: " and what errno says. Always false. */
bool sh2c_report_errno(const char *action, const char *path);

#endif
