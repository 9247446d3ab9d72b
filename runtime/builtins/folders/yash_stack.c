/* yash's `dirs`, `pushd` and `popd`, which keep the stack in DIRSTACK. */
#include "runtime/builtins/folders/cd.h"
#include "runtime/builtins/folders/stack.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

static bool yash_stack_index(sh2c *sh, const char *word, size_t *index)
{
    if (sh2c_folder_is_index(word))
        return sh2c_folder_index(sh, word, index);
    sh2c_error(sh, "`%s' is not a valid index", word);
    return false;
}

static bool yash_stack_has_top(sh2c *sh)
{
    if (sh2c_lookup(sh, "PWD"))
        return true;
    sh2c_error(sh, "PWD not set");
    return false;
}

static void yash_stack_print(sh2c *sh, size_t index, bool verbose)
{
    if (verbose)
        sh2c_buffer_format(sh2c_out(sh), "+%zu\t-%zu\t", index, sh2c_folder_count(sh) - 1 - index);
    sh2c_buffer_format(sh2c_out(sh), "%s\n", sh2c_folder_at(sh, index));
}

int sh2c_builtin_yash_dirs(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"cv", "c:clear v:verbose", SH2C_SYNTAX_NUMBERS};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'c'))
        return sh2c_var_unset(sh, sh2c_variable_named(sh, "DIRSTACK")) != SH2C_OK;
    if (!yash_stack_has_top(sh))
        return 1;

    bool verbose = sh2c_getopt_saw(&options, 'v');
    int status = 0;
    for (size_t i = 0; options.count == 0 && i < sh2c_folder_count(sh); i++)
        yash_stack_print(sh, i, verbose);
    for (int i = 0; i < options.count; i++) {
        size_t index;
        if (yash_stack_index(sh, options.operands[i], &index))
            yash_stack_print(sh, index, verbose);
        else
            status = 1;
    }
    return status;
}

int sh2c_builtin_yash_pushd(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {
        "LP", "L:logical P:physical d:default-directory= D:remove-duplicates", SH2C_SYNTAX_NUMBERS};
    sh2c_cd_options cd = {.fallback = "+1"};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        sh2c_cd_option(&cd, &options);
    if (options.stopped)
        return options.status;
    if (options.count > 1)
        return sh2c_usage_error(sh, argv[0], "too many operands");
    if (!yash_stack_has_top(sh))
        return 1;

    const char *path = options.count > 0 ? options.operands[0] : cd.fallback;
    sh2c_list stack = sh2c_folders_copy(sh);
    if (sh2c_folder_is_index(path)) {
        size_t index;
        if (!sh2c_folder_index(sh, path, &index))
            return 1;
        path = stack.items[index];
        stack.items[index] = NULL;
    }
    if (sh2c_cd(sh, &cd, path))
        return 1;
    for (size_t i = 0; sh2c_getopt_saw(&options, 'D') && i < stack.count; i++)
        if (stack.items[i] && sh2c_same(stack.items[i], sh2c_folder_at(sh, 0)))
            stack.items[i] = NULL;
    sh2c_variable *saved = sh2c_variable_named(sh, "DIRSTACK");
    if (sh2c_var_has_value(saved) && !sh2c_var_array(sh, saved)) {
        sh2c_error(sh, "DIRSTACK is not an array");
        return 1;
    }
    sh2c_cd_run_hook(sh);
    return sh->unwind || !sh2c_folders_store(sh, stack.items, stack.count);
}

int sh2c_builtin_yash_popd(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"", NULL, SH2C_SYNTAX_NUMBERS};
    static const sh2c_cd_options logical = {.announced = true};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (options.count > 1)
        return sh2c_usage_error(sh, argv[0], "too many operands");

    sh2c_list stack = sh2c_folders_copy(sh);
    size_t index = 0;
    if (stack.count == 1) {
        sh2c_error(sh, "directory stack empty");
        return 1;
    }
    if (options.count > 0 && !yash_stack_index(sh, options.operands[0], &index))
        return 1;
    const char *path = stack.items[1];
    stack.items[index > 0 ? index : 1] = NULL;
    if (!sh2c_folders_store(sh, stack.items + 1, stack.count - 1))
        return 1;
    if (index > 0)
        return 0;
    int status = sh2c_cd(sh, &logical, path);
    if (status == 0)
        sh2c_cd_run_hook(sh);
    return status;
}
