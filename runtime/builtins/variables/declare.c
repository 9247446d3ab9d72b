/* bash's declare, typeset and local, and the posix dialect's local. */
#include "runtime/builtins/getopt.h"
#include "runtime/builtins/variables/declaration.h"
#include "runtime/builtins/variables/listing.h"
#include "runtime/execute/function.h"
#include "runtime/io/output.h"
#include "runtime/support/text.h"
#include "runtime/variables/trail.h"

typedef struct declare_command {
    sh2c_declaration declaration;
    bool print, functions, names_only;
    bool is_local; /* called as `local` */
} declare_command;

static void take_declare_option(declare_command *command, char letter, bool plus)
{
    sh2c_declaration *declaration = &command->declaration;
    if (letter == 'p') {
        command->print = true;
    } else if (letter == 'f' || letter == 'F') {
        command->functions |= !plus;
        command->names_only |= letter == 'F';
    } else if (letter == 'g' && !plus) {
        declaration->reach = SH2C_REACH_GLOBAL;
    } else if (letter == 'I') {
        declaration->inherit = true;
    } else if (plus) {
        declaration->remove |= sh2c_attribute_of_letter(letter);
    } else {
        unsigned attribute = sh2c_attribute_of_letter(letter);
        /* Two conversions of case cancel out. */
        if ((attribute & SH2C_CASED) && (declaration->add & SH2C_CASED & ~attribute))
            declaration->remove |= SH2C_CASED;
        declaration->add |= attribute;
    }
}

static void print_named_function(sh2c *sh, const declare_command *command,
                                 const sh2c_callee *callee)
{
    if (command->print)
        sh2c_list_function(sh, callee, command->names_only);
    else if (!command->names_only)
        sh2c_function_print(sh, sh2c_out(sh), callee);
    else if (sh->options[SH2C_OPT_EXTDEBUG])
        sh2c_buffer_format(sh2c_out(sh), "%s %u %s\n", callee->name, callee->function->line,
                           callee->function->source ? callee->function->source : "environment");
    else
        sh2c_buffer_format(sh2c_out(sh), "%s\n", callee->name);
}

static int declare_named_functions(sh2c *sh, const declare_command *command, char **names)
{
    const sh2c_declaration *declaration = &command->declaration;
    if (!*names) {
        sh2c_list_functions(sh, declaration->add, command->names_only);
        return 0;
    }
    if (!command->print && (declaration->add | declaration->remove))
        return !sh2c_declare_functions(sh, declaration, names);
    int status = 0;
    for (; *names; names++) {
        const sh2c_callee *callee = sh2c_function_find(sh, *names);
        if (callee)
            print_named_function(sh, command, callee);
        else if (command->print)
            sh2c_error(sh, "%s: not found", *names);
        else if (strchr(*names, '='))
            sh2c_error(sh, "cannot use `-f' to make functions");
        status |= !callee;
    }
    return status;
}

static int print_named_variables(sh2c *sh, const declare_command *command, char **names)
{
    int status = 0;
    for (; *names && !sh->unwind; names++) {
        sh2c_variable *var = sh2c_find_variable(sh, *names, strlen(*names));
        if (var && sh2c_var_exists(var) && (!command->is_local || sh2c_is_local(sh, var))) {
            sh2c_list_declaration(sh, var);
        } else {
            sh2c_error(sh, "%s: not found", *names);
            status = 1;
        }
    }
    return status;
}

static int run_declare(sh2c *sh, int argc, char **argv, bool is_local)
{
    static const sh2c_syntax syntax = {"aAcfFgiIlnprtux", NULL, SH2C_SYNTAX_PLUS};
    declare_command command = {.declaration.reach =
                                   sh2c_in_scope(sh) ? SH2C_REACH_LOCAL : SH2C_REACH_VISIBLE,
                               .is_local = is_local};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options))
        take_declare_option(&command, options.letter, options.plus);
    if (options.stopped)
        return options.status;
    if (command.functions)
        return declare_named_functions(sh, &command, options.operands);
    if (options.count > 0 && command.print)
        return print_named_variables(sh, &command, options.operands);
    if (options.count > 0)
        return sh2c_declare_operands(sh, &command.declaration, argc, argv, argc - options.count) !=
               SH2C_OK;
    if (command.print || command.declaration.add || is_local)
        sh2c_list_declarations(sh, is_local ? 0 : command.declaration.add, is_local);
    else
        sh2c_list_assignments(sh);
    return 0;
}

int sh2c_builtin_declare(sh2c *sh, int argc, char **argv)
{
    return run_declare(sh, argc, argv, false);
}

/* Makes a local of `name` or `name=text`. False for any other operand, or if the variable has
 * anything unusual about it. */
static bool make_plain_local(sh2c *sh, const char *text, const sh2c_assignment *parsed)
{
    size_t name_size = sh2c_name_length(text);
    if (name_size == 0 || (text[name_size] && text[name_size] != '='))
        return false;
    sh2c_variable *var = parsed ? sh2c_bind(sh, parsed->name) : sh2c_intern(sh, text, name_size);
    if ((var->attributes & ~SH2C_DECLARED) || sh2c_make_local(sh, var) != SH2C_OK)
        return false;
    return !text[name_size] || sh2c_var_set_text(sh, var, text + name_size + 1) == SH2C_OK;
}

/* Takes operands from the front for as long as they are plain, and says where it stopped. */
static int make_plain_locals(sh2c *sh, int argc, char **argv)
{
    const sh2c_assignment *const *parsed = sh->execute.builtin.operands;
    for (int i = 1; parsed && i < argc; i++)
        if (parsed[i] && parsed[i]->is_list)
            return 1;
    int next = 1;
    while (next < argc && make_plain_local(sh, argv[next], parsed ? parsed[next] : NULL))
        next++;
    return next;
}

static sh2c_result make_remaining_locals(sh2c *sh, int argc, char **argv, int first)
{
    static const sh2c_declaration plain = {.reach = SH2C_REACH_LOCAL};
    return first == argc ? SH2C_OK : sh2c_declare_operands(sh, &plain, argc, argv, first);
}

static bool check_in_function(sh2c *sh)
{
    if (!sh2c_in_scope(sh))
        sh2c_error(sh, "can only be used in a function");
    return sh2c_in_scope(sh);
}

int sh2c_builtin_local(sh2c *sh, int argc, char **argv)
{
    if (!check_in_function(sh))
        return 1;
    int next = make_plain_locals(sh, argc, argv);
    if (next == 1)
        return run_declare(sh, argc, argv, true);
    return make_remaining_locals(sh, argc, argv, next) != SH2C_OK;
}

int sh2c_builtin_portable_local(sh2c *sh, int argc, char **argv)
{
    if (!check_in_function(sh))
        return sh2c_variable_status(sh, SH2C_FAILED);
    int next = make_plain_locals(sh, argc, argv);
    return sh2c_variable_status(sh, make_remaining_locals(sh, argc, argv, next));
}
