/* export and readonly, in posix and bash. */
#include "runtime/builtins/getopt.h"
#include "runtime/builtins/variables/declaration.h"
#include "runtime/builtins/variables/listing.h"
#include "runtime/io/output.h"

static void list_marked_variables(sh2c *sh, const char *command, unsigned attributes)
{
    if (sh2c_has(sh, SH2C_F_EXPORT_AS_DECLARE)) {
        sh2c_list_declarations(sh, attributes, false);
        return;
    }
    sh2c_quote_style style =
        sh2c_has(sh, SH2C_F_BASH_LISTINGS) ? SH2C_QUOTE_DOUBLE : SH2C_QUOTE_DASH;
    sh2c_buffer *out = sh2c_out(sh);
    for (sh2c_variable **var = sh2c_all_variables(sh); *var; var++) {
        unsigned has = (*var)->attributes;
        if ((has & attributes) != attributes)
            continue;
        sh2c_buffer_format(out, "%s %s%s", command, has & SH2C_INDEXED ? "-a " : "",
                           has & SH2C_ASSOCIATIVE ? "-A " : "");
        if (sh2c_value_is_unlisted(*var))
            sh2c_buffer_add_text(out, (*var)->name);
        else
            sh2c_describe_assignment(sh, *var, style, out);
        sh2c_buffer_add_char(out, '\n');
    }
}

static int mark_variables(sh2c *sh, int argc, char **argv, unsigned attribute)
{
    static const sh2c_syntax portable = {"p", NULL, 0}, extended = {"aAfnp", NULL, 0};
    sh2c_getopt options =
        sh2c_getopt_all(sh, argc, argv, sh2c_has(sh, SH2C_F_BASH_LISTINGS) ? &extended : &portable);
    if (options.stopped)
        return options.status;
    bool functions = sh2c_getopt_saw(&options, 'f');
    unsigned kinds = (sh2c_getopt_saw(&options, 'a') ? SH2C_INDEXED : 0) |
                     (sh2c_getopt_saw(&options, 'A') ? SH2C_ASSOCIATIVE : 0);
    if (options.count == 0) {
        if (functions)
            sh2c_list_functions(sh, attribute, false);
        else
            list_marked_variables(sh, argv[0], attribute | kinds);
        return 0;
    }
    sh2c_declaration declaration = {.add = kinds, .marks_only = true};
    if (sh2c_getopt_saw(&options, 'n'))
        declaration.remove = attribute & SH2C_EXPORTED;
    else
        declaration.add |= attribute;
    if (functions)
        return !sh2c_declare_functions(sh, &declaration, options.operands);
    return sh2c_variable_status(
        sh, sh2c_declare_operands(sh, &declaration, argc, argv, argc - options.count));
}

int sh2c_builtin_export(sh2c *sh, int argc, char **argv)
{
    return mark_variables(sh, argc, argv, SH2C_EXPORTED);
}

int sh2c_builtin_readonly(sh2c *sh, int argc, char **argv)
{
    return mark_variables(sh, argc, argv, SH2C_READONLY);
}
