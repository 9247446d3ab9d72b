/* Variables as text that can be read back, in the pieces that the builtins put together. */
#ifndef SH2C_VARIABLES_DESCRIBE_H
#define SH2C_VARIABLES_DESCRIBE_H

#include "runtime/expand/quote.h"
#include "runtime/variables/variables.h"

/* The attribute that a letter of `declare` stands for, or 0. */
unsigned sh2c_attribute_of_letter(char letter);

/* Appends `declare`, its options for this variable and a space. */
void sh2c_describe_command(const sh2c_variable *var, sh2c_buffer *out);

/* Appends `name=value` with a scalar in the given style, `name=(…)` in the dialect's form, or just
 * the name if the variable has no value. Does not follow a reference. */
void sh2c_describe_assignment(sh2c *sh, sh2c_variable *var, sh2c_quote_style style,
                              sh2c_buffer *out);

#endif
