/* The way from the runtime and the interpreter to the interactive shell. Nothing else leads there,
 * so a compiled program links none of it. */
#ifndef SH2C_BUILTINS_CONSOLE_CONSOLE_H
#define SH2C_BUILTINS_CONSOLE_CONSOLE_H

#include "runtime/builtins/builtin.h"

typedef enum sh2c_typed {
    SH2C_TYPED_LINE,
    SH2C_TYPED_END,
    SH2C_TYPED_CANCEL /* the command is given up; the shell may also have started unwinding */
} sh2c_typed;

typedef struct sh2c_console {
    /* Prompts for a line, which has its newline and is good until the next call. */
    sh2c_typed (*read_line)(sh2c *sh, bool continuing, sh2c_span *line);
    /* The lines read so far make a whole command, or an error, and it is about to be acted on. */
    sh2c_flow (*accept)(sh2c *sh);
    /* At the end of the input: true if the shell is to read on. */
    bool (*refuses_end)(sh2c *sh);
    sh2c_builtin_code *emit;
} sh2c_console;

#endif
