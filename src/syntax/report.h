/* Errors and warnings, as the rules of the parser raise them. */
#ifndef SH2C_SYNTAX_REPORT_H
#define SH2C_SYNTAX_REPORT_H

#include "src/syntax/state.h"

/* Each of these does nothing after the first error. */
void sh2c_syntax_error(sh2c_parser *p, size_t offset, const char *format, ...) SH2C_PRINTF(3, 4);
/* The token in hand is not `expected`, which may be null. So may `inside`. */
void sh2c_unexpected_token(sh2c_parser *p, const char *expected, const sh2c_opening *inside);
/* The input ended before `closer`. */
void sh2c_unclosed(sh2c_parser *p, const char *closer, sh2c_opening opening);
/* The error of a parser started with sh2c_parser_start_inner becomes this one's. */
void sh2c_adopt_error(sh2c_parser *p, const sh2c_parser *inner);

void sh2c_syntax_warning(sh2c_parser *p, sh2c_severity severity, size_t offset, const char *hint,
                         const char *message);
/* Makes the inner parser's error one that waits until it is reached, and returns its text. */
const char *sh2c_defer_error(sh2c_parser *p, const sh2c_parser *inner);

/* The input from `start` to `end`, cut short if need be, for quoting in a message. */
const char *sh2c_excerpt(const sh2c_parser *p, size_t start, size_t end);

/* hint.c: which other dialect some syntax belongs to. Each returns null if none. */

/* For the error that `p` has met. */
const char *sh2c_hint_for_error(const sh2c_parser *p);
/* For the word from `start` to the present position. */
const char *sh2c_hint_for_word(const sh2c_parser *p, size_t start);
/* For a command name that is reserved elsewhere. */
const char *sh2c_hint_for_name(const sh2c_parser *p, const char *name);

#endif
