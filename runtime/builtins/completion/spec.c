#include "runtime/builtins/completion/spec.h"

#include "runtime/expand/quote.h"
#include "runtime/shell/error.h"
#include "runtime/support/text.h"

static const struct {
    const char *name;
    char letter;
} spec_actions[] = {
#define ACTION(id, name, letter) {name, letter},
#include "runtime/builtins/completion/actions.def"
#undef ACTION
};

static const char *const spec_option_names[] = {
    "bashdefault", "default", "dirnames", "filenames", "noquote", "nosort", "nospace", "plusdirs",
};

unsigned sh2c_compopt_named(sh2c *sh, const char *name)
{
    for (size_t i = 0; i < SH2C_COUNT(spec_option_names); i++)
        if (sh2c_same(spec_option_names[i], name))
            return 1U << i;
    sh2c_error(sh, "%s: invalid option name", name);
    return 0;
}

/* The bit for an action by its name, or by its letter when that is null; 0 for none. */
static unsigned spec_action_bit(const char *name, char letter)
{
    for (size_t i = 0; i < SH2C_COUNT(spec_actions); i++)
        if (name ? sh2c_same(spec_actions[i].name, name) : spec_actions[i].letter == letter)
            return 1U << i;
    return 0;
}

/* False after an error. */
static bool spec_take_option(sh2c *sh, sh2c_completion_spec *spec, const sh2c_getopt *options)
{
    static const char text_letters[] = SH2C_SPEC_TEXT_LETTERS;
    const char *text = strchr(text_letters, options->letter);
    if (options->letter == 'F' && strpbrk(options->argument, " \t\n;&|()<>")) {
        sh2c_error(sh, "`%s': not a valid identifier", options->argument);
        return false;
    }
    if (text) {
        spec->texts[text - text_letters] = options->argument;
        return true;
    }
    if (options->letter == 'o') {
        unsigned option = sh2c_compopt_named(sh, options->argument);
        spec->options |= option;
        return option != 0;
    }
    unsigned action = spec_action_bit(options->argument, options->letter);
    spec->actions |= action;
    if (action || !options->argument)
        return true;
    sh2c_error(sh, "%s: invalid action name", options->argument);
    return false;
}

bool sh2c_spec_read(sh2c *sh, sh2c_completion_spec *spec, sh2c_getopt *options)
{
    while (sh2c_getopt_next(options)) {
        if (!spec_take_option(sh, spec, options)) {
            options->status = SH2C_USAGE_STATUS;
            return false;
        }
    }
    return !options->stopped;
}

void sh2c_compopt_print(sh2c_buffer *out, unsigned options, bool also_off)
{
    for (size_t i = 0; i < SH2C_COUNT(spec_option_names); i++) {
        bool on = options & (1U << i);
        if (on || also_off)
            sh2c_buffer_format(out, "%co %s ", on ? '-' : '+', spec_option_names[i]);
    }
}

void sh2c_spec_print(sh2c_buffer *out, const sh2c_completion_spec *spec)
{
    sh2c_compopt_print(out, spec->options, false);
    for (int letter = 'a'; letter <= 'z'; letter++)
        if (spec->actions & spec_action_bit(NULL, (char)letter))
            sh2c_buffer_format(out, "-%c ", letter);
    for (size_t i = 0; i < SH2C_COUNT(spec_actions); i++)
        if ((spec->actions & (1U << i)) && !spec_actions[i].letter)
            sh2c_buffer_format(out, "-A %s ", spec_actions[i].name);
    for (size_t i = 0; i < SH2C_SPEC_TEXT_COUNT; i++) {
        if (!spec->texts[i])
            continue;
        sh2c_buffer_format(out, "-%c ", SH2C_SPEC_TEXT_LETTERS[i]);
        sh2c_quote_text(out, spec->texts[i],
                        i == SH2C_SPEC_FUNCTION ? SH2C_QUOTE_TRACE : SH2C_QUOTE_SINGLE);
        sh2c_buffer_add_char(out, ' ');
    }
}
