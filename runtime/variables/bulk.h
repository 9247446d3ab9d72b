/* Memory for scripts that hold very many values.
 *
 * What makes an element dearer in a large array than in a small one is fresh memory: a page fault
 * for each few dozen elements, and a call to malloc for each string. So large blocks ask for huge
 * pages, and short strings are cut from slabs. */
#ifndef SH2C_VARIABLES_BULK_H
#define SH2C_VARIABLES_BULK_H

#include <stddef.h>

/* Returns `block`, fresh from the heap, having asked for huge pages if it is large. */
void *sh2c_bulk_advise(void *block, size_t size);

/* A few hundred bytes at most, in a multiple of 8. They last until all the slabs are freed. */
void *sh2c_slab_alloc(size_t size);
void sh2c_slabs_free(void);

#endif
