#include "runtime/process/signal_names.h"

#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <signal.h>
#include <strings.h>

enum {
    SIGNALS_IN_A_ROW = 5
};

/* A number's first name is the one that is shown. */
static const struct {
    int condition;
    char name[8];
} condition_names[] = {
#define SIGNAL_ROW(name) \
    {                    \
        SIG##name, #name \
    }
    {SH2C_TRAP_EXIT, "EXIT"},
    SIGNAL_ROW(HUP),
    SIGNAL_ROW(INT),
    SIGNAL_ROW(QUIT),
    SIGNAL_ROW(ILL),
    SIGNAL_ROW(TRAP),
    SIGNAL_ROW(ABRT),
    SIGNAL_ROW(BUS),
    SIGNAL_ROW(FPE),
    SIGNAL_ROW(KILL),
    SIGNAL_ROW(USR1),
    SIGNAL_ROW(SEGV),
    SIGNAL_ROW(USR2),
    SIGNAL_ROW(PIPE),
    SIGNAL_ROW(ALRM),
    SIGNAL_ROW(TERM),
    SIGNAL_ROW(CHLD),
    SIGNAL_ROW(CONT),
    SIGNAL_ROW(STOP),
    SIGNAL_ROW(TSTP),
    SIGNAL_ROW(TTIN),
    SIGNAL_ROW(TTOU),
    SIGNAL_ROW(URG),
    SIGNAL_ROW(XCPU),
    SIGNAL_ROW(XFSZ),
    SIGNAL_ROW(VTALRM),
    SIGNAL_ROW(PROF),
    SIGNAL_ROW(WINCH),
    SIGNAL_ROW(IO),
    SIGNAL_ROW(SYS),
#ifdef SIGSTKFLT
    SIGNAL_ROW(STKFLT),
#endif
#ifdef SIGPWR
    SIGNAL_ROW(PWR),
#endif
#ifdef SIGPOLL
    SIGNAL_ROW(POLL),
#endif
#undef SIGNAL_ROW
    {SH2C_TRAP_DEBUG, "DEBUG"},
    {SH2C_TRAP_ERR, "ERR"},
    {SH2C_TRAP_RETURN, "RETURN"},
};

static bool is_real_time_signal(sh2c_int number)
{
    return number >= SIGRTMIN && number <= SIGRTMAX && number < SH2C_SIGNAL_LIMIT;
}

const char *sh2c_condition_name(sh2c *sh, int condition)
{
    for (size_t i = 0; i < SH2C_COUNT(condition_names); i++) {
        if (condition_names[i].condition == condition)
            return condition_names[i].name;
    }
    if (!is_real_time_signal(condition))
        return NULL;
    bool low = condition - SIGRTMIN <= SIGRTMAX - condition;
    const char *base = low ? "RTMIN" : "RTMAX";
    int offset = condition - (low ? SIGRTMIN : SIGRTMAX);
    return offset ? sh2c_arena_format(&sh->scratch, "%s%+d", base, offset) : base;
}

/* RTMIN, RTMIN+n, RTMAX or RTMAX-n. */
static int real_time_signal_named(const char *name)
{
    size_t size = strlen("RTMIN");
    bool low = strncasecmp(name, "RTMIN", size) == 0;
    if (!low && strncasecmp(name, "RTMAX", size) != 0)
        return -1;
    sh2c_int offset = 0;
    if (name[size])
        offset = name[size] == (low ? '+' : '-') ? sh2c_parse_count(name + size + 1) : -1;
    sh2c_int number = low ? SIGRTMIN + offset : SIGRTMAX - offset;
    return is_real_time_signal(number) ? (int)number : -1;
}

int sh2c_condition_named(sh2c *sh, const char *text)
{
    sh2c_int number;
    if (sh2c_parse_int(text, &number))
        return number >= 0 && number < SH2C_SIGNAL_LIMIT ? (int)number : -1;
    bool prefixed = sh2c_has(sh, SH2C_F_SIGNAL_PREFIX) && strncasecmp(text, "SIG", 3) == 0;
    const char *name = prefixed ? text + 3 : text;
    for (size_t i = 0; i < SH2C_COUNT(condition_names); i++) {
        int condition = condition_names[i].condition;
        if (strcasecmp(name, condition_names[i].name) != 0)
            continue;
        if (sh2c_is_signal(condition))
            return condition;
        bool known = condition == SH2C_TRAP_EXIT || sh2c_has(sh, SH2C_F_COMMAND_TRAPS);
        return known && !prefixed ? condition : -1;
    }
    return real_time_signal_named(name);
}

int sh2c_signal_status(const sh2c *sh, int signal)
{
    if (signal > 0 && sh2c_has(sh, SH2C_F_SIGNAL_STATUS_126))
        return 126;
    return signal + (sh2c_has(sh, SH2C_F_SIGNAL_STATUS_384) ? 384 : 128);
}

void sh2c_list_signals(sh2c *sh, sh2c_buffer *out)
{
    unsigned listed = 0;
    for (int signal = 1; signal < SH2C_SIGNAL_LIMIT; signal++) {
        const char *name = sh2c_condition_name(sh, signal);
        if (name)
            sh2c_buffer_format(out, "%2d) SIG%s%c", signal, name,
                               ++listed % SIGNALS_IN_A_ROW ? '\t' : '\n');
    }
    if (listed % SIGNALS_IN_A_ROW)
        sh2c_buffer_add_char(out, '\n');
}
