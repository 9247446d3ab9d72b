/* yash's `array`. Indices count from 1, or back from the end when negative. */
#include "runtime/builtins/getopt.h"
#include "runtime/builtins/variables/splice.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/variables/describe.h"

#include <limits.h>
#include <stdlib.h>

static int list_array_variables(sh2c *sh)
{
    for (sh2c_variable **var = sh2c_all_variables(sh); *var; var++) {
        if ((*var)->array) {
            sh2c_describe_assignment(sh, *var, SH2C_QUOTE_YASH, sh2c_out(sh));
            sh2c_buffer_add_char(sh2c_out(sh), '\n');
        }
    }
    return 0;
}

static int define_array_variable(sh2c *sh, const char *name, char *const *texts)
{
    sh2c_array *elements = sh2c_array_new(false);
    for (; *texts; texts++)
        sh2c_value_set_text(sh2c_array_push(elements), *texts);
    return sh2c_var_set_array(sh, sh2c_variable_named(sh, name), elements) != SH2C_OK;
}

/* Gives the index counted from 1, which may be out of range on either side. */
static bool read_array_index(sh2c *sh, const sh2c_variable *var, const char *text, sh2c_int *index)
{
    if (!sh2c_number_operand(sh, text, "index", LLONG_MIN, LLONG_MAX, index))
        return false;
    if (*index < 0)
        *index += (sh2c_int)var->array->count + 1;
    return true;
}

static bool is_within_array(const sh2c_variable *var, sh2c_int index)
{
    return index > 0 && (sh2c_uint)index <= var->array->count;
}

static int compare_indices_downwards(const void *a, const void *b)
{
    sh2c_int left = *(const sh2c_int *)a, right = *(const sh2c_int *)b;
    return (left < right) - (left > right);
}

static int delete_array_elements(sh2c *sh, sh2c_variable *var, char *const *texts, size_t count)
{
    sh2c_int *indices = sh2c_arena_alloc(&sh->scratch, count * sizeof *indices);
    for (size_t i = 0; i < count; i++)
        if (!read_array_index(sh, var, texts[i], &indices[i]))
            return 1;
    qsort(indices, count, sizeof *indices, compare_indices_downwards);
    for (size_t i = 0; i < count; i++)
        if (is_within_array(var, indices[i]) && (i == 0 || indices[i] != indices[i - 1]))
            sh2c_splice(sh, var, (size_t)indices[i] - 1, 1, NULL, 0);
    return 0;
}

static int insert_array_elements(sh2c *sh, sh2c_variable *var, char *const *operands, size_t count)
{
    sh2c_int after;
    if (!read_array_index(sh, var, *operands, &after))
        return 1;
    if (!is_within_array(var, after))
        after = after > 0 ? (sh2c_int)var->array->count : 0;
    sh2c_splice(sh, var, (size_t)after, 0, operands + 1, count - 1);
    return 0;
}

static int replace_array_element(sh2c *sh, sh2c_variable *var, char *const *operands)
{
    sh2c_int index;
    if (!read_array_index(sh, var, *operands, &index))
        return 1;
    if (!is_within_array(var, index)) {
        sh2c_error(sh, "%s: index out of range for the %zu elements of %s", *operands,
                   var->array->count, var->name);
        return 1;
    }
    sh2c_splice(sh, var, (size_t)index - 1, 1, operands + 1, 1);
    return 0;
}

int sh2c_builtin_array(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"dis", "d:delete i:insert s:set", SH2C_SYNTAX_NUMBERS};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    bool deletes = sh2c_getopt_saw(&options, 'd'), inserts = sh2c_getopt_saw(&options, 'i'),
         replaces = sh2c_getopt_saw(&options, 's');
    int actions = deletes + inserts + replaces;
    if (actions > 1)
        return sh2c_usage_error(sh, argv[0], "only one of -d, -i and -s may be given");
    if (replaces ? options.count != 3 : options.count < (inserts ? 2 : actions))
        return sh2c_usage_error(sh, argv[0], "wrong number of operands");
    if (options.count == 0)
        return list_array_variables(sh);
    const char *name = *options.operands;
    char *const *rest = options.operands + 1;
    if (strchr(name, '=')) {
        sh2c_check_name(sh, name);
        return 1;
    }
    if (actions == 0)
        return define_array_variable(sh, name, rest);
    sh2c_variable *var = sh2c_find_spliceable(sh, name);
    if (!var)
        return 1;
    if (deletes)
        return delete_array_elements(sh, var, rest, (size_t)options.count - 1);
    if (inserts)
        return insert_array_elements(sh, var, rest, (size_t)options.count - 1);
    return replace_array_element(sh, var, rest);
}
