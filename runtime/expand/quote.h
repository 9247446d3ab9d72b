/* Text to shell syntax that reads back as that text, in each of the styles that shells print. */
#ifndef SH2C_EXPAND_QUOTE_H
#define SH2C_EXPAND_QUOTE_H

#include "runtime/support/buffer.h"

#include <stdbool.h>

typedef enum sh2c_quote_style {
    SH2C_QUOTE_SINGLE,   /* 'it'\''s', always: bash's alias and trap */
    SH2C_QUOTE_DASH,     /* 'it'"'"'s', always: dash's set, export, alias and trap */
    SH2C_QUOTE_YASH,     /* it\''s so', with no needless quotes: all that yash prints */
    SH2C_QUOTE_TRACE,    /* bare, '…', or $'…' if only unprintables need it: bash's set -x */
    SH2C_QUOTE_SET,      /* bare, $'…' for unprintables, or '…': bash's set */
    SH2C_QUOTE_REUSABLE, /* $'…' for unprintables, or '…': ${x@Q} */
    SH2C_QUOTE_DOUBLE,   /* $'…' for unprintables, or "…": a value in declare -p */
    SH2C_QUOTE_KEY,      /* bare, or as SH2C_QUOTE_DOUBLE: a key in declare -p */
    SH2C_QUOTE_BACKSLASH /* $'…' for unprintables, or a\ b: printf %q */
} sh2c_quote_style;

void sh2c_quote(sh2c_buffer *out, const char *bytes, size_t size, sh2c_quote_style style);

static inline void sh2c_quote_text(sh2c_buffer *out, const char *text, sh2c_quote_style style)
{
    sh2c_quote(out, text, strlen(text), style);
}

#endif
