/* Builtins for folders and the files in them. */
#include "runtime/builtins/folders/cwd.h"
#include "runtime/builtins/folders/stack.h"
#include "runtime/io/output.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/shell/error.h"
#include "runtime/variables/variables.h"

static bool has_operands_up_to(sh2c *sh, int argc, int most)
{
    if (argc - 1 > most)
        sh2c_error(sh, "too many arguments");
    return argc - 1 <= most;
}

static bool enter_folder_silently(sh2c *sh, const char *path)
{
    if (sh2c_cwd_change(sh, path, false))
        return sh2c_cwd_publish(sh, NULL);
    if (!sh->unwind)
        sh2c_system_error(sh, "%s", path);
    return false;
}

int sh2c_serenity_cd(sh2c *sh, int argc, char **argv)
{
    if (!has_operands_up_to(sh, argc, 1))
        return 1;
    const char *variable = argc == 1 ? "HOME" : sh2c_same(argv[1], "-") ? "OLDPWD" : NULL;
    const char *path = variable ? sh2c_lookup(sh, variable) : argv[1];
    if (!path)
        sh2c_error(sh, "%s is not set", variable);
    return !path || !enter_folder_silently(sh, sh2c_arena_text(&sh->scratch, path, strlen(path)));
}

/* Goes to the folder below the working one on the stack. */
static bool enter_stacked_folder(sh2c *sh, const sh2c_list *stack)
{
    if (stack->count < 2)
        sh2c_error(sh, "the stack of folders is empty");
    return stack->count >= 2 && enter_folder_silently(sh, stack->items[1]);
}

int sh2c_serenity_pushd(sh2c *sh, int argc, char **argv)
{
    sh2c_list stack = sh2c_folders_copy(sh);
    if (!has_operands_up_to(sh, argc, 1) ||
        !(argc == 2 ? enter_folder_silently(sh, argv[1]) : enter_stacked_folder(sh, &stack)))
        return 1;
    if (argc == 1)
        stack.items[1] = NULL;
    return !sh2c_folders_store(sh, stack.items, stack.count);
}

int sh2c_serenity_popd(sh2c *sh, int argc, char **argv)
{
    sh2c_list stack = sh2c_folders_copy(sh);
    (void)argv;
    return !has_operands_up_to(sh, argc, 0) || !enter_stacked_folder(sh, &stack) ||
           !sh2c_folders_store(sh, stack.items + 2, stack.count - 2);
}

int sh2c_serenity_glob(sh2c *sh, int argc, char **argv)
{
    sh2c_items *paths = sh2c_items_new(SH2C_ITEMS_LIST, 0);
    for (int i = 1; i < argc; i++) {
        sh2c_buffer pattern = {.arena = &sh->scratch};
        for (const char *at = argv[i]; *at; at++)
            sh2c_buffer_add(&pattern, *at == '[' ? "\\[" : at, *at == '[' ? 2 : 1);
        sh2c_items_add_matches(sh, &paths, sh2c_buffer_text(&pattern));
    }
    for (size_t i = 0; i < paths->count; i++) {
        sh2c_datum_spell(paths->at[i], sh2c_out(sh));
        sh2c_buffer_add_char(sh2c_out(sh), '\n');
    }
    sh2c_items_drop(paths);
    return 0;
}
