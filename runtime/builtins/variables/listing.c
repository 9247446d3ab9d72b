#include "runtime/builtins/variables/listing.h"

#include "runtime/execute/function.h"
#include "runtime/io/output.h"
#include "runtime/variables/trail.h"

static sh2c_quote_style listing_style(const sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_BASH_LISTINGS))
        return SH2C_QUOTE_SET;
    return sh2c_has(sh, SH2C_F_YASH_LISTINGS) ? SH2C_QUOTE_YASH : SH2C_QUOTE_DASH;
}

bool sh2c_value_is_unlisted(const sh2c_variable *var)
{
    return (var->attributes & (SH2C_COMPUTED | SH2C_ARRAY | SH2C_READONLY)) == SH2C_COMPUTED;
}

static bool has_listed_value(sh2c *sh, sh2c_variable *var)
{
    if (var->attributes & SH2C_ARRAY)
        return sh2c_var_array(sh, var);
    return sh2c_var_has_value(var) && !sh2c_value_is_unlisted(var);
}

void sh2c_list_assignments(sh2c *sh)
{
    for (sh2c_variable **var = sh2c_all_variables(sh); *var; var++) {
        if (has_listed_value(sh, *var)) {
            sh2c_describe_assignment(sh, *var, listing_style(sh), sh2c_out(sh));
            sh2c_buffer_add_char(sh2c_out(sh), '\n');
        }
    }
    if (sh2c_has(sh, SH2C_F_SET_LISTS_FUNCTIONS))
        for (sh2c_callee **callee = sh2c_callees_sorted(sh); *callee; callee++)
            if ((*callee)->function)
                sh2c_function_print(sh, sh2c_out(sh), *callee);
}

void sh2c_list_declaration(sh2c *sh, sh2c_variable *var)
{
    sh2c_buffer line = {.arena = &sh->scratch};
    sh2c_describe_variable(sh, var, &line);
    if (!sh->unwind)
        sh2c_buffer_format(sh2c_out(sh), "%s\n", sh2c_buffer_text(&line));
}

static bool has_listed_attributes(unsigned has, unsigned wanted)
{
    unsigned kinds = wanted & SH2C_ARRAY, others = wanted & ~SH2C_ARRAY;
    return (has & kinds) == kinds && (!others || (has & others));
}

void sh2c_list_declarations(sh2c *sh, unsigned attributes, bool locals)
{
    if (locals && sh2c_is_local(sh, sh->variables.local_options))
        sh2c_buffer_add_text(sh2c_out(sh), "local -\n");
    for (sh2c_variable **var = sh2c_all_variables(sh); *var; var++) {
        if (!has_listed_attributes((*var)->attributes, attributes) ||
            (locals && !sh2c_is_local(sh, *var)))
            continue;
        if (sh2c_value_is_unlisted(*var)) {
            sh2c_describe_command(*var, sh2c_out(sh));
            sh2c_buffer_format(sh2c_out(sh), "%s\n", (*var)->name);
        } else {
            sh2c_list_declaration(sh, *var);
        }
    }
}

/* As those of a variable. */
static unsigned attributes_of_function(const sh2c_callee *callee)
{
    return (callee->exported ? SH2C_EXPORTED : 0) | (callee->read_only ? SH2C_READONLY : 0) |
           (callee->traced ? SH2C_TRACED : 0);
}

void sh2c_list_function(sh2c *sh, const sh2c_callee *callee, bool names_only)
{
    if (!names_only)
        sh2c_function_print(sh, sh2c_out(sh), callee);
    if (names_only || attributes_of_function(callee))
        sh2c_buffer_format(sh2c_out(sh), "declare -f%s%s%s %s\n", callee->read_only ? "r" : "",
                           callee->traced ? "t" : "", callee->exported ? "x" : "", callee->name);
}

void sh2c_list_functions(sh2c *sh, unsigned attributes, bool names_only)
{
    for (sh2c_callee **callee = sh2c_callees_sorted(sh); *callee; callee++)
        if ((*callee)->function &&
            has_listed_attributes(attributes_of_function(*callee), attributes))
            sh2c_list_function(sh, *callee, names_only);
}
