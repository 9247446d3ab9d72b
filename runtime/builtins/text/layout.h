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

/* A field too large to make in memory is made without its width and most of its precision, and then
 * written as pieces of that text between runs of one character. */
enum {
    SH2C_LAYOUT_MOST = 20000, /* more digits than any long double has after its point */
    SH2C_LAYOUT_RUNS = 4
};

typedef struct sh2c_layout_run {
    char filler;
    size_t count;
    sh2c_span then;
} sh2c_layout_run;

/* The layout for making such a field of this conversion. */
sh2c_field_layout sh2c_layout_narrow(const sh2c_field_layout *layout, sh2c_conversion conversion);

/* The runs that make the full field out of what the narrow layout gave, which ends in a NUL. */
void sh2c_layout_widen(const sh2c_field_layout *layout, sh2c_conversion conversion, sh2c_span text,
                       sh2c_layout_run runs[SH2C_LAYOUT_RUNS]);

#endif
