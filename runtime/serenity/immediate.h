/* Immediate functions: ${name argument…}. Results and failures are as in evaluate.h, except that
 * the caller releases the scratch stack. */
#ifndef SH2C_SERENITY_IMMEDIATE_H
#define SH2C_SERENITY_IMMEDIATE_H

#include "runtime/serenity/evaluate.h"

sh2c_datum sh2c_immediate_apply(sh2c *sh, const sh2c_term *call);

/* The function of each row, which is given the right number of arguments. */
#define SH2C_IMMEDIATE_FUNCTION(id, name, least, most) \
    sh2c_datum sh2c_immediate_##name(sh2c *sh, const sh2c_term *call);
SH2C_IMMEDIATES(SH2C_IMMEDIATE_FUNCTION)
#undef SH2C_IMMEDIATE_FUNCTION

/* A delimiter, an affix or a pattern, which must be literal or quoted. It is on the scratch stack,
 * and followed by a NUL. `role` names it in an error. */
bool sh2c_immediate_text(sh2c *sh, const sh2c_term *call, unsigned index, const char *role,
                         sh2c_span *text);

/* The last argument, which must be a list. */
sh2c_items *sh2c_immediate_list(sh2c *sh, const sh2c_term *call);

/* Appends what concat_lists makes of the terms. */
bool sh2c_concatenate_terms(sh2c *sh, sh2c_items **list, const sh2c_term *terms, size_t count);

void sh2c_posix_regex_free(void *regex);

#endif
