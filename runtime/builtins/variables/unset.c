#include "runtime/builtins/getopt.h"
#include "runtime/builtins/variables/declaration.h"
#include "runtime/execute/function.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"

typedef enum unset_target {
    UNSET_EITHER,
    UNSET_VARIABLE,
    UNSET_REFERENCE,
    UNSET_FUNCTION
} unset_target;

static sh2c_result unset_function_named(sh2c *sh, const char *name)
{
    return sh2c_function_unset(sh, name) ? SH2C_OK : SH2C_FAILED;
}

/* The subscript of a variable that does not exist is not even evaluated. */
static sh2c_result unset_element_named(sh2c *sh, const char *text)
{
    const sh2c_variable *var = sh2c_find_variable(sh, text, sh2c_name_length(text));
    if (!var || !sh2c_var_exists(var))
        return SH2C_OK;
    sh2c_place place;
    sh2c_result result = sh2c_locate_text(sh, text, &place);
    return result ? result : sh2c_place_unset(sh, &place);
}

/* In "name[$key]", a key with a stray quote or bracket cannot be expanded again, so is literal. */
static bool unset_literal_key(sh2c *sh, const char *text, sh2c_result *result)
{
    size_t name_size = sh2c_name_length(text), size = strlen(text);
    sh2c_variable *var = sh2c_find_variable(sh, text, name_size);
    if (!var || text[name_size] != '[' || text[size - 1] != ']')
        return false;
    const sh2c_array *array = sh2c_var_array(sh, var);
    sh2c_span key = {text + name_size + 1, size - name_size - 2};
    if (!array || !array->associative || !sh2c_assoc_get(array, key))
        return false;
    *result =
        sh2c_place_unset(sh, &(sh2c_place){sh2c_resolve(sh, var, NULL), SH2C_PLACE_KEY, 0, key});
    return true;
}

static sh2c_result unset_named(sh2c *sh, const char *name, unset_target target)
{
    if (target == UNSET_FUNCTION)
        return unset_function_named(sh, name);
    if (!sh2c_is_name(name) && !sh2c_has(sh, SH2C_F_UNSET_ANY_NAME)) {
        sh2c_result result;
        if (sh2c_is_place_text(sh, name))
            return unset_element_named(sh, name);
        if (unset_literal_key(sh, name, &result))
            return result;
        if (target == UNSET_EITHER)
            return unset_function_named(sh, name);
        sh2c_check_name(sh, name);
        return SH2C_FAILED;
    }
    sh2c_variable *var = sh2c_find_variable(sh, name, strlen(name));
    if (!var || !sh2c_var_exists(var))
        return target == UNSET_EITHER ? unset_function_named(sh, name) : SH2C_OK;
    if (target != UNSET_REFERENCE)
        return sh2c_var_unset(sh, var);
    return var->attributes & SH2C_NAMEREF ? sh2c_var_unset_cell(sh, var) : SH2C_OK;
}

int sh2c_builtin_unset(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax portable = {"fv", "f:functions v:variables", 0};
    static const sh2c_syntax extended = {"fnv", NULL, 0};
    bool falls_back = sh2c_has(sh, SH2C_F_UNSET_FALLS_BACK);
    unset_target target = falls_back ? UNSET_EITHER : UNSET_VARIABLE;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, falls_back ? &extended : &portable);
    while (sh2c_getopt_next(&options))
        if (options.letter != 'n')
            target = options.letter == 'f' ? UNSET_FUNCTION : UNSET_VARIABLE;
    if (options.stopped)
        return options.status;
    if (falls_back && sh2c_getopt_saw(&options, 'f') && sh2c_getopt_saw(&options, 'v')) {
        sh2c_error(sh, "cannot simultaneously unset a function and a variable");
        return 1;
    }
    if (options.count == 0 && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY)) {
        sh2c_error(sh, "an operand is required");
        return SH2C_USAGE_STATUS;
    }
    if (target != UNSET_FUNCTION && sh2c_getopt_saw(&options, 'n'))
        target = UNSET_REFERENCE;
    sh2c_result result = SH2C_OK;
    for (char **name = options.operands; *name && result != SH2C_STOPPED; name++)
        result = sh2c_worse_result(result, unset_named(sh, *name, target));
    return sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) ? result != SH2C_OK
                                                : sh2c_variable_status(sh, result);
}
