/* Defining and calling functions. */
#include "runtime/execute/function.h"
#include "runtime/serenity/command.h"
#include "runtime/serenity/evaluate.h"
#include "runtime/shell/error.h"
#include "runtime/support/stack.h"
#include "runtime/variables/trail.h"

#include <stdlib.h>

void sh2c_symbol_function_drop(sh2c_symbol_function *function)
{
    if (function && --function->refs == 0) {
        sh2c_arena_drop(function->definition->arena);
        free(function);
    }
}

static void restore_symbol_function(sh2c *sh, void *data, sh2c_int saved)
{
    sh2c_symbol *symbol = data;
    (void)sh;
    sh2c_symbol_function_drop(symbol->function);
    symbol->function = (sh2c_symbol_function *)(intptr_t)saved;
}

sh2c_flow sh2c_serenity_run_definition(sh2c *sh, const void *function)
{
    const sh2c_serenity_function *definition = function;
    sh2c_symbol *symbol = sh2c_symbol_of(sh, definition->name);
    sh2c_symbol_function *defined = sh2c_alloc(sizeof *defined);
    *defined = (sh2c_symbol_function){1, definition, sh2c_current_source(sh)};
    sh2c_arena_keep(definition->arena);
    if (sh->process.unforked)
        sh2c_trail_undo(sh, restore_symbol_function, symbol, (intptr_t)symbol->function);
    else
        sh2c_symbol_function_drop(symbol->function);
    symbol->function = defined;
    symbol->head.redefined = true;
    return SH2C_GO;
}

bool sh2c_serenity_has_function(sh2c *sh, const char *name)
{
    const sh2c_symbol *symbol = sh2c_symbol_find(sh, name);
    return symbol && symbol->function;
}

typedef struct symbol_call {
    sh2c *sh;
    sh2c_symbol *symbol;
    sh2c_items *arguments;
} symbol_call;

static void make_symbol_call(void *data)
{
    const symbol_call *call = data;
    sh2c *sh = call->sh;
    sh2c_execute_state *state = &sh->execute;
    sh2c_symbol_function *function = call->symbol->function;
    const sh2c_serenity_function *definition = function->definition;
    const sh2c_frame frame = {.outer = state->frame,
                              .call_site = sh->core.site,
                              .name = call->symbol->name,
                              .source = function->source,
                              .kind = SH2C_FRAME_FUNCTION};
    sh2c_serenity_enter(sh);
    for (unsigned i = 0; i < definition->parameters.count; i++)
        sh2c_symbol_declare(sh, sh2c_symbol_of(sh, definition->parameters.items[i]),
                            sh2c_datum_keep(call->arguments->at[i]));
    sh2c_symbol_declare(sh, state->serenity->arguments, sh2c_datum_of_items(call->arguments));
    function->refs++;
    state->frame = &frame;
    state->call_depth++;
    if (definition->body.run(sh, definition->body.arg) == SH2C_GO && !definition->has_commands)
        sh->core.status = 0;
    if (sh->unwind == SH2C_UNWIND_RETURN)
        sh->unwind = SH2C_UNWIND_NONE;
    state->call_depth--;
    state->frame = frame.outer;
    sh->core.site = frame.call_site;
    sh2c_symbol_function_drop(function);
    sh2c_serenity_leave(sh);
}

static bool call_within_limits(symbol_call *call)
{
    if (call->sh->execute.call_depth >= SH2C_CALL_DEPTH_LIMIT)
        return false;
    return sh2c_stack_call(make_symbol_call, call);
}

sh2c_flow sh2c_symbol_call(sh2c *sh, sh2c_symbol *symbol, sh2c_items *arguments)
{
    const sh2c_serenity_names *parameters = &symbol->function->definition->parameters;
    if (arguments->count < parameters->count) {
        sh2c_shell_error(sh, "%s: no argument for the parameter `%s'", symbol->name,
                         parameters->items[arguments->count]->text);
        sh->core.status = 1;
    } else if (call_within_limits(&(symbol_call){sh, symbol, arguments})) {
        return sh2c_current_flow(sh);
    } else {
        sh2c_shell_error(sh, "%s: maximum function nesting level exceeded (%u)", symbol->name,
                         sh->execute.call_depth);
        sh2c_raise_fatal(sh, 1);
    }
    sh2c_items_drop(arguments);
    return sh2c_current_flow(sh);
}

void sh2c_serenity_function_print(sh2c_buffer *out, const sh2c_serenity_function *function)
{
    const char *body = function->site.text ? function->site.text : "";
    sh2c_buffer_format(out, "%s(", function->name->text);
    for (unsigned i = 0; i < function->parameters.count; i++)
        sh2c_buffer_format(out, "%s%s", i > 0 ? " " : "", function->parameters.items[i]->text);
    sh2c_buffer_format(out, ") {\n%s%s}\n", body, *body ? "\n" : "");
}
