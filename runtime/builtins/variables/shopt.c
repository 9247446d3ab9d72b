#include "runtime/builtins/getopt.h"
#include "runtime/builtins/variables/switches.h"
#include "runtime/shell/error.h"

typedef struct shopt_command {
    sh2c_option_family family;
    bool set, unset, quiet, reusable;
} shopt_command;

static void list_shopt_options(sh2c *sh, const shopt_command *command)
{
    sh2c_option_spelling spellings[SH2C_OPTION_COUNT];
    size_t count = command->quiet ? 0 : sh2c_list_options(sh, command->family, spellings);
    for (size_t i = 0; i < count; i++)
        if (!(sh2c_spelling_is_on(sh->options, &spellings[i]) ? command->unset : command->set))
            sh2c_print_option(sh, command->family, &spellings[i], command->reusable);
}

/* False if the option is unknown, could not be changed, or was asked about and is off. */
static bool apply_shopt(sh2c *sh, const shopt_command *command, const char *name)
{
    sh2c_option_spelling found;
    if (sh2c_find_option(sh, command->family, name, &found) != SH2C_OPTION_FOUND) {
        sh2c_error(sh, "%s: invalid %soption name", name,
                   command->family == SH2C_SHOPT_OPTIONS ? "shell " : "");
        return false;
    }
    if (command->set || command->unset)
        return sh2c_option_is_fixed(found.option) ||
               sh2c_switch_option(sh, found.option, command->set) == SH2C_OK;
    if (!command->quiet)
        sh2c_print_option(sh, command->family, &found, command->reusable);
    return sh2c_spelling_is_on(sh->options, &found);
}

int sh2c_builtin_shopt(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"opqsu", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    shopt_command command = {.family = sh2c_getopt_saw(&options, 'o') ? SH2C_SET_OPTIONS
                                                                      : SH2C_SHOPT_OPTIONS,
                             .set = sh2c_getopt_saw(&options, 's'),
                             .unset = sh2c_getopt_saw(&options, 'u'),
                             .quiet = sh2c_getopt_saw(&options, 'q'),
                             .reusable = sh2c_getopt_saw(&options, 'p')};
    if (command.set && command.unset) {
        sh2c_error(sh, "cannot set and unset shell options simultaneously");
        return 1;
    }
    if (options.count == 0)
        list_shopt_options(sh, &command);
    int status = 0;
    for (char **name = options.operands; *name && !sh->unwind; name++)
        status |= !apply_shopt(sh, &command, *name);
    return status;
}
