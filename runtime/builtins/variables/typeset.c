/* yash's typeset, and its local, export and readonly, which are typeset with options implied. */
#include "runtime/builtins/getopt.h"
#include "runtime/builtins/variables/declaration.h"
#include "runtime/builtins/variables/listing.h"
#include "runtime/execute/function.h"
#include "runtime/io/output.h"
#include "runtime/variables/trail.h"

typedef struct typeset_command {
    const char *name;
    unsigned add, remove; /* attributes */
    bool implied;         /* the name itself says which attribute a listed variable has */
    bool global, print;
} typeset_command;

static void print_typeset_head(sh2c *sh, const typeset_command *command, const char *options,
                               const char *name)
{
    sh2c_buffer_format(sh2c_out(sh), "%s %s", command->name, options);
    sh2c_quote_text(sh2c_out(sh), name, SH2C_QUOTE_YASH);
}

static void print_typeset_variable(sh2c *sh, const typeset_command *command, sh2c_variable *var)
{
    static const char *const options[] = {"", "-x ", "-r ", "-xr "};
    _Static_assert(SH2C_EXPORTED == 1 && SH2C_READONLY == 2, "the attributes index the options");
    sh2c_buffer *out = sh2c_out(sh);
    bool is_array = var->attributes & SH2C_ARRAY;
    if (is_array) {
        sh2c_describe_assignment(sh, var, SH2C_QUOTE_YASH, out);
        sh2c_buffer_add_char(out, '\n');
    }
    unsigned shown = command->implied ? 0 : var->attributes & (SH2C_EXPORTED | SH2C_READONLY);
    print_typeset_head(sh, command, options[shown], var->name);
    if (!is_array && sh2c_value_is_set(&var->head.value)) {
        sh2c_buffer_add_char(out, '=');
        sh2c_quote_text(out, sh2c_value_text(&var->head.value), SH2C_QUOTE_YASH);
    }
    sh2c_buffer_add_char(out, '\n');
}

static void print_typeset_function(sh2c *sh, const typeset_command *command,
                                   const sh2c_callee *callee)
{
    if ((command->add & SH2C_READONLY) && !callee->read_only)
        return;
    sh2c_function_print(sh, sh2c_out(sh), callee);
    if (callee->read_only) {
        print_typeset_head(sh, command, command->implied ? "-f " : "-fr ", callee->name);
        sh2c_buffer_add_char(sh2c_out(sh), '\n');
    }
}

static sh2c_result typeset_functions(sh2c *sh, const typeset_command *command, char **names)
{
    if (!*names)
        for (sh2c_callee **callee = sh2c_callees_sorted(sh); *callee; callee++)
            if ((*callee)->function)
                print_typeset_function(sh, command, *callee);
    sh2c_result result = SH2C_OK;
    for (; *names; names++) {
        sh2c_callee *callee = sh2c_function_find(sh, *names);
        if (!callee) {
            sh2c_error(sh, "%s: no such function", *names);
            result = SH2C_FAILED;
        } else if (command->print) {
            print_typeset_function(sh, command, callee);
        } else if (command->add & SH2C_READONLY) {
            sh2c_function_set_attributes(sh, callee, callee->exported, true, callee->traced);
        }
    }
    return result;
}

static bool typeset_selects(const typeset_command *command, const sh2c_variable *var)
{
    return (var->attributes & command->add) == command->add;
}

static void print_typeset_variables(sh2c *sh, const typeset_command *command)
{
    for (sh2c_variable **var = sh2c_all_variables(sh); *var; var++)
        if (typeset_selects(command, *var) &&
            (command->global || !sh2c_in_scope(sh) || sh2c_is_local(sh, *var)))
            print_typeset_variable(sh, command, *var);
}

static sh2c_result print_typeset_operand(sh2c *sh, const typeset_command *command,
                                         sh2c_variable *var)
{
    if (!sh2c_var_exists(var)) {
        sh2c_error(sh, "%s: no such variable", var->name);
        return SH2C_FAILED;
    }
    if (typeset_selects(command, var))
        print_typeset_variable(sh, command, var);
    return SH2C_OK;
}

static sh2c_result typeset_operand(sh2c *sh, const typeset_command *command, const char *operand)
{
    size_t name_size = strcspn(operand, "=");
    if (name_size == 0 && (command->add & SH2C_EXPORTED) && !sh2c_check_name(sh, operand))
        return SH2C_FAILED;
    sh2c_variable *var = sh2c_intern(sh, operand, name_size);
    if (command->print && !operand[name_size])
        return print_typeset_operand(sh, command, var);
    if (command->global || !sh2c_in_scope(sh)) {
        sh2c_keep_temporary(sh, var);
    } else if (sh2c_make_local(sh, var)) {
        return SH2C_FAILED;
    }
    sh2c_result result =
        operand[name_size] ? sh2c_var_set_text(sh, var, operand + name_size + 1) : SH2C_OK;
    if (command->add || command->remove || !sh2c_var_exists(var))
        sh2c_var_change_attributes(sh, var, command->add | SH2C_DECLARED, command->remove);
    return result;
}

static int run_typeset(sh2c *sh, int argc, char **argv, const sh2c_syntax *syntax,
                       typeset_command command)
{
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, syntax);
    if (options.stopped)
        return options.status;
    command.name = argv[0];
    command.global |= sh2c_getopt_saw(&options, 'g');
    command.print = sh2c_getopt_saw(&options, 'p');
    command.add |= sh2c_getopt_saw(&options, 'r') ? SH2C_READONLY : 0;
    command.add |= sh2c_getopt_saw(&options, 'x') ? SH2C_EXPORTED : 0;
    command.remove = sh2c_getopt_saw(&options, 'X') ? SH2C_EXPORTED : 0;
    if (command.remove && sh2c_getopt_saw(&options, 'x'))
        return sh2c_usage_error(sh, argv[0], "-x cannot be used with -X");
    if (sh2c_getopt_saw(&options, 'f')) {
        if (((command.add | command.remove) & SH2C_EXPORTED) ||
            (command.global && !command.implied))
            return sh2c_usage_error(sh, argv[0], "-f cannot be used with -g, -x or -X");
        return sh2c_variable_status(sh, typeset_functions(sh, &command, options.operands));
    }
    if (options.count == 0)
        print_typeset_variables(sh, &command);
    sh2c_result result = SH2C_OK;
    for (char **operand = options.operands; *operand && result != SH2C_STOPPED; operand++)
        result = sh2c_worse_result(result, typeset_operand(sh, &command, *operand));
    return sh2c_variable_status(sh, result);
}

static const sh2c_syntax typeset_syntax = {
    "p|fgrxX", "f:functions g:global p:print r:readonly x:export X:unexport", 0};

int sh2c_builtin_typeset(sh2c *sh, int argc, char **argv)
{
    return run_typeset(sh, argc, argv, &typeset_syntax, (typeset_command){0});
}

int sh2c_builtin_typeset_local(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"prxX", "p:print r:readonly x:export X:unexport", 0};
    return run_typeset(sh, argc, argv, &syntax, (typeset_command){0});
}

int sh2c_builtin_typeset_export(sh2c *sh, int argc, char **argv)
{
    return run_typeset(sh, argc, argv, &typeset_syntax,
                       (typeset_command){.add = SH2C_EXPORTED, .implied = true, .global = true});
}

int sh2c_builtin_typeset_readonly(sh2c *sh, int argc, char **argv)
{
    return run_typeset(sh, argc, argv, &typeset_syntax,
                       (typeset_command){.add = SH2C_READONLY, .implied = true, .global = true});
}
