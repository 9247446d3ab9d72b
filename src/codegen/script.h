/* The sh2c_script that ties a translation together. */
#ifndef SH2C_CODEGEN_SCRIPT_H
#define SH2C_CODEGEN_SCRIPT_H

#include "src/codegen/record.h"

/* Lets comments quote the lines of this text. */
void sh2c_index_source_lines(sh2c_generator *gen, sh2c_span text);
/* Starts the initializer of an sh2c_script, given those of its units. */
sh2c_record sh2c_begin_script_record(sh2c_generator *gen, const sh2c_list *units);
/* Writes the program's units and functions, and starts the initializer of its sh2c_script. */
sh2c_record sh2c_translate_program(sh2c_generator *gen, const sh2c_program *program);

/* Adds what loading is to bind, for everything so far. One script must have it. */
void sh2c_add_bindings(sh2c_record *script);

/* Appends the definition, with external linkage if `exported`. */
void sh2c_define_script(sh2c_buffer *out, const char *name, bool exported,
                        const sh2c_record *script);

#endif
