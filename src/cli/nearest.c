#include "src/cli/nearest.h"

#include <string.h>

enum {
    LONGEST_OPTION = 32
};

static size_t lesser(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Adding, dropping or changing a letter is one edit, and so is swapping two neighbours. */
static size_t edit_distance(const char *a, size_t a_size, const char *b, size_t b_size)
{
    size_t edits[LONGEST_OPTION + 1][LONGEST_OPTION + 1];
    for (size_t i = 0; i <= a_size; i++) {
        for (size_t j = 0; j <= b_size; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0)
                best = lesser(lesser(edits[i - 1][j], edits[i][j - 1]) + 1,
                              edits[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = lesser(best, edits[i - 2][j - 2] + 1);
            edits[i][j] = best;
        }
    }
    return edits[a_size][b_size];
}

const char *sh2c_nearest_option(const char *typed, size_t size, const char *const spellings[],
                                size_t count)
{
    size_t dashes = lesser(strspn(typed, "-"), size);
    typed += dashes;
    size -= dashes;
    if (size == 0 || size > LONGEST_OPTION)
        return NULL;

    const char *nearest = NULL;
    size_t fewest = (size + 1) / 3 + 1;
    for (size_t i = 0; i < count; i++) {
        const char *name = spellings[i] + strspn(spellings[i], "-");
        size_t edits = size > 2 && strncmp(name, typed, size) == 0
                           ? 0
                           : edit_distance(typed, size, name, lesser(strlen(name), LONGEST_OPTION));
        if (edits < fewest) {
            fewest = edits;
            nearest = spellings[i];
        }
    }
    return nearest;
}
