/* The patterns of `match` and filter_glob: * and ?, with a backslash to quote them. Unlike the
 * patterns of the other dialects, these say what each wildcard took. */
#ifndef SH2C_SERENITY_WILDCARD_H
#define SH2C_SERENITY_WILDCARD_H

#include <sh2c/abi.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct sh2c_wildcards {
    bool ignore_case;
    /* By each wildcard in turn, as far as there is room. Each * takes the least. */
    sh2c_span *taken;
    size_t room;
    size_t count; /* so far: a match adds its own */
} sh2c_wildcards;

/* Whether all of the text matches. */
bool sh2c_wildcards_match(sh2c_wildcards *wildcards, sh2c_span pattern, sh2c_span text);

#endif
