#include "runtime/builtins/folders/stack.h"

#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/variables/variables.h"

#include <stdlib.h>

static sh2c_variable *folder_variable(sh2c *sh)
{
    return sh2c_variable_named(sh, "DIRSTACK");
}

size_t sh2c_folder_count(sh2c *sh)
{
    if (!sh2c_has(sh, SH2C_F_FOLDER_STACK_IN_VARIABLE))
        return sh->builtins.folder_count + 1;
    const sh2c_array *saved = sh2c_var_array(sh, folder_variable(sh));
    return saved ? saved->count + 1 : 1;
}

const char *sh2c_folder_at(sh2c *sh, size_t index)
{
    size_t count = sh2c_folder_count(sh);
    bool in_variable = sh2c_has(sh, SH2C_F_FOLDER_STACK_IN_VARIABLE);
    if (index >= count)
        return NULL;
    if (index == 0) {
        const char *path =
            in_variable ? sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_PWD)) : sh2c_cwd(sh);
        return path ? path : ".";
    }
    size_t age = count - 1 - index;
    if (!in_variable)
        return sh->builtins.folders[age];
    sh2c_value *saved = sh2c_array_get(sh2c_var_array(sh, folder_variable(sh)), (sh2c_int)age);
    return saved ? sh2c_value_text(saved) : "";
}

/* SIZE_MAX when there is no such entry. */
static size_t folder_index_named(sh2c *sh, const char *word)
{
    size_t count = sh2c_folder_count(sh);
    int number = sh2c_parse_count(word + (*word == '+' || *word == '-'));
    if (number < 0 || (size_t)number >= count)
        return SIZE_MAX;
    return *word == '-' ? count - 1 - (size_t)number : (size_t)number;
}

const char *sh2c_folder_named(sh2c *sh, const char *index)
{
    return sh2c_folder_at(sh, folder_index_named(sh, index));
}

bool sh2c_folder_is_index(const char *word)
{
    return (*word == '+' || *word == '-') && word[1] && !word[1 + strspn(word + 1, "0123456789")];
}

bool sh2c_folder_index(sh2c *sh, const char *word, size_t *index)
{
    *index = folder_index_named(sh, word);
    if (*index != SIZE_MAX)
        return true;
    if (sh2c_folder_count(sh) == 1)
        sh2c_error(sh, "directory stack empty");
    else
        sh2c_error(sh, "%s: directory stack index out of range", word);
    return false;
}

void sh2c_folder_replace(sh2c *sh, size_t index, const char *path)
{
    sh2c_builtins_state *state = &sh->builtins;
    if (index == 0 || index > state->folder_count || sh2c_own_process(sh))
        return;
    char *copy = sh2c_copy_text(path);
    free(state->folders[state->folder_count - index]);
    state->folders[state->folder_count - index] = copy;
}

sh2c_list sh2c_folders_copy(sh2c *sh)
{
    sh2c_list paths = {.arena = &sh->scratch};
    for (const char *path; (path = sh2c_folder_at(sh, paths.count));)
        sh2c_list_add_copy(&paths, path, strlen(path));
    return paths;
}

bool sh2c_folders_store(sh2c *sh, char *const *paths, size_t count)
{
    if (sh2c_has(sh, SH2C_F_FOLDER_STACK_IN_VARIABLE)) {
        sh2c_array *saved = sh2c_array_new(false);
        while (count-- > 0)
            if (paths[count])
                sh2c_value_set_text(sh2c_array_push(saved), paths[count]);
        return sh2c_var_set_array(sh, folder_variable(sh), saved) == SH2C_OK;
    }
    sh2c_builtins_state *state = &sh->builtins;
    while (state->folder_count > 0)
        free(state->folders[--state->folder_count]);
    state->folders =
        sh2c_reserve(state->folders, &state->folder_capacity, count, sizeof *state->folders);
    while (count-- > 0)
        if (paths[count])
            state->folders[state->folder_count++] = sh2c_copy_text(paths[count]);
    return true;
}
