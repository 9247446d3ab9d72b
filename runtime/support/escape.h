/* Backslash escapes, as $'…', echo and printf decode them. All know \a \b \f \n \r \t \v and \\;
 * the flags say what else. An escape that is not known stays as it is written. */
#ifndef SH2C_SUPPORT_ESCAPE_H
#define SH2C_SUPPORT_ESCAPE_H

#include "runtime/support/buffer.h"

#include <stdbool.h>

enum {
    SH2C_ESCAPE_OCTAL = 1,         /* \1, \12, \123 */
    SH2C_ESCAPE_ZERO_OCTAL = 2,    /* \0 and up to three more digits */
    SH2C_ESCAPE_HEX = 4,           /* \x4, \x41 */
    SH2C_ESCAPE_UNICODE = 8,       /* \u and up to four digits, \U and up to eight */
    SH2C_ESCAPE_E = 16,            /* \e */
    SH2C_ESCAPE_CAPITAL_E = 32,    /* \E */
    SH2C_ESCAPE_QUOTES = 64,       /* \' \" \? */
    SH2C_ESCAPE_CONTROL = 128,     /* \cX is a control character */
    SH2C_ESCAPE_CUT = 256,         /* \c ends the text */
    SH2C_ESCAPE_NUL_ENDS = 512,    /* so does an escape that gives NUL */
    SH2C_ESCAPE_BRACED_HEX = 1024, /* \x{41} */

    SH2C_ESCAPES_OF_BASH =
        SH2C_ESCAPE_HEX | SH2C_ESCAPE_UNICODE | SH2C_ESCAPE_E | SH2C_ESCAPE_CAPITAL_E,
    /* $'…' and ${name@E} */
    SH2C_ESCAPES_DOLLAR_QUOTE = SH2C_ESCAPES_OF_BASH | SH2C_ESCAPE_OCTAL | SH2C_ESCAPE_QUOTES |
                                SH2C_ESCAPE_CONTROL | SH2C_ESCAPE_NUL_ENDS | SH2C_ESCAPE_BRACED_HEX
};

/* Appends the decoded text. False when an escape ended it early. */
bool sh2c_unescape(sh2c_buffer *out, const char *bytes, size_t size, unsigned escapes);

/* Decodes the one escape whose backslash is at `*at`, and moves `*at` past it. Returns as above. */
bool sh2c_unescape_one(sh2c_buffer *out, const char **at, const char *end, unsigned escapes);

#endif
