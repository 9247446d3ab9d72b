/* From the tree of a Serenity script to an ordinary sh2c_script. */
#ifndef SH2C_CODEGEN_SERENITY_SCRIPT_H
#define SH2C_CODEGEN_SERENITY_SCRIPT_H

#include "src/codegen/codegen.h"
#include "src/codegen/record.h"
#include "src/syntax/serenity/parser.h"

/* A file, parsed. Without a tree, `parse.error` says why. */
typedef struct sh2c_serenity_program {
    sh2c_serenity_parse parse;
    const sh2c_statement *tree;
} sh2c_serenity_program;

/* `parse.arena` is the caller's to drop. */
sh2c_serenity_program sh2c_serenity_program_of(const sh2c_input *input);

/* Writes the program's units and functions, and starts the initializer of its sh2c_script. */
sh2c_record sh2c_translate_serenity(sh2c_generator *gen, const sh2c_serenity_program *program,
                                    bool is_main);

/* Appends C for libtcc that defines the script `name`, whose one unit does what the body does. */
void sh2c_generate_serenity_body(const sh2c_statement *body, const char *name, sh2c_buffer *out);

/* Adds what forks and what is interpreted to the generator's notes. */
void sh2c_explain_serenity(sh2c_generator *gen, const sh2c_request *request,
                           const sh2c_serenity_program *program);

#endif
