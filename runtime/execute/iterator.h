/* The words of a `for` or `select` in progress. An iterator lives on the scratch stack. */
#ifndef SH2C_EXECUTE_ITERATOR_H
#define SH2C_EXECUTE_ITERATOR_H

#include "runtime/support/list.h"
#include "runtime/variables/variables.h"

/* Integers that stand for words which were never built. */
typedef struct sh2c_range {
    sh2c_int next, step;
    size_t count;
} sh2c_range;

struct sh2c_iterator {
    const sh2c_for *head;
    sh2c_variable *var; /* null when the name is not valid */
    sh2c_list words;
    sh2c_range range; /* takes the place of `words` when its count is not 0 */
    size_t taken;
    sh2c_mark mark;
    size_t descriptors;
};

/* Whether the head's words are sure to expand to a run of integers: {1..N} or $(seq …). */
bool sh2c_range_of_words(sh2c *sh, const sh2c_for *head, sh2c_range *range);

/* What the step comes to, once the loop's variable has been assigned with this result. */
sh2c_step sh2c_iterator_assigned(sh2c *sh, const sh2c_iterator *iterator, sh2c_result result);

#endif
