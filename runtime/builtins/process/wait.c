/* `wait`. */
#include "runtime/process/wait.h"
#include "runtime/support/text.h"

#include "runtime/builtins/getopt.h"
#include "runtime/io/input.h"
#include "runtime/process/report.h"
#include "runtime/process/signal_names.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/variables/variables.h"

#include <signal.h>

enum {
    WAIT_UNKNOWN_STATUS = 127
};

typedef struct wait_request {
    bool outlasts_stops; /* a job that stops is still waited for */
    int interrupt;       /* the signal that cut the wait short, or 0 */
    pid_t found;         /* whose status is being given, or 0 */
} wait_request;

static bool is_settled(const wait_request *request, const sh2c_job *job)
{
    sh2c_job_state state = sh2c_job_state_of(job);
    return state == SH2C_JOB_DONE ||
           (state == SH2C_JOB_STOPPED && job->group && !request->outlasts_stops);
}

static bool sleep_for(sh2c *sh, wait_request *request)
{
    if (!request->interrupt)
        request->interrupt = sh2c_jobs_sleep(sh);
    return !request->interrupt;
}

/* The status of a job that has settled, which goes if it is done. */
static int take_job_status(sh2c *sh, wait_request *request, sh2c_job *job)
{
    int status = sh2c_job_outcome(job)->status;
    request->found = job->tasks[job->count - 1].pid;
    if (sh2c_job_state_of(job) != SH2C_JOB_DONE)
        return status;
    if (job->tasks[job->count - 1].signal != SIGTERM)
        sh2c_report_death(sh, job, job->text);
    if (sh2c_has(sh, SH2C_F_WAIT_REMEMBERS))
        sh2c_job_retire(sh, job);
    else
        sh2c_job_release(sh, job);
    return status;
}

static int wait_for_job(sh2c *sh, wait_request *request, sh2c_job *job)
{
    while (!is_settled(request, job)) {
        if (!sleep_for(sh, request))
            return 0;
    }
    return take_job_status(sh, request, job);
}

static int wait_for_process(sh2c *sh, wait_request *request, pid_t pid)
{
    const sh2c_job_task *task;
    sh2c_job *job = sh2c_job_of_process(sh, pid, &task);
    if (job && job->number) {
        bool is_last = task == &job->tasks[job->count - 1];
        while (!is_last && !is_settled(request, job) && sleep_for(sh, request))
            continue;
        int own_status = task->status;
        int status = wait_for_job(sh, request, job);
        return is_last ? status : own_status;
    }
    if (job && job->disowned)
        return sh2c_has(sh, SH2C_F_WAIT_REMEMBERS) ? 0 : WAIT_UNKNOWN_STATUS;
    /* One outside the table, such as a process substitution, leaves only its status. */
    while (job && job->released && sleep_for(sh, request))
        job = sh2c_job_of_process(sh, pid, &task);
    int status = sh2c_past_status(sh, pid, !sh2c_has(sh, SH2C_F_WAIT_REMEMBERS));
    request->found = status < 0 ? 0 : pid;
    if (status < 0 && !request->interrupt && sh2c_has(sh, SH2C_F_WAIT_REPORTS_STRANGER))
        sh2c_error(sh, "pid %ld is not a child of this shell", (long)pid);
    return status < 0 ? WAIT_UNKNOWN_STATUS : status;
}

static int wait_for_operand(sh2c *sh, wait_request *request, const char *operand)
{
    if (*operand == '%') {
        sh2c_job *job = sh2c_job_named(sh, operand);
        return job ? wait_for_job(sh, request, job) : WAIT_UNKNOWN_STATUS;
    }
    int pid = sh2c_parse_count(operand);
    if (pid >= 0)
        return pid > 0 ? wait_for_process(sh, request, pid) : WAIT_UNKNOWN_STATUS;
    sh2c_error(sh, "`%s': not a pid or valid job spec", operand);
    return sh2c_builtin_error_status(sh);
}

