#include "runtime/execute/callee.h"

#include "runtime/builtins/builtin.h"
#include "runtime/execute/function.h"
#include "runtime/support/text.h"

#include <stdlib.h>

/* The builtins that compiled code and the interpreter's shortcuts carry out without a look-up. */
static const char inlined_builtins[][9] = {
    "[",      "test",  ":",     "true",    "false",   "break", "continue",
    "return", "shift", "local", "declare", "typeset", "echo",  "printf",
    "read",   "set",   "unset", "let",     "eval",
};

static sh2c_callee *add_callee(sh2c *sh, const char *name, const sh2c_builtin *builtin)
{
    size_t size = strlen(name);
    sh2c_callee *callee = sh2c_alloc_zeroed(sizeof *callee + size + 1);
    memcpy(callee->name, name, size + 1);
    callee->builtin = builtin;
    sh2c_table_put(&sh->execute.callees, callee->name, size, callee);
    return callee;
}

sh2c_callee *sh2c_callee_named(sh2c *sh, const char *name)
{
    sh2c_callee *callee = sh2c_table_find(&sh->execute.callees, name, strlen(name));
    return callee ? callee : add_callee(sh, name, sh2c_builtin_find(&sh->features, name));
}

sh2c_callee *sh2c_callee_find(sh2c *sh, const char *name)
{
    sh2c_callee *callee = sh2c_table_find(&sh->execute.callees, name, strlen(name));
    if (callee)
        return callee;
    const sh2c_builtin *builtin = sh2c_builtin_find(&sh->features, name);
    return builtin ? add_callee(sh, name, builtin) : NULL;
}

sh2c_callee **sh2c_callees_sorted(sh2c *sh)
{
    return sh2c_table_sorted(&sh->execute.callees, &sh->scratch);
}

static bool overrides_inlined_builtin(const sh2c_callee *callee)
{
    if (!callee->builtin || !(callee->function || callee->disabled || callee->host))
        return false;
    for (size_t i = 0; i < SH2C_COUNT(inlined_builtins); i++) {
        if (sh2c_same(callee->name, inlined_builtins[i]))
            return true;
    }
    return false;
}

/* Call after changing a callee, with what overrides_inlined_builtin said of it before. */
static void recount_override(sh2c *sh, const sh2c_callee *callee, bool did_override)
{
    if (overrides_inlined_builtin(callee) == did_override)
        return;
    sh->execute.overrides += did_override ? -1U : 1U;
    sh2c_attend(sh, SH2C_ATTEND_OVERRIDE, sh->execute.overrides > 0);
}

void sh2c_callees_refresh(sh2c *sh)
{
    const sh2c_table *table = &sh->execute.callees;
    for (size_t i = 0; i < table->capacity; i++) {
        sh2c_callee *callee = table->slots[i].item;
        if (!callee)
            continue;
        bool did_override = overrides_inlined_builtin(callee);
        callee->builtin = sh2c_builtin_find(&sh->features, callee->name);
        recount_override(sh, callee, did_override);
    }
}

static void free_callee(void *item)
{
    sh2c_callee *callee = item;
    sh2c_function_release(callee->function);
    free(callee);
}

void sh2c_callees_free(sh2c *sh)
{
    sh2c_table_free(&sh->execute.callees, free_callee);
}

void sh2c_callee_disable(sh2c *sh, sh2c_callee *callee, bool disabled)
{
    bool did_override = overrides_inlined_builtin(callee);
    callee->disabled = disabled;
    recount_override(sh, callee, did_override);
}

void sh2c_callee_set_function(sh2c *sh, sh2c_callee *callee, sh2c_function *function)
{
    bool did_override = overrides_inlined_builtin(callee);
    callee->function = function;
    recount_override(sh, callee, did_override);
}

void sh2c_callee_set_host(sh2c *sh, sh2c_callee *callee, sh2c_host_builtin *host, void *data)
{
    bool did_override = overrides_inlined_builtin(callee);
    callee->host = host;
    callee->host_data = data;
    recount_override(sh, callee, did_override);
}

static bool path_has_program(sh2c *sh, const char *name)
{
    sh2c_mark mark = sh2c_arena_mark(&sh->scratch);
    bool found = sh2c_find_program(sh, name) != NULL;
    sh2c_arena_release(&sh->scratch, mark);
    return found;
}

const sh2c_builtin *sh2c_callee_builtin(sh2c *sh, const sh2c_callee *callee)
{
    if (!callee || !callee->builtin || callee->disabled ||
        !sh2c_builtin_is_offered(sh, callee->builtin))
        return NULL;
    unsigned flags = callee->builtin->flags;
    if (sh2c_has(sh, SH2C_F_BUILTINS_NEED_PATH) && (flags & SH2C_SUBSTITUTE) &&
        !path_has_program(sh, callee->name))
        return NULL;
    return callee->builtin;
}

sh2c_target_kind sh2c_callee_target(sh2c *sh, const sh2c_callee *callee, bool skip_functions)
{
    if (!callee)
        return SH2C_TARGET_PROGRAM;
    if (callee->function && !skip_functions) {
        bool special_wins = callee->builtin && (callee->builtin->flags & SH2C_SPECIAL) &&
                            !callee->disabled && sh2c_has(sh, SH2C_F_SPECIALS_BEFORE_FUNCTIONS);
        return special_wins ? SH2C_TARGET_BUILTIN : SH2C_TARGET_FUNCTION;
    }
    if (callee->host)
        return SH2C_TARGET_HOST;
    return sh2c_callee_builtin(sh, callee) ? SH2C_TARGET_BUILTIN : SH2C_TARGET_PROGRAM;
}
