/* Writing C functions: the queue of them, their lines, and the jumps within them. */
#ifndef SH2C_CODEGEN_ROUTINE_H
#define SH2C_CODEGEN_ROUTINE_H

#include "src/codegen/generator.h"

/* Past either of these, the rest goes in functions of its own. Compilers limit nesting, and take
 * more than linear time over a long function. */
enum {
    SH2C_ROUTINE_NESTING = 40,
    SH2C_ROUTINE_STATEMENTS = 150
};

/* A loop whose guards may be hoisted is small, and must be kept whole. */
static inline bool sh2c_routine_is_full(const sh2c_generator *gen)
{
    return !gen->routine.hoisting &&
           (gen->routine.depth > SH2C_ROUTINE_NESTING ||
            (gen->routine.statements > SH2C_ROUTINE_STATEMENTS && !gen->line_directives));
}

/* Declares an sh2c_code that does what the node does, to be written later. Gives back `name`. */
const char *sh2c_queue_function(sh2c_generator *gen, const char *name, const sh2c_node *node,
                                unsigned heat);
/* The same for a piece of the current function, named after its line. */
const char *sh2c_outline(sh2c_generator *gen, const sh2c_node *node);

void sh2c_routine_begin(sh2c_generator *gen, unsigned line, unsigned heat);
/* Adds the function to the file. `signature` names the handle `sh`. */
void sh2c_routine_end(sh2c_generator *gen, const char *signature, unsigned line);

/* Ends it as the sh2c_code of this name. */
void sh2c_routine_end_as_code(sh2c_generator *gen, const char *name, unsigned line);

/* Writes one line. One that ends with a brace indents those after it, until one begins with a
 * brace; a label stands out to the left. */
void sh2c_line(sh2c_generator *gen, const char *format, ...) SH2C_PRINTF(2, 3);
/* Says that the lines to come are for this line of the script. */
void sh2c_at_line(sh2c_generator *gen, unsigned line);
void sh2c_local(sh2c_generator *gen, const char *declaration);

void sh2c_enclose(sh2c_generator *gen, sh2c_enclosure *enclosure, bool is_loop);
/* Writes what leaving the enclosure takes. */
void sh2c_tidy(sh2c_generator *gen, const sh2c_enclosure *enclosure);

/* The statement that passes SH2C_STOP on, to the innermost enclosure or the caller. */
const char *sh2c_stop_statement(sh2c_generator *gen);
/* Writes a call that may stop. */
void sh2c_try(sh2c_generator *gen, const char *call);

#endif
