/* Builtins for variables, the environment, ARGV and options. */
#include "runtime/variables/variables.h"
#include "runtime/io/output.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/shell/error.h"
#include "runtime/variables/environment.h"

#include <limits.h>

static bool export_serenity_operand(sh2c *sh, const char *operand)
{
    size_t size = strcspn(operand, "=");
    const char *name = sh2c_arena_text(&sh->scratch, operand, size);
    if (!sh2c_check_name(sh, name))
        return false;
    sh2c_datum value = operand[size] ? sh2c_datum_of_text(operand + size + 1)
                                     : sh2c_datum_keep(sh2c_symbol_named(sh, name)->head.value);
    sh2c_variable *entry = sh2c_variable_named(sh, name);
    bool done = true;
    if (value) {
        value = sh2c_datum_join(sh, value, sh2c_span_of(" "));
        done = value && sh2c_var_set_text(sh, entry, sh2c_datum_text(sh, value)) == SH2C_OK;
        sh2c_datum_drop(value);
    }
    sh2c_var_change_attributes(sh, entry, SH2C_EXPORTED, 0);
    return done;
}

int sh2c_serenity_export(sh2c *sh, int argc, char **argv)
{
    bool all_done = true;
    for (char **entry = argc == 1 ? sh2c_environment(sh) : NULL; entry && *entry; entry++)
        sh2c_buffer_format(sh2c_out(sh), "%s\n", *entry);
    for (int i = 1; i < argc; i++)
        all_done &= export_serenity_operand(sh, argv[i]);
    return !all_done;
}

int sh2c_serenity_unset(sh2c *sh, int argc, char **argv)
{
    bool all_done = true;
    for (int i = 1; i < argc && !sh->unwind; i++) {
        sh2c_symbol *symbol = sh2c_symbol_find(sh, argv[i]);
        sh2c_variable *entry = sh2c_find_variable(sh, argv[i], strlen(argv[i]));
        if (symbol && symbol->head.value)
            sh2c_symbol_unset(sh, symbol);
        else if (entry)
            all_done &= sh2c_var_unset(sh, entry) == SH2C_OK;
    }
    return !all_done;
}

int sh2c_serenity_shift(sh2c *sh, int argc, char **argv)
{
    sh2c_int count = 1;
    if (argc > 1 && !sh2c_number_operand(sh, argv[1], "count", 0, LLONG_MAX, &count))
        return 1;
    sh2c_symbol *arguments = sh2c_serenity_of(sh)->arguments;
    sh2c_datum value = sh2c_datum_keep(arguments->head.value);
    sh2c_items *list = sh2c_datum_list(value);
    if (!list) {
        list = sh2c_items_new(SH2C_ITEMS_LIST, 1);
        if (value)
            sh2c_items_add(&list, value);
    }
    if ((size_t)count > list->count) {
        sh2c_error(sh, "cannot drop %lld of %zu arguments", count, list->count);
        sh2c_items_drop(list);
        return 1;
    }
    sh2c_symbol_assign(sh, arguments, SH2C_PACKED_EMPTY); /* so that the list may change in place */
    sh2c_symbol_assign(sh, arguments,
                       sh2c_datum_of_items(sh2c_items_without_first(list, (size_t)count)));
    return 0;
}

/* set */
int sh2c_serenity_set_arguments(sh2c *sh, int argc, char **argv)
{
    bool has_dashes = argc > 1 && sh2c_same(argv[1], "--");
    if (!has_dashes && argc > 1 && argv[1][0] == '-' && argv[1][1]) {
        sh2c_error(sh, "%s: unknown option; write `--' before arguments", argv[1]);
        return 1;
    }
    if (argc > 1)
        sh2c_symbol_assign(sh, sh2c_serenity_of(sh)->arguments,
                           sh2c_datum_of_items(sh2c_items_of_words(argv + 1 + has_dashes)));
    return 0;
}

int sh2c_serenity_setopt(sh2c *sh, int argc, char **argv)
{
    static const char verbose[] = "verbose", keep_empty[] = "inline_exec_keep_empty_segments";
    sh2c_serenity_state *state = sh2c_serenity_of(sh);
    if (argc == 1 && state->keeps_empty_pieces)
        sh2c_buffer_format(sh2c_out(sh), "%s\n", keep_empty);
    if (argc == 1 && sh->options[SH2C_OPT_XTRACE])
        sh2c_buffer_format(sh2c_out(sh), "%s\n", verbose);
    for (int i = 1; i < argc; i++) {
        bool on = strncmp(argv[i], "--no_", strlen("--no_")) != 0;
        const char *name =
            strncmp(argv[i], "--", 2) == 0 ? argv[i] + strlen(on ? "--" : "--no_") : "";
        if (sh2c_same(name, verbose)) {
            sh2c_set_option(sh, SH2C_OPT_XTRACE, on);
        } else if (sh2c_same(name, keep_empty)) {
            state->keeps_empty_pieces = on;
        } else {
            sh2c_error(sh, "%s: unknown option", argv[i]);
            return 1;
        }
    }
    return 0;
}
