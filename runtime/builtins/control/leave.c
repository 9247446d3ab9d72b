/* `break`, `continue`, `return` and `exit`. */
#include "runtime/builtins/getopt.h"
#include "runtime/process/process.h"
#include "runtime/process/trap.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <limits.h>

enum {
    BAD_LOOP_COUNT_STATUS = 128 /* bash's */
};

/* Only yash gives these builtins options. Elsewhere, all but `--` and `--help` are operands. */
static sh2c_getopt read_leaving_options(sh2c *sh, int argc, char **argv, const sh2c_syntax *syntax)
{
    static const sh2c_syntax no_options = {"", NULL, SH2C_SYNTAX_IN_ORDER};
    if (argc > 1 && sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        return sh2c_getopt_all(sh, argc, argv, syntax);
    if (argc > 1 && (sh2c_same(argv[1], "--") || sh2c_same(argv[1], "--help")))
        return sh2c_getopt_all(sh, argc, argv, &no_options);
    return (sh2c_getopt){.operands = argv + 1, .count = argc - 1};
}

/* True after answering extra operands, which dash ignores. */
static bool refuse_extra_operands(sh2c *sh, sh2c_getopt *options, int allowed)
{
    if (options->count <= allowed)
        return false;
    if (sh2c_has(sh, SH2C_F_CONTROL_AS_BASH)) {
        sh2c_refuse_extra_operands(sh);
        return true;
    }
    if (!sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
        return false;
    options->status = sh2c_usage_error(sh, sh->execute.builtin.name, "too many operands");
    return true;
}

static int unwind_loops(sh2c *sh, sh2c_unwind why, sh2c_int count, int status)
{
    sh->unwind_levels = count < sh->core.loop_depth ? (unsigned)count : sh->core.loop_depth;
    sh2c_stop(sh, why, status);
    return status;
}

static int leave_iteration(sh2c *sh, sh2c_unwind why)
{
    if (sh->execute.iterations == 0) {
        sh2c_error(sh, "not in an iteration");
        return sh2c_builtin_failed(sh, SH2C_USAGE_STATUS);
    }
    sh->unwind_levels = why == SH2C_UNWIND_BREAK;
    sh2c_stop(sh, SH2C_UNWIND_ITERATION, sh->core.status);
    return 0;
}

static int answer_stray_break(sh2c *sh)
{
    if (sh2c_has(sh, SH2C_F_STRAY_BREAK_REPORTED))
        sh2c_error(sh, "only meaningful in a `for', `while', or `until' loop");
    return sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) ? sh2c_builtin_failed(sh, SH2C_USAGE_STATUS) : 0;
}

static int answer_bad_loop_count(sh2c *sh, const char *text, bool numeric)
{
    sh2c_error(sh, "%s: %s", text,
               numeric ? "loop count out of range" : "numeric argument required");
    if (!sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        return sh2c_builtin_failed(sh, SH2C_USAGE_STATUS);
    if (numeric)
        return unwind_loops(sh, SH2C_UNWIND_BREAK, INT_MAX, 1);
    sh2c_raise_fatal(sh, sh->core.status | BAD_LOOP_COUNT_STATUS);
    return 0;
}

static int leave_loops(sh2c *sh, int argc, char **argv, sh2c_unwind why)
{
    static const sh2c_syntax syntax = {"|i", "i:iteration", 0};
    sh2c_getopt options = read_leaving_options(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    if (sh->core.loop_depth == 0 && sh2c_has(sh, SH2C_F_CONTROL_AS_BASH))
        return answer_stray_break(sh);
    bool iteration = sh2c_getopt_saw(&options, 'i');
    if (refuse_extra_operands(sh, &options, iteration ? 0 : 1))
        return options.status;
    if (iteration)
        return leave_iteration(sh, why);
    sh2c_int count = 1;
    bool numeric = options.count == 0 || sh2c_parse_int(options.operands[0], &count);
    if (!numeric || count < 1)
        return answer_bad_loop_count(sh, options.operands[0], numeric);
    return sh->core.loop_depth > 0 ? unwind_loops(sh, why, count, 0) : answer_stray_break(sh);
}

int sh2c_builtin_break(sh2c *sh, int argc, char **argv)
{
    return leave_loops(sh, argc, argv, SH2C_UNWIND_BREAK);
}

int sh2c_builtin_continue(sh2c *sh, int argc, char **argv)
{
    return leave_loops(sh, argc, argv, SH2C_UNWIND_CONTINUE);
}

/* Bash takes any integer modulo 256. The others take only what is not negative, as it is. */
static bool read_status_operand(sh2c *sh, const char *text, int *status)
{
    bool wraps = sh2c_has(sh, SH2C_F_CONTROL_AS_BASH);
    sh2c_int number = 0;
    if (!sh2c_parse_int(text, &number) || (!wraps && (number < 0 || number > INT_MAX))) {
        sh2c_error(sh, "%s: numeric argument required", text);
        *status = SH2C_USAGE_STATUS;
        return false;
    }
    *status = (int)(wraps ? number & 0xff : number);
    return true;
}

/* Within a trap's action, the status with no operand is that from before the action. For `exit`
 * in some dialects, that holds only in the EXIT trap. */
static int implied_status(const sh2c *sh, bool exiting)
{
    const sh2c_running_trap *trap = sh2c_current_trap(sh);
    if (!trap || trap->depth != sh->process.depth || trap->condition == SH2C_TRAP_DEBUG)
        return sh->core.status;
    if (exiting && trap->condition != SH2C_TRAP_EXIT &&
        !sh2c_has(sh, SH2C_F_EXIT_IN_TRAP_LOOKS_BACK))
        return sh->core.status;
    return trap->status;
}

static bool may_return(const sh2c *sh)
{
    if (sh->execute.call_depth + sh->execute.source_depth > 0)
        return true;
    return sh2c_has(sh, SH2C_F_STRAY_RETURN_EXITS) &&
           (!sh->execute.interactive || sh->process.depth > 0 || sh2c_current_trap(sh));
}

int sh2c_builtin_return(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"|n", "n:no-return", 0};
    sh2c_getopt options = read_leaving_options(sh, argc, argv, &syntax);
    if (options.stopped || refuse_extra_operands(sh, &options, 1))
        return options.status;
    int status = implied_status(sh, false);
    if (options.count > 0 && !read_status_operand(sh, options.operands[0], &status) &&
        !sh2c_has(sh, SH2C_F_CONTROL_AS_BASH)) {
        sh2c_builtin_failed(sh, status);
        if (sh2c_current_flow(sh) || !sh2c_has(sh, SH2C_F_CONTROL_AS_YASH))
            return status;
    }
    if (sh2c_getopt_saw(&options, 'n'))
        return status;
    if (!may_return(sh)) {
        sh2c_error(sh, "can only `return' from a function or sourced script");
        return sh2c_builtin_failed(sh,
                                   sh2c_has(sh, SH2C_F_CONTROL_AS_YASH) ? 1 : SH2C_USAGE_STATUS);
    }
    sh->execute.status_before_return = sh->core.status;
    sh2c_stop(sh, SH2C_UNWIND_RETURN, status);
    return status;
}

int sh2c_builtin_exit(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"f", "f:force", 0};
    sh2c_getopt options = read_leaving_options(sh, argc, argv, &syntax);
    if (options.stopped)
        return options.status;
    int status = implied_status(sh, true);
    bool numeric = options.count == 0 || read_status_operand(sh, options.operands[0], &status);
    if (numeric && refuse_extra_operands(sh, &options, 1))
        return options.status;
    if (sh->execute.interactive && sh->process.depth == 0 && !sh2c_getopt_saw(&options, 'f') &&
        sh2c_jobs_object_to_exit(sh))
        return 1;
    sh2c_exit_shell(sh, status & 0xff);
    return sh->core.status;
}

int sh2c_builtin_logout(sh2c *sh, int argc, char **argv)
{
    if (sh->options[SH2C_OPT_LOGIN_SHELL] || (argc > 1 && sh2c_same(argv[1], "--help")))
        return sh2c_builtin_exit(sh, argc, argv);
    sh2c_error(sh, "not login shell: use `exit'");
    return 1;
}