static void wait_for_all(sh2c *sh, wait_request *request)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    for (size_t i = 0; i < jobs->count; i++) {
        while (!is_settled(request, jobs->table[i])) {
            if (!sleep_for(sh, request))
                return;
        }
    }
    const sh2c_job_task *task;
    const sh2c_job *last = sh2c_job_of_process(sh, sh->process.last_background, &task);
    if (last && last->released && sh2c_has(sh, SH2C_F_PROCESS_SETS_LAST_PID))
        wait_for_process(sh, request, sh->process.last_background);
    for (size_t i = jobs->count; i-- > 0;) {
        if (sh2c_job_state_of(jobs->table[i]) == SH2C_JOB_DONE)
            sh2c_job_release(sh, jobs->table[i]);
    }
    jobs->past_count = 0;
    request->found = 0;
}

static sh2c_job *job_for_wait_operand(sh2c *sh, const char *operand)
{
    if (*operand == '%')
        return sh2c_job_named(sh, operand);
    const sh2c_job_task *task;
    int pid = sh2c_parse_count(operand);
    sh2c_job *job = pid > 0 ? sh2c_job_of_process(sh, pid, &task) : NULL;
    if (job && job->number)
        return job;
    sh2c_error(sh, "%s: no such job", operand);
    return NULL;
}

/* wait -n */
static int wait_for_next(sh2c *sh, wait_request *request, char **operands, size_t operand_count)
{
    sh2c_job **candidates = sh2c_jobs_of(sh)->table;
    size_t count = sh->process.jobs->count;
    if (operand_count > 0) {
        candidates = sh2c_arena_alloc(&sh->scratch, operand_count * sizeof(void *));
        for (count = 0; *operands; operands++) {
            candidates[count] = job_for_wait_operand(sh, *operands);
            count += candidates[count] != NULL;
        }
    }
    for (;;) {
        bool hopeful = false;
        for (size_t i = 0; i < count; i++) {
            if (sh2c_job_state_of(candidates[i]) == SH2C_JOB_DONE)
                return take_job_status(sh, request, candidates[i]);
            hopeful |= !is_settled(request, candidates[i]);
        }
        if (!hopeful || !sleep_for(sh, request))
            return WAIT_UNKNOWN_STATUS;
    }
}

/* An element is left alone, so that its subscript is expanded only if there is a job to name. */
static bool unset_wait_variable(sh2c *sh, const char *name)
{
    if (!sh2c_is_name(name) && sh2c_is_place_text(sh, name))
        return true;
    sh2c_place place;
    return sh2c_locate_text(sh, name, &place) == SH2C_OK && sh2c_place_unset(sh, &place) == SH2C_OK;
}

int sh2c_builtin_wait(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax plain = {"", NULL, 0};
    static const sh2c_syntax extended = {"fnp:", NULL, 0};
    const char *variable = NULL;
    sh2c_getopt options =
        sh2c_getopt_begin(sh, argc, argv, sh2c_has(sh, SH2C_F_WAIT_OPTIONS) ? &extended : &plain);
    while (sh2c_getopt_next(&options)) {
        if (options.letter == 'p')
            variable = options.argument;
    }
    if (options.stopped)
        return options.status;
    if (variable && !unset_wait_variable(sh, variable))
        return 1;

    sh2c_input_sync(sh);
    sh2c_jobs_drop_foreign(sh);
    sh2c_jobs_check(sh);
    wait_request request = {.outlasts_stops = sh2c_getopt_saw(&options, 'f')};
    int status = 0;
    if (sh2c_getopt_saw(&options, 'n')) {
        status = wait_for_next(sh, &request, options.operands, (size_t)options.count);
    } else if (options.count == 0) {
        wait_for_all(sh, &request);
    } else {
        for (char **operand = options.operands; *operand && !request.interrupt; operand++)
            status = wait_for_operand(sh, &request, *operand);
    }
    if (request.interrupt)
        return sh2c_signal_status(sh, request.interrupt);
    char digits[SH2C_INT_ROOM];
    if (variable && request.found)
        sh2c_assign_text(sh, variable, digits, sh2c_format_int(digits, request.found));
    return status;
}
