/* `trap`. */
#include "runtime/process/trap.h"

#include "runtime/builtins/getopt.h"
#include "runtime/expand/quote.h"
#include "runtime/io/output.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/signals.h"
#include "runtime/process/subshell.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

static bool is_untrappable(int condition)
{
    return condition == SIGKILL || condition == SIGSTOP;
}

/* A signal that was ignored when a script started stays so. */
static bool is_stuck_ignored(sh2c *sh, int condition)
{
    return sh2c_is_signal(condition) && condition != SIGCHLD &&
           !sh->options[SH2C_OPT_INTERACTIVE] && sh2c_signal_was_ignored(sh, condition);
}

static sh2c_quote_style trap_quote_style(const sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_TRAP_QUOTES_SPARINGLY))
        return SH2C_QUOTE_YASH;
    return sh2c_has(sh, SH2C_F_TRAP_QUOTES_BY_BACKSLASH) ? SH2C_QUOTE_SINGLE : SH2C_QUOTE_DASH;
}

static void list_trap(sh2c *sh, int condition, bool even_default)
{
    const char *action = sh2c_trap_listed(sh, condition);
    if (!action && sh2c_has(sh, SH2C_F_TRAP_LISTS_IGNORED) && is_stuck_ignored(sh, condition))
        action = "";
    const char *name = sh2c_condition_name(sh, condition);
    if (!name || (!action && !even_default))
        return;
    sh2c_buffer *out = sh2c_out(sh);
    sh2c_buffer_add_text(out, "trap -- ");
    if (action)
        sh2c_quote_text(out, action, trap_quote_style(sh));
    else
        sh2c_buffer_add_char(out, '-');
    bool prefixed = sh2c_is_signal(condition) && sh2c_has(sh, SH2C_F_TRAP_LISTS_PREFIX);
    sh2c_buffer_format(out, " %s%s\n", prefixed ? "SIG" : "", name);
}

static int trap_condition_operand(sh2c *sh, const char *text)
{
    int condition = sh2c_condition_named(sh, text);
    if (condition < 0)
        sh2c_error(sh, "%s: invalid signal specification", text);
    return condition;
}

static int list_traps(sh2c *sh, char **operands, bool even_default)
{
    int status = 0;
    int end = sh2c_has(sh, SH2C_F_COMMAND_TRAPS) ? SH2C_TRAP_COUNT : SH2C_SIGNAL_LIMIT;
    for (int condition = 0; !*operands && condition < end; condition++)
        list_trap(sh, condition, even_default && !is_untrappable(condition));
    for (; *operands; operands++) {
        int condition = trap_condition_operand(sh, *operands);
        if (condition < 0)
            status = 1;
        else
            list_trap(sh, condition, even_default);
    }
    return status;
}

static int set_traps(sh2c *sh, const char *action, char **operands)
{
    int status = 0;
    if (sh2c_own_process(sh))
        return 0;
    for (; *operands; operands++) {
        int condition = trap_condition_operand(sh, *operands);
        if (condition < 0) {
            status = 1;
        } else if (is_untrappable(condition) && sh2c_has(sh, SH2C_F_TRAP_REFUSES_KILL)) {
            sh2c_error(sh, "%s: this signal cannot be trapped", *operands);
            status = 1;
        } else if (!is_stuck_ignored(sh, condition)) {
            sh2c_trap_set(sh, condition, action);
        }
    }
    return status;
}

int sh2c_builtin_trap(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax plain = {"|p", "p:print", SH2C_SYNTAX_IN_ORDER};
    static const sh2c_syntax with_table = {"lp", NULL, 0};
    sh2c_getopt options = sh2c_getopt_all(
        sh, argc, argv, sh2c_has(sh, SH2C_F_SIGNALS_NUMBERED) ? &with_table : &plain);
    if (options.stopped)
        return options.status;
    if (sh2c_getopt_saw(&options, 'l')) {
        sh2c_list_signals(sh, sh2c_out(sh));
        return 0;
    }
    bool print = sh2c_getopt_saw(&options, 'p');
    if (print || options.count == 0)
        return list_traps(sh, options.operands, print && sh2c_has(sh, SH2C_F_TRAP_LISTS_DEFAULTS));

    const char *first = options.operands[0];
    int number = sh2c_parse_count(first);
    if (number >= 0 && (number < SH2C_SIGNAL_LIMIT || !sh2c_has(sh, SH2C_F_SIGNALS_NUMBERED)))
        return set_traps(sh, NULL, options.operands);
    if (options.count > 1)
        return set_traps(sh, sh2c_same(first, "-") ? NULL : first, options.operands + 1);
    if (sh2c_has(sh, SH2C_F_TRAP_LONE_OPERAND) && sh2c_condition_named(sh, first) >= 0)
        return set_traps(sh, NULL, options.operands);
    return sh2c_usage_error(sh, argv[0], "%s: a condition must follow the action", first);
}
