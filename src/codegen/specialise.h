/* Hot commands as C behind guards, with the general call as the `else`. */
#ifndef SH2C_CODEGEN_SPECIALISE_H
#define SH2C_CODEGEN_SPECIALISE_H

#include "src/codegen/generator.h"

/* False when the command is sure to be left to the general call. */
bool sh2c_may_specialise(const sh2c_generator *gen, const sh2c_simple *command);

/* Writes a simple command, (( )) or [[ ]], specialised if it is hot and can be. */
void sh2c_write_command(sh2c_generator *gen, const sh2c_node *node);

/* Writes code that sets the variable `result` to the sh2c_clause_result of a clause. */
void sh2c_write_clause(sh2c_generator *gen, const sh2c_arith_command *clause, const char *result);

/* Writes code that sets the variable `arm` to the first arm of a `case` that matches. */
void sh2c_write_choice_of_arm(sh2c_generator *gen, const sh2c_node *node, const char *arm);

#endif
