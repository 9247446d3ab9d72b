#include "runtime/process/job.h"

#include "runtime/process/coprocess.h"
#include "runtime/process/process.h"
#include "runtime/shell/error.h"
#include "runtime/support/number.h"
#include "runtime/support/text.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>

enum {
    JOB_TABLE_TRIM_SIZE = 1024, /* beyond this, jobs that have ended leave only their status */
    PAST_TASK_LIMIT = 32768
};

sh2c_jobs *sh2c_jobs_of(sh2c *sh)
{
    if (!sh->process.jobs) {
        sh->process.jobs = sh2c_alloc_zeroed(sizeof *sh->process.jobs);
        sh->process.jobs->terminal = -1;
    }
    return sh->process.jobs;
}

size_t sh2c_jobs_count(const sh2c *sh)
{
    return sh->process.jobs ? sh->process.jobs->count : 0;
}

static void free_job(sh2c_job *job)
{
    free(job->coprocess);
    free(job->text);
    free(job);
}

static void free_job_table(sh2c_jobs *jobs)
{
    while (jobs->count > 0)
        free_job(jobs->table[--jobs->count]);
    jobs->foreign = false;
    jobs->coprocesses = 0;
}

static void forget_live_jobs(sh2c_jobs *jobs)
{
    for (sh2c_job *job = jobs->live, *next; job; job = next) {
        next = job->next;
        if (job->released)
            free_job(job);
    }
    jobs->live = NULL;
}

void sh2c_jobs_free(sh2c *sh)
{
    sh2c_jobs *jobs = sh->process.jobs;
    if (!jobs)
        return;
    forget_live_jobs(jobs);
    free_job_table(jobs);
    free(jobs->table);
    free(jobs->past);
    free(jobs);
    sh->process.jobs = NULL;
}

void sh2c_jobs_after_fork(sh2c *sh, bool still_listed)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    forget_live_jobs(jobs);
    jobs->past_count = jobs->coprocesses = jobs->endings = 0;
    jobs->original_group = 0;
    jobs->terminal_lent = false;
    jobs->foreign = true;
    jobs->count = still_listed ? jobs->count : 0; /* freeing them would only copy their pages */
}

void sh2c_jobs_drop_foreign(sh2c *sh)
{
    if (sh2c_jobs_of(sh)->foreign)
        free_job_table(sh->process.jobs);
}

sh2c_job *sh2c_job_new(sh2c *sh, unsigned count)
{
    sh2c_job *job = sh2c_alloc_zeroed(sizeof *job + count * sizeof *job->tasks);
    job->count = count;
    job->pipefail = sh->options[SH2C_OPT_PIPEFAIL];
    return job;
}

sh2c_job_state sh2c_job_state_of(const sh2c_job *job)
{
    sh2c_job_state state = SH2C_JOB_DONE;
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].state > state)
            state = job->tasks[i].state;
    }
    return state;
}

void sh2c_job_add_process(sh2c *sh, sh2c_job *job, unsigned index, pid_t pid)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    if (sh2c_job_state_of(job) == SH2C_JOB_DONE) {
        job->next = jobs->live;
        jobs->live = job;
    }
    job->tasks[index] = (sh2c_job_task){.pid = pid, .state = SH2C_JOB_RUNNING};
}

const sh2c_job_task *sh2c_job_outcome(const sh2c_job *job)
{
    bool stopped = sh2c_job_state_of(job) == SH2C_JOB_STOPPED;
    for (unsigned i = job->count; (stopped || job->pipefail) && i-- > 0;) {
        const sh2c_job_task *task = &job->tasks[i];
        if (stopped ? task->state == SH2C_JOB_STOPPED : task->status != 0)
            return task;
    }
    return &job->tasks[job->count - 1];
}

static void remove_from_job_table(sh2c_jobs *jobs, sh2c_job *job)
{
    size_t at = jobs->count - 1;
    while (jobs->table[at] != job)
        at--;
    memmove(jobs->table + at, jobs->table + at + 1, (--jobs->count - at) * sizeof(void *));
    job->number = 0;
}

void sh2c_job_release(sh2c *sh, sh2c_job *job)
{
    if (!job)
        return;
    if (job->number)
        remove_from_job_table(sh->process.jobs, job);
    if (sh2c_job_state_of(job) != SH2C_JOB_DONE) {
        job->released = true;
        return;
    }
    if (job->coprocess)
        sh2c_coprocess_close(sh, job);
    free_job(job);
}

void sh2c_job_retire(sh2c *sh, sh2c_job *job)
{
    sh2c_jobs *jobs = sh->process.jobs;
    if (jobs->past_count < PAST_TASK_LIMIT)
        jobs->past = sh2c_reserve(jobs->past, &jobs->past_capacity, jobs->past_count + 1,
                                  sizeof *jobs->past);
    jobs->past[jobs->past_count++ % PAST_TASK_LIMIT] =
        (sh2c_past_task){job->tasks[job->count - 1].pid, sh2c_job_outcome(job)->status};
    sh2c_job_release(sh, job);
}

int sh2c_past_status(sh2c *sh, pid_t pid, bool forget)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    for (size_t age = 1; age <= jobs->past_count && age <= PAST_TASK_LIMIT; age++) {
        sh2c_past_task *past = &jobs->past[(jobs->past_count - age) % PAST_TASK_LIMIT];
        if (past->pid == pid) {
            past->pid = forget ? -1 : pid;
            return past->status;
        }
    }
    return -1;
}

