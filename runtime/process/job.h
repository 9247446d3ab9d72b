/* Jobs: the processes of one command, and the table of those that the script can name.
 *
 * Every child of the shell is a task of some job, so whoever reaps one knows where its status goes.
 * A job belongs to the table while it has a number, and otherwise to whoever made it. */
#ifndef SH2C_PROCESS_JOB_H
#define SH2C_PROCESS_JOB_H

#include "runtime/shell/shell.h"

#include <termios.h>

typedef enum sh2c_job_state {
    SH2C_JOB_DONE,
    SH2C_JOB_STOPPED,
    SH2C_JOB_RUNNING
} sh2c_job_state;

typedef struct sh2c_job_task {
    pid_t pid; /* 0 for a stage that never needed a process */
    sh2c_job_state state;
    int status;
    int signal; /* that ended or stopped it, or 0 */
    bool dumped;
} sh2c_job_task;

typedef struct sh2c_job {
    struct sh2c_job *next; /* among those with a process */
    unsigned number;       /* 0 outside the table */
    pid_t group;           /* 0 unless it was started under job control */
    unsigned long recency; /* decides which is the current job */
    bool pipefail;
    bool changed;   /* since it was last reported */
    bool released;  /* nobody owns it: it is freed once it is done */
    bool consumes;  /* it reads from the shell, as >(…) does */
    bool disowned;  /* `wait` does not wait for it */
    bool spared;    /* gets no SIGHUP from the shell */
    bool has_modes; /* it left the terminal in `modes` */
    struct termios modes;
    char *text;
    struct sh2c_coprocess *coprocess;
    unsigned count;
    sh2c_job_task tasks[];
} sh2c_job;

typedef struct sh2c_past_task {
    pid_t pid;
    int status;
} sh2c_past_task;

typedef struct sh2c_jobs {
    sh2c_job *live;
    sh2c_job **table; /* in order of number */
    size_t count, capacity;
    bool foreign; /* the table is the parent shell's, and good only for listing */
    unsigned long clock;
    unsigned coprocesses;
    unsigned endings;     /* of children, that the SIGCHLD trap has yet to run for */
    sh2c_past_task *past; /* a ring of statuses that `wait` can still ask for */
    size_t past_count, past_capacity;
    bool warned; /* about leaving with stopped jobs */
    unsigned warned_at;
    int terminal;         /* the kernel's descriptor, or -1 */
    pid_t original_group; /* had the terminal before the shell took it, or 0 */
    bool terminal_lent;
    struct termios modes; /* the shell's, while it is lent */
} sh2c_jobs;

sh2c_jobs *sh2c_jobs_of(sh2c *sh);
void sh2c_jobs_free(sh2c *sh);

/* In a forked shell, where none of the jobs is a child. */
void sh2c_jobs_after_fork(sh2c *sh, bool still_listed);
/* Call there before doing anything but list them. */
void sh2c_jobs_drop_foreign(sh2c *sh);

sh2c_job *sh2c_job_new(sh2c *sh, unsigned count);
void sh2c_job_add_process(sh2c *sh, sh2c_job *job, unsigned index, pid_t pid);

/* Gives up a job, whether or not it is in the table or has ended. Accepts null. */
void sh2c_job_release(sh2c *sh, sh2c_job *job);

/* Puts a job in the table, as the current one. `text` may be null. */
void sh2c_job_enlist(sh2c *sh, sh2c_job *job, const char *text);

/* Releases a job that has ended, and keeps its status for `wait`. */
void sh2c_job_retire(sh2c *sh, sh2c_job *job);

/* The status of a process whose job is gone, or -1. */
int sh2c_past_status(sh2c *sh, pid_t pid, bool forget);

sh2c_job_state sh2c_job_state_of(const sh2c_job *job);

/* The task whose status is the job's. */
const sh2c_job_task *sh2c_job_outcome(const sh2c_job *job);

/* The job that has this process, or null. */
sh2c_job *sh2c_job_of_process(sh2c *sh, pid_t pid, const sh2c_job_task **task);

/* %+ for rank 0 and %- for rank 1, or null. */
sh2c_job *sh2c_job_ranked(sh2c *sh, unsigned rank);

/* The job that %1, %+, %name or %?text names. Null after reporting why there is none. */
sh2c_job *sh2c_job_named(sh2c *sh, const char *name);

/* False with errno set. */
bool sh2c_job_signal(sh2c_job *job, int signal);
bool sh2c_job_continue(sh2c_job *job);

/* Sends SIGHUP to the jobs in the table. */
void sh2c_jobs_hang_up(sh2c *sh);

#endif
