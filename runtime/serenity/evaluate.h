/* From terms to values, and from values to the strings that they stand for.
 *
 * A result of 0 or null means that an error has been reported, or that the shell has started
 * unwinding. A function that takes over a value passes such a failure on, so calls can be chained.
 * All leave the scratch stack as they found it. */
#ifndef SH2C_SERENITY_EVALUATE_H
#define SH2C_SERENITY_EVALUATE_H

#include "runtime/serenity/symbol.h"

enum {
    SH2C_TERM_STRING_LIMIT = 1 << 24 /* from one range, pair of braces or product */
};

sh2c_datum sh2c_term_evaluate_slow(sh2c *sh, const sh2c_term *term);

static inline sh2c_datum sh2c_term_evaluate(sh2c *sh, const sh2c_term *term)
{
    if (term->packed)
        return term->packed;
    if (term->name && term->name->var && SH2C_SYMBOL(*term->name)->value)
        return sh2c_datum_keep(SH2C_SYMBOL(*term->name)->value);
    return sh2c_term_evaluate_slow(sh, term);
}

/* The value as one string, with spaces between the strings of a list. */
sh2c_datum sh2c_term_string(sh2c *sh, const sh2c_term *term);
/* Appends the strings of the terms, with nothing between them, as double quotes do. */
bool sh2c_terms_spell(sh2c *sh, const sh2c_term *terms, size_t count, sh2c_buffer *out);

/* Reports an error, and gives 0. */
sh2c_datum sh2c_term_fail(sh2c *sh, const char *format, ...) SH2C_PRINTF(2, 3);
/* The same, for a problem with an expression that may be too long to show whole. */
sh2c_datum sh2c_term_refuse(sh2c *sh, const char *label, const char *text, const char *problem);
/* The same, for a word that would pass SH2C_TERM_STRING_LIMIT. */
sh2c_datum sh2c_term_too_many(sh2c *sh);
/* For a command whose words could not be evaluated: sets $?, and gives the flow. */
sh2c_flow sh2c_serenity_cancel(sh2c *sh);

/* flatten.c: each takes over the value. */

typedef enum sh2c_flattening {
    SH2C_TO_STRINGS, /* globs are expanded, and redirections and pipes are left out */
    SH2C_TO_COMMAND, /* globs are expanded, and redirections and pipes are kept */
    SH2C_TO_PATTERNS /* globs are their own text */
} sh2c_flattening;

sh2c_items *sh2c_datum_flatten(sh2c *sh, sh2c_datum value, sh2c_flattening how);
/* Appends the same to a list. */
bool sh2c_datum_flatten_into(sh2c *sh, sh2c_items **list, sh2c_datum value, sh2c_flattening how);
sh2c_datum sh2c_datum_join(sh2c *sh, sh2c_datum value, sh2c_span separator);
/* Expands a glob, and leaves any other value as it is. */
sh2c_datum sh2c_datum_resolve(sh2c *sh, sh2c_datum value);
/* Appends the paths that match, in the order of their bytes. */
void sh2c_items_add_matches(sh2c *sh, sh2c_items **list, const char *pattern);

/* range.c */

/* The elements of {first..last}, without the list. */
typedef struct sh2c_series {
    sh2c_int next, last;
    bool of_characters, over;
} sh2c_series;

bool sh2c_series_begin(sh2c *sh, const sh2c_term *range, sh2c_series *series);
/* 0 after the last. */
sh2c_datum sh2c_series_next(sh2c_series *series);
sh2c_datum sh2c_term_range(sh2c *sh, const sh2c_term *range);

/* product.c and slice.c */

sh2c_datum sh2c_term_product(sh2c *sh, const sh2c_term *product);
sh2c_datum sh2c_term_slice(sh2c *sh, const sh2c_term *slice);

#endif
