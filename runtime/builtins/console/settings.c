#include "runtime/builtins/console/settings.h"

#include "runtime/execute/serenity_hook.h"
#include "runtime/variables/variables.h"

const char *sh2c_setting(sh2c *sh, const char *name)
{
    const sh2c_serenity_hook *serenity = sh2c_in_serenity(sh);
    const char *value = serenity ? serenity->get(sh, name) : NULL;
    if (!value)
        value = sh2c_lookup(sh, name);
    return value ? sh2c_arena_text(&sh->scratch, value, strlen(value)) : NULL;
}

void sh2c_setting_default(sh2c *sh, const char *name, const char *value)
{
    if (!sh2c_setting(sh, name))
        sh2c_var_set_text(sh, sh2c_variable_named(sh, name), value);
}

/* The XDG specification has a relative path in one of its variables ignored. */
static const char *settings_file(sh2c *sh, const char *variable, const char *at_home,
                                 const char *suffix)
{
    const char *folder = sh2c_setting(sh, variable);
    if (!folder || *folder != '/') {
        const char *home = sh2c_setting(sh, "HOME");
        if (!home || !*home)
            return NULL;
        folder = sh2c_arena_format(&sh->scratch, "%s/%s", home, at_home);
    }
    return sh2c_arena_format(&sh->scratch, "%s/sh2c/%s.%s", folder,
                             sh2c_dialect_name(sh->features.dialect), suffix);
}

const char *sh2c_default_rcfile(sh2c *sh)
{
    return settings_file(sh, "XDG_CONFIG_HOME", ".config", "rc");
}

const char *sh2c_default_history_file(sh2c *sh)
{
    return settings_file(sh, "XDG_STATE_HOME", ".local/state", "history");
}
