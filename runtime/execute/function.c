/* Defining, listing and removing functions. */
#include "runtime/execute/function.h"

#include "runtime/builtins/builtin.h"
#include "runtime/execute/eval.h"
#include "runtime/execute/finish.h"
#include "runtime/expand/expand.h"
#include "runtime/expand/quote.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"
#include "runtime/variables/environment.h"
#include "runtime/variables/trail.h"

#include <stdlib.h>

enum {
    FUNCTION_EXPORTED = 1,
    FUNCTION_READ_ONLY = 2,
    FUNCTION_TRACED = 4
};

const char *sh2c_intern_source(sh2c *sh, const char *name)
{
    size_t size = strlen(name);
    char *copy = sh2c_table_find(&sh->execute.file_names, name, size);
    if (!copy) {
        copy = sh2c_copy_bytes(name, size);
        sh2c_table_put(&sh->execute.file_names, copy, size, copy);
    }
    return copy;
}

sh2c_callee *sh2c_function_find(sh2c *sh, const char *name)
{
    sh2c_callee *callee = sh2c_table_find(&sh->execute.callees, name, strlen(name));
    return callee && callee->function ? callee : NULL;
}

void sh2c_function_release(sh2c_function *function)
{
    if (function && --function->refs == 0) {
        sh2c_arena_drop(function->arena);
        free(function);
    }
}

static void restore_function(sh2c *sh, void *data, sh2c_int saved)
{
    sh2c_callee *callee = data;
    sh2c_function_release(callee->function);
    sh2c_callee_set_function(sh, callee, (sh2c_function *)(intptr_t)saved);
    if (callee->exported)
        sh2c_environment_changed(sh);
}

static void replace_function(sh2c *sh, sh2c_callee *callee, sh2c_function *function)
{
    if (sh->process.unforked)
        sh2c_trail_undo(sh, restore_function, callee, (intptr_t)callee->function);
    else
        sh2c_function_release(callee->function);
    sh2c_callee_set_function(sh, callee, function);
    if (callee->exported)
        sh2c_environment_changed(sh);
}

static sh2c_int pack_function_attributes(bool exported, bool read_only, bool traced)
{
    return (exported ? FUNCTION_EXPORTED : 0) | (read_only ? FUNCTION_READ_ONLY : 0) |
           (traced ? FUNCTION_TRACED : 0);
}

static void store_function_attributes(sh2c *sh, void *data, sh2c_int attributes)
{
    sh2c_callee *callee = data;
    bool exported = attributes & FUNCTION_EXPORTED;
    if (exported != callee->exported) {
        sh->execute.exported_functions += exported ? 1U : -1U;
        sh2c_environment_changed(sh);
    }
    callee->exported = exported;
    callee->read_only = attributes & FUNCTION_READ_ONLY;
    callee->traced = attributes & FUNCTION_TRACED;
}

void sh2c_function_set_attributes(sh2c *sh, sh2c_callee *callee, bool exported, bool read_only,
                                  bool traced)
{
    if (sh->process.unforked)
        sh2c_trail_undo(
            sh, store_function_attributes, callee,
            pack_function_attributes(callee->exported, callee->read_only, callee->traced));
    store_function_attributes(sh, callee, pack_function_attributes(exported, read_only, traced));
}

bool sh2c_function_define(sh2c *sh, sh2c_callee *callee, const sh2c_definition *definition)
{
    if (callee->read_only) {
        sh2c_error(sh, "%s: readonly function", callee->name);
        return false;
    }
    sh2c_function *function = sh2c_alloc(sizeof *function);
    *function = (sh2c_function){
        .refs = 1,
        .line = definition->site.line,
        .body = definition->body,
        .dialect = sh->features.dialect,
        .text = definition->text,
        .source = sh2c_current_source(sh),
        .arena = sh2c_arena_keep(definition->arena),
    };
    replace_function(sh, callee, function);
    if (sh->options[SH2C_OPT_ALLEXPORT] && sh2c_has(sh, SH2C_F_FUNCTIONS_EXPORTED))
        sh2c_function_set_attributes(sh, callee, true, false, callee->traced);
    return true;
}

bool sh2c_function_unset(sh2c *sh, const char *name)
{
    sh2c_callee *callee = sh2c_function_find(sh, name);
    if (!callee)
        return true;
    if (callee->read_only) {
        sh2c_error(sh, "%s: cannot unset: readonly function", name);
        return false;
    }
    sh2c_function_set_attributes(sh, callee, false, false, false);
    replace_function(sh, callee, NULL);
    return true;
}

void sh2c_function_print(sh2c *sh, sh2c_buffer *out, const sh2c_callee *callee)
{
    const char *body = callee->function->text ? callee->function->text : "{ …; }";
    if (sh2c_has(sh, SH2C_F_FUNCTION_HEAD_SPACED)) {
        sh2c_buffer_format(out, "%s () \n%s\n", callee->name, body);
        return;
    }
    if (!sh2c_is_name(callee->name)) {
        sh2c_buffer_add_text(out, "function ");
        sh2c_quote_text(out, callee->name, SH2C_QUOTE_YASH);
    } else {
        sh2c_buffer_add_text(out, callee->name);
    }
    sh2c_buffer_format(out, "()\n%s\n", body);
}

static bool is_unquoted_text(const sh2c_word *word)
{
    return word->count == 1 && word->parts->kind == SH2C_PART_TEXT &&
           word->parts->quoted == SH2C_UNQUOTED;
}

/* Leaves `*callee` null after reporting a name that no function can have. */
static sh2c_flow find_defined_callee(sh2c *sh, const sh2c_word *word, sh2c_callee **callee)
{
    if (!sh2c_has(sh, SH2C_F_FUNCTION_NAME_EXPANDED)) {
        if (is_unquoted_text(word))
            *callee = sh2c_callee_named(sh, word->parts->as.text);
        else
            sh2c_error(sh, "a function's name cannot be quoted or expanded");
        return SH2C_GO;
    }
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    sh2c_span name;
    sh2c_flow flow = sh2c_expand_string(sh, word, SH2C_AS_WORD, &name);
    if (flow == SH2C_GO)
        *callee = sh2c_callee_named(sh, name.bytes);
    sh2c_arena_release(&sh->scratch, mark);
    return flow;
}

static bool is_portable_function_name(const sh2c_callee *callee)
{
    return sh2c_is_name(callee->name) &&
           !(callee->builtin && (callee->builtin->flags & SH2C_SPECIAL));
}

sh2c_flow sh2c_run_definition(sh2c *sh, const sh2c_definition *definition)
{
    sh2c_callee *callee = NULL;
    sh->core.site = &definition->site;
    SH2C_TRY(find_defined_callee(sh, &definition->name, &callee));
    if (callee && sh2c_has(sh, SH2C_F_SPECIAL_NAMES_REFUSED) &&
        !is_portable_function_name(callee)) {
        sh2c_error(sh, "`%s': not a valid name for a function", callee->name);
        return sh2c_raise_fatal(sh, 2);
    }
    bool defined = callee && sh2c_function_define(sh, callee, definition);
    if (defined && sh->options[SH2C_OPT_HASHALL] && sh2c_has(sh, SH2C_F_HASH_ON_DEFINITION) &&
        sh->execute.parser)
        sh->execute.parser->hash_commands(sh, &definition->body);
    sh->core.status = defined ? 0 : sh2c_redirection_status(sh);
    return sh2c_pipeline_done(sh, &definition->site);
}
