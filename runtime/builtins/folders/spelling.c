#include "runtime/builtins/folders/spelling.h"

#include "runtime/support/text.h"

#include <dirent.h>
#include <sys/stat.h>

/* From the likeliest to none at all. */
typedef enum spelling_slip {
    SLIP_NONE,
    SLIP_SWAP,
    SLIP_ONE_CHARACTER,
    SLIP_TOO_FAR
} spelling_slip;

static spelling_slip spelling_compare(const char *typed, const char *name)
{
    for (; *typed == *name; typed++, name++)
        if (!*typed)
            return SLIP_NONE;
    if (*typed && *name && typed[0] == name[1] && typed[1] == name[0] &&
        sh2c_same(typed + 2, name + 2))
        return SLIP_SWAP;
    bool close = (*typed && sh2c_same(typed + 1, name)) || (*name && sh2c_same(typed, name + 1)) ||
                 (*typed && *name && sh2c_same(typed + 1, name + 1));
    return close ? SLIP_ONE_CHARACTER : SLIP_TOO_FAR;
}

static bool spelling_is_folder(sh2c_arena *arena, const char *parent, const char *name)
{
    struct stat file;
    return stat(sh2c_arena_format(arena, "%s%s", parent, name), &file) == 0 &&
           S_ISDIR(file.st_mode);
}

/* `parent` is empty or ends in a slash. Of names that are as close, the first by its bytes wins. */
static const char *spelling_nearest(sh2c_arena *arena, const char *parent, const char *typed)
{
    if (spelling_is_folder(arena, parent, typed))
        return typed;
    DIR *folder = opendir(*parent ? parent : ".");
    if (!folder)
        return NULL;
    const char *best = NULL;
    spelling_slip least = SLIP_TOO_FAR;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = entry->d_name;
        spelling_slip slip = sh2c_same(name, ".") ? SLIP_TOO_FAR : spelling_compare(typed, name);
        if ((slip < least || (best && slip == least && strcmp(name, best) < 0)) &&
            spelling_is_folder(arena, parent, name)) {
            least = slip;
            best = sh2c_arena_text(arena, name, strlen(name));
        }
    }
    closedir(folder);
    return best;
}

const char *sh2c_respell_folder(sh2c_arena *arena, const char *path)
{
    sh2c_buffer out = {.arena = arena};
    for (;;) {
        size_t size = strspn(path, "/");
        sh2c_buffer_add(&out, path, size);
        path += size;
        if (!*path)
            return sh2c_buffer_text(&out);
        size = strcspn(path, "/");
        const char *name =
            spelling_nearest(arena, sh2c_buffer_text(&out), sh2c_arena_text(arena, path, size));
        if (!name)
            return NULL;
        sh2c_buffer_add_text(&out, name);
        path += size;
    }
}