static void trim_job_table(sh2c *sh, sh2c_jobs *jobs)
{
    for (size_t i = jobs->count / 2; i-- > 0;) {
        if (sh2c_job_state_of(jobs->table[i]) == SH2C_JOB_DONE)
            sh2c_job_retire(sh, jobs->table[i]);
    }
}

void sh2c_job_enlist(sh2c *sh, sh2c_job *job, const char *text)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    job->recency = ++jobs->clock;
    if (job->number)
        return;
    sh2c_jobs_drop_foreign(sh);
    if (jobs->count > 0 && jobs->count % JOB_TABLE_TRIM_SIZE == 0)
        trim_job_table(sh, jobs);
    size_t at = jobs->count;
    if (!sh2c_has(sh, SH2C_F_JOB_NUMBERS_RISE)) {
        while (at > 0 && jobs->table[at - 1]->number != at)
            at--;
    }
    job->text = sh2c_copy_text(text ? text : "");
    job->number = at == 0 ? 1 : jobs->table[at - 1]->number + 1;
    jobs->table = sh2c_reserve(jobs->table, &jobs->capacity, jobs->count + 1, sizeof(void *));
    memmove(jobs->table + at + 1, jobs->table + at, (jobs->count++ - at) * sizeof(void *));
    jobs->table[at] = job;
}

static const sh2c_job_task *task_with_pid(const sh2c_job *job, pid_t pid)
{
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].pid == pid)
            return &job->tasks[i];
    }
    return NULL;
}

sh2c_job *sh2c_job_of_process(sh2c *sh, pid_t pid, const sh2c_job_task **task)
{
    sh2c_jobs *jobs = sh2c_jobs_of(sh);
    for (sh2c_job *job = jobs->live; job; job = job->next) {
        *task = task_with_pid(job, pid);
        if (*task)
            return job;
    }
    for (size_t i = jobs->foreign ? 0 : jobs->count; i-- > 0;) {
        *task = task_with_pid(jobs->table[i], pid);
        if (*task)
            return jobs->table[i];
    }
    return NULL;
}

static bool job_outranks(const sh2c_job *job, const sh2c_job *other)
{
    if (!other)
        return true;
    bool stopped = sh2c_job_state_of(job) == SH2C_JOB_STOPPED;
    bool other_stopped = sh2c_job_state_of(other) == SH2C_JOB_STOPPED;
    return stopped == other_stopped ? job->recency > other->recency : stopped;
}

sh2c_job *sh2c_job_ranked(sh2c *sh, unsigned rank)
{
    const sh2c_jobs *jobs = sh2c_jobs_of(sh);
    sh2c_job *best[2] = {NULL, NULL};
    for (size_t i = 0; i < jobs->count; i++) {
        sh2c_job *job = jobs->table[i];
        if (job_outranks(job, best[0])) {
            best[1] = best[0];
            best[0] = job;
        } else if (job_outranks(job, best[1])) {
            best[1] = job;
        }
    }
    return best[rank];
}

static bool job_answers_to(const sh2c_job *job, const char *id)
{
    int number = sh2c_parse_count(id);
    if (number >= 0)
        return job->number == (unsigned)number;
    return *id == '?' ? strstr(job->text, id + 1) != NULL : strncmp(job->text, id, strlen(id)) == 0;
}

sh2c_job *sh2c_job_named(sh2c *sh, const char *name)
{
    const sh2c_jobs *jobs = sh2c_jobs_of(sh);
    const char *id = name + (*name == '%');
    sh2c_job *found = NULL;
    if (!*id || sh2c_same(id, "%") || sh2c_same(id, "+")) {
        found = sh2c_job_ranked(sh, 0);
    } else if (sh2c_same(id, "-")) {
        found = sh2c_job_ranked(sh, jobs->count > 1);
    } else {
        for (size_t i = 0; i < jobs->count; i++) {
            if (!job_answers_to(jobs->table[i], id))
                continue;
            if (found) {
                sh2c_error(sh, "%s: ambiguous job spec", name);
                return NULL;
            }
            found = jobs->table[i];
        }
    }
    if (!found)
        sh2c_error(sh, "%s: no such job", name);
    return found;
}

bool sh2c_job_signal(sh2c_job *job, int signal)
{
    if (job->group && sh2c_job_state_of(job) != SH2C_JOB_DONE)
        return kill(-job->group, signal) == 0;
    bool sent = false;
    errno = ESRCH;
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].state != SH2C_JOB_DONE)
            sent |= kill(job->tasks[i].pid, signal) == 0;
    }
    return sent;
}

bool sh2c_job_continue(sh2c_job *job)
{
    for (unsigned i = 0; i < job->count; i++) {
        if (job->tasks[i].state == SH2C_JOB_STOPPED)
            job->tasks[i] = (sh2c_job_task){.pid = job->tasks[i].pid, .state = SH2C_JOB_RUNNING};
    }
    job->changed = false;
    return sh2c_job_signal(job, SIGCONT);
}

void sh2c_jobs_hang_up(sh2c *sh)
{
    const sh2c_jobs *jobs = sh->process.jobs;
    for (size_t i = 0; jobs && !jobs->foreign && i < jobs->count; i++) {
        sh2c_job *job = jobs->table[i];
        if (!job->spared && sh2c_job_signal(job, SIGHUP) &&
            sh2c_job_state_of(job) == SH2C_JOB_STOPPED)
            sh2c_job_continue(job);
    }
}
