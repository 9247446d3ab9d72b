/* The start and the end of the dialect's state, and of a script. */
#include "runtime/expand/users.h"
#include "runtime/io/output.h"
#include "runtime/serenity/command.h"
#include "runtime/serenity/ecma.h"
#include "runtime/serenity/immediate.h"
#include "runtime/variables/variables.h"

#include <stdlib.h>
#include <unistd.h>

static void take_shell_arguments(sh2c *sh)
{
    sh2c_items *list = sh2c_items_new(SH2C_ITEMS_LIST, sh->core.arg_count);
    for (size_t i = 0; i < sh->core.arg_count; i++)
        sh2c_items_add(&list, sh2c_datum_of_text(sh2c_value_text(&sh->core.args[i])));
    sh2c_symbol_assign(sh, sh->execute.serenity->arguments, sh2c_datum_of_items(list));
}

static void export_home_and_folder(sh2c *sh)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_variable *home = sh2c_known(sh, SH2C_VAR_HOME);
    sh2c_user user;
    if (sh2c_find_user(&sh->scratch, NULL, &user)) {
        sh2c_var_set_text(sh, home, user.home);
        sh2c_var_change_attributes(sh, home, SH2C_EXPORTED, 0);
    }
    sh2c_var_change_attributes(sh, sh2c_known(sh, SH2C_VAR_PWD), SH2C_EXPORTED, 0);
    sh2c_arena_release(&sh->scratch, mark);
}

sh2c_serenity_state *sh2c_serenity_start(sh2c *sh)
{
    sh2c_serenity_state *state = sh2c_alloc_zeroed(sizeof *state);
    sh->execute.serenity = state;
    state->arguments = sh2c_symbol_named(sh, "ARGV");
    state->separator = sh2c_symbol_named(sh, "IFS");
    take_shell_arguments(sh);
    if (!sh->execute.embedded)
        export_home_and_folder(sh);
    return state;
}

static void free_symbol(void *item)
{
    sh2c_symbol *symbol = item;
    sh2c_datum_drop(symbol->head.value);
    sh2c_symbol_function_drop(symbol->function);
    free(symbol);
}

void sh2c_serenity_release(sh2c *sh)
{
    sh2c_serenity_state *state = sh->execute.serenity;
    if (!state)
        return;
    for (size_t i = 0; i < state->hidden_count; i++)
        if (state->hidden[i].symbol)
            sh2c_datum_drop(state->hidden[i].value);
    free(state->hidden);
    sh2c_table_free(&state->symbols, free_symbol);
    sh2c_table_free(&state->posix_regexes, sh2c_posix_regex_free);
    sh2c_table_free(&state->ecma_regexes, sh2c_ecma_free);
    sh2c_str_drop(state->lent);
    free(state);
    sh->execute.serenity = NULL;
}

sh2c_flow sh2c_serenity_begin_script(sh2c *sh, const void *unused)
{
    (void)unused;
    sh2c_serenity_of(sh);
    take_shell_arguments(sh);
    return SH2C_GO;
}

sh2c_flow sh2c_serenity_end_script(sh2c *sh, const void *unused)
{
    (void)unused;
    if (!sh->execute.from_string)
        sh->core.status = sh->core.status != 0;
    return SH2C_GO;
}

sh2c_flow sh2c_serenity_refuse_script(sh2c *sh, const void *diagnostic_text)
{
    sh2c_write_message(sh, STDERR_FILENO, diagnostic_text, strlen(diagnostic_text));
    sh->core.status = 1;
    return SH2C_GO;
}
