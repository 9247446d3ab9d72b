/* Shell patterns: compiled once, then matched against whole texts, their ends or their middles.
 *
 * In a pattern's text a backslash makes the next character literal; anything malformed, such as
 * an unclosed bracket, is literal too, so compiling cannot fail. Characters follow the locale, and
 * a compiled pattern notices by itself when that has changed. One that is not valid text there
 * matches by bytes. Matching never backtracks: it takes time in proportion to the text times the
 * pattern, and stays polynomial with !(…). Groups nest to any depth. */
#ifndef SH2C_PATTERN_PATTERN_H
#define SH2C_PATTERN_PATTERN_H

#include "runtime/support/buffer.h"

#include <sh2c/abi/value.h>
#include <stdbool.h>

typedef struct sh2c_pattern sh2c_pattern;

enum {
    SH2C_PATTERN_EXTENDED = 1, /* ?(…) *(…) +(…) @(…) !(…) */
    SH2C_PATTERN_NOCASE = 2,
    SH2C_PATTERN_PERIOD = 4,   /* a leading period is matched only by a literal one */
    SH2C_PATTERN_PATHNAME = 8, /* a slash is matched only by a literal one */
    SH2C_PATTERN_COLLATED = 16 /* ranges go by the locale's order, not by code point */
};

#define SH2C_NO_MATCH ((size_t)-1)

sh2c_pattern *sh2c_pattern_new(const char *text, size_t size, unsigned flags);
void sh2c_pattern_free(sh2c_pattern *pattern); /* accepts null */

bool sh2c_pattern_is_empty(const sh2c_pattern *pattern);
/* The bracket expression when that is the whole pattern, for loops over characters; else null. */
struct sh2c_bracket *sh2c_pattern_lone_bracket(sh2c_pattern *pattern);

/* Whether all of the text matches. */
bool sh2c_pattern_match(sh2c_pattern *pattern, const char *text, size_t size);

/* The size of the shortest or longest matching prefix or suffix, or SH2C_NO_MATCH. */
size_t sh2c_pattern_prefix(sh2c_pattern *pattern, const char *text, size_t size, bool longest);
size_t sh2c_pattern_suffix(sh2c_pattern *pattern, const char *text, size_t size, bool longest);

/* Finds the leftmost match, at its longest. It may be empty. */
bool sh2c_pattern_search(sh2c_pattern *pattern, const char *text, size_t size, sh2c_span *found);

/* Recently used patterns, by their text. A zeroed cache is empty. */
typedef struct sh2c_pattern_cache {
    sh2c_pattern **slots;
} sh2c_pattern_cache;

/* The result belongs to the cache, and is good until the cache is next asked. */
sh2c_pattern *sh2c_pattern_cached(sh2c_pattern_cache *cache, const char *text, size_t size,
                                  unsigned flags);
void sh2c_pattern_cache_free(sh2c_pattern_cache *cache);

/* Whether a pattern's text can match anything but itself with its backslashes removed. */
bool sh2c_pattern_has_magic(const char *text, size_t size, unsigned flags);
/* How deeply its parentheses are nested. */
size_t sh2c_pattern_depth(const char *text, size_t size);
/* Whether the text ends in a backslash that has nothing to escape. */
bool sh2c_pattern_has_lone_backslash(const char *text, size_t size);
/* Appends a pattern that matches just this text, and the reverse. */
void sh2c_pattern_escape(sh2c_buffer *out, const char *text, size_t size);
void sh2c_pattern_unescape(sh2c_buffer *out, const char *text, size_t size);

#endif
