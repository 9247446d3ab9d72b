/* The interpreter: walks trees, and gives the runtime its way to the parser. */
#ifndef SH2C_INTERP_INTERP_H
#define SH2C_INTERP_INTERP_H

#include "runtime/builtins/console/console.h"
#include "runtime/execute/eval.h"
#include "src/syntax/tree.h"

struct sh2c_statement;

/* A compiler that the interpreter can hand work to. Any member may be null. */
typedef struct sh2c_accelerator {
    /* Runs a whole main script, as far as sh2c_finish. False, with nothing run, to decline. */
    bool (*run_script)(sh2c *sh, sh2c_span text);
    /* Code that does what the node does, or null to decline. It is called with the node as its
     * argument, and must last as long as the handle. The tree lives in `arena`, which the
     * interpreter then keeps. A while, until or for (( )) loop is entered at the top of a round,
     * with $? as the last round left it; the copy of a for (( )) has no start clause. */
    sh2c_code *(*compile)(sh2c *sh, const sh2c_node *node, sh2c_arena *arena);
    /* The same for the body of a loop or a function in the Serenity dialect. */
    sh2c_code *(*compile_serenity)(sh2c *sh, const struct sh2c_statement *body);
} sh2c_accelerator;

/* The hook for `sh->execute.parser`. */
extern const sh2c_parser_hook sh2c_interpreter;

void sh2c_interp_accelerate(sh2c *sh, const sh2c_accelerator *accelerator);

/* The sh2c_code of interpreted bodies: `node` is an sh2c_node. */
sh2c_flow sh2c_interpret(sh2c *sh, const void *node);

/* Run a main script to its end or until the shell is to exit; sh2c_finish comes next. */
void sh2c_interp_script(sh2c *sh, sh2c_span text);
/* Reads no further than the command it is about to run: through the console, if there is one. */
void sh2c_interp_stdin(sh2c *sh);

/* Appends a line of standard input, less any NULs, and acts on signals while it waits. */
sh2c_typed sh2c_read_input_line(sh2c *sh, sh2c_buffer *line);

#endif
