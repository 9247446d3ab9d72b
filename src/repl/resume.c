#include "src/repl/resume.h"

#include "runtime/builtins/console/settings.h"
#include "runtime/process/job.h"
#include "runtime/support/text.h"

static bool names_job(const char *word, const char *text, const char *how)
{
    if (sh2c_same(how, "substring"))
        return strstr(text, word) != NULL;
    return sh2c_same(how, "exact") ? sh2c_same(text, word) : strncmp(text, word, strlen(word)) == 0;
}

unsigned sh2c_job_to_resume(sh2c *sh, sh2c_span line)
{
    const char *how = sh2c_has(sh, SH2C_F_BASH_CONSOLE) ? sh2c_setting(sh, "auto_resume") : NULL;
    if (!how)
        return 0;
    char *word = sh2c_arena_text(&sh->scratch, line.bytes, line.size);
    word += strspn(word, " \t");
    char *end = word + strcspn(word, " \t\n\"#$&'()*;<=>?[\\`|");
    if (end == word || end[strspn(end, " \t\n")])
        return 0;
    *end = '\0';
    const sh2c_jobs *jobs = sh2c_jobs_of(sh);
    const sh2c_job *latest = NULL;
    for (size_t i = 0; i < jobs->count; i++) {
        const sh2c_job *job = jobs->table[i];
        if (job->text && sh2c_job_state_of(job) == SH2C_JOB_STOPPED &&
            names_job(word, job->text, how) && (!latest || job->recency > latest->recency))
            latest = job;
    }
    return latest ? latest->number : 0;
}
