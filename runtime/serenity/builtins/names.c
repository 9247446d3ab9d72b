/* Builtins about what a name would run. */
#include "runtime/builtins/getopt.h"
#include "runtime/execute/alias.h"
#include "runtime/execute/callee.h"
#include "runtime/execute/simple.h"
#include "runtime/io/output.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/command.h"
#include "runtime/shell/error.h"

int sh2c_serenity_alias(sh2c *sh, int argc, char **argv)
{
    int status = 0;
    if (argc == 1)
        for (const sh2c_alias **alias = sh2c_aliases_sorted(sh); *alias; alias++)
            sh2c_buffer_format(sh2c_out(sh), "%s=%s\n", (*alias)->name, (*alias)->value);
    for (int i = 1; i < argc; i++) {
        size_t size = strcspn(argv[i], "=");
        const char *name = sh2c_arena_text(&sh->scratch, argv[i], size);
        const sh2c_alias *alias = sh2c_alias_find(sh, name, size);
        if (argv[i][size]) {
            sh2c_alias_set(sh, name, argv[i] + size + 1, false);
            sh2c_symbol_named(sh, name)->head.redefined = true;
        } else if (alias) {
            sh2c_buffer_format(sh2c_out(sh), "%s=%s\n", name, alias->value);
        } else {
            sh2c_error(sh, "%s: not found", name);
            status = 1;
        }
    }
    return status;
}

static bool is_true_builtin(sh2c *sh, const sh2c_symbol *symbol)
{
    if (!symbol->builtin)
        return sh2c_callee_builtin(sh, sh2c_callee_find(sh, symbol->name)) != NULL;
    return !symbol->builtin->is_program;
}

static const char *path_of_command(sh2c *sh, const char *name)
{
    const char *path = sh2c_find_program(sh, name);
    return path && sh2c_file_suits(path, SH2C_WANT_EXECUTABLE) ? path : NULL;
}

static bool describe_serenity_command(sh2c *sh, const char *name, bool with_body)
{
    const sh2c_symbol *symbol = sh2c_symbol_named(sh, name);
    const sh2c_alias *alias = sh2c_alias_find(sh, name, strlen(name));
    sh2c_buffer *out = sh2c_out(sh);
    if (alias) {
        sh2c_buffer_format(out, "%s is aliased to `%s`\n", name, alias->value);
    } else if (is_true_builtin(sh, symbol)) {
        sh2c_buffer_format(out, "%s is a shell builtin\n", name);
    } else if (symbol->function) {
        sh2c_buffer_format(out, "%s is a function\n", name);
        if (with_body)
            sh2c_serenity_function_print(out, symbol->function->definition);
    } else {
        const char *path = path_of_command(sh, name);
        if (path)
            sh2c_buffer_format(out, "%s is %s\n", name, path);
        else if (sh2c_flush(sh))
            sh2c_error(sh, "%s: not found", name);
        return path != NULL;
    }
    return true;
}

int sh2c_serenity_type(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"f", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    bool all_known = !options.stopped;
    for (int i = 0; !options.stopped && i < options.count && !sh->unwind; i++)
        all_known &=
            describe_serenity_command(sh, options.operands[i], !sh2c_getopt_saw(&options, 'f'));
    return !all_known;
}

static bool locate_serenity_command(sh2c *sh, const char *name)
{
    const sh2c_symbol *symbol = sh2c_symbol_named(sh, name);
    bool is_own =
        is_true_builtin(sh, symbol) || symbol->function || sh2c_alias_find(sh, name, strlen(name));
    const char *place = is_own ? name : path_of_command(sh, name);
    if (place)
        sh2c_buffer_format(sh2c_out(sh), "%s\n", place);
    return place != NULL;
}

/* command */
int sh2c_serenity_locate_or_run(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"vV", NULL, SH2C_SYNTAX_IN_ORDER};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped || options.count == 0)
        return options.stopped;
    if (sh2c_getopt_saw(&options, 'V'))
        return !describe_serenity_command(sh, options.operands[0], false);
    if (sh2c_getopt_saw(&options, 'v'))
        return !locate_serenity_command(sh, options.operands[0]);
    sh2c_serenity_run_words(sh, options.count, options.operands, SH2C_RUN_SKIP_FUNCTIONS);
    return sh->core.status;
}
