/* POSIX regular expressions, compiled once and cached on the handle.
 *
 * The answers are always libc's. Common ASCII patterns are matched by a much faster matcher of our
 * own, which leaves to regexec every pattern and subject on which the two could differ. */
#ifndef SH2C_PATTERN_REGEX_H
#define SH2C_PATTERN_REGEX_H

#include <sh2c/abi.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct sh2c_regex sh2c_regex;

enum {
    SH2C_REGEX_BASIC = 0,
    SH2C_REGEX_EXTENDED = 1,
    SH2C_REGEX_IGNORE_CASE = 2
};

/* What a group matched, as byte offsets. Both are -1 for a group that took no part. */
typedef struct sh2c_regex_group {
    int start, end;
} sh2c_regex_group;

/* Why the pattern must not be given to regcomp, which would run out of stack or memory; or null. */
const char *sh2c_regex_excess(const char *pattern, unsigned flags);

/* Null for an invalid pattern, and with a message for an excessive one. The result belongs to the
 * cache, and is good until the next call. */
sh2c_regex *sh2c_regex_get(sh2c *sh, const char *pattern, unsigned flags);

/* How many groups a match has, counting the whole match as group 0. */
size_t sh2c_regex_group_count(const sh2c_regex *regex);

/* Whether the subject, `size` bytes and then a NUL, has a match. */
bool sh2c_regex_test(sh2c_regex *regex, const char *subject, size_t size);

/* The groups of the leftmost-longest match, good until the regex is next used; null for none. */
const sh2c_regex_group *sh2c_regex_match(sh2c_regex *regex, const char *subject, size_t size);

/* Empties the cache. sh2c_utilities_free calls this. */
void sh2c_regex_forget(sh2c *sh);

#endif
