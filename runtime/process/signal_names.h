/* The names and numbers of signals, and the exit statuses that stand for them. */
#ifndef SH2C_PROCESS_SIGNAL_NAMES_H
#define SH2C_PROCESS_SIGNAL_NAMES_H

#include "runtime/process/trap.h"

/* The name of a condition, without "SIG"; null if there is none. May be on the scratch stack. */
const char *sh2c_condition_name(sh2c *sh, int condition);

/* The condition that a name or a number stands for in the dialect, or -1. */
int sh2c_condition_named(sh2c *sh, const char *text);

static inline bool sh2c_is_signal(int condition)
{
    return condition > 0 && condition < SH2C_SIGNAL_LIMIT;
}

/* $? after a command that the signal ended or stopped. */
int sh2c_signal_status(const sh2c *sh, int signal);

/* Appends the numbered list of `kill -l` and `trap -l`. */
void sh2c_list_signals(sh2c *sh, sh2c_buffer *out);

#endif
