/* bash's `dirs`, `pushd` and `popd`. Their options cannot be joined in one word. */
#include "runtime/builtins/folders/cd.h"
#include "runtime/builtins/folders/stack.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"

typedef struct dirstack_words {
    bool given[128];   /* by option letter */
    const char *index; /* the last +N or -N, or null */
    char **operands;
} dirstack_words;

/* False after a usage error or --help. */
static bool dirstack_read_words(sh2c *sh, char **argv, const char *letters, dirstack_words *words)
{
    *words = (dirstack_words){0};
    char **at = argv + 1;
    for (; *at && (**at == '+' || (**at == '-' && (*at)[1])); at++) {
        const char *word = *at;
        if (sh2c_same(word, "--")) {
            at++;
            break;
        }
        if (sh2c_same(word, "--help")) {
            sh2c_builtin_describe(sh, sh2c_builtin_find(&sh->features, argv[0]));
            return false;
        }
        if (*word == '-' && !word[2] && strchr(letters, word[1])) {
            words->given[(unsigned char)word[1]] = true;
        } else if (sh2c_folder_is_index(word)) {
            words->index = word;
        } else {
            sh2c_usage_error(sh, argv[0], "%s: invalid number", word);
            return false;
        }
    }
    words->operands = at;
    return true;
}

static void dirstack_print_entry(sh2c *sh, size_t index, const dirstack_words *words)
{
    sh2c_buffer *out = sh2c_out(sh);
    const char *path = sh2c_folder_at(sh, index);
    const char *home = words->given['l'] ? NULL : sh2c_var_text(sh, sh2c_known(sh, SH2C_VAR_HOME));
    size_t size = home ? strlen(home) : 0;
    if (words->given['v'])
        sh2c_buffer_format(out, "%2zu  ", index);
    if (size > 1 && strncmp(path, home, size) == 0 && (!path[size] || path[size] == '/')) {
        sh2c_buffer_add_char(out, '~');
        path += size;
    }
    sh2c_buffer_add_text(out, path);
}

static int dirstack_print(sh2c *sh, const dirstack_words *words, size_t first, size_t end)
{
    bool in_lines = words->given['p'] || words->given['v'];
    for (size_t i = first; i < end; i++) {
        dirstack_print_entry(sh, i, words);
        sh2c_buffer_add_char(sh2c_out(sh), in_lines || i + 1 == end ? '\n' : ' ');
    }
    return 0;
}

int sh2c_builtin_dirs(sh2c *sh, int argc, char **argv)
{
    dirstack_words words;
    if (!dirstack_read_words(sh, argv, "clpv", &words))
        return SH2C_USAGE_STATUS;
    if (words.operands < argv + argc && !sh2c_same(words.operands[-1], "--"))
        return sh2c_usage_error(sh, argv[0], "%s: invalid option", *words.operands);
    if (words.given['c'])
        return sh2c_own_process(sh) || !sh2c_folders_store(sh, NULL, 0);
    if (!words.index)
        return dirstack_print(sh, &words, 0, sh2c_folder_count(sh));
    size_t index;
    return !sh2c_folder_index(sh, words.index, &index) ||
           dirstack_print(sh, &words, index, index + 1);
}

/* Goes to `path` unless it is null, and then makes `saved` the rest of the stack. */
static int dirstack_update(sh2c *sh, const char *path, char *const *saved, size_t count, bool print)
{
    static const dirstack_words plain = {0};
    sh2c_cd_options cd = {.physical = sh->options[SH2C_OPT_PHYSICAL]};
    if (sh2c_own_process(sh) || (path && sh2c_cd(sh, &cd, path)) ||
        !sh2c_folders_store(sh, saved, count))
        return 1;
    return print ? dirstack_print(sh, &plain, 0, sh2c_folder_count(sh)) : 0;
}

static int dirstack_rotate(sh2c *sh, const sh2c_list *stack, const char *word, bool stay)
{
    size_t top;
    if (!sh2c_folder_index(sh, word, &top))
        return 1;
    sh2c_list saved = {.arena = &sh->scratch};
    for (size_t i = 1; i < stack->count; i++)
        sh2c_list_add(&saved, stack->items[(top + i) % stack->count]);
    return dirstack_update(sh, stay ? NULL : stack->items[top], saved.items, saved.count, !stay);
}

static int dirstack_swap(sh2c *sh, sh2c_list *stack)
{
    if (stack->count < 2) {
        sh2c_error(sh, "no other directory");
        return 1;
    }
    const char *path = stack->items[1];
    stack->items[1] = stack->items[0];
    return dirstack_update(sh, path, stack->items + 1, stack->count - 1, true);
}

int sh2c_builtin_pushd(sh2c *sh, int argc, char **argv)
{
    dirstack_words words;
    if (!dirstack_read_words(sh, argv, "n", &words))
        return SH2C_USAGE_STATUS;
    bool stay = words.given['n'];
    sh2c_list stack = sh2c_folders_copy(sh);
    if (words.index)
        return dirstack_rotate(sh, &stack, words.index, stay);
    char *path = *words.operands;
    if (!path)
        return stay ? 0 : dirstack_swap(sh, &stack);
    if (stay) {
        stack.items[0] = path;
    } else if (words.operands + 1 < argv + argc) {
        sh2c_error(sh, "too many arguments");
        return 1;
    }
    return dirstack_update(sh, stay ? NULL : path, stack.items, stack.count, true);
}

int sh2c_builtin_popd(sh2c *sh, int argc, char **argv)
{
    (void)argc;
    dirstack_words words;
    if (!dirstack_read_words(sh, argv, "n", &words))
        return SH2C_USAGE_STATUS;
    if (*words.operands && **words.operands && !sh2c_same(words.operands[-1], "--"))
        return sh2c_usage_error(sh, argv[0], "%s: invalid argument", *words.operands);
    sh2c_list stack = sh2c_folders_copy(sh);
    size_t index;
    if (!sh2c_folder_index(sh, words.index && stack.count > 1 ? words.index : "+1", &index))
        return 1;
    bool leave = (!words.index || index == 0) && !words.given['n'];
    const char *path = leave ? stack.items[1] : NULL;
    stack.items[index > 0 ? index : 1] = NULL;
    return dirstack_update(sh, path, stack.items + 1, stack.count - 1, true);
}
