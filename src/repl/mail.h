/* Telling the user of new mail, as MAIL, MAILPATH and MAILCHECK ask. */
#ifndef SH2C_REPL_MAIL_H
#define SH2C_REPL_MAIL_H

#include "runtime/shell/shell.h"

/* It starts zeroed. */
typedef struct sh2c_mail {
    sh2c_table boxes; /* what each file was like at the last look, by path */
    sh2c_int checked; /* when that was, by sh2c_input_clock */
} sh2c_mail;

/* Before a prompt. Stops if the expansion of a message does. */
sh2c_flow sh2c_mail_check(sh2c *sh, sh2c_mail *mail);
void sh2c_mail_free(sh2c_mail *mail);

#endif
