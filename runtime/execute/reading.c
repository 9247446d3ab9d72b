/* Stepping through the units of a compiled script, as a shell would read through its text.
 *
 * Aliases, options and the locale can change how a command parses. A script open to that has
 * its text with it, and each unit is checked against the shell's state just before it runs. */
#include "runtime/execute/script.h"

#include "runtime/execute/alias.h"
#include "runtime/execute/bundle.h"
#include "runtime/execute/eval.h"
#include "runtime/history/script.h"
#include "runtime/support/text.h"

typedef struct sh2c_reading {
    const sh2c_script *script;
    sh2c_text_kind kind;
    unsigned next; /* unit */
    sh2c_position at;
} sh2c_reading;

static bool unit_still_parses(sh2c *sh, const sh2c_reading *reading, const sh2c_unit *unit)
{
    if (sh->options[SH2C_OPT_VERBOSE] || sh->options[SH2C_OPT_NOEXEC] ||
        (unit->flags & SH2C_UNIT_UNSURE) ||
        ((unit->flags & SH2C_UNIT_UTF8) && !sh2c_locale_is_utf8()) ||
        ((unit->flags & SH2C_UNIT_EXTGLOB) && !sh->options[SH2C_OPT_EXTGLOB]) ||
        ((unit->flags & SH2C_UNIT_EXTQUOTE) && !sh->options[SH2C_OPT_EXTQUOTE]) ||
        ((unit->flags & SH2C_UNIT_POSIX_MODE) != 0) != sh->features.posix_mode)
        return false;
    if (unit->aliases == (sh2c_aliases_active(sh) ? sh->execute.alias_digest : 0))
        return true;
    sh2c_position probe = reading->at;
    return !(unit->flags & SH2C_UNIT_ALIASED) &&
           sh->execute.parser->probe_next(sh, reading->script->text, &probe) == SH2C_PROBE_PLAIN;
}

static bool reading_goes_on(sh2c *sh, const sh2c_reading *reading)
{
    return sh->unwind == SH2C_UNWIND_NONE || sh2c_text_goes_on(sh, reading->kind);
}

static void interpret_as_far_as(sh2c *sh, sh2c_reading *reading, size_t end)
{
    sh2c_span text = reading->script->text;
    while (reading->at.offset < end && reading->at.offset < text.size &&
           reading_goes_on(sh, reading))
        sh->execute.parser->run_next(sh, text, &reading->at);
}

bool sh2c_unit_due(sh2c *sh, sh2c_reading *reading)
{
    const sh2c_unit *unit = &reading->script->units[reading->next++];
    if (!reading_goes_on(sh, reading))
        return false;
    size_t start = reading->next > 1 ? unit[-1].end : 0;
    if (!reading->script->text.bytes ||
        (reading->at.offset == start && unit_still_parses(sh, reading, unit))) {
        reading->at = (sh2c_position){unit->end, unit->next_line};
        sh->expand.command_number += reading->kind == SH2C_TEXT_SCRIPT;
        const char *text = reading->kind == SH2C_TEXT_SCRIPT ? reading->script->text.bytes : NULL;
        return !text || !sh2c_script_keeps_history(sh) ||
               sh2c_script_history_admit(sh, (sh2c_span){text + start, unit->end - start});
    }
    interpret_as_far_as(sh, reading, unit->end);
    return false;
}

static sh2c_flow read_through_script(sh2c *sh, const sh2c_script *script, sh2c_text_kind kind)
{
    sh2c_reading reading = {.script = script, .kind = kind, .at.line = 1};
    sh2c_script_load(sh, script);
    if (script->run_units)
        script->run_units(sh, &reading);
    while (reading.next < script->unit_count) {
        const sh2c_unit *unit = &script->units[reading.next];
        if (sh2c_unit_due(sh, &reading))
            unit->run(sh, unit->arg);
    }
    if (script->text.bytes && reading_goes_on(sh, &reading))
        interpret_as_far_as(sh, &reading, SIZE_MAX);
    return reading_goes_on(sh, &reading) ? SH2C_GO : SH2C_STOP;
}

sh2c_flow sh2c_script_run(sh2c *sh, const void *script)
{
    sh2c_bundle_mount(sh, script);
    return read_through_script(sh, script, SH2C_TEXT_SCRIPT);
}

sh2c_flow sh2c_script_source(sh2c *sh, const void *script)
{
    if (((const sh2c_script *)script)->unit_count == 0)
        sh->core.status = 0;
    return read_through_script(sh, script, SH2C_TEXT_SOURCE);
}
