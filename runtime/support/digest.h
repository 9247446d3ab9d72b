/* The digest of a table of aliases is the sum of its entries' digests, so order does not count.
 * The compiler records it, and a compiled script compares it with the shell's. */
#ifndef SH2C_SUPPORT_DIGEST_H
#define SH2C_SUPPORT_DIGEST_H

#include <stdbool.h>
#include <stdint.h>

static inline uint64_t sh2c_digest_text(uint64_t digest, const char *text)
{
    do {
        digest = (digest ^ (unsigned char)*text) * 0x9e3779b97f4a7c15U;
        digest ^= digest >> 29;
    } while (*text++);
    return digest;
}

static inline uint64_t sh2c_alias_digest(const char *name, const char *value, bool global)
{
    return sh2c_digest_text(sh2c_digest_text(global ? 2 : 1, name), value);
}

#endif
