/* The part of <sh2c/sh2c.h> that sets a handle up and looks into it. */
#include <sh2c/sh2c.h>

#include "runtime/execute/serenity_hook.h"
#include "runtime/io/output.h"
#include "runtime/process/process.h"
#include "runtime/support/text.h"
#include "runtime/variables/variables.h"
#include "src/embed/host.h"
#include "src/interp/interp.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

/* The work of a visit gives 0 for success. Running out of memory gives something else. */
static int result_of_visit(sh2c *sh, sh2c_work *work, void *data)
{
    return sh2c_visit(sh, work, data) == 0 ? 0 : -1;
}

static int start_for_host(sh2c *sh, void *data)
{
    (void)data;
    sh2c_set_arg0(sh, "sh2c");
    sh2c_start(sh, environ);
    return 0;
}

sh2c *sh2c_new(void)
{
    sh2c *sh = sh2c_create(SH2C_BASH);
    if (!sh)
        return NULL;
    sh->execute.parser = &sh2c_interpreter;
    sh->execute.embedded = sh->process.hosted = true;
    sh->host = calloc(1, sizeof *sh->host);
    if (!sh->host || sh2c_visit(sh, start_for_host, NULL) != 0) {
        sh2c_free(sh);
        return NULL;
    }
    sh->host->eval_dialect = SH2C_BASH;
    return sh;
}

void sh2c_free(sh2c *sh)
{
    if (sh && sh->host) {
        sh2c_table_free(&sh->host->builtins, free);
        free(sh->host);
    }
    sh2c_destroy(sh);
}

int sh2c_set_dialect(sh2c *sh, const char *name)
{
    sh->execute.serenity_hook = &sh2c_serenity;
    return name && sh2c_dialect_named(name, &sh->host->eval_dialect) ? 0 : -1;
}

typedef struct host_variable {
    const char *name, *value;
} host_variable;

static int set_for_host(sh2c *sh, void *data)
{
    const host_variable *variable = data;
    if (sh2c_in_serenity(sh) && sh2c_in_serenity(sh)->set(sh, variable->name, variable->value))
        return 0;
    sh2c_variable *cell = sh2c_variable_named(sh, variable->name);
    if (!variable->value)
        return sh2c_var_unset(sh, cell) != SH2C_OK;
    /* The value may be what sh2c_get gave for this very variable. */
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    const char *copy = sh2c_arena_text(&sh->scratch, variable->value, strlen(variable->value));
    sh2c_result result = sh2c_var_set_text(sh, cell, copy);
    sh2c_arena_release(&sh->scratch, mark);
    if (sh->host->builtins_running == 0)
        sh->unwind = SH2C_UNWIND_NONE; /* as after bad arithmetic for an integer variable */
    return result != SH2C_OK;
}

int sh2c_set(sh2c *sh, const char *name, const char *value)
{
    if (!name || !sh2c_is_name(name))
        return -1;
    return result_of_visit(sh, set_for_host, &(host_variable){name, value});
}

static int get_for_host(sh2c *sh, void *data)
{
    host_variable *variable = data;
    if (sh2c_in_serenity(sh))
        variable->value = sh2c_in_serenity(sh)->get(sh, variable->name);
    if (!variable->value)
        variable->value = sh2c_lookup(sh, variable->name);
    return 0;
}

const char *sh2c_get(sh2c *sh, const char *name)
{
    host_variable variable = {name, NULL};
    if (name)
        sh2c_visit(sh, get_for_host, &variable);
    return variable.value;
}

typedef struct host_definition {
    const char *name;
    sh2c_host_builtin *builtin;
    void *data;
} host_definition;

static int define_for_host(sh2c *sh, void *data)
{
    const host_definition *definition = data;
    sh2c_host_define(sh, definition->name, definition->builtin, definition->data);
    return 0;
}

int sh2c_define(sh2c *sh, const char *name,
                int (*builtin)(sh2c *sh, int argc, char **argv, void *data), void *data)
{
    if (!name || !*name || strchr(name, '/'))
        return -1;
    return result_of_visit(sh, define_for_host, &(host_definition){name, builtin, data});
}

typedef struct host_output {
    int fd, error;
    sh2c_span text;
} host_output;

static int write_for_host(sh2c *sh, void *data)
{
    host_output *output = data;
    bool written = sh2c_write_fd(sh, output->fd, output->text.bytes, output->text.size);
    output->error = written ? 0 : errno;
    return !written;
}

int sh2c_write(sh2c *sh, int fd, const char *bytes, size_t size)
{
    host_output output = {fd, fd < 0 ? EBADF : ENOMEM, {bytes, size}};
    if (fd >= 0 && result_of_visit(sh, write_for_host, &output) == 0)
        return 0;
    errno = output.error;
    return -1;
}

void sh2c_on_output(sh2c *sh, void (*sink)(const char *bytes, size_t size, void *data), void *data)
{
    sh2c_process_set_sink(sh, sink, data);
}
