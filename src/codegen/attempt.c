#include "src/codegen/attempt.h"

#include "src/codegen/hoist.h"
#include "src/codegen/routine.h"

enum {
    GUARD_LIMIT = 200,
    GUARD_LINE_WIDTH = 72
};

sh2c_attempt sh2c_attempt_begin(sh2c_generator *gen)
{
    sh2c_attempt attempt = {.gen = gen};
    attempt.guards.arena = attempt.steps.arena = attempt.element_stores.arena = &gen->arena;
    sh2c_guard(&attempt, "!core->attention");
    return attempt;
}

const char *sh2c_decline(sh2c_attempt *attempt, const char *reason)
{
    if (!attempt->declined)
        attempt->declined = reason;
    return "0";
}

void sh2c_guard(sh2c_attempt *attempt, const char *format, ...)
{
    if (attempt->guards.count == GUARD_LIMIT)
        sh2c_decline(attempt, "it is very long");
    if (attempt->declined)
        return;
    va_list args;
    va_start(args, format);
    sh2c_list_add(&attempt->guards, sh2c_c_from(attempt->gen, format, args));
    va_end(args);
}

void sh2c_require(sh2c_attempt *attempt, const char *macro, const char *argument)
{
    const char *guard = sh2c_c(attempt->gen, "%s(%s)", macro, argument);
    if (!sh2c_list_has(&attempt->guards, guard))
        sh2c_guard(attempt, "%s", guard);
}

const char *sh2c_guards_since(sh2c_attempt *attempt, size_t count)
{
    sh2c_list taken = {attempt->guards.items + count, .count = attempt->guards.count - count};
    attempt->guards.count = count;
    return taken.count > 0 ? sh2c_c(attempt->gen, "(%s)", sh2c_c_join(attempt->gen, &taken, " && "))
                           : "1";
}

void sh2c_add_step(sh2c_attempt *attempt, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    sh2c_list_add(&attempt->steps, sh2c_c_from(attempt->gen, format, args));
    va_end(args);
}

const char *sh2c_new_number(sh2c_attempt *attempt)
{
    return sh2c_c(attempt->gen, "n%u", ++attempt->temporaries.numbers);
}

const char *sh2c_new_value(sh2c_attempt *attempt)
{
    return sh2c_c(attempt->gen, "p%u", ++attempt->temporaries.values);
}

const char *sh2c_new_span(sh2c_attempt *attempt)
{
    return sh2c_c(attempt->gen, "s%u", ++attempt->temporaries.spans);
}

const char *sh2c_new_cell(sh2c_attempt *attempt)
{
    return sh2c_c(attempt->gen, "a%u", ++attempt->temporaries.cells);
}

const char *sh2c_new_name(sh2c_attempt *attempt)
{
    return sh2c_c(attempt->gen, "computed%u", ++attempt->temporaries.names);
}

const char *sh2c_new_slot(sh2c_attempt *attempt)
{
    if (attempt->slots == SH2C_SLOT_COUNT)
        return sh2c_decline(attempt, "it is very long");
    return sh2c_c(attempt->gen, "SH2C_SLOT(%u)", attempt->slots++);
}

const char *sh2c_pin(sh2c_attempt *attempt, const char *number)
{
    if (number[strspn(number, "n0123456789L")] == '\0')
        return number;
    const char *temporary = sh2c_new_number(attempt);
    sh2c_guard(attempt, "SH2C_LET(%s, %s)", temporary, number);
    return temporary;
}

const char *sh2c_deferred_value(const sh2c_attempt *attempt, const char *variable)
{
    for (unsigned i = 0; i < attempt->deferred_count; i++)
        if (attempt->deferred[i].variable == variable)
            return attempt->deferred[i].number;
    return NULL;
}

void sh2c_defer(sh2c_attempt *attempt, const char *variable, const char *number)
{
    unsigned i = 0;
    while (i < attempt->deferred_count && attempt->deferred[i].variable != variable)
        i++;
    if (i == SH2C_DEFERRED_LIMIT) {
        sh2c_decline(attempt, "it is very long");
        return;
    }
    attempt->deferred[i] = (sh2c_deferred){variable, number};
    attempt->deferred_count += i == attempt->deferred_count;
    attempt->stores_made++;
}

void sh2c_step_deferred(sh2c_attempt *attempt)
{
    for (size_t i = 0; i < attempt->element_stores.count; i++)
        sh2c_list_add(&attempt->steps, attempt->element_stores.items[i]);
    for (unsigned i = 0; i < attempt->deferred_count; i++)
        if (attempt->deferred[i].number)
            sh2c_add_step(attempt, "SH2C_SET_INT(%s, %s);", attempt->deferred[i].variable,
                          attempt->deferred[i].number);
}

static void keep_larger(unsigned *most, unsigned count)
{
    if (count > *most)
        *most = count;
}

/* With -g it stays on one line, since a #line cannot stand inside a macro's argument. */
static const char *condition_of(const sh2c_attempt *attempt)
{
    sh2c_buffer text = {.arena = &attempt->gen->arena};
    size_t line_start = 0;
    for (size_t i = 0; i < attempt->guards.count; i++) {
        const char *guard = attempt->guards.items[i];
        bool fits = text.size - line_start + strlen(guard) <= GUARD_LINE_WIDTH;
        if (i > 0)
            sh2c_buffer_add_text(&text,
                                 fits || attempt->gen->line_directives ? " && " : " &&\n    ");
        if (!fits)
            line_start = text.size;
        sh2c_buffer_add_text(&text, guard);
    }
    return sh2c_buffer_text(&text);
}

bool sh2c_write_attempt(sh2c_attempt *attempt, const char *what)
{
    sh2c_generator *gen = attempt->gen;
    if (attempt->declined) {
        sh2c_add_note(gen, gen->routine.line,
                      sh2c_c(gen, "general: %s, since %s", what, attempt->declined));
        return false;
    }
    if (!sh2c_is_steady(gen))
        sh2c_add_note(gen, gen->routine.line, sh2c_c(gen, "specialised: %s", what));
    sh2c_hoist_from(attempt);
    gen->specialised = true;
    sh2c_temporary_counts *most = &gen->routine.temporaries;
    keep_larger(&most->numbers, attempt->temporaries.numbers);
    keep_larger(&most->values, attempt->temporaries.values);
    keep_larger(&most->spans, attempt->temporaries.spans);
    keep_larger(&most->cells, attempt->temporaries.cells);
    keep_larger(&most->names, attempt->temporaries.names);
    keep_larger(&most->args, attempt->temporaries.args);
    if (attempt->guards.count > 0)
        sh2c_line(gen, "if (SH2C_LIKELY(%s)) {", condition_of(attempt));
    for (size_t i = 0; i < attempt->steps.count; i++)
        sh2c_line(gen, "%s", attempt->steps.items[i]);
    return true;
}
