#include "runtime/serenity/symbol.h"

#include "runtime/process/subshell.h"
#include "runtime/serenity/builtins/builtin.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/variables/trail.h"
#include "runtime/variables/variables.h"

sh2c_symbol *sh2c_symbol_find(sh2c *sh, const char *name)
{
    return sh2c_table_find(&sh2c_serenity_of(sh)->symbols, name, strlen(name));
}

sh2c_symbol *sh2c_symbol_named(sh2c *sh, const char *name)
{
    sh2c_symbol *symbol = sh2c_symbol_find(sh, name);
    if (symbol)
        return symbol;
    size_t size = strlen(name);
    symbol = sh2c_alloc_zeroed(sizeof *symbol + size + 1);
    memcpy(symbol->name, name, size + 1);
    symbol->builtin = sh2c_serenity_builtin_named(name);
    sh2c_table_put(&sh->execute.serenity->symbols, symbol->name, size, symbol);
    return symbol;
}

sh2c_var *sh2c_serenity_bind(sh2c *sh, const char *name)
{
    return (sh2c_var *)sh2c_symbol_named(sh, name);
}

sh2c_datum sh2c_symbol_read(sh2c *sh, const sh2c_symbol *symbol)
{
    if (symbol->head.value)
        return sh2c_datum_keep(symbol->head.value);
    const char *text = sh2c_lookup(sh, symbol->name);
    return text ? sh2c_datum_of_text(text) : SH2C_PACKED_EMPTY;
}

static void push_hidden(sh2c_serenity_state *state, sh2c_hidden hidden)
{
    if (state->hidden_count == state->hidden_capacity)
        state->hidden = sh2c_reserve(state->hidden, &state->hidden_capacity,
                                     state->hidden_count + 1, sizeof hidden);
    state->hidden[state->hidden_count++] = hidden;
}

static void reveal_hidden(sh2c_hidden *hidden)
{
    sh2c_symbol *symbol = hidden->symbol;
    if (!symbol)
        return;
    sh2c_datum_drop(symbol->head.value);
    symbol->head.value = hidden->value;
    symbol->head.epoch = hidden->epoch;
    symbol->level = hidden->level;
    hidden->symbol = NULL;
}

static void pop_hidden(sh2c *sh, void *data, sh2c_int count)
{
    sh2c_serenity_state *state = sh->execute.serenity;
    (void)data;
    while (state->hidden_count > (size_t)count)
        reveal_hidden(&state->hidden[--state->hidden_count]);
}

void sh2c_serenity_enter(sh2c *sh)
{
    sh2c_serenity_state *state = sh2c_serenity_of(sh);
    push_hidden(state, (sh2c_hidden){.level = state->frame, .epoch = sh->core.epoch});
    state->frame = state->hidden_count;
}

sh2c_flow sh2c_serenity_leave(sh2c *sh)
{
    sh2c_serenity_state *state = sh->execute.serenity;
    pop_hidden(sh, NULL, (sh2c_int)state->frame);
    state->frame = state->hidden[--state->hidden_count].level;
    return sh2c_current_flow(sh);
}

static void restore_symbol_value(sh2c *sh, void *data, sh2c_int value)
{
    sh2c_symbol *symbol = data;
    (void)sh;
    sh2c_datum_drop(symbol->head.value);
    symbol->head.value = (sh2c_datum)value;
}

static void restore_symbol_epoch(sh2c *sh, void *data, sh2c_int epoch)
{
    (void)sh;
    ((sh2c_symbol *)data)->head.epoch = (unsigned)epoch;
}

static void overwrite_symbol(sh2c *sh, sh2c_symbol *symbol, sh2c_datum value)
{
    if (symbol->head.epoch != sh->core.epoch && sh->process.unforked) {
        sh2c_trail_undo(sh, restore_symbol_epoch, symbol, symbol->head.epoch);
        sh2c_trail_undo(sh, restore_symbol_value, symbol, (sh2c_int)symbol->head.value);
    } else {
        sh2c_datum_drop(symbol->head.value);
    }
    symbol->head.value = value;
    symbol->head.epoch = sh->core.epoch;
}

void sh2c_symbol_declare(sh2c *sh, sh2c_symbol *symbol, sh2c_datum value)
{
    sh2c_serenity_state *state = sh->execute.serenity;
    if (symbol->level >= state->frame) {
        overwrite_symbol(sh, symbol, value);
        return;
    }
    if (sh->process.unforked && state->hidden[state->frame - 1].epoch != sh->core.epoch)
        sh2c_trail_undo(sh, pop_hidden, NULL, (sh2c_int)state->hidden_count);
    push_hidden(state,
                (sh2c_hidden){symbol, symbol->head.value, symbol->level, symbol->head.epoch});
    symbol->head.value = value;
    symbol->head.epoch = sh->core.epoch;
    symbol->level = state->hidden_count;
}

void sh2c_symbol_assign(sh2c *sh, sh2c_symbol *symbol, sh2c_datum value)
{
    if (symbol->head.value)
        overwrite_symbol(sh, symbol, value);
    else
        sh2c_symbol_declare(sh, symbol, value);
}

sh2c_flow sh2c_symbol_unset(sh2c *sh, sh2c_symbol *symbol)
{
    if (symbol->level == 0) {
        overwrite_symbol(sh, symbol, 0);
        return SH2C_GO;
    }
    SH2C_TRY(sh2c_own_process(sh));
    reveal_hidden(&sh->execute.serenity->hidden[symbol->level - 1]);
    return SH2C_GO;
}

void sh2c_serenity_store(sh2c *sh, sh2c_name *name, sh2c_datum string)
{
    sh2c_symbol_assign(sh, sh2c_symbol_of(sh, name), sh2c_datum_keep(string));
}

sh2c_datum sh2c_serenity_argument(sh2c *sh, sh2c_size number)
{
    sh2c_datum all = sh2c_serenity_of(sh)->arguments->head.value;
    const sh2c_items *list = sh2c_datum_list(all);
    if (list)
        return number <= list->count ? list->at[number - 1] : SH2C_PACKED_EMPTY;
    return all && number == 1 ? all : SH2C_PACKED_EMPTY;
}

const char *sh2c_serenity_get(sh2c *sh, const char *name)
{
    const sh2c_symbol *symbol = sh2c_symbol_find(sh, name);
    sh2c_datum string =
        symbol ? sh2c_datum_join(sh, sh2c_datum_keep(symbol->head.value), sh2c_span_of(" ")) : 0;
    if (!string)
        return NULL;
    char room[SH2C_INT_ROOM];
    sh2c_span text = sh2c_datum_span(string, room);
    sh2c_str *copy = sh2c_str_of(text.bytes, text.size);
    sh2c_datum_drop(string);
    sh2c_str_drop(sh->execute.serenity->lent);
    sh->execute.serenity->lent = copy;
    return copy->bytes;
}

bool sh2c_serenity_set(sh2c *sh, const char *name, const char *value)
{
    sh2c_symbol *symbol = sh2c_symbol_find(sh, name);
    if (!symbol || !symbol->head.value)
        return false;
    if (value)
        sh2c_symbol_assign(sh, symbol, sh2c_datum_of_text(value));
    else
        sh2c_symbol_unset(sh, symbol);
    return true;
}
