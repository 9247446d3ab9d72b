/* The ordinary variables that a shell starts with. */
#include "runtime/expand/users.h"
#include "runtime/support/text.h"
#include "runtime/variables/binding.h"
#include "runtime/variables/special.h"

#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#ifndef SH2C_VERSION
#define SH2C_VERSION "unknown"
#endif

typedef enum default_rule {
    UNLESS_INHERITED,
    ALWAYS_RESET,
    RESET_AND_LOCKED /* read-only too */
} default_rule;

typedef struct default_row {
    const char *name;
    unsigned dialects;
    default_rule rule;
    const char *text; /* null for one that describe_system gives */
} default_row;

static const default_row default_rows[] = {
    {"IFS", SH2C_IN_BOURNE, ALWAYS_RESET, " \t\n"},
    {"OPTIND", SH2C_IN_BOURNE, ALWAYS_RESET, "1"},
    {"PS1", SH2C_IN_POSIX | SH2C_IN_YASH, UNLESS_INHERITED, "$ "},
    {"PS2", SH2C_IN_POSIX | SH2C_IN_YASH, UNLESS_INHERITED, "> "},
    {"PS4", SH2C_IN_BOURNE, UNLESS_INHERITED, "+ "},
    {"PATH", SH2C_IN_POSIX | SH2C_IN_BASH | SH2C_IN_SERENITY, UNLESS_INHERITED,
     "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"},
    {"PPID", SH2C_IN_POSIX | SH2C_IN_YASH, ALWAYS_RESET, NULL},
    {"SH2C_VERSION", SH2C_IN_BOURNE, ALWAYS_RESET, SH2C_VERSION},
    {"YASH_VERSION", SH2C_IN_YASH, ALWAYS_RESET, "2.52"},
    {"MAILCHECK", SH2C_IN_YASH, UNLESS_INHERITED, "600"},
    {"BASH", SH2C_IN_BASH, ALWAYS_RESET, "/bin/bash"},
    {"BASH_VERSION", SH2C_IN_BASH, ALWAYS_RESET, "5.2.15(1)-release"},
    {"BASH_VERSINFO", SH2C_IN_BASH, RESET_AND_LOCKED, NULL},
    {"COMP_WORDBREAKS", SH2C_IN_BASH, UNLESS_INHERITED, " \t\n\"'@><=;|&(:"},
    {"OPTERR", SH2C_IN_BASH, ALWAYS_RESET, "1"},
    {"OSTYPE", SH2C_IN_BASH, UNLESS_INHERITED, "linux-gnu"},
    {"TERM", SH2C_IN_BASH, UNLESS_INHERITED, "dumb"},
    {"SHELL", SH2C_IN_BASH, UNLESS_INHERITED, NULL},
    {"HOSTNAME", SH2C_IN_BASH, UNLESS_INHERITED, NULL},
    {"HOSTTYPE", SH2C_IN_BASH, UNLESS_INHERITED, NULL},
    {"MACHTYPE", SH2C_IN_BASH, UNLESS_INHERITED, NULL},
    {"PPID", SH2C_IN_BASH, RESET_AND_LOCKED, NULL},
    {"UID", SH2C_IN_BASH, RESET_AND_LOCKED, NULL},
    {"EUID", SH2C_IN_BASH, RESET_AND_LOCKED, NULL},
};

/* Asks the system once, and only if need be: `names` starts zeroed. */
static const struct utsname *system_names(struct utsname *names)
{
    if (!*names->sysname && uname(names) != 0)
        *names = (struct utsname){.sysname = "?", .nodename = "localhost", .machine = "unknown"};
    return names;
}

static void set_machine_type(sh2c_value *value, const char *machine)
{
    const char *rest = strstr(machine, "86") ? "-pc-linux-gnu" : "-unknown-linux-gnu";
    sh2c_value_set_text(value, machine);
    sh2c_value_append(value, rest, strlen(rest));
}

static void set_version_parts(sh2c_variable *var, const char *machine)
{
    static const char *const parts[] = {"5", "2", "15", "1", "release"};
    sh2c_array *array = sh2c_var_own_array(var);
    for (size_t i = 0; i < SH2C_COUNT(parts); i++)
        sh2c_value_set_text(sh2c_array_push(array), parts[i]);
    set_machine_type(sh2c_array_push(array), machine);
}

static void set_login_shell(sh2c *sh, sh2c_value *value)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_user user;
    sh2c_value_set_text(value, sh2c_find_user(&sh->scratch, NULL, &user) ? user.shell : "/bin/sh");
    sh2c_arena_release(&sh->scratch, mark);
}

static void describe_system(sh2c *sh, sh2c_variable *var, struct utsname *names)
{
    sh2c_value *value = &var->head.value;
    if (sh2c_same(var->name, "PPID"))
        sh2c_value_set_int(value, getppid());
    else if (sh2c_same(var->name, "UID"))
        sh2c_value_set_int(value, getuid());
    else if (sh2c_same(var->name, "EUID"))
        sh2c_value_set_int(value, geteuid());
    else if (sh2c_same(var->name, "SHELL"))
        set_login_shell(sh, value);
    else if (sh2c_same(var->name, "HOSTNAME"))
        sh2c_value_set_text(value, system_names(names)->nodename);
    else if (sh2c_same(var->name, "HOSTTYPE"))
        sh2c_value_set_text(value, system_names(names)->machine);
    else if (sh2c_same(var->name, "MACHTYPE"))
        set_machine_type(value, system_names(names)->machine);
    else
        set_version_parts(var, system_names(names)->machine);
}

static void install_default(sh2c *sh, const default_row *row, struct utsname *names)
{
    sh2c_variable *var = sh2c_variable_named(sh, row->name);
    if (row->rule == UNLESS_INHERITED && sh2c_var_has_value(var))
        return;
    sh2c_var_will_change(sh, var);
    sh2c_binding_empty(&var->binding);
    var->attributes &= SH2C_EXPORTED;
    if (row->text)
        sh2c_value_set_text(&var->head.value, row->text);
    else
        describe_system(sh, var, names);
    if (row->rule == RESET_AND_LOCKED)
        var->attributes |= SH2C_READONLY | (var->array ? 0 : SH2C_INTEGER);
    sh2c_var_did_change(sh, var);
}

void sh2c_defaults_install(sh2c *sh)
{
    struct utsname names = {0};
    for (size_t i = 0; i < SH2C_COUNT(default_rows); i++)
        if (sh2c_dialect_in(&sh->features, default_rows[i].dialects))
            install_default(sh, &default_rows[i], &names);
    sh->variables.seconds_origin = time(NULL);
}

void sh2c_defaults_remove(sh2c *sh)
{
    for (size_t i = 0; i < SH2C_COUNT(default_rows); i++) {
        const default_row *row = &default_rows[i];
        if (row->rule == UNLESS_INHERITED || !sh2c_dialect_in(&sh->features, row->dialects))
            continue;
        sh2c_variable *var = sh2c_variable_named(sh, row->name);
        sh2c_var_change_attributes(sh, var, 0, SH2C_READONLY);
        sh2c_var_unset_cell(sh, var);
    }
}
