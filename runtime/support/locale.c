/* The locale, loaded late and only for this thread, so that a host program's is left alone. */
#include "runtime/support/text.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>

static struct {
    sh2c_locale_lookup *lookup;
    void *context;
    locale_t ours, hosts; /* the second is null except while ours is in use */
    unsigned generation;
    bool loaded, multibyte, utf8;
    bool order_known, bytewise;
} shell_locale;

static const struct {
    const char *variable;
    int mask;
} locale_categories[] = {
    {"LC_CTYPE", LC_CTYPE_MASK},
    {"LC_COLLATE", LC_COLLATE_MASK},
    {"LC_NUMERIC", LC_NUMERIC_MASK},
    {"LC_TIME", LC_TIME_MASK},
};

const char *sh2c_locale_name(const char *variable)
{
    const char *const order[] = {"LC_ALL", variable, "LANG"};
    for (size_t i = 0; shell_locale.lookup && i < SH2C_COUNT(order); i++) {
        const char *name = shell_locale.lookup(shell_locale.context, order[i]);
        if (name && *name)
            return name;
    }
    return "C";
}

static void unload_locale(void)
{
    sh2c_locale_suspend();
    if (shell_locale.ours)
        freelocale(shell_locale.ours);
    shell_locale.ours = (locale_t)0;
}

void sh2c_locale_changed(sh2c_locale_lookup *lookup, void *context)
{
    unload_locale();
    shell_locale.lookup = lookup;
    shell_locale.context = context;
    shell_locale.loaded = shell_locale.order_known = false;
    shell_locale.generation++;
}

void sh2c_locale_suspend(void)
{
    if (shell_locale.hosts)
        uselocale(shell_locale.hosts);
    shell_locale.hosts = (locale_t)0;
}

bool sh2c_locale_resume(const void *context)
{
    if (shell_locale.context != context)
        return false;
    if (shell_locale.ours && !shell_locale.hosts)
        shell_locale.hosts = uselocale(shell_locale.ours);
    return true;
}

/* A category whose locale is not installed stays as the process inherited it, or else as in C. */
static void load_locale(void)
{
    locale_t locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!locale)
        sh2c_no_memory();
    for (size_t i = 0; i < SH2C_COUNT(locale_categories); i++) {
        const char *name = sh2c_locale_name(locale_categories[i].variable);
        locale_t changed = newlocale(locale_categories[i].mask, name, locale);
        if (!changed)
            changed = newlocale(locale_categories[i].mask, "", locale);
        if (changed)
            locale = changed;
    }
    shell_locale.ours = locale;
    shell_locale.hosts = uselocale(locale);
}

void sh2c_locale_need(void)
{
    if (shell_locale.loaded)
        return;
    if (shell_locale.lookup)
        load_locale();
    shell_locale.loaded = true;
    shell_locale.multibyte = MB_CUR_MAX > 1;
    shell_locale.utf8 = sh2c_same(nl_langinfo(CODESET), "UTF-8");
}

unsigned sh2c_locale_generation(void)
{
    return shell_locale.generation;
}

bool sh2c_locale_is_multibyte(void)
{
    sh2c_locale_need();
    return shell_locale.multibyte;
}

bool sh2c_locale_is_utf8(void)
{
    sh2c_locale_need();
    return shell_locale.utf8;
}

bool sh2c_locale_sorts_bytewise(void)
{
    if (!shell_locale.order_known) {
        const char *name = sh2c_locale_name("LC_COLLATE");
        shell_locale.bytewise =
            sh2c_same(name, "C") || sh2c_same(name, "POSIX") || strncmp(name, "C.", 2) == 0;
        shell_locale.order_known = true;
    }
    return shell_locale.bytewise;
}
