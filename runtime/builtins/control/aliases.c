/* `alias` and `unalias`. */
#include "runtime/builtins/control/identify.h"
#include "runtime/builtins/getopt.h"
#include "runtime/expand/quote.h"
#include "runtime/io/output.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"

void sh2c_print_alias(sh2c *sh, const sh2c_alias *alias, bool as_command)
{
    sh2c_buffer *out = sh2c_out(sh);
    sh2c_quote_style style = SH2C_QUOTE_DASH;
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        style = SH2C_QUOTE_SINGLE;
    else if (sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        style = SH2C_QUOTE_YASH;
    if (as_command)
        sh2c_buffer_format(out, "alias %s%s", alias->global ? "-g " : "",
                           alias->name[0] == '-' ? "-- " : "");
    sh2c_buffer_format(out, "%s=", alias->name);
    sh2c_quote_text(out, alias->value, style);
    sh2c_buffer_add_char(out, '\n');
}

static bool define_alias(sh2c *sh, const char *operand, size_t size, bool global)
{
    const char *name = sh2c_arena_text(&sh->scratch, operand, size);
    const char *forbidden = " \t\n$<>\\'\"`;&|()#";
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        forbidden = " \t\n$<>\\'\"`;&|()/";
    if (strpbrk(name, forbidden)) {
        sh2c_error(sh, "`%s': invalid alias name", name);
        return false;
    }
    sh2c_alias_set(sh, name, operand + size + 1, global);
    return true;
}

static bool show_alias(sh2c *sh, const char *name, bool as_command)
{
    const sh2c_alias *alias = sh2c_alias_find(sh, name, strlen(name));
    if (alias)
        sh2c_print_alias(sh, alias, as_command);
    else
        sh2c_error(sh, "%s: not found", name);
    return alias != NULL;
}

static const sh2c_syntax *alias_syntax(const sh2c *sh)
{
    static const sh2c_syntax posix = {"", NULL, 0};
    static const sh2c_syntax bash = {"p", NULL, 0};
    static const sh2c_syntax yash = {"|gp", "g:global p:prefix", 0};
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        return &yash;
    return sh2c_has(sh, SH2C_F_CONTROL_AS_BASH) ? &bash : &posix;
}

int sh2c_builtin_alias(sh2c *sh, int argc, char **argv)
{
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, alias_syntax(sh));
    if (options.stopped)
        return options.status;
    bool prefixed = sh2c_getopt_saw(&options, 'p');
    bool as_command = prefixed || sh2c_has(sh, SH2C_F_ALIAS_LIST_PREFIXED);
    if (options.count == 0 || (prefixed && sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))) {
        for (const sh2c_alias **alias = sh2c_aliases_sorted(sh); *alias; alias++)
            sh2c_print_alias(sh, *alias, as_command);
    }
    bool all_done = true;
    for (char **operand = options.operands; *operand && !sh2c_current_flow(sh); operand++) {
        const char *equals = **operand ? strchr(*operand + 1, '=') : NULL;
        if (!equals)
            all_done &= show_alias(sh, *operand, as_command);
        else if (sh2c_flush(sh) && sh2c_own_process(sh) == SH2C_GO)
            all_done &= define_alias(sh, *operand, (size_t)(equals - *operand),
                                     sh2c_getopt_saw(&options, 'g'));
    }
    return all_done ? 0 : 1;
}

int sh2c_builtin_unalias(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"a", "a:all", 0};
    sh2c_getopt options = sh2c_getopt_all(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'a')) {
        if (options.count > 0 && sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
            return sh2c_usage_error(sh, argv[0], "no operand is expected");
        sh2c_aliases_clear(sh);
        return 0;
    }
    if (options.count == 0)
        return sh2c_usage_error(sh, argv[0], "an operand is missing");
    int status = 0;
    for (char **name = options.operands; *name; name++) {
        if (!sh2c_alias_remove(sh, *name)) {
            sh2c_error(sh, "%s: not found", *name);
            status = 1;
        }
    }
    return status;
}
