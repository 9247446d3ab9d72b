/* What the files of this folder share. Within a loop or a function, `gen->routine.heat` is 1. */
#ifndef SH2C_CODEGEN_SERENITY_WRITER_H
#define SH2C_CODEGEN_SERENITY_WRITER_H

#include "src/codegen/attempt.h"
#include "src/codegen/literal.h"
#include "src/codegen/record.h"
#include "src/codegen/routine.h"
#include "src/syntax/serenity/tree.h"

/* flow.c */

/* Writes an sh2c_code that does what the statement does, and gives its name. */
const char *sh2c_serenity_code(sh2c_generator *gen, const char *prefix, const char *stem,
                               const sh2c_statement *statement, unsigned heat);
/* The name of the general call for a statement that is only one; otherwise null. */
const char *sh2c_serenity_general_call(const sh2c_statement *statement);

/* data.c */

/* A pointer to the struct that the statement holds. */
const char *sh2c_statement_data(sh2c_generator *gen, const sh2c_statement *statement);
/* The fields `run` and `arg` of a body or a unit. */
const char *sh2c_serenity_run_fields(sh2c_generator *gen, const sh2c_statement *statement);

/* specialise.c */

/* Writes a command or an assignment behind guards, and then its general call as the `else`. False,
 * with nothing written, if it cannot be specialised. */
bool sh2c_serenity_specialise(sh2c_generator *gen, const sh2c_statement *statement);
/* Writes a function for the `compiled` of a `math` term, and gives its name; or null. */
const char *sh2c_serenity_compile_math(sh2c_generator *gen, const sh2c_term *math);

#endif
