/* printf's formats, parsed once and then run on words or on values.
 *
 * A format is a run of directives, each some literal text and then a conversion. It depends on the
 * dialect but not on the locale or a handle, so compiled code may keep one, and the code generator
 * may read one. Parsing cannot fail: a malformed conversion is reported when it is reached. */
#ifndef SH2C_BUILTINS_TEXT_FORMAT_H
#define SH2C_BUILTINS_TEXT_FORMAT_H

#include "runtime/shell/shell.h"
#include "runtime/support/buffer.h"

typedef enum sh2c_conversion {
    SH2C_CONVERT_NOTHING,
    SH2C_CONVERT_STRING,    /* %s */
    SH2C_CONVERT_SIGNED,    /* %d %i */
    SH2C_CONVERT_UNSIGNED,  /* %u %o %x %X */
    SH2C_CONVERT_FRACTION,  /* %f %e %g %a and their capitals */
    SH2C_CONVERT_CHARACTER, /* %c */
    SH2C_CONVERT_ESCAPED,   /* %b */
    SH2C_CONVERT_QUOTED,    /* %q %Q */
    SH2C_CONVERT_TIME,      /* %(detail)T */
    SH2C_CONVERT_COUNT,     /* %n; from here on, none makes a field */
    SH2C_CONVERT_ESCAPE, /* in `detail`: one that depends on the locale, or that lacks its digits */
    SH2C_CONVERT_BAD_TIME, /* the % of a %( that is not closed by )T; the rest is literal */
    SH2C_CONVERT_MALFORMED /* `detail` is as much as was read of it */
} sh2c_conversion;

/* In the order of SH2C_FORMAT_FLAGS. */
enum {
    SH2C_FORMAT_LEFT = 1,
    SH2C_FORMAT_PLUS = 2,
    SH2C_FORMAT_SPACE = 4,
    SH2C_FORMAT_ALTERNATE = 8,
    SH2C_FORMAT_ZEROS = 16,
    SH2C_FORMAT_GROUPED = 32
};

#define SH2C_FORMAT_FLAGS "-+ #0'"

/* For a width or a precision. */
enum {
    SH2C_FORMAT_ABSENT = -1,
    SH2C_FORMAT_STAR = -2
};

/* How one argument is laid out. */
typedef struct sh2c_field_layout {
    int width, precision;
    unsigned char flags;
    char letter;
} sh2c_field_layout;

typedef struct sh2c_directive {
    sh2c_span literal, detail;
    sh2c_field_layout layout;
    sh2c_conversion conversion;
    int position; /* the n of %n$; 0 for the next argument */
} sh2c_directive;

typedef struct sh2c_format {
    const char *text;
    sh2c_dialect dialect;
    size_t count; /* at least 1 */
    sh2c_directive directives[];
} sh2c_format;

/* The result is one block, which holds a copy of the text and goes to free(). */
sh2c_format *sh2c_format_parse(const sh2c_features *features, const char *text);

/* The same, kept by the handle, and good until it is next asked. */
const sh2c_format *sh2c_format_cached(sh2c *sh, const char *text);

/* Both append what printf would write, report what it would report, and return its status. When
 * `out` is sh2c_out(sh), a long result is written in parts, and the caller flushes the last.
 * Temporaries go on the scratch stack, under the caller's mark. Integers are never turned to text
 * and back. */
int sh2c_format_words(sh2c *sh, const sh2c_format *format, char *const *words, size_t count,
                      sh2c_buffer *out);
int sh2c_format_values(sh2c *sh, const sh2c_format *format, const sh2c_value *values, size_t count,
                       sh2c_buffer *out);

/* The escapes that the dialect's echo and %b have in common. */
unsigned sh2c_echo_escapes(const sh2c_features *features);

#endif
