#include "runtime/support/path.h"

#include "runtime/support/text.h"

static bool is_path_component(const char *at, size_t size, const char *name)
{
    return size == strlen(name) && memcmp(at, name, size) == 0;
}

const char *sh2c_path_tidy(sh2c_arena *arena, const char *path)
{
    /* Each component is kept with the slash that follows it. */
    sh2c_buffer tidy = {.arena = arena};
    bool absolute = path[0] == '/';
    if (absolute)
        sh2c_buffer_add_char(&tidy, '/');
    size_t kept = tidy.size; /* what `..` cannot take back */
    for (size_t size; *path; path += size + (path[size] == '/')) {
        size = strcspn(path, "/");
        bool up = is_path_component(path, size, "..");
        if (up && tidy.size > kept) {
            do
                tidy.size--;
            while (tidy.size > kept && tidy.bytes[tidy.size - 1] != '/');
        } else if (size > 0 && !is_path_component(path, size, ".") && !(up && absolute)) {
            sh2c_buffer_add(&tidy, path, size);
            sh2c_buffer_add_char(&tidy, '/');
            if (up)
                kept = tidy.size;
        }
    }
    if (tidy.size == 0)
        return ".";
    tidy.size -= tidy.size > 1;
    return sh2c_buffer_text(&tidy);
}

const char *sh2c_path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *sh2c_path_parent(sh2c_arena *arena, const char *path)
{
    size_t size = strlen(path);
    while (size > 1 && path[size - 1] == '/')
        size--;
    while (size > 0 && path[size - 1] != '/')
        size--;
    return size == 0 ? "." : sh2c_arena_text(arena, path, size - (size > 1));
}

const char *sh2c_path_between(sh2c_arena *arena, const char *folder, const char *path)
{
    folder = sh2c_same(folder, "/") ? folder : sh2c_arena_format(arena, "%s/", folder);
    size_t shared = 0;
    for (size_t i = 0; folder[i] && folder[i] == path[i]; i++)
        if (folder[i] == '/')
            shared = i + 1;
    sh2c_buffer way = {.arena = arena};
    for (const char *at = folder + shared; *at; at++)
        if (*at == '/')
            sh2c_buffer_add_text(&way, "../");
    sh2c_buffer_add_text(&way, path + shared);
    return sh2c_buffer_text(&way);
}
