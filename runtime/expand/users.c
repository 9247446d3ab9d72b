#include "runtime/expand/users.h"

#include <errno.h>
#include <pwd.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum {
    SMALLEST_USER_ENTRY = 1024,
    LARGEST_USER_ENTRY = 1024 * 1024
};

/* As getpwnam_r, or getpwuid_r for the real user when `name` is null. */
#if defined SH2C_STATIC && defined __GLIBC__
static int read_user_entry(const char *name, struct passwd *entry, char *room, size_t size,
                           struct passwd **found)
{
    FILE *file = fopen("/etc/passwd", "re");
    if (!file)
        return errno;
    int error = 0;
    do
        error = fgetpwent_r(file, entry, room, size, found);
    while (!error && (name ? strcmp(entry->pw_name, name) != 0 : entry->pw_uid != getuid()));
    return fclose(file) == 0 ? error : errno;
}
#else
static int read_user_entry(const char *name, struct passwd *entry, char *room, size_t size,
                           struct passwd **found)
{
    return name ? getpwnam_r(name, entry, room, size, found)
                : getpwuid_r(getuid(), entry, room, size, found);
}
#endif

bool sh2c_find_user(sh2c_arena *arena, const char *name, sh2c_user *user)
{
    struct passwd entry;
    struct passwd *found = NULL;
    int error = ERANGE;
    for (size_t size = SMALLEST_USER_ENTRY; error == ERANGE && size <= LARGEST_USER_ENTRY;
         size *= 2)
        error = read_user_entry(name, &entry, sh2c_arena_alloc(arena, size), size, &found);
    if (error || !found)
        return false;
    *user = (sh2c_user){found->pw_name, found->pw_dir, found->pw_shell};
    return true;
}
