/* Seeded choices for differential tests. SH2C_TEST_ROUNDS makes such a test run longer. */
#ifndef SH2C_TESTS_RANDOM_H
#define SH2C_TESTS_RANDOM_H

#include "runtime/support/memory.h"

#include <stdint.h>
#include <stdlib.h>

static inline unsigned below(size_t limit)
{
    static uint64_t seed = 1;
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)((seed >> 33) % limit);
}

#define PICK(array) ((array)[below(SH2C_COUNT(array))])

static inline long test_rounds(long usual)
{
    const char *wanted = getenv("SH2C_TEST_ROUNDS");
    return wanted ? strtol(wanted, NULL, 10) : usual;
}

#endif
