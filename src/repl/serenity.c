#include "src/repl/serenity.h"

#include "runtime/io/output.h"
#include "runtime/serenity/command.h"
#include "src/interp/serenity/interp.h"
#include "src/repl/session.h"

#include <unistd.h>

static size_t count_entries(void *sh)
{
    return sh2c_session_of(sh)->ledger->history.count;
}

static const char *entry_at(void *sh, size_t index)
{
    return sh2c_session_of(sh)->ledger->history.entries[index].text;
}

/* A command that differs from what was typed had designators in it, and is shown. */
static void remember(void *context, sh2c_span command)
{
    sh2c *sh = context;
    sh2c_session *session = sh2c_session_of(sh);
    if (command.size != session->command.size ||
        memcmp(command.bytes, session->command.bytes, command.size) != 0)
        sh2c_write_message(sh, STDERR_FILENO, command.bytes, command.size);
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_ledger_record(sh, session->ledger, command);
    sh2c_arena_release(&sh->scratch, mark);
}

void sh2c_repl_serenity_open(sh2c *sh)
{
    sh2c_serenity_history *events = &sh2c_session_of(sh)->serenity_events;
    *events = (sh2c_serenity_history){count_entries, entry_at, remember, sh};
    sh2c_serenity_use_history(sh, events);
}

void sh2c_repl_serenity_names(sh2c *sh, bool functions, const char *prefix, sh2c_list *names)
{
    const sh2c_table *symbols = &sh2c_serenity_of(sh)->symbols;
    for (size_t i = 0; i < symbols->capacity; i++) {
        sh2c_symbol *symbol = symbols->slots[i].item;
        if (symbol && (functions ? symbol->function != NULL : symbol->head.value != 0) &&
            strncmp(symbol->name, prefix, strlen(prefix)) == 0)
            sh2c_list_add(names, symbol->name);
    }
}

bool sh2c_repl_serenity_definition(sh2c *sh, const char *name, sh2c_buffer *out)
{
    const sh2c_symbol *symbol = sh2c_symbol_named(sh, name);
    if (symbol->function)
        sh2c_serenity_function_print(out, symbol->function->definition);
    return symbol->function != NULL;
}
