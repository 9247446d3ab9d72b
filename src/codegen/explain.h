/* --explain: what a script's lines cost, and why. */
#ifndef SH2C_CODEGEN_EXPLAIN_H
#define SH2C_CODEGEN_EXPLAIN_H

#include "src/codegen/codegen.h"
#include "src/codegen/generator.h"

/* The note on a command that is neither a function nor a builtin. */
const char *sh2c_cost_of_program(sh2c_generator *gen, const sh2c_request *request,
                                 const char *name);

/* Adds what forks and what is interpreted to the notes made while translating the program, then
 * appends them all in order of line, and forgets them. */
void sh2c_explain_program(sh2c_generator *gen, const sh2c_request *request,
                          const sh2c_program *program, sh2c_buffer *out);

#endif
