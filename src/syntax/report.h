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
/* An error that cannot wait, and that no other dialect would be spared. `format` has one %d. */
void sh2c_limit_error(sh2c_parser *p, size_t offset, const char *format, int limit);

void sh2c_syntax_warning(sh2c_parser *p, sh2c_severity severity, size_t offset, const char *hint,
                         const char *message);
/* For a parser started with sh2c_parser_start_inner that has failed. Its error becomes this one's;
 * or, if it `can_wait` until it is reached, a warning. Returns what to report then. */
const char *sh2c_take_inner_error(sh2c_parser *p, const sh2c_parser *inner, bool can_wait);

/* The input from `start` to `end`, cut short if need be, for quoting in a message. */
const char *sh2c_excerpt(const sh2c_parser *p, size_t start, size_t end);

/* hint.c: which other dialect some syntax belongs to. Each returns null if none. */

/* For the error that `p` has met. */
const char *sh2c_hint_for_error(const sh2c_parser *p);
/* For the word from `start` to the present position. */
const char *sh2c_hint_for_word(const sh2c_parser *p, size_t start);
/* For malformed arithmetic. */
const char *sh2c_hint_for_arithmetic(const sh2c_parser *p, sh2c_span text);

/* Warns of a command's name that would be a reserved word or an assignment in another dialect. */
void sh2c_warn_of_foreign_name(sh2c_parser *p, const sh2c_token *name);

#endif
