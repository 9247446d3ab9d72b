/* One value laid out as a printf conversion asks. Widths and precisions are already numbers. */
#ifndef SH2C_BUILTINS_TEXT_LAYOUT_H
#define SH2C_BUILTINS_TEXT_LAYOUT_H

#include "runtime/builtins/text/format.h"

/* The width and the precision count bytes. */
void sh2c_layout_text(sh2c_buffer *out, const sh2c_field_layout *layout, sh2c_span text);

/* Signed or not, and in the base, that the layout's letter says. */
void sh2c_layout_integer(sh2c_buffer *out, const sh2c_field_layout *layout, sh2c_int number);

/* Rounds the number to a double first unless `extended`. */
void sh2c_layout_fraction(sh2c_buffer *out, const sh2c_field_layout *layout, long double number,
                          bool extended);

#endif
