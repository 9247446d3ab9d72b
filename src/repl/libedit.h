/* libedit, loaded on demand: a shell that runs scripts neither needs it nor pays for it. */
#ifndef SH2C_REPL_LIBEDIT_H
#define SH2C_REPL_LIBEDIT_H

#include <histedit.h>
#include <stdbool.h>

#define SH2C_LIBEDIT_FUNCTIONS(X) \
    X(el_cursor)                  \
    X(el_deletestr)               \
    X(el_end)                     \
    X(el_init)                    \
    X(el_resize)                  \
    X(el_source)                  \
    X(el_wgets)                   \
    X(el_winsertstr)              \
    X(el_wline)                   \
    X(el_wset)

typedef struct sh2c_libedit {
#define MEMBER(name) __typeof__(name) *(name);
    SH2C_LIBEDIT_FUNCTIONS(MEMBER)
#undef MEMBER
} sh2c_libedit;

/* False if the library is not installed. Once loaded, it stays. */
bool sh2c_libedit_load(sh2c_libedit *library);

#endif
