#include "src/embed/host.h"

#include "runtime/builtins/folders/cwd.h"
#include "runtime/execute/script.h"
#include "runtime/process/subshell.h"
#include "runtime/support/text.h"
#include "runtime/variables/special.h"

#include <stdlib.h>

typedef struct host_visit {
    sh2c_work *work;
    void *data;
} host_visit;

typedef struct defined_builtin {
    sh2c_host_builtin *run;
    void *data;
} defined_builtin;

/* Compiled names and the locale belong to one handle at a time, and another may have run. */
static void take_turn(sh2c *sh)
{
    sh2c_scripts_activate(sh);
    sh2c_use_own_locale(sh);
}

static int make_visit(sh2c *sh, void *data)
{
    const host_visit *visit = data;
    take_turn(sh);
    int result = visit->work(sh, visit->data);
    if (sh->host->builtins_running == 0)
        sh2c_cwd_give_back(sh);
    return result;
}

static int do_nothing_more(sh2c *sh, void *data)
{
    (void)sh;
    (void)data;
    return 0;
}

int sh2c_visit(sh2c *sh, sh2c_work *work, void *data)
{
    if (!sh->execute.entry)
        sh->host->builtins_running = 0;
    int result = sh2c_enter(sh, make_visit, &(host_visit){work, data});
    /* Running out of memory jumps past the end of a visit. */
    if (!sh->execute.entry && sh->builtins.host_folder) {
        sh->host->builtins_running = 0;
        sh2c_enter(sh, make_visit, &(host_visit){do_nothing_more, NULL});
    }
    sh2c_locale_suspend();
    return result;
}

void sh2c_host_switch_dialect(sh2c *sh, sh2c_dialect dialect)
{
    sh2c_host *host = sh->host;
    sh2c_dialect current = sh->features.dialect;
    if (dialect == current)
        return;
    memcpy(host->options[current], sh->options, sizeof sh->options);
    host->has_left[current] = true;
    sh2c_use_dialect(sh, dialect);
    for (sh2c_option option = 0; host->has_left[dialect] && option < SH2C_OPTION_COUNT; option++)
        if (sh->options[option] != host->options[dialect][option])
            sh2c_set_option(sh, option, host->options[dialect][option]);
}

/* A subshell forks first. Were it to fork while the host's code is running, both processes would
 * run the rest of that code. */
static int run_defined_builtin(sh2c *sh, int argc, char **argv, void *data)
{
    const defined_builtin *builtin = data;
    if (sh2c_own_process(sh))
        return sh->core.status;
    sh2c_locale_suspend();
    sh->host->builtins_running++;
    int status = builtin->run(sh, argc, argv, builtin->data);
    sh->host->builtins_running--;
    take_turn(sh);
    return status;
}

void sh2c_host_define(sh2c *sh, const char *name, sh2c_host_builtin *builtin, void *data)
{
    sh2c_callee *callee = sh2c_callee_named(sh, name);
    sh2c_table *builtins = &sh->host->builtins;
    defined_builtin *defined = sh2c_alloc(sizeof *defined);
    *defined = (defined_builtin){builtin, data};
    free(sh2c_table_put(builtins, callee->name, strlen(name), defined));
    sh2c_callee_set_host(sh, callee, builtin ? run_defined_builtin : NULL, defined);
}
