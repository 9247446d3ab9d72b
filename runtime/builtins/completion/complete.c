/* `complete` and `compopt`: the table of specifications, by command name. */
#include "runtime/builtins/completion/spec.h"
#include "runtime/expand/quote.h"
#include "runtime/io/output.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

#include <stdlib.h>

/* One block: the specification's texts follow the name. */
typedef struct completion_entry {
    sh2c_completion_spec spec;
    char name[];
} completion_entry;

static char *const completion_situations[][2] = {
    {SH2C_SPEC_FOR_OTHERS}, {SH2C_SPEC_FOR_EMPTY_LINE}, {SH2C_SPEC_FOR_FIRST_WORD}};

/* The names that the builtin is to act on, ended by a null. */
static char *const *completion_names(const sh2c_getopt *options)
{
    for (size_t i = 0; i < SH2C_COUNT(completion_situations); i++)
        if (sh2c_getopt_saw(options, completion_situations[i][0][2]))
            return completion_situations[i];
    return options->operands;
}

static const char *completion_shown_name(const char *name)
{
    return name + (*name == '\1');
}

/* Null after reporting that there is none. */
static completion_entry *completion_find(sh2c *sh, const char *name)
{
    completion_entry *entry = sh2c_table_find(&sh->builtins.completions, name, strlen(name));
    if (!entry)
        sh2c_error(sh, "%s: no completion specification", completion_shown_name(name));
    return entry;
}

const sh2c_completion_spec *sh2c_spec_find(const sh2c *sh, const char *command)
{
    const completion_entry *entry =
        sh2c_table_find(&sh->builtins.completions, command, strlen(command));
    return entry ? &entry->spec : NULL;
}

static void completion_store(sh2c *sh, const char *name, const sh2c_completion_spec *spec)
{
    size_t size = sizeof(completion_entry) + strlen(name) + 1;
    for (size_t i = 0; i < SH2C_SPEC_TEXT_COUNT; i++)
        size += spec->texts[i] ? strlen(spec->texts[i]) + 1 : 0;
    completion_entry *entry = sh2c_alloc(size);
    entry->spec = *spec;
    char *end = stpcpy(entry->name, name);
    for (size_t i = 0; i < SH2C_SPEC_TEXT_COUNT; i++) {
        if (spec->texts[i]) {
            entry->spec.texts[i] = end + 1;
            end = stpcpy(end + 1, spec->texts[i]);
        }
    }
    free(sh2c_table_put(&sh->builtins.completions, entry->name, strlen(name), entry));
}

/* As `complete` would be told to make it, or with `as_compopt`, only its options. */
static void completion_print(sh2c *sh, const completion_entry *entry, bool as_compopt)
{
    sh2c_buffer *out = sh2c_out(sh);
    sh2c_buffer_add_text(out, as_compopt ? "compopt " : "complete ");
    if (as_compopt)
        sh2c_compopt_print(out, entry->spec.options, true);
    else
        sh2c_spec_print(out, &entry->spec);
    sh2c_quote_text(out, completion_shown_name(entry->name), SH2C_QUOTE_TRACE);
    sh2c_buffer_add_char(out, '\n');
}

/* Sorted, and ended by a null. */
static char *const *completion_all_names(sh2c *sh)
{
    const sh2c_table *table = &sh->builtins.completions;
    sh2c_list names = {.arena = &sh->scratch};
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i].item)
            sh2c_list_add(&names, ((completion_entry *)table->slots[i].item)->name);
    sh2c_sort_bytewise(names.items, names.count);
    return names.items;
}

static int completion_print_or_remove(sh2c *sh, char *const *names, bool remove)
{
    sh2c_table *table = &sh->builtins.completions;
    if (!*names && remove)
        sh2c_table_free(table, free);
    if (!*names && table->count > 0)
        names = completion_all_names(sh);
    int status = 0;
    for (; *names; names++) {
        const completion_entry *entry = completion_find(sh, *names);
        if (!entry)
            status = 1;
        else if (remove)
            free(sh2c_table_remove(table, *names, strlen(*names)));
        else
            completion_print(sh, entry, false);
    }
    return status;
}

int sh2c_builtin_complete(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {SH2C_SPEC_SYNTAX "prDEI", NULL, 0};
    sh2c_completion_spec spec = {0};
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    if (!sh2c_spec_read(sh, &spec, &options))
        return options.status;

    char *const *names = completion_names(&options);
    bool print = sh2c_getopt_saw(&options, 'p') || (!*names && !options.letter);
    if (print || sh2c_getopt_saw(&options, 'r'))
        return completion_print_or_remove(sh, names, !print);
    if (!*names)
        return sh2c_usage_error(sh, argv[0], "a command name is required");
    for (; *names; names++)
        completion_store(sh, *names, &spec);
    return 0;
}

int sh2c_builtin_compopt(sh2c *sh, int argc, char **argv)
{
    static const sh2c_syntax syntax = {"o:DEI", NULL, SH2C_SYNTAX_PLUS};
    unsigned on = 0;
    unsigned off = 0;
    sh2c_getopt options = sh2c_getopt_begin(sh, argc, argv, &syntax);
    while (sh2c_getopt_next(&options)) {
        if (options.letter != 'o')
            continue;
        unsigned option = sh2c_compopt_named(sh, options.argument);
        if (!option)
            return SH2C_USAGE_STATUS;
        *(options.plus ? &off : &on) |= option;
    }
    if (options.stopped)
        return options.status;

    char *const *names = completion_names(&options);
    if (!*names && sh->builtins.completing) {
        *sh->builtins.completing = (*sh->builtins.completing | on) & ~off;
        return 0;
    }
    int status = !*names;
    if (!*names)
        sh2c_error(sh, "no completion is in progress");
    for (; *names; names++) {
        completion_entry *entry = completion_find(sh, *names);
        if (!entry)
            status = 1;
        else if (on || off)
            entry->spec.options = (entry->spec.options | on) & ~off;
        else
            completion_print(sh, entry, true);
    }
    return status;
}
