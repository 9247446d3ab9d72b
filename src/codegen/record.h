/* Static data: initializers built field by field, and the definitions that hold them. */
#ifndef SH2C_CODEGEN_RECORD_H
#define SH2C_CODEGEN_RECORD_H

#include "src/codegen/generator.h"

/* An initializer. Fields that are zero or null are left out. */
typedef struct sh2c_record {
    sh2c_generator *gen;
    sh2c_list fields;
} sh2c_record;

sh2c_record sh2c_record_begin(sh2c_generator *gen);
void sh2c_field(sh2c_record *record, const char *field, const char *code);
void sh2c_field_number(sh2c_record *record, const char *field, sh2c_int number);
void sh2c_field_string(sh2c_record *record, const char *field, const char *text);
void sh2c_field_address(sh2c_record *record, const char *field, const char *object);

/* `names` are those of the values from 0, or of the bits from the lowest and then a null, less
 * `prefix`. */
void sh2c_field_enum(sh2c_record *record, const char *field, const char *prefix,
                     const char *const *names, unsigned value);
void sh2c_field_flags(sh2c_record *record, const char *field, const char *prefix,
                      const char *const *names, unsigned flags);

/* The initializer; null if every field is zero. */
const char *sh2c_record_end(sh2c_record *record);

/* Each defines a constant of `type`, and gives its name; equal ones share a definition. A null
 * initializer or item is all zeros, and an array with no items has a null name. */
const char *sh2c_define_object(sh2c_generator *gen, const char *type, const char *initializer);
const char *sh2c_define_array(sh2c_generator *gen, const char *type, const sh2c_list *items);
/* Defines a command, named after its line. */
const char *sh2c_define_command(sh2c_generator *gen, const char *type, unsigned line,
                                sh2c_record *record);

/* The sh2c_name of a variable, and the sh2c_command_name of a command. */
const char *sh2c_variable_symbol(sh2c_generator *gen, const sh2c_name *name);
const char *sh2c_command_symbol(sh2c_generator *gen, const sh2c_command_name *name);
/* Defines `name` as a list of pointers to such symbols, ended by a null. */
const char *sh2c_define_names(sh2c_generator *gen, const char *type, const char *name,
                              const sh2c_list *symbols);
/* An sh2c_constant: text that the runtime prepares on first use. */
const char *sh2c_constant_symbol(sh2c_generator *gen, const char *stem, const char *text);

#endif
