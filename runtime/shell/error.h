/* Run-time errors: their messages, and what each kind does to the shell in each dialect. */
#ifndef SH2C_SHELL_ERROR_H
#define SH2C_SHELL_ERROR_H

#include "runtime/shell/shell.h"

#include <stdarg.h>

/* Prints `script: line N: [builtin: ]message` and a newline on standard error. The builtin is
 * named while one is running. None of these changes errno. */
void sh2c_error(sh2c *sh, const char *format, ...) SH2C_PRINTF(2, 3);
void sh2c_verror(sh2c *sh, const char *format, va_list args) SH2C_PRINTF(2, 0);
/* The same, followed by `: ` and the text for errno. */
void sh2c_system_error(sh2c *sh, const char *format, ...) SH2C_PRINTF(2, 3);
/* Never names the builtin. */
void sh2c_shell_error(sh2c *sh, const char *format, ...) SH2C_PRINTF(2, 3);

enum {
    SH2C_ORIGIN_NAME_LIMIT = 1024,
    SH2C_ORIGIN_ROOM = SH2C_ORIGIN_NAME_LIMIT + 32
};

/* The `script: line N: ` that messages start with. It needs no memory. */
void sh2c_message_origin(const sh2c *sh, char origin[SH2C_ORIGIN_ROOM]);

/* Errors that cut a command short. */
typedef enum sh2c_fault {
    SH2C_FAULT_EXPANSION,  /* a bad substitution; failglob */
    SH2C_FAULT_ARITHMETIC, /* in an expansion, a subscript or the value of an integer variable */
    SH2C_FAULT_UNSET,      /* set -u, ${name?} and an unknown ${name@letter} */
    SH2C_FAULT_ASSIGNMENT, /* to a read-only variable, say */
    SH2C_FAULT_SYNTAX,
    SH2C_FAULT_RESOURCE, /* a limit on nesting, or no pipe or descriptor to be had */
    /* Recursion without end. Were each level to outlast that and call again, it would take
     * exponential time to fail, so only the outermost subshell holds it. */
    SH2C_FAULT_RUNAWAY,
    /* A fork has failed. It ends the process that wanted one, with its unforked subshells. */
    SH2C_FAULT_NO_PROCESS
} sh2c_fault;

/* For an error already reported: starts the unwinding that the dialect asks for, which abandons
 * the top-level command or ends the shell, with the dialect's status. Always SH2C_STOP. */
sh2c_flow sh2c_raise(sh2c *sh, sh2c_fault fault);
/* Reports, then raises. */
sh2c_flow sh2c_fail(sh2c *sh, sh2c_fault fault, const char *format, ...) SH2C_PRINTF(3, 4);

/* For an error already reported that ends the shell, unless it is interactive. */
sh2c_flow sh2c_raise_fatal(sh2c *sh, int status);

/* For a builtin that has reported an error: `return sh2c_builtin_failed(sh, status)`. Where an
 * error in a special builtin ends the shell, and this one is running as such, starts that. Any
 * builtin may call it. Returns `status`. */
int sh2c_builtin_failed(sh2c *sh, int status);

/* bash's answer when `shift`, `exit` or their kin have too many operands: it reports that, and
 * drops the top-level command, or the rest of a -c string. */
void sh2c_refuse_extra_operands(sh2c *sh);

/* The status of a command whose redirection failed. */
int sh2c_redirection_status(const sh2c *sh);

#endif
