/* The command line of sh2c-sh.
 *
 * It is read twice. The dialect may depend on the script's #! line, so a first look finds the
 * script knowing no dialect; the options are applied once there is a handle. */
#ifndef SH2C_CLI_SHELL_LINE_H
#define SH2C_CLI_SHELL_LINE_H

#include "runtime/shell/shell.h"

typedef struct sh2c_shell_line {
    char *const *options;  /* the words before `operands` */
    char *const *operands; /* ended by a null */
    bool has_script;       /* the first operand is a file: there is neither -c nor -s */
    bool help, version;
    bool login, no_rcfile, no_profile, no_editing;
    const char *rcfile, *profile, *dialect, *engine; /* null when not given */
} sh2c_shell_line;

/* `words` follow the program's name. False after reporting an error. */
bool sh2c_shell_line_scan(sh2c_shell_line *line, const char *program, char *const *words);
/* Sets the options of `set`. False after reporting an error. */
bool sh2c_shell_line_apply(sh2c *sh, const sh2c_shell_line *line);

#endif
