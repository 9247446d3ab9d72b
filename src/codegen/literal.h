/* Any bytes at all, as C that means just those bytes. */
#ifndef SH2C_CODEGEN_LITERAL_H
#define SH2C_CODEGEN_LITERAL_H

#include "src/codegen/generator.h"

/* A string literal on one line. */
const char *sh2c_c_string(sh2c_generator *gen, const char *text);
/* The same for static data, where long text is broken into lines. */
const char *sh2c_c_text(sh2c_generator *gen, const char *bytes, size_t size);

/* A constant that compares equal to the byte as an unsigned char. */
const char *sh2c_c_byte(sh2c_generator *gen, char byte);
const char *sh2c_c_int(sh2c_generator *gen, sh2c_int number);
/* For live code: a pointer to something in this process. */
const char *sh2c_c_address(sh2c_generator *gen, const void *object);

/* A comment that shows the start of the text, up to its first newline. */
const char *sh2c_c_comment(sh2c_generator *gen, const char *text);
/* A comment that quotes a line of the script. */
const char *sh2c_c_quotation(sh2c_generator *gen, unsigned line);

#endif
