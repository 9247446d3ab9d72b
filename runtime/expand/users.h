/* The user database. A static program cannot load libc's name services, so when SH2C_STATIC is
 * defined this reads /etc/passwd itself. */
#ifndef SH2C_EXPAND_USERS_H
#define SH2C_EXPAND_USERS_H

#include "runtime/support/arena.h"

#include <stdbool.h>

typedef struct sh2c_user {
    const char *name, *home, *shell;
} sh2c_user;

/* Looks up a user by name, or the real user when that is null. The strings go in `arena`. */
bool sh2c_find_user(sh2c_arena *arena, const char *name, sh2c_user *user);

#endif
