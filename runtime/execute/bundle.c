#include "runtime/execute/bundle.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/support/path.h"
#include "runtime/support/text.h"

#include <stdlib.h>

/* The ways in which a script can come by its own folder. */
enum {
    FOLDER_AS_CALLED,   /* dirname "$0" */
    FOLDER_UNLINKED,    /* cd there, and pwd -P */
    FOLDER_OF_THE_FILE, /* dirname "$(readlink -f "$0")" */
    OWN_FOLDER_COUNT
};

typedef struct sh2c_bundle {
    struct sh2c_bundle *next;
    const sh2c_script *script;
    sh2c_arena arena;
    const char *folders[OWN_FOLDER_COUNT]; /* absolute */
} sh2c_bundle;

static const char *path_from(sh2c_arena *arena, const char *folder, const char *path)
{
    return sh2c_path_tidy(arena,
                          *path == '/' ? path : sh2c_arena_format(arena, "%s/%s", folder, path));
}

static const char *path_from_here(sh2c *sh, sh2c_arena *arena, const char *path)
{
    const char *here = sh2c_cwd(sh);
    return path_from(arena, here ? here : "", path);
}

static const char *without_links(sh2c_arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = real ? sh2c_arena_text(arena, real, strlen(real)) : path;
    free(real);
    return copy;
}

/* A host may run a script again, and from another folder. */
static sh2c_bundle *bundle_of(sh2c *sh, const sh2c_script *script)
{
    sh2c_bundle *bundle = sh->execute.bundles;
    while (bundle && bundle->script != script)
        bundle = bundle->next;
    if (!bundle) {
        bundle = sh2c_alloc(sizeof *bundle);
        *bundle = (sh2c_bundle){.next = sh->execute.bundles, .script = script};
        sh->execute.bundles = bundle;
    }
    return bundle;
}

void sh2c_bundle_mount(sh2c *sh, const sh2c_script *script)
{
    if (script->bundled_count == 0)
        return;
    sh2c_bundle *bundle = bundle_of(sh, script);
    sh2c_arena *arena = &bundle->arena;
    sh2c_arena_clear(arena);
    const char *program = path_from_here(sh, arena, sh->execute.arg0);
    const char *folder = sh2c_path_parent(arena, program);
    bundle->folders[FOLDER_AS_CALLED] = folder;
    bundle->folders[FOLDER_UNLINKED] = without_links(arena, folder);
    bundle->folders[FOLDER_OF_THE_FILE] = sh2c_path_parent(arena, without_links(arena, program));
}

void sh2c_bundles_free(sh2c *sh)
{
    for (sh2c_bundle *bundle; (bundle = sh->execute.bundles);) {
        sh->execute.bundles = bundle->next;
        sh2c_arena_clear(&bundle->arena);
        free(bundle);
    }
}

typedef bool place_test(const char *place, const char *wanted);

static bool is_below(const char *place, const char *folder)
{
    size_t size = strlen(folder);
    return strncmp(place, folder, size) == 0 && place[size] == '/';
}

static bool has_place(sh2c *sh, const sh2c_bundle *bundle, const char *path, place_test *test,
                      const char *wanted)
{
    sh2c_arena *arena = &sh->scratch;
    sh2c_mark mark = sh2c_arena_mark(arena);
    bool found = strncmp(path, "./", 2) == 0 && test(path_from_here(sh, arena, path), wanted);
    for (size_t i = 0; i < OWN_FOLDER_COUNT && !found; i++)
        found = test(path_from(arena, bundle->folders[i], path), wanted);
    sh2c_arena_release(arena, mark);
    return found;
}

static const sh2c_script *search_bundles(sh2c *sh, place_test *test, const char *wanted)
{
    for (const sh2c_bundle *bundle = sh->execute.bundles; bundle; bundle = bundle->next) {
        const sh2c_bundled *files = bundle->script->bundled;
        for (unsigned i = 0; i < bundle->script->bundled_count; i++)
            if (has_place(sh, bundle, files[i].path, test, wanted))
                return files[i].script;
    }
    return NULL;
}

const sh2c_script *sh2c_bundled_find(sh2c *sh, const char *path)
{
    if (!sh->execute.bundles)
        return NULL;
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    const sh2c_script *found =
        search_bundles(sh, sh2c_same, path_from_here(sh, &sh->scratch, path));
    sh2c_arena_release(&sh->scratch, mark);
    return found;
}

const char *sh2c_bundled_folder(sh2c *sh, const char *path)
{
    const char *folder = sh->execute.bundles ? path_from_here(sh, &sh->scratch, path) : NULL;
    return folder && search_bundles(sh, is_below, folder) ? folder : NULL;
}
