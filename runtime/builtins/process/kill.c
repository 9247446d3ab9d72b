/* kill has a parser of its own, since -TERM and -9 are options and -123 may be an operand. */
#include "runtime/builtins/builtin.h"
#include "runtime/builtins/help.h"
#include "runtime/io/output.h"
#include "runtime/process/signal_names.h"
#include "runtime/process/subshell.h"
#include "runtime/process/wait.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <limits.h>
#include <signal.h>

typedef struct kill_request {
    const char *signal; /* as written, or null */
    bool lists, describes;
    char **operands;
} kill_request;

static int refuse_signal(sh2c *sh, const char *text)
{
    sh2c_error(sh, "%s: invalid signal specification", text);
    return 1;
}

static void list_signal(sh2c *sh, const kill_request *request, int signal, const char *name)
{
    if (request->describes)
        sh2c_buffer_format(sh2c_out(sh), "%d\t%-10s %s\n", signal, name, strsignal(signal));
    else
        sh2c_buffer_format(sh2c_out(sh), "%s\n", name);
}

static void list_signals_on_one_line(sh2c *sh)
{
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        const char *name = sh2c_condition_name(sh, signal);
        if (name)
            sh2c_buffer_format(sh2c_out(sh), "%s%s", signal > 1 ? " " : "", name);
    }
    sh2c_buffer_add_char(sh2c_out(sh), '\n');
}

static void list_every_signal(sh2c *sh, const kill_request *request)
{
    if (sh2c_has(sh, SH2C_F_SIGNALS_ON_ONE_LINE)) {
        list_signals_on_one_line(sh);
        return;
    }
    if (sh2c_has(sh, SH2C_F_SIGNALS_NUMBERED)) {
        sh2c_list_signals(sh, sh2c_out(sh));
        return;
    }
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        const char *name = sh2c_condition_name(sh, signal);
        if (name)
            list_signal(sh, request, signal, name);
    }
}

/* The operand is a name, a number, or the status of a command that a signal ended. */
static int list_named_signal(sh2c *sh, const kill_request *request, const char *operand)
{
    int number = sh2c_parse_count(operand);
    int base = sh2c_signal_status(sh, 0);
    int signal = number < 0      ? sh2c_condition_named(sh, operand)
                 : number > base ? number - base
                 : number > 128  ? number - 128
                                 : number;
    bool numbered = sh2c_has(sh, SH2C_F_SIGNALS_NUMBERED);
    bool known = sh2c_is_signal(signal) || (numbered && signal >= 0 && number <= 0);
    const char *name = known ? sh2c_condition_name(sh, signal) : NULL;
    if (!name)
        return refuse_signal(sh, operand);
    if (number < 0 && numbered)
        sh2c_buffer_format(sh2c_out(sh), "%d\n", signal);
    else
        list_signal(sh, request, signal, name);
    return 0;
}

static bool signal_job(sh2c *sh, const char *name, int signal)
{
    sh2c_job *job = sh2c_job_named(sh, name);
    if (!job)
        return false;
    bool stopped = sh2c_job_state_of(job) == SH2C_JOB_STOPPED;
    bool sent = signal == SIGCONT ? sh2c_job_continue(job) : sh2c_job_signal(job, signal);
    if (!sent)
        sh2c_system_error(sh, "%s", name);
    else if (stopped && (signal == SIGTERM || signal == SIGHUP))
        (void)sh2c_job_continue(job); /* or it would not act on the signal */
    return sent;
}

static bool signal_operand(sh2c *sh, const char *operand, int signal)
{
    sh2c_int pid;
    if (*operand == '%')
        return signal_job(sh, operand, signal);
    if (!sh2c_parse_int(operand, &pid) || pid > INT_MAX || pid < -INT_MAX)
        sh2c_error(sh, "%s: arguments must be process or job IDs", operand);
    else if (kill((pid_t)pid, signal) != 0)
        sh2c_system_error(sh, "(%lld)", pid);
    else
        return true;
    return false;
}

static int send_signal(sh2c *sh, const kill_request *request)
{
    int signal = request->signal ? sh2c_condition_named(sh, request->signal) : SIGTERM;
    if (request->signal && sh2c_has(sh, SH2C_F_PORTABLE_OPTIONS_ONLY) &&
        strncmp(request->signal, "SIG", 3) == 0)
        return sh2c_usage_error(sh, "kill", "%s: the name must not have SIG", request->signal);
    if (signal < 0 || signal >= SH2C_SIGNAL_LIMIT)
        return refuse_signal(sh, request->signal);
    if (!*request->operands)
        return sh2c_usage_error(sh, "kill", "a process or job is expected");
    if (sh2c_own_process(sh))
        return 0;
    sh2c_jobs_check(sh);
    int failures = 0;
    int count = 0;
    for (; request->operands[count]; count++)
        failures += !signal_operand(sh, request->operands[count], signal);
    return sh2c_has(sh, SH2C_F_KILL_NEEDS_ONE_SUCCESS) ? failures == count : failures > 0;
}

/* -l, -L, and in some dialects -v, which may be joined. */
static bool take_listing_option(sh2c *sh, kill_request *request, const char *letters)
{
    bool numbered = sh2c_has(sh, SH2C_F_SIGNALS_NUMBERED);
    if (letters[strspn(letters, numbered ? "lL" : "lv")])
        return false;
    request->lists = true;
    request->describes |= strchr(letters, 'v') != NULL;
    return true;
}

int sh2c_builtin_kill(sh2c *sh, int argc, char **argv)
{
    (void)argc;
    kill_request request = {.operands = argv + 1};
    for (const char *word; (word = *request.operands) && word[0] == '-' && word[1];) {
        bool names_signal = word[1] == 's' || word[1] == 'n';
        if (request.signal && sh2c_is_digit(word[1]))
            break; /* a process group */
        if (request.signal && !sh2c_same(word, "--") && sh2c_has(sh, SH2C_F_PROCESS_USAGE_STRICT))
            break;
        request.operands++;
        if (sh2c_same(word, "--"))
            break;
        if (sh2c_answer_help(sh, argv[0], word))
            return sh2c_has(sh, SH2C_F_LONG_OPTIONS) ? 0 : SH2C_USAGE_STATUS;
        if (take_listing_option(sh, &request, word + 1))
            continue;
        if (!names_signal || sh2c_condition_named(sh, word + 1) >= 0)
            request.signal = word + 1;
        else if (word[2] || *request.operands)
            request.signal = word[2] ? word + 2 : *request.operands++;
        else if (sh2c_has(sh, SH2C_F_BAD_OPERAND_FAILS_PLAINLY))
            return refuse_signal(sh, word);
        else
            return sh2c_usage_error(sh, argv[0], "%s: option requires an argument", word);
    }
    if (!request.lists)
        return send_signal(sh, &request);
    if (request.signal && sh2c_has(sh, SH2C_F_PROCESS_USAGE_STRICT))
        return sh2c_usage_error(sh, argv[0], "a signal cannot be both listed and sent");
    int status = request.signal ? list_named_signal(sh, &request, request.signal) : 0;
    if (!request.signal && !*request.operands)
        list_every_signal(sh, &request);
    for (; *request.operands; request.operands++)
        status |= list_named_signal(sh, &request, *request.operands);
    return status;
}
